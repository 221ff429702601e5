package org.meander.numerics.discretisation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.support.input.Wording;

/** Looks at the parts into which holes and cells without conductivity cut a domain. */
final class Parts {
    /** The share of its change by which rounding may move the level of a closed part over a run. */
    private static final double MOST_DRIFT = 1e-4;

    private final Problem problem;
    private final Grid grid;

    Parts(Problem problem) {
        this.problem = problem;
        grid = problem.mesh().grid();
    }

    /** Refuses conduction that leaves a part with no capacity and nothing else to hold its level, and otherwise returns it. */
    List<CellTerm> checked(List<CellTerm> conduction) {
        double[] capacity = problem.medium().capacity();
        if (activeCells().noneMatch(cell -> capacity[cell] == 0)) {
            return conduction;
        }
        int[] part = label(conduction);
        BitSet held = open(part);
        activeCells().filter(cell -> capacity[cell] > 0).forEach(cell -> mark(part, cell, held));
        for (int cell : activeCells().toArray()) {
            if (Arrays.stream(nodesOf(cell)).anyMatch(node -> !held.get(part[node]))) {
                throw new InputException("The part of the domain that holds " + Wording.cell(grid, cell)
                        + " has no capacity, no reaction and no side with a value or a transfer, so nothing sets its level;"
                        + " give it a capacity, or leave it out with domain.active");
            }
        }
        return conduction;
    }

    /** Tells of parts that are cut off. One solve restores the stored amount of the whole domain only, so a stiff part may drift. */
    void report(List<CellTerm> conduction, Progress progress) {
        Conductivity conductivity = problem.medium().conductivity(0);
        boolean whole = !grid.hasHoles()
                && problem.medium().multipliers().isEmpty()
                && IntStream.range(0, grid.dimension())
                        .allMatch(
                                axis -> Arrays.stream(conductivity.along(axis)).allMatch(value -> value > 0));
        if (whole) {
            return;
        }
        int[] part = label(conduction);
        double[] stored = new double[part.length];
        double[] rounded = new double[part.length];
        int[] firstCell = new int[part.length];
        double rounding = Math.ulp(1.0) * problem.mesh().time().end();
        double[] capacity = problem.medium().capacity();
        for (int cell = 0; cell < capacity.length; cell++) {
            if (grid.active(cell)) {
                int label = part[grid.firstNode(cell)];
                double volume = grid.volume(cell);
                firstCell[label] = rounded[label] == 0 ? cell : firstCell[label];
                stored[label] += capacity[cell] * volume;
                rounded[label] += rounding * diffusion(conductivity, cell) * volume;
            }
        }
        int[] labels = IntStream.range(0, part.length)
                .filter(label -> rounded[label] > 0)
                .toArray();
        if (labels.length > 1) {
            progress.note("The domain falls into " + labels.length + " parts with no conduction between them.");
            BitSet open = open(part);
            Arrays.stream(labels)
                    .filter(label -> !open.get(label) && rounded[label] > MOST_DRIFT * stored[label])
                    .findFirst()
                    .ifPresent(label -> progress.warn("The part of the domain that holds "
                            + Wording.cell(grid, firstCell[label])
                            + " is closed, and its capacity is lost in the rounding of its conduction, so its level may drift."
                            + " Lower its conductivity, or solve it as a case of its own."));
        }
    }

    /** {@code Σ κ / h²} over the axes of a cell. */
    private double diffusion(Conductivity conductivity, int cell) {
        double sum = 0;
        for (int axis = 0; axis < grid.dimension(); axis++) {
            double width = grid.width(cell, axis);
            sum += conductivity.along(axis)[cell] / (width * width);
        }
        return sum;
    }

    /** For each node, one node of its part. */
    private int[] label(List<CellTerm> conduction) {
        DisjointSets parts = new DisjointSets(grid.nodes().size());
        int[] corners = grid.cornerOffsets();
        for (CellTerm term : conduction) {
            double[] weights = term.weights().data();
            for (int i = 0; i < corners.length; i++) {
                for (int j = 0; j < i; j++) {
                    for (int cell = 0; cell < weights.length && term.element().get(i, j) != 0; cell++) {
                        if (weights[cell] != 0) {
                            int first = grid.firstNode(cell);
                            parts.join(first + corners[i], first + corners[j]);
                        }
                    }
                }
            }
        }
        return parts.labels();
    }

    /** The parts whose level a side or a reaction holds. */
    private BitSet open(int[] part) {
        BitSet open = new BitSet();
        problem.medium()
                .reaction()
                .ifPresent(reaction ->
                        activeCells().filter(cell -> reaction[cell] > 0).forEach(cell -> mark(part, cell, open)));
        for (Side side : Side.of(grid)) {
            BoxSide faces = new BoxSide(grid, grid.whole(), side);
            int[] cells = faces.cells().indicesIn(grid.cells());
            double[] transfer = faces.transfer(problem, 0);
            for (int face = 0; face < cells.length; face++) {
                if (transfer == null ? problem.fixes(side) && grid.active(cells[face]) : transfer[face] > 0) {
                    mark(part, cells[face], open);
                }
            }
        }
        return open;
    }

    private void mark(int[] part, int cell, BitSet parts) {
        Arrays.stream(nodesOf(cell)).forEach(node -> parts.set(part[node]));
    }

    private int[] nodesOf(int cell) {
        int first = grid.firstNode(cell);
        return grid.placement() == Placement.CELLS
                ? new int[] {first}
                : Arrays.stream(grid.cornerOffsets())
                        .map(corner -> first + corner)
                        .toArray();
    }

    private IntStream activeCells() {
        return IntStream.range(0, grid.cells().size()).filter(grid::active);
    }
}
