package org.meander.input.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.input.text.Words;

/**
 * Lays an array on the cells or nodes of a grid, by the keys {@code order}, {@code first-row} and {@code layer}.
 *
 * <p>An order names the indices as in C, slowest first: {@code zyx}, the default, is {@code [z][y][x]} with x fastest.
 */
final class Layout {
    /** Rows of text up to this long, which match no axis, are taken as the lines of a flat list. */
    private static final int LONGEST_WRAPPED_LINE = 12;

    private static final List<String> ORDERS = List.of("zyx", "zxy", "yzx", "yxz", "xzy", "xyz");

    private final Setting field;
    private final int dimension;
    private final String order;
    private final int layer;

    Layout(Setting field, int dimension) {
        this.field = field;
        this.dimension = dimension;
        if (dimension == 3 && field.get("layer").present()) {
            throw field.get("layer").error("a layer is for a 2D case; remove it");
        }
        layer = field.get("layer").integer(1, Integer.MAX_VALUE, 0);
        List<String> orders = new ArrayList<>(dimension == 2 ? List.of("yx", "xy") : List.of());
        orders.addAll(ORDERS);
        String given = field.get("order").choice(orders, "zyx");
        order = given.length() == 2 ? "z" + given : given;
    }

    /** Whether an array has the count for a lattice. */
    boolean fits(DataArray array, Lattice points) {
        int count = array.values().length;
        return layer == 0 ? count == points.size() : count > 0 && count % points.size() == 0;
    }

    /** The error for an array that fits neither the cells nor, if they are given, the nodes. */
    InputException wrongCount(DataArray array, Lattice cells, @Nullable Lattice nodes) {
        return wrongCount(array.values().length, array, cells, nodes);
    }

    /** The error for a shape that a file declares, and that is larger than the grid. */
    InputException tooMany(List<Integer> shape, Lattice cells) {
        DataArray unread = new DataArray(new double[0], shape, false, "");
        return wrongCount((int) DataArray.count(shape), unread, cells, null);
    }

    private InputException wrongCount(int found, DataArray array, Lattice cells, @Nullable Lattice nodes) {
        String expected = (layer == 0 ? "" : "a multiple of ") + cells.size() + " values (" + extents(cells) + " cells)"
                + (nodes == null ? "" : " or " + nodes.size() + " (" + extents(nodes) + " nodes)");
        String remedy = "check the file and domain.cells";
        if (found > cells.size() && found % cells.size() == 0) {
            List<String> picks = new ArrayList<>();
            if (dimension == 2) {
                picks.add("one of its " + found / cells.size() + " layers with 'layer'");
            }
            if (array.shape().size() == 2
                    && array.mayBeWrapped()
                    && array.shape().get(0) == cells.size()) {
                picks.add("one of its columns with 'column'");
            }
            remedy = picks.isEmpty() ? remedy : "pick " + String.join(", or ", picks);
        }
        String shape = array.mayBeWrapped() || array.shape().size() < 2
                ? ""
                : " in the shape " + Words.brief(array.shape().toString());
        return field.error("expected " + expected + ", found " + found + shape + array.oddity() + "; " + remedy);
    }

    private String extents(Lattice points) {
        return points.nx() + " x " + points.ny() + (dimension == 3 ? " x " + points.nz() : "");
    }

    /** The values of an array that {@linkplain #fits fits}, with x fastest. */
    double[] arrange(DataArray array, Lattice points) {
        Lattice whole = new Lattice(points.nx(), points.ny(), array.values().length / (points.nx() * points.ny()));
        if (layer > whole.nz()) {
            throw field.get("layer")
                    .error("the file has " + whole.nz() + (whole.nz() == 1 ? " layer" : " layers")
                            + ", counted from 1; pick one of them");
        }
        checkShape(array, whole);
        int[] strides = new int[3];
        int stride = 1;
        for (int index = 2; index >= 0; index--) {
            int axis = order.charAt(index) - 'x';
            strides[axis] = stride;
            stride *= whole.extent(axis);
        }
        boolean northFirst = field.get("first-row")
                .choice(List.of("north", "south"), array.kind() == DataArray.Kind.PLAIN ? "south" : "north")
                .equals("north");
        double[] values = new double[points.size()];
        int point = 0;
        for (int k = 0; k < points.nz(); k++) {
            for (int j = 0; j < points.ny(); j++) {
                int row =
                        (k + Math.max(0, layer - 1)) * strides[2] + (northFirst ? points.ny() - 1 - j : j) * strides[1];
                for (int i = 0; i < points.nx(); i++) {
                    values[point++] = array.values()[row + i * strides[0]];
                }
            }
        }
        return values;
    }

    private void checkShape(DataArray array, Lattice whole) {
        List<Integer> found = squeezed(array.shape().stream());
        if (array.kind() == DataArray.Kind.MAP) {
            checkMap(array.shape(), whole);
            return;
        }
        if (found.size() < 2 || matches(found, whole, order)) {
            return;
        }
        Optional<String> other = ORDERS.stream()
                .filter(candidate -> matches(found, whole, candidate))
                .findFirst();
        if (array.mayBeWrapped()
                && (field.get("order").present() || (other.isEmpty() && found.get(1) <= LONGEST_WRAPPED_LINE))) {
            return;
        }
        String shape = array.mayBeWrapped()
                ? found.get(0) + " rows of " + found.get(1) + " values"
                : "the shape " + array.shape();
        String remedy = other.map(match -> "if it is indexed that way, say 'order: " + spelt(match, whole) + "'")
                .orElse("check domain.cells");
        String wrapped = array.mayBeWrapped()
                ? "; if it is one list with x fastest, say 'order: " + spelt("zyx", whole) + "'"
                : "";
        throw field.error("the file has " + shape + ", and the order " + spelt(order, whole) + " needs "
                + shapeOf(whole, order) + "; " + remedy + wrapped);
    }

    private void checkMap(List<Integer> shape, Lattice whole) {
        if (!order.equals("zyx")) {
            throw field.get("order").error("a map or an image has x along its rows; remove this, or turn the file");
        }
        int columns = shape.get(shape.size() - 1);
        int rows = shape.get(shape.size() - 2);
        if (columns != whole.nx() || rows != whole.ny()) {
            throw field.error("the file has " + rows + " rows of " + columns + " values, and the grid needs "
                    + whole.ny() + " rows of " + whole.nx() + "; check domain.cells, which gives x first");
        }
    }

    private String spelt(String indices, Lattice whole) {
        return dimension == 2 && whole.nz() == 1 ? indices.replace("z", "") : indices;
    }

    /** Whether a shape is that of an order, or is a table of its layers one under another. */
    private static boolean matches(List<Integer> found, Lattice whole, String indices) {
        List<Integer> wanted = shapeOf(whole, indices);
        return found.equals(wanted)
                || (wanted.size() == 3 && found.equals(List.of(wanted.get(0) * wanted.get(1), wanted.get(2))));
    }

    private static List<Integer> shapeOf(Lattice whole, String indices) {
        return squeezed(indices.chars().mapToObj(letter -> whole.extent(letter - 'x')));
    }

    private static List<Integer> squeezed(Stream<Integer> extents) {
        return extents.filter(extent -> extent != 1).toList();
    }
}
