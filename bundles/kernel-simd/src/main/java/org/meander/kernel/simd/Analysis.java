package org.meander.kernel.simd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.SolveException;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;

/** The symbolic factorisation of a lattice. It takes little time, because a large lattice has few shapes of box. */
final class Analysis {

    /** The dense matrix of a front of more rows does not fit one array. */
    private static final int MOST_ROWS = 46_000;

    private final Lattice nodes;
    private final Cuts cuts;
    private final Map<List<Box>, Front> known = new HashMap<>();

    private Analysis(Lattice nodes) {
        this.nodes = nodes;
        cuts = new Cuts(nodes);
    }

    /** The front of a box of a lattice, whose nodes are coupled to none outside it. */
    static Front of(Lattice nodes, Lattice box) {
        return new Analysis(nodes).front(List.of(new Box(0, 0, 0, box)));
    }

    /** The front of a shape: a box at the origin, and then the pieces of its rim in the order of elimination. */
    private Front front(List<Box> shape) {
        Front front = known.get(shape);
        if (front == null) {
            front = analyse(shape);
            known.put(shape, front);
        }
        return front;
    }

    private Front analyse(List<Box> shape) {
        Box box = shape.get(0);
        List<Box> cut = cuts.of(box);
        List<Box> rows = new ArrayList<>(shape);
        rows.set(0, cut.get(0));
        int size = count(rows);
        if (size > MOST_ROWS) {
            throw new SolveException("a grid of " + nodes.size() + " nodes is too large to factorise as a whole");
        }
        Front.Part[] parts = new Front.Part[cut.size() - 1];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = part(cut.get(i + 1), rows);
        }
        return new Front(box.extent(), nodesOf(rows), cut.get(0).extent().size(), columns(rows), parts);
    }

    /** The rim lies partly before the origin, where numbers are negative. */
    private int[] nodesOf(List<Box> rows) {
        int[] numbers = new int[count(rows)];
        int at = 0;
        for (Box piece : rows) {
            int[] ofPiece = piece.indicesIn(nodes);
            System.arraycopy(ofPiece, 0, numbers, at, ofPiece.length);
            at += ofPiece.length;
        }
        return numbers;
    }

    private Front.Part part(Box box, List<Box> parentRows) {
        List<Box> rim = new ArrayList<>();
        for (Box piece : parentRows) {
            addAdjacent(piece, box, rim);
        }
        int[] places = new int[count(rim)];
        int at = 0;
        List<Box> shape = new ArrayList<>(List.of(box.relativeTo(box)));
        for (Box piece : rim) {
            shape.add(piece.relativeTo(box));
            for (int z = piece.low(2); z < piece.high(2); z++) {
                for (int y = piece.low(1); y < piece.high(1); y++) {
                    int first = place(parentRows, piece.x(), y, z);
                    for (int x = 0; x < piece.extent().nx(); x++) {
                        places[at++] = first + x;
                    }
                }
            }
        }
        return new Front.Part(front(shape), nodes.index(box.x(), box.y(), box.z()), places);
    }

    /** Adds the nodes of a piece that touch a box, if any do. */
    private static void addAdjacent(Box piece, Box box, List<Box> rim) {
        int[] low = new int[3];
        int[] extent = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.max(piece.low(axis), box.low(axis) - 1);
            extent[axis] = Math.min(piece.high(axis), box.high(axis) + 1) - low[axis];
            if (extent[axis] <= 0) {
                return;
            }
        }
        rim.add(new Box(low[0], low[1], low[2], new Lattice(extent[0], extent[1], extent[2])));
    }

    private int[] columns(List<Box> rows) {
        Box separator = rows.get(0);
        Lattice extent = separator.extent();
        int width = nodes.nz() == 1 ? 9 : 27;
        int[] columns = new int[extent.size() * width];
        for (int pivot = 0; pivot < extent.size(); pivot++) {
            int x = separator.x() + extent.coordinate(pivot, 0);
            int y = separator.y() + extent.coordinate(pivot, 1);
            int z = separator.z() + extent.coordinate(pivot, 2);
            for (int slot = 0; slot < width; slot++) {
                int column = place(rows, x + slot % 3 - 1, y + slot / 3 % 3 - 1, width == 9 ? z : z + slot / 9 - 1);
                columns[pivot * width + slot] = column >= pivot ? column : -1;
            }
        }
        return columns;
    }

    /** The row of a node, or -1 if it has none. */
    private static int place(List<Box> rows, int x, int y, int z) {
        int before = 0;
        for (int piece = 0; piece < rows.size(); piece++) {
            Box box = rows.get(piece);
            Lattice extent = box.extent();
            int i = x - box.x();
            int j = y - box.y();
            int k = z - box.z();
            if (i >= 0 && i < extent.nx() && j >= 0 && j < extent.ny() && k >= 0 && k < extent.nz()) {
                return before + extent.index(i, j, k);
            }
            before += extent.size();
        }
        return -1;
    }

    private static int count(List<Box> boxes) {
        int count = 0;
        for (Box box : boxes) {
            count += box.extent().size();
        }
        return count;
    }
}
