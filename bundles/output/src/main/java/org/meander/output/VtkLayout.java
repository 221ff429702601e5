package org.meander.output;

import java.io.IOException;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Grid;
import org.meander.support.files.GridField;

/** How a grid stands in a VTK file, and which of its nodes and cells do. */
sealed interface VtkLayout {
    /** An image where that can hold the grid, unless an unstructured grid is wanted. */
    static VtkLayout of(Grid grid, boolean unstructured) {
        return unstructured || !grid.hasEqualCells() || grid.hasHoles() ? new Unstructured(grid) : new Image(grid);
    }

    /** VTK's name for the data set. */
    String type();

    String extension();

    /** Opens the element of the data set. */
    void beginDataSet(VtkWriter file) throws IOException;

    /** Opens its piece, and writes the points and cells if they need writing. */
    void beginPiece(VtkWriter file) throws IOException;

    /** How many nodes or cells the file has. */
    int count(boolean nodes);

    /** The number in the grid of a node or a cell of the file. */
    int inGrid(boolean nodes, int index);

    /** Equal cells, all active. */
    record Image(Grid grid) implements VtkLayout {
        @Override
        public String type() {
            return "ImageData";
        }

        @Override
        public String extension() {
            return ".vti";
        }

        @Override
        public void beginDataSet(VtkWriter file) throws IOException {
            String origin = grid.corner(0, 0) + " " + grid.corner(0, 1) + " " + grid.corner(0, 2);
            String spacing = grid.hx() + " " + grid.hy() + " " + grid.hz();
            file.begin(type(), "WholeExtent", extent(), "Origin", origin, "Spacing", spacing);
        }

        @Override
        public void beginPiece(VtkWriter file) throws IOException {
            file.begin("Piece", "Extent", extent());
        }

        @Override
        public int count(boolean nodes) {
            return nodes ? grid.nodes().size() : grid.cells().size();
        }

        @Override
        public int inGrid(boolean nodes, int index) {
            return index;
        }

        private String extent() {
            Lattice nodes = grid.nodes();
            return "0 " + (nodes.nx() - 1) + " 0 " + (nodes.ny() - 1) + " 0 " + (nodes.nz() - 1);
        }
    }

    /** The active cells as quadrilaterals or hexahedra, and their corners, both in the grid's order. */
    final class Unstructured implements VtkLayout {
        private static final int QUADRILATERAL = 9;
        private static final int HEXAHEDRON = 12;

        /** VTK goes round each face, where a grid numbers corners by bits. */
        private static final int[] ROUND = {0, 1, 3, 2, 4, 5, 7, 6};

        private final Grid grid;
        private final int[] nodes;
        private final int[] cells;

        Unstructured(Grid grid) {
            this.grid = grid;
            nodes = GridField.usedNodes(grid).stream().toArray();
            cells = IntStream.range(0, grid.cells().size()).filter(grid::active).toArray();
        }

        @Override
        public String type() {
            return "UnstructuredGrid";
        }

        @Override
        public String extension() {
            return ".vtu";
        }

        @Override
        public void beginDataSet(VtkWriter file) throws IOException {
            file.begin(type());
        }

        @Override
        public void beginPiece(VtkWriter file) throws IOException {
            file.begin("Piece", "NumberOfPoints", nodes.length, "NumberOfCells", cells.length);
            file.begin("Points");
            file.array(
                    "Points",
                    VtkWriter.Type.REAL,
                    nodes.length,
                    3,
                    grid.isRectilinear(),
                    i -> grid.corner(nodes[i / 3], i % 3));
            file.end();
            int[] inFile = new int[grid.nodes().size()];
            for (int i = 0; i < nodes.length; i++) {
                inFile[nodes[i]] = i;
            }
            int[] offsets = grid.cornerOffsets();
            int corners = offsets.length;
            // Left-handed cells, as most decks have, are mirrored along x so that VTK finds positive volumes.
            int mirror = grid.shape(cells[0]).signedVolume() < 0 ? 1 : 0;
            file.begin("Cells");
            file.array(
                    "connectivity",
                    VtkWriter.Type.INTEGER,
                    Math.multiplyExact(cells.length, corners),
                    1,
                    true,
                    i -> inFile[grid.firstNode(cells[i / corners]) + offsets[ROUND[i % corners] ^ mirror]]);
            file.array("offsets", VtkWriter.Type.INTEGER, cells.length, 1, true, i -> (i + 1.0) * corners);
            file.array(
                    "types",
                    VtkWriter.Type.BYTE,
                    cells.length,
                    1,
                    true,
                    i -> corners == 4 ? QUADRILATERAL : HEXAHEDRON);
            file.end();
        }

        @Override
        public int count(boolean ofNodes) {
            return ofNodes ? nodes.length : cells.length;
        }

        @Override
        public int inGrid(boolean ofNodes, int index) {
            return ofNodes ? nodes[index] : cells[index];
        }
    }
}
