package org.meander.output;

import static org.meander.output.VtkArray.Type.BYTE;
import static org.meander.output.VtkArray.Type.INTEGER;
import static org.meander.output.VtkArray.Type.REAL;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    /** The position of each cell in the grid, counted from 1, if holes keep its number from telling it. */
    default Optional<VtkArray> positions() {
        return Optional.empty();
    }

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

        private final int[] nodes;
        private final int[] cells;
        private final VtkArray points;
        private final List<VtkArray> topology;
        private final @Nullable VtkArray positions;

        Unstructured(Grid grid) {
            nodes = GridField.usedNodes(grid).stream().toArray();
            cells = IntStream.range(0, grid.cells().size()).filter(grid::active).toArray();
            points = new VtkArray(
                    "Points", REAL, nodes.length, 3, grid.isRectilinear(), i -> grid.corner(nodes[i / 3], i % 3));
            int corners = grid.cornerOffsets().length;
            topology = List.of(
                    connectivity(grid),
                    new VtkArray("offsets", INTEGER, cells.length, 1, true, i -> (i + 1.0) * corners),
                    new VtkArray("types", BYTE, cells.length, 1, true, i -> corners == 4 ? QUADRILATERAL : HEXAHEDRON));
            positions = grid.hasHoles()
                    ? new VtkArray(
                            "ijk",
                            INTEGER,
                            cells.length,
                            3,
                            true,
                            i -> 1 + grid.cells().coordinate(cells[i / 3], i % 3))
                    : null;
        }

        private VtkArray connectivity(Grid grid) {
            int[] inFile = new int[grid.nodes().size()];
            for (int i = 0; i < nodes.length; i++) {
                inFile[nodes[i]] = i;
            }
            int[] offsets = grid.cornerOffsets();
            int corners = offsets.length;
            // Left-handed cells, as most decks have, are mirrored along x so that VTK finds positive volumes.
            int mirror = grid.shape(cells[0]).signedVolume() < 0 ? 1 : 0;
            return new VtkArray(
                    "connectivity",
                    INTEGER,
                    Math.multiplyExact(cells.length, corners),
                    1,
                    true,
                    i -> inFile[grid.firstNode(cells[i / corners]) + offsets[ROUND[i % corners] ^ mirror]]);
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
            file.array(points);
            file.end();
            file.begin("Cells");
            for (VtkArray array : topology) {
                file.array(array);
            }
            file.end();
        }

        @Override
        public Optional<VtkArray> positions() {
            return Optional.ofNullable(positions);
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
