package org.meander.input.deck;

import java.util.DoubleSummaryStatistics;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckGrid;
import org.meander.input.grdecl.DeckRecord;

/**
 * The state at time 0, as the potential u = p − ρ g (depth − datum). A fluid at rest has the same u everywhere, and so
 * has a wellbore, which takes gravity out of the equations.
 *
 * @param pressure the mean, at which the fluid and the rock get their properties
 * @param gradient ρ g at that pressure
 * @param values u in each cell
 */
record InitialPotential(double pressure, double gradient, double datum, double[] values) {
    /** Of the midpoint rule, by which the pressure is followed down a column of fluid. */
    private static final int STEPS = 20;

    static InitialPotential of(Deck deck, DeckGrid grid, Rock rock, Fluid fluid) {
        DoubleSummaryStatistics depths =
                rock.activeCells().mapToDouble(grid::depth).summaryStatistics();
        double[] values = new double[grid.cells().size()];
        if (deck.has("EQUIL")) {
            DeckRecord equil = deck.last("EQUIL").orElseThrow().first();
            double datum = equil.number(1, 0);
            double given = equil.positive(2);
            double mean = follow(fluid, given, depths.getAverage() - datum);
            // The density is not constant over a long way, so a distant datum is moved to the cells.
            boolean near = Math.abs(mean - given - fluid.gradient(mean) * (depths.getAverage() - datum)) < 1e-5 * given;
            double chosen = near ? datum : Math.rint(depths.getAverage());
            double potential = follow(fluid, given, chosen - datum);
            rock.activeCells().forEach(cell -> values[cell] = potential);
            return new InitialPotential(mean, fluid.gradient(mean), chosen, values);
        }
        if (deck.array("PRESSURE").isEmpty()) {
            throw deck.error("it has no initial state; add EQUIL or PRESSURE to its SOLUTION section");
        }
        double[] pressures = rock.required("PRESSURE");
        double mean = rock.activeCells()
                .mapToDouble(cell -> pressures[cell])
                .average()
                .orElseThrow();
        double gradient = fluid.gradient(mean);
        double datum = depths.getMin();
        rock.activeCells().forEach(cell -> values[cell] = pressures[cell] - gradient * (grid.depth(cell) - datum));
        return new InitialPotential(mean, gradient, datum, values);
    }

    /** What turns the potential into the pressure at a depth. */
    double offset(double depth) {
        return gradient * (depth - datum);
    }

    private static double follow(Fluid fluid, double start, double down) {
        double pressure = start;
        for (int step = 0; step < STEPS; step++) {
            pressure += fluid.gradient(pressure + fluid.gradient(pressure) * down / (2 * STEPS)) * down / STEPS;
        }
        return pressure;
    }
}
