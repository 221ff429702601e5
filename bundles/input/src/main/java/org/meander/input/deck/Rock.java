package org.meander.input.deck;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckGrid;
import org.meander.input.grdecl.DeckRecord;
import org.meander.input.grdecl.Keywords;
import org.meander.support.input.Wording;

/** The active cells of a deck, with their pores and permeabilities. Every array here is 0 in the other cells. */
final class Rock {
    static final Set<String> ARRAYS = Keywords.names("PERMX PERMY PERMZ PORO NTG MULTPV MINPVV");

    private final Deck deck;
    private final DeckGrid grid;
    private final BitSet inactive;
    private final double[] netToGross;
    private final double[] pores;
    private final List<double[]> permeability;

    Rock(Deck deck, DeckGrid grid, UnitSystem units, Remarks remarks) {
        this.deck = deck;
        this.grid = grid;
        inactive = grid.inactive();
        netToGross = orOne("NTG");
        pores = required("PORO");
        double[] factors = orOne("MULTPV");
        Arrays.setAll(pores, cell -> pores[cell] * netToGross[cell] * factors[cell]);
        BitSet tooSmall = tooSmall(units);
        grid.refusePinchOuts(tooSmall);
        inactive.or(tooSmall);
        if (deck.has("MINPV") || deck.has("MINPVV")) {
            warnOfGaps(tooSmall, remarks);
        }
        if (inactive.cardinality() == pores.length) {
            throw deck.error("no cell is active; check ACTNUM, PORO, NTG and MINPV");
        }
        inactive.stream().forEach(cell -> pores[cell] = 0);
        permeability = IntStream.range(0, 3).mapToObj(this::permeabilityAlong).toList();
    }

    boolean active(int cell) {
        return !inactive.get(cell);
    }

    IntStream activeCells() {
        return IntStream.range(0, pores.length).filter(this::active);
    }

    /** The share of each cell that is pore space: PORO × NTG × MULTPV. */
    double[] pores() {
        return pores;
    }

    double netToGross(int cell) {
        return netToGross[cell];
    }

    double permeability(int cell, int axis) {
        return permeability.get(axis)[cell];
    }

    /** The permeability of whole faces. Only the net part of a side passes flow, but all of a top or a bottom does. */
    double netPermeability(int cell, int axis) {
        return permeability(cell, axis) * (axis < 2 ? netToGross[cell] : 1);
    }

    /** The rise of pore volume with pressure, over the pore volume that PORO gives, and that volume's own factor. */
    record Compaction(double slope, double factor) {}

    Compaction compaction(double pressure, UnitSystem units) {
        if (!deck.has("ROCK")) {
            return new Compaction(0, 1);
        }
        DeckRecord rock = deck.last("ROCK").orElseThrow().first();
        double x = rock.number(2, 0) * (pressure - rock.number(1, units.atmosphere()));
        return new Compaction(rock.number(2, 0) * (1 + x), Fluid.growth(x));
    }

    /** An array that is 1 where the deck does not give it. */
    double[] orOne(String name) {
        if (deck.array(name).isPresent()) {
            return required(name);
        }
        return IntStream.range(0, grid.cells().size())
                .mapToDouble(cell -> active(cell) ? 1 : 0)
                .toArray();
    }

    /** A copy of an array that must have a value, and no negative one, in every active cell. */
    double[] required(String name) {
        double[] values = deck.array(name, grid.cells().size())
                .orElseThrow(() -> deck.error("it has no " + name + "; give one for every cell"))
                .clone();
        for (int cell = 0; cell < values.length; cell++) {
            double value = values[cell];
            if (!active(cell)) {
                values[cell] = 0;
            } else if (!(value >= 0 && value <= 1e30)) {
                throw deck.error(
                        name,
                        name + " of " + grid.name(cell) + " is "
                                + (Double.isNaN(value) ? "not given" : Wording.number(value))
                                + "; give every active cell a finite value that is not negative");
            }
        }
        return values;
    }

    /** Along an axis of one cell nothing flows, but a well's index may need the permeability, which is then PERMX. */
    private double[] permeabilityAlong(int axis) {
        String name = "PERM" + "XYZ".charAt(axis);
        return required(axis == 2 && grid.cells().nz() == 1 && deck.array(name).isEmpty() ? "PERMX" : name);
    }

    /** Simulators differ on whether the cells above and below those of too little pore volume are joined. */
    private void warnOfGaps(BitSet tooSmall, Remarks remarks) {
        int plane = grid.cells().stride(2);
        for (int above : activeCells().toArray()) {
            int below = above + plane;
            while (tooSmall.get(below)) {
                below += plane;
            }
            if (below > above + plane && below < pores.length && active(below)) {
                remarks.warn(
                        "MINPV leaves a gap between " + grid.name(above) + " and " + grid.name(below)
                                + ". Nothing flows across such gaps in the case, but it does in Flow 2022.10, even without PINCH.");
                return;
            }
        }
    }

    private BitSet tooSmall(UnitSystem units) {
        double least =
                deck.last("MINPV").map(found -> found.first().number(1, 1e-6)).orElse(0.0);
        double[] own = deck.array("MINPVV", pores.length).orElse(null);
        BitSet tooSmall = new BitSet();
        activeCells().forEach(cell -> {
            double limit = own == null || Double.isNaN(own[cell]) ? least : own[cell];
            tooSmall.set(
                    cell,
                    pores[cell] == 0
                            || (limit > 0
                                    && pores[cell] * Math.abs(grid.shape(cell).signedVolume())
                                            < limit * units.cubicLengths()));
        });
        return tooSmall;
    }
}
