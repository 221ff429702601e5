package org.meander.numerics.discretisation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.kit.algebra.Vectors;

/** A medium pulled back to the uniform lattice, with the operator of each step made on demand. All discretisations share it. */
public final class DiscreteMedium implements Medium {
    /**
     * A cell without capacity gets that with which it settles in this share of a step. That is far above the rounding of its
     * conduction, so a local problem stays regular even if it cuts the cell off from all that stores.
     */
    private static final double SETTLING = 1e-13;

    /** So many operators are held, since the stages of a run are at different steps. */
    private static final int HELD = 3;

    private final Problem problem;
    private final Grid grid;
    private final Medium medium;
    private final Formulas formulas;
    private final double[] capacity;
    private final double @Nullable [] reaction;
    private final Parts parts;
    private final Deque<Made> recent = new ArrayDeque<>();

    /** What tells one discretisation from another. */
    public interface Formulas {
        /** Stands for the formulas in the medium's key. */
        String name();

        /** The terms of conduction on the whole grid. */
        List<CellTerm> conduction(Conductivity conductivity);

        /** The distance from a well at which steady radial flow has the value of its cell, whose two widths across it are given. */
        double equivalentRadius(double first, double second);
    }

    private record Made(Conductivity given, DiscreteOperator operator, Conductivity discrete) {}

    /** Makes the first step's operator, and so refuses at once what is wrong throughout. */
    public DiscreteMedium(Problem problem, Formulas formulas, Progress progress) {
        this.problem = problem;
        this.formulas = formulas;
        grid = problem.mesh().grid();
        medium = problem.medium();
        reaction = medium.reaction()
                .map(values -> pulledBack(problem.mesh().grid(), values))
                .orElse(null);
        capacity = capacity(problem);
        parts = new Parts(problem);
        parts.report(made(0).operator().conduction(), progress);
    }

    /** A density of each cell, pulled back to the uniform lattice, in a new array. */
    public static double[] pulledBack(Grid grid, double[] density) {
        double[] values = density.clone();
        if (grid.geometry() != null) {
            for (int cell = 0; cell < values.length; cell++) {
                if (values[cell] != 0) {
                    values[cell] = grid.active(cell) ? values[cell] * grid.relativeVolume(cell) : 0;
                }
            }
        }
        return values;
    }

    /** The reaction in a step's operator on the whole grid, pulled back, if there is one. Its term comes before that of the wells. */
    public static Optional<CellTerm> reactionIn(Conductivity discrete) {
        DiscreteOperator operator = discrete.operator();
        return operator != null
                        && operator.exchange().size() > (operator.completions().isEmpty() ? 0 : 1)
                ? Optional.of(operator.exchange().get(0))
                : Optional.empty();
    }

    private static double[] capacity(Problem problem) {
        Grid grid = problem.mesh().grid();
        Conductivity first = problem.medium().conductivity(0);
        double[] capacity = problem.medium().capacity().clone();
        for (int cell = 0; cell < capacity.length; cell++) {
            boolean none = capacity[cell] == 0 && grid.active(cell);
            for (int axis = 0; axis < grid.dimension() && none; axis++) {
                capacity[cell] += SETTLING
                        * problem.mesh().time().dt()
                        * first.along(axis)[cell]
                        / Math.pow(grid.width(cell, axis), 2);
            }
        }
        return pulledBack(grid, capacity);
    }

    @Override
    public double[] capacity() {
        return capacity;
    }

    @Override
    public Conductivity conductivity(int step) {
        return made(step).discrete();
    }

    @Override
    public ContentKey key() {
        Timeline time = problem.mesh().time();
        Geometry geometry = grid.geometry();
        ContentKey.Builder key =
                ContentKey.of("discrete medium").add(formulas.name()).add(medium.key());
        key.add(geometry == null ? "" : geometry.key().hex());
        for (int step = 0; step < time.steps(); step++) {
            key.add(new double[] {time.dt(step)});
            for (Completion completion : completions(step, medium.conductivity(step))) {
                key.add(completion.atRate() ? 1 : 0)
                        .add(completion.indices().columnIndices())
                        .add(completion.indices().values());
            }
        }
        return key.build();
    }

    /** Takes from the operators that are held whatever has not changed. */
    @SuppressWarnings("ReferenceEquality") // A medium hands out one object for as long as nothing moves.
    private synchronized Made made(int step) {
        Conductivity given = medium.conductivity(step);
        List<Completion> completions = completions(step, given);
        double stretch = problem.mesh().time().stretch(step);
        Made alike = null;
        for (Made held : recent) {
            if (held.given() == given || held.given().sameAs(given)) {
                alike = held;
                List<Completion> theirs = held.operator().completions();
                if (held.operator().stretch() == stretch
                        && IntStream.range(0, theirs.size())
                                .allMatch(i -> theirs.get(i).sameAs(completions.get(i)))) {
                    return held;
                }
            }
        }
        List<CellTerm> conduction = alike == null
                ? parts.checked(formulas.conduction(given))
                : alike.operator().conduction();
        DiscreteOperator operator = operator(conduction, completions, stretch);
        recent.addFirst(new Made(given, operator, given.with(operator)));
        if (recent.size() > HELD) {
            recent.removeLast();
        }
        return recent.getFirst();
    }

    private DiscreteOperator operator(List<CellTerm> conduction, List<Completion> completions, double stretch) {
        List<CellTerm> exchange = new ArrayList<>();
        if (reaction != null) {
            exchange.add(new CellTerm(Elements.mass(grid), Matrix.column(reaction)));
        }
        if (completions.isEmpty()) {
            return new DiscreteOperator(
                    conduction, exchange, reaction == null ? null : Matrix.column(reaction), completions, stretch);
        }
        double[] indices = new double[capacity.length];
        double[] sink = reaction == null ? new double[capacity.length] : reaction.clone();
        for (Completion completion : completions) {
            // A single cell at a given rate is a plain source: its index would cancel against its coupling.
            if (!completion.atRate() || completion.couplesCells()) {
                Wellbores.addIndices(completion, 1 / grid.cellVolume(), indices);
            }
            if (!completion.atRate()) {
                Wellbores.addIndices(completion, 1 / grid.cellVolume(), sink);
            }
        }
        exchange.add(new CellTerm(Elements.means(grid), Matrix.column(indices)));
        return new DiscreteOperator(
                conduction, exchange, Vectors.isZero(sink) ? null : Matrix.column(sink), completions, stretch);
    }

    private List<Completion> completions(int step, Conductivity conductivity) {
        Timeline time = problem.mesh().time();
        List<Completion> completions = new ArrayList<>();
        for (Wellbore well : problem.wellbores()) {
            Wellbore.Mode mode = well.control(time, step).mode();
            Map<Integer, Double> indices = new TreeMap<>();
            for (Wellbore.Connection connection : well.connections()) {
                if (mode != Wellbore.Mode.SHUT && connection.isOpenAt(time.middleOf(step))) {
                    double index = WellIndex.of(well, connection, grid, conductivity, formulas::equivalentRadius);
                    indices.merge(connection.cell(), index, Double::sum);
                }
            }
            indices.values().removeIf(index -> index == 0);
            SparseMatrix row = new SparseMatrix(
                    grid.cells().size(),
                    new int[] {0, indices.size()},
                    indices.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    indices.values().stream().mapToDouble(Double::doubleValue).toArray());
            completions.add(new Completion(row, mode != Wellbore.Mode.VALUE));
        }
        return completions;
    }
}
