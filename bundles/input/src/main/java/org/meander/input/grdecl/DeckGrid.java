package org.meander.input.grdecl;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.CellCorners;
import org.meander.api.problem.CellShape;
import org.meander.api.problem.Point;
import org.meander.support.input.Heap;
import org.meander.support.input.Wording;

/** The cells of a deck, from COORD and ZCORN or from widths and TOPS. z is the depth. */
public final class DeckGrid {
    /** The arrays that a deck must have been read with. */
    public static final Set<String> ARRAYS = Keywords.names("COORD ZCORN DX DY DZ DXV DYV DZV TOPS DEPTHZ ACTNUM");

    /** All their corners must fit one array. */
    private static final int MOST_CELLS = 80_000_000;

    /** The default of PINCH, in the deck's unit of length. */
    private static final double PINCH_THICKNESS = 0.001;

    private final Deck deck;
    private final Lattice cells;
    private final Matrix corners;
    private final BitSet inactive = new BitSet();

    /** Reads the cells, and multiplies their coordinates by a factor. */
    public DeckGrid(Deck deck, double scale) {
        this.deck = deck;
        refuseOtherGrids();
        cells = deck.cells();
        if (cells.size() > MOST_CELLS) {
            throw deck.error("a grid file is limited to " + MOST_CELLS + " cells; cut out the part that you need");
        }
        Heap.require(
                400.0 * cells.size(),
                "the corners of " + cells.size() + " cells",
                "cut out the part that you need",
                deck::error);
        corners = new Matrix(cells.size(), 24);
        if (deck.has("COORD") || deck.has("ZCORN")) {
            alongPillars();
        } else {
            fromWidths();
        }
        double[] all = corners.data();
        for (int at = 0; at < all.length; at++) {
            all[at] *= scale;
            if (!(Math.abs(all[at]) <= 1e30)) {
                throw deck.error("a corner of " + name(at / 24) + " is not given, or is too large; check "
                        + (deck.has("ZCORN") ? "COORD and ZCORN" : "the widths and TOPS"));
            }
        }
        Optional<double[]> flags = deck.array("ACTNUM", cells.size());
        for (int cell = 0; cell < cells.size(); cell++) {
            inactive.set(cell, (flags.isPresent() && flags.get()[cell] == 0) || thickness(cell) == 0);
        }
    }

    public Lattice cells() {
        return cells;
    }

    /** The cells with ACTNUM 0 or with no thickness, in a new set. */
    public BitSet inactive() {
        return (BitSet) inactive.clone();
    }

    public CellCorners corners() {
        return new CellCorners(cells, corners, inactive());
    }

    /** Bit a of a corner's number is its side along axis a. */
    public double corner(int cell, int corner, int axis) {
        return corners.get(cell, 3 * corner + axis);
    }

    public CellShape shape(int cell) {
        return new CellShape(corner -> Point.of(axis -> corner(cell, corner, axis)));
    }

    /** The depth of a cell's centre. */
    public double depth(int cell) {
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            sum += corner(cell, corner, 2);
        }
        return sum / 8;
    }

    /** A cell as messages name it. */
    public String name(int cell) {
        return "cell " + Wording.indices(cells, 3, cell);
    }

    private double thickness(int cell) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            sum += Math.abs(corner(cell, corner + 4, 2) - corner(cell, corner, 2));
        }
        return sum / 4;
    }

    private void refuseOtherGrids() {
        for (String name : List.of("RADIAL", "SPIDER")) {
            if (deck.has(name)) {
                throw deck.error(name, "a " + name + " grid is not supported; use cells that grow away from the well");
            }
        }
        for (String name : List.of("GDFILE", "ADDZCORN", "EQLZCORN", "DUALPORO", "DUALPERM")) {
            if (deck.has(name)) {
                throw deck.error(name, name + " is not supported; export one finished grid as COORD and ZCORN");
            }
        }
        for (DeckKeyword keyword : deck.all("NNC")) {
            if (!keyword.records().isEmpty()) {
                throw keyword.place()
                        .error("NNC (connections between cells that are not neighbours) is not supported; remove it,"
                                + " if the answer can do without them");
            }
        }
    }

    /**
     * Refuses a PINCH that joins two cells across the inactive ones between them.
     *
     * @param tooSmall the cells that are left out only for their pore volume
     */
    public void refusePinchOuts(BitSet tooSmall) {
        Optional<DeckKeyword> pinch = deck.last("PINCH").or(() -> deck.last("PINCHOUT"));
        if (pinch.isEmpty()) {
            return;
        }
        double threshold = pinch.get().first().number(1, PINCH_THICKNESS);
        boolean acrossSmall = pinch.get().first().word(2, "GAP").equals("GAP");
        int plane = cells.stride(2);
        for (int column = 0; column < plane; column++) {
            int above = -1;
            double gap = 0;
            for (int cell = column; cell < cells.size(); cell += plane) {
                if (inactive.get(cell) || tooSmall.get(cell)) {
                    gap += acrossSmall && tooSmall.get(cell) ? 0 : thickness(cell);
                    continue;
                }
                if (above >= 0 && cell - above > plane && gap <= threshold) {
                    throw pinch.get()
                            .place()
                            .error(pinch.get().name() + " joins " + name(above) + " and " + name(cell)
                                    + ", which are not neighbours, and that is not supported; remove it to keep them"
                                    + " apart, or make the cells between them active and give them a thickness");
                }
                above = cell;
                gap = 0;
            }
        }
    }

    /** ZCORN has the depths of the corners on a lattice of twice the cells, and COORD two points of each pillar. */
    private void alongPillars() {
        Lattice pillars = new Lattice(cells.nx() + 1, cells.ny() + 1, 1);
        Lattice twice = Lattice.of(axis -> 2 * cells.extent(axis));
        double[] ends = required("COORD", 6L * pillars.size());
        double[] depths = required("ZCORN", twice.size());
        for (int cell = 0; cell < cells.size(); cell++) {
            int i = cells.coordinate(cell, 0);
            int j = cells.coordinate(cell, 1);
            int k = cells.coordinate(cell, 2);
            for (int corner = 0; corner < 8; corner++) {
                int di = corner & 1;
                int dj = corner >> 1 & 1;
                double z = depths[twice.index(2 * i + di, 2 * j + dj, 2 * k + (corner >> 2))];
                int top = 6 * pillars.index(i + di, j + dj, 0);
                double height = ends[top + 5] - ends[top + 2];
                double share = height == 0 ? 0 : (z - ends[top + 2]) / height;
                for (int axis = 0; axis < 2; axis++) {
                    corners.set(
                            cell,
                            3 * corner + axis,
                            ends[top + axis] + share * (ends[top + 3 + axis] - ends[top + axis]));
                }
                corners.set(cell, 3 * corner + 2, z);
            }
        }
    }

    private double[] required(String name, long length) {
        return deck.array(name, length)
                .orElseThrow(() -> deck.error("a corner-point grid needs COORD and ZCORN; add " + name));
    }

    /** Each cell starts where the one before it ends, unless TOPS gives its depth. */
    private void fromWidths() {
        List<double[]> widths = IntStream.range(0, 3).mapToObj(this::widths).toList();
        Lattice pillars = new Lattice(cells.nx() + 1, cells.ny() + 1, 1);
        Optional<double[]> surface = deck.array("DEPTHZ", pillars.size());
        double[] tops = layers("TOPS").orElse(new double[0]);
        if (surface.isEmpty() && tops.length == 0) {
            throw deck.error("the grid has no depth; add TOPS, with a value for each cell of the top layer");
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int corner = 0; corner < 8; corner++) {
                for (int axis = 0; axis < 3; axis++) {
                    int side = 1 << axis;
                    double low = cells.coordinate(cell, axis) > 0
                            ? corner(cell - cells.stride(axis), corner | side, axis)
                            : axis < 2 ? 0 : Double.NaN;
                    if (axis == 2 && cell < tops.length && !Double.isNaN(tops[cell])) {
                        low = tops[cell];
                    } else if (axis == 2 && cell < cells.stride(2) && surface.isPresent()) {
                        low = surface.get()[
                                pillars.index(
                                        cells.coordinate(cell, 0) + (corner & 1),
                                        cells.coordinate(cell, 1) + (corner >> 1 & 1),
                                        0)];
                    }
                    corners.set(cell, 3 * corner + axis, low + ((corner & side) == 0 ? 0 : widths.get(axis)[cell]));
                }
            }
        }
    }

    /** A cell with no width of its own has that of the cell above it. */
    private double[] widths(int axis) {
        String name = "D" + "XYZ".charAt(axis);
        Optional<double[]> vector = deck.array(name + "V", cells.extent(axis));
        double[] given = layers(name).orElse(new double[0]);
        if (vector.isEmpty() && given.length == 0) {
            throw deck.error("it has no grid, or lacks " + name + "; give COORD and ZCORN, or DX, DY, DZ and TOPS");
        }
        double[] widths = new double[cells.size()];
        for (int cell = 0; cell < widths.length; cell++) {
            widths[cell] = cell < given.length ? given[cell] : Double.NaN;
            if (Double.isNaN(widths[cell]) && vector.isPresent()) {
                widths[cell] = vector.get()[cells.coordinate(cell, axis)];
            } else if (Double.isNaN(widths[cell]) && cell >= cells.stride(2)) {
                widths[cell] = widths[cell - cells.stride(2)];
            }
            if (!(widths[cell] >= 0)) {
                throw deck.error(name, name + " of " + name(cell) + " is negative or not given; give it a width");
            }
        }
        return widths;
    }

    /** An array that may stop after any layer. */
    private Optional<double[]> layers(String name) {
        Optional<double[]> array = deck.array(name);
        boolean whole =
                array.isPresent() && array.get().length % cells.stride(2) == 0 && array.get().length <= cells.size();
        return whole ? array : deck.array(name, cells.size());
    }
}
