package org.meander.reduction.parametric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.Input;
import org.meander.api.model.Inputs;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Completion;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.BoxSide;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Wellbores;

/**
 * The right sides of the equations for x, where {@code u_k = level + L_k + G σ_k + x_k}. So x starts at zero, is zero on
 * the fixed sides, and is as small as the change of the solution is.
 *
 * <p>The <em>base</em> {@code level + L_k} is the initial state inside and the case's value on the fixed sides. A side that
 * has inputs keeps the data of its first step in the base, as does a well that is given a value, and σ is what
 * a scenario adds to those. The columns of G are
 * the inputs' values on the fixed sides. With {@code D = M + δt A} and the loads F,
 *
 * <pre>D x_k = M x_{k−1} + (F − D G) σ_k + M G σ_{k−1} + (F_base,k − D L_k + M L_{k−1}).</pre>
 */
final class Loads {
    private final Problem problem;
    private final Inputs inputs;
    private final Kernel kernel;
    private final Grid grid;
    private final Timeline time;
    private final int nodes;
    private final int[] fixed;
    private final double level;
    private final Map<Side, int[]> sideNodes = new EnumMap<>(Side.class);
    private final Matrix sources;
    private final Matrix lifts;
    private final boolean lifted;
    private final boolean base;

    /** The steps whose base has another load than the step before has. */
    private final BitSet changes = new BitSet();

    Loads(Problem problem, Inputs inputs, Kernel kernel) {
        this.problem = problem;
        this.inputs = inputs;
        this.kernel = kernel;
        grid = problem.mesh().grid();
        time = problem.mesh().time();
        nodes = grid.nodes().size();
        fixed = Regions.fixedNodes(Regions.of(problem, List.of()));
        DoubleSummaryStatistics start =
                Arrays.stream(problem.initial().copy().data()).summaryStatistics();
        level = start.getMin() + (start.getMax() - start.getMin()) / 2;
        Side.of(grid).forEach(side -> sideNodes.put(side, face(side).nodes()));
        sources = new Matrix(nodes, inputs.size());
        lifts = new Matrix(nodes, inputs.size());
        for (int input = 0; input < inputs.size(); input++) {
            place(input);
        }
        lifted = !Vectors.isZero(lifts.data());
        base = findChanges()
                || start.getMin() < start.getMax()
                || (level != 0
                        && DiscreteMedium.reactionIn(problem.medium().conductivity(0))
                                .isPresent())
                || IntStream.range(0, problem.wellbores().size()).anyMatch(well -> baseValue(well) != 0);
    }

    /** That of a step. */
    double length(int step) {
        return time.dt(step);
    }

    double level() {
        return level;
    }

    /** The value that a wellbore has in the base while it is given one, less the level. */
    double baseValue(int well) {
        return inputs.ofWellbore(well, true).stream()
                .mapToDouble(input -> inputs.schedules().get(0, input) - level)
                .sum();
    }

    /** The input that drives a wellbore in a role, or −1. */
    int inputOf(int well, WellRole role) {
        return role == WellRole.SHUT
                ? -1
                : inputs.ofWellbore(well, role == WellRole.HELD).orElseThrow();
    }

    int[] fixedNodes() {
        return fixed;
    }

    int inputs() {
        return inputs.size();
    }

    /** G. */
    Matrix lifts() {
        return lifts;
    }

    /** Whether G is not zero. */
    boolean lifted() {
        return lifted;
    }

    /** Whether the base has any load. */
    boolean hasBase() {
        return base;
    }

    boolean hasOwnSource() {
        return !inputs.separable();
    }

    /** Whether any load depends on the coefficients. */
    boolean dependOnTerms() {
        return base || inputs.list().stream().anyMatch(input -> input.side() != null);
    }

    /** The first step from which on the base has one load until {@code end}, and no earlier than {@code first}. */
    int baseSettles(int first, int end) {
        return Math.max(first, changes.previousSetBit(end - 1));
    }

    /** {@code F − D G}, which the caller must not change. */
    Matrix ofInputs(Equations equations) {
        if (!dependOnTerms() && equations.sourced() && equations.conductivity().operator() == null) {
            return sources;
        }
        Matrix loads = new Matrix(nodes, inputs.size());
        if (equations.sourced()) {
            Vectors.add(equations.stretch(), sources.data(), loads.data());
        }
        for (int well = 0; well < equations.completions().size(); well++) {
            Completion completion = equations.completions().get(well);
            int input = inputOf(well, WellRole.of(completion));
            if (input >= 0) {
                double factor = completion.atRate() ? 1 / completion.total() : 1;
                loads.columns(input, 1).copyFrom(Matrix.column(ofWell(equations, completion, factor)));
            }
        }
        for (int input = 0; input < inputs.size(); input++) {
            Input each = inputs.list().get(input);
            Side side = each.side();
            if (side != null && !isFixed(side)) {
                double[] load = new double[nodes];
                addFlow(equations, side, each.shape().density().toDense().data(), load);
                loads.columns(input, 1).copyFrom(Matrix.column(load));
            }
        }
        if (lifted) {
            equations.subtractProduct(lifts, loads, kernel);
        }
        return loads;
    }

    /** {@code M G}, which has no columns if G is zero. */
    Matrix ofInputsBefore(Equations equations) {
        Matrix loads = new Matrix(nodes, lifted ? inputs.size() : 0);
        if (lifted) {
            kernel.multiplyAdd(-1, equations.negativeMass(), lifts, loads);
        }
        return loads;
    }

    /** {@code F_base,k − D L_k + M L_{k−1}}. */
    double[] ofBase(Equations equations, int step) {
        double[] load = new double[nodes];
        for (Side side : Side.of(grid)) {
            if (!isFixed(side)) {
                addFlow(equations, side, data(side, step), load);
            }
        }
        addSinks(equations, load);
        equations.subtractProduct(Matrix.column(lift(step)), Matrix.column(load), kernel);
        kernel.multiplyAdd(-1, equations.negativeMass(), Matrix.column(lift(step - 1)), Matrix.column(load));
        return load;
    }

    double[] ofOwnSource(int step) {
        return Assembly.load(
                grid,
                time.dt(step),
                DiscreteMedium.pulledBack(grid, problem.source().density(step)),
                0);
    }

    /** Adds what the sinks take from the level, and what the wells of a draw put in at their base values. */
    private void addSinks(Equations equations, double[] load) {
        DiscreteOperator operator = equations.conductivity().operator();
        Matrix sink = operator == null ? null : operator.sink();
        if (sink != null) {
            Vectors.add(-level, Assembly.load(grid, time.dt() * equations.stretch(), sink.data(), 0), load);
        }
        for (int well = 0; well < equations.completions().size(); well++) {
            Completion completion = equations.completions().get(well);
            if (WellRole.of(completion) == WellRole.HELD) {
                Vectors.add(1, ofWell(equations, completion, level + baseValue(well)), load);
            }
        }
    }

    /** The load of a multiple of a well's indices. */
    private double[] ofWell(Equations equations, Completion completion, double factor) {
        double[] density = new double[grid.cells().size()];
        Wellbores.addIndices(completion, factor / grid.cellVolume(), density);
        return Assembly.load(grid, time.dt() * equations.stretch(), density, 0);
    }

    /** {@code level + L_k}. */
    double[] base(int step) {
        double[] state = lift(step);
        Arrays.setAll(state, node -> state[node] + level);
        return state;
    }

    /** {@code L_k}, where step −1 is the start. */
    double[] lift(int step) {
        double[] lift = problem.initial().copy().data();
        Arrays.setAll(lift, node -> lift[node] - level);
        for (Side side : Side.of(grid)) {
            if (step >= 0 && isFixed(side)) {
                scatter(side, data(side, step), lift);
            }
        }
        return lift;
    }

    private void place(int number) {
        Input input = inputs.list().get(number);
        double[] shape = input.shape().density().toDense().data();
        Side side = input.side();
        if (side == null) {
            sources.columns(number, 1)
                    .copyFrom(Matrix.column(Assembly.load(grid, time.dt(), DiscreteMedium.pulledBack(grid, shape), 0)));
        } else if (isFixed(side)) {
            double[] lift = new double[nodes];
            scatter(side, shape, lift);
            for (Side later : Side.of(grid)) {
                if (later.compareTo(side) > 0 && isFixed(later)) {
                    scatter(later, new double[nodesOf(later).length], lift);
                }
            }
            lifts.columns(number, 1).copyFrom(Matrix.column(lift));
        }
    }

    /** Returns whether the base has any boundary data. A change of a value shows in the next step's load too. */
    private boolean findChanges() {
        boolean any = false;
        changes.set(0, 2);
        for (Side side : Side.of(grid)) {
            double[] before = data(side, 0);
            any |= !Vectors.isZero(before);
            for (int step = 1; step < time.steps() && inputs.on(side).length == 0; step++) {
                double[] now = data(side, step);
                if (!Arrays.equals(before, now)) {
                    changes.set(step, step + 2);
                    any = true;
                }
                before = now;
            }
        }
        return any;
    }

    /** The base's data at a side's nodes, with the level taken off a value or an ambient value. */
    private double[] data(Side side, int step) {
        int at = inputs.on(side).length == 0 ? step : 0;
        double[] nodal = new double[nodes];
        BoundaryCondition condition = problem.condition(side);
        if (condition instanceof BoundaryCondition.Value given) {
            face(side).sample(given.value(), time.endOf(at), level, nodal);
        } else if (condition instanceof BoundaryCondition.Transfer transfer) {
            face(side).sample(transfer.ambient(), time.middleOf(at), level, nodal);
        } else if (condition instanceof BoundaryCondition.Flux flux) {
            face(side).sample(flux.flux(), time.middleOf(at), 0, nodal);
        }
        return Vectors.gather(nodal, nodesOf(side));
    }

    /** Adds the load of a flux or of an ambient value. */
    private void addFlow(Equations equations, Side side, double[] data, double[] load) {
        Matrix transfer = equations.region().steps().get(0).transfer().get(side);
        if (transfer != null || equations.sourced()) {
            double[] nodal = new double[nodes];
            scatter(side, data, nodal);
            double[] faces = transfer == null ? face(side).weights(time, 0) : transfer.data();
            double stretch = transfer == null ? equations.stretch() / time.stretch(0) : 1;
            face(side).addLoad(time.dt() * stretch, faces, nodal, load);
        }
    }

    private void scatter(Side side, double[] data, double[] nodal) {
        int[] places = nodesOf(side);
        for (int i = 0; i < places.length; i++) {
            nodal[places[i]] = data[i];
        }
    }

    private int[] nodesOf(Side side) {
        return Objects.requireNonNull(sideNodes.get(side));
    }

    private boolean isFixed(Side side) {
        return problem.fixes(side);
    }

    private BoxSide face(Side side) {
        return new BoxSide(grid, grid.whole(), side);
    }
}
