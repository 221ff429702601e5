package org.meander.reduction.reachable;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.SlabSolver;
import org.meander.api.method.Tools;
import org.meander.api.model.Input;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.kit.algebra.RowOperations;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.numerics.fine.Conservation;

/**
 * Solves {@code (M + δt A) u = load} with zero on the fixed sides, and keeps the stored amount right where there are none.
 *
 * <p>In a closed domain it leaves the mean out. The mean is just the sum of what has entered, and with a small capacity it
 * would swamp all else, though it cancels between wells that balance.
 */
final class StepSolver {
    private final SlabSolver solver;
    private final StepData data;
    private final Tools tools;
    private final MassSpace space;
    private final boolean closed;

    /** What the sum of the equations makes of each node, which conduction has no part in. Absent if a side is fixed. */
    private final @Nullable Matrix holding;

    /**
     * Takes the {@link #operator}, and {@code closed} as the method of that name finds it. It does not keep the operator,
     * whose matrices take more room than multigrid's levels.
     */
    StepSolver(
            StepData data,
            SlabOperator operator,
            boolean closed,
            Tools tools,
            MassSpace space,
            @Nullable StepSolver previous) {
        Region region = data.region();
        this.tools = tools;
        this.space = space;
        this.closed = closed;
        this.data = data;

        solver = operator.factor(previous == null ? null : previous.solver, tools.workers());
        if (closed || Conservation.needed(region)) {
            double[] weights = space.capacities().clone();
            Vectors.add(1, data.sinks(), weights);
            Side.of(region.grid()).forEach(side -> Vectors.add(1, data.transfer(side), weights));
            holding = Dense.row(weights);
        } else {
            holding = null;
        }
    }

    /** Whether what enters never depends on the solution: all sides have a flux, and there is no reaction and no well at a value. */
    static boolean closed(Problem problem) {
        return problem.boundary().values().stream().allMatch(BoundaryCondition.Flux.class::isInstance)
                && IntStream.range(0, problem.mesh().time().steps())
                        .filter(step -> step == 0 || !problem.wellbores().isEmpty())
                        .allMatch(step -> Forcing.sinkDensity(problem, step) == null);
    }

    static SlabOperator operator(StepData data, Tools tools) {
        return tools.scheme().operator(Conservation.solvable(data.region()), tools.kernel());
    }

    /** A column for each input, with what it does in one step from zero. The visitor hears each input's load. */
    Matrix respond(SlabOperator operator, List<Input> inputs, ObjIntConsumer<double[]> visitor) {
        Matrix given = new Matrix(space.nodes(), inputs.size());
        Matrix solutions = new Matrix(space.nodes(), inputs.size());
        solve(
                loads -> {
                    for (int input = 0; input < inputs.size(); input++) {
                        double[] load = data.load(inputs.get(input));
                        loads.columns(input, 1).copyFrom(Matrix.column(load));
                        given.columns(input, 1).copyFrom(Matrix.column(data.values(inputs.get(input))));
                        visitor.accept(load, input);
                    }
                    tools.kernel().multiplyAdd(-1, operator.diagonal(0), given, loads);
                    operator.addCoupling(0, -1, given, loads);
                },
                solutions);
        Vectors.add(1, given.data(), solutions.data());
        return solutions;
    }

    /** Writes the solutions for the loads that {@code loads} adds to a matrix of zeros. */
    void solve(Consumer<Matrix> loads, Matrix solutions) {
        if (solutions.columns() == 0) {
            return;
        }
        tools.workers().checkCancelled();
        double[] entering = new double[solutions.columns()];
        solver.march(
                solutions.columns(),
                (step, right) -> {
                    loads.accept(right);
                    takeTotals(right, entering);
                },
                (step, values) -> solutions.copyFrom(values),
                tools.workers());
        if (holding != null) {
            restore(holding, entering, solutions);
        }
    }

    private void takeTotals(Matrix loads, double[] entering) {
        if (holding != null) {
            Dense.addRows(Vectors.filled(loads.rows(), 1), 0, loads, entering);
        }
        if (closed) {
            for (int node = 0; node < loads.rows(); node++) {
                RowOperations.add(-space.capacities()[node] / space.capacity(), Dense.row(entering), 0, loads, node);
            }
            Arrays.fill(entering, 0);
        }
    }

    /** Adds to each solution the constant that makes the sum of its equations hold. */
    private static void restore(Matrix holding, double[] entering, Matrix solutions) {
        double[] excess = Arrays.stream(entering).map(total -> -total).toArray();
        Dense.addRows(holding.data(), 0, solutions, excess);
        double share = -1 / Arrays.stream(holding.data()).sum();
        for (int node = 0; node < solutions.rows(); node++) {
            RowOperations.add(share, Dense.row(excess), 0, solutions, node);
        }
    }
}
