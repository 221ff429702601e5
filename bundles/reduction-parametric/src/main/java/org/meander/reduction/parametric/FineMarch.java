package org.meander.reduction.parametric;

import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Tools;
import org.meander.kit.algebra.Tiles;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.WellCoupling;

/** Solves for the x of {@link Loads} on the fine grid, with a column for each load case. */
final class FineMarch {
    private final int width;
    private final Tools tools;
    private Matrix state;
    private Matrix spare;
    private Kernel.@Nullable Factor stencil;
    private Kernel.@Nullable Factor factor;

    /** @param width the number of load cases */
    FineMarch(int nodes, int width, Tools tools) {
        this.width = width;
        this.tools = tools;
        state = rightSides(nodes);
        spare = rightSides(nodes);
    }

    /** The states at the end of the next step, valid until the next call. */
    Matrix advance(FineStep step) {
        tools.workers().checkCancelled();
        FineStep.Epoch epoch = step.epoch();
        if (factor == null || step.startsEpoch()) {
            Equations equations = epoch.equations();
            stencil = tools.kernel()
                    .factor(Assembly.decouple(equations.diagonal(), epoch.fixedNodes()), stencil, tools.workers());
            factor = WellCoupling.of(
                            equations.region().grid(), equations.region().dt(), equations.conductivity())
                    .around(stencil, epoch.fixedNodes(), tools.kernel(), tools.workers());
        }
        Matrix right = spare;
        right.clear();
        tools.kernel().multiplyAdd(-1, epoch.equations().negativeMass(), state, right);
        addInputs(epoch.inputs(), step.schedules(), right);
        addInputs(epoch.inputsBefore(), step.schedulesBefore(), right);
        for (FineStep.Load load : step.loads()) {
            for (int column : load.loadCases()) {
                add(load.values(), column, right);
            }
        }
        for (int node : epoch.fixedNodes()) {
            right.rows(node, 1).clear();
        }
        factor.solve(right, tools.workers());
        spare = state;
        state = right;
        return state.columns(0, width);
    }

    private void addInputs(Matrix columns, Matrix schedules, Matrix right) {
        Matrix padded = new Matrix(columns.columns(), right.columns());
        padded.columns(0, width).copyFrom(schedules);
        tools.kernel().multiplyAdd(1, columns, padded, right);
    }

    private static void add(double[] load, int column, Matrix right) {
        for (int node = 0; node < load.length; node++) {
            right.add(node, column, load[node]);
        }
    }

    private Matrix rightSides(int nodes) {
        int tile = tools.kernel().tile();
        int padded = width <= 2 ? width : Tiles.roundUp(width, tile);
        return tools.kernel().place(new double[Math.addExact(Math.multiplyExact(nodes, padded), tile)], nodes, padded);
    }
}
