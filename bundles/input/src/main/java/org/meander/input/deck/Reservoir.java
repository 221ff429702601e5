package org.meander.input.deck;

import java.util.List;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckGrid;
import org.meander.support.input.Wording;

/** What a deck gives before its schedule. */
record Reservoir(
        Deck deck,
        UnitSystem units,
        DeckGrid grid,
        Rock rock,
        List<double[]> multipliers,
        Fluid fluid,
        InitialPotential initial) {
    /** A step between neighbours of more than this share of their width is no rounding. */
    private static final double LEAST_THROW = 0.01;

    static Reservoir of(Deck deck, Remarks remarks) {
        if (deck.has("RESTART")) {
            throw deck.error("RESTART", "RESTART is not supported; give the initial state with EQUIL or PRESSURE");
        }
        UnitSystem units = UnitSystem.of(deck);
        Fluid fluid = new Fluid(deck, units, remarks);
        DeckGrid grid = new DeckGrid(deck, units.gridScale(deck));
        Rock rock = new Rock(deck, grid, units, remarks);
        Reservoir reservoir = new Reservoir(
                deck,
                units,
                grid,
                rock,
                FaceMultipliers.of(deck, rock),
                fluid,
                InitialPotential.of(deck, grid, rock, fluid));
        rock.activeCells().forEach(reservoir::refuseThrows);
        double pressure = reservoir.initial.pressure();
        if (!(reservoir.volumeFactor() > 0 && reservoir.viscosity() > 0 && reservoir.compressibility() >= 0)
                || !Double.isFinite(reservoir.volumeFactor() * reservoir.viscosity() * reservoir.compressibility())) {
            throw deck.error("at the initial pressure of " + Wording.number(pressure) + " " + units.pressure()
                    + ", the volume factor, viscosity or compressibility is negative or not finite; check the PROPS"
                    + " section and the units");
        }
        for (String regions : List.of("PVTNUM", "ROCKNUM", "EQLNUM")) {
            double[] numbers = rock.orOne(regions);
            if (rock.activeCells().anyMatch(cell -> numbers[cell] != 1)) {
                remarks.warn(regions + " is not honoured: every cell takes the first table of "
                        + (regions.equals("EQLNUM") ? "EQUIL." : "the fluid and the rock."));
            }
        }
        return reservoir;
    }

    double volumeFactor() {
        return fluid.volumeFactor(initial.pressure());
    }

    double viscosity() {
        return fluid.viscosity(initial.pressure());
    }

    /** Of fluid and rock together, for the pore volume that PORO gives. */
    double compressibility() {
        Rock.Compaction compaction = rock.compaction(initial.pressure(), units);
        return compaction.factor() * fluid.compressibility(initial.pressure()) + compaction.slope();
    }

    /** The mesh would refuse these too, but only once the case is run, and in the terms of the case. */
    private void refuseThrows(int cell) {
        for (int axis = 0; axis < 3; axis++) {
            int next = cell + grid.cells().stride(axis);
            if (grid.cells().coordinate(cell, axis) + 1 == grid.cells().extent(axis) || !rock.active(next)) {
                continue;
            }
            for (int corner = 0; corner < 8; corner++) {
                for (int along = 0; along < 3 && (corner >> axis & 1) == 0; along++) {
                    double step = grid.corner(next, corner, along) - grid.corner(cell, corner | 1 << axis, along);
                    if (step != 0
                            && Math.abs(step)
                                    > LEAST_THROW * grid.shape(cell).span(along).length()) {
                        throw deck.error(grid.name(cell) + " and " + grid.name(next) + " are "
                                + Wording.number(Math.abs(step), 3) + " " + units.length() + " apart at a corner."
                                + " Faults with a throw, gaps, and steps in TOPS are not supported; give a grid whose"
                                + " active neighbours share their corners");
                    }
                }
            }
        }
    }
}
