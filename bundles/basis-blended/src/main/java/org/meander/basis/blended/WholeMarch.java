package org.meander.basis.blended;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.method.StepVisitor;
import org.meander.api.method.Tools;
import org.meander.numerics.Functionals;
import org.meander.numerics.LocalProblem;
import org.meander.numerics.Vectors;

/** Solves a {@link WholeProblem}: marches the functions that are not known, and records them as they pass. */
final class WholeMarch {
    private final WholeProblem problem;
    private final WholeProblem.Columns columns;
    private final Tools tools;
    private final Kernel kernel;
    private final int known;
    private final Matrix products;
    private final Matrix dataProducts;
    private final List<Matrix> kept = new ArrayList<>();

    WholeMarch(WholeProblem problem, Tools tools) {
        this.problem = problem;
        this.tools = tools;
        columns = problem.columns();
        kernel = tools.kernel();
        known = problem.rest().functions();
        products = new Matrix(problem.steady().size(), columns.size() + 1);
        dataProducts = new Matrix(problem.data().size(), columns.size() + 1);
        for (int i = 0; i < problem.kept().size(); i++) {
            kept.add(new Matrix(problem.before().rows(), columns.size() + 1 - known));
        }
    }

    WholeProblem.Solution solve() {
        Matrix states = states();
        int others = states.columns() - columns.starts();
        boolean stepOthers =
                others > 0 && !tools.scheme().linearInTime() && !problem.rest().tests();
        LocalProblem firstStep = stepOthers ? new LocalProblem(firstStep(), tools) : null;
        LocalProblem equations = new LocalProblem(problem.region(), tools, firstStep);
        Matrix loads = equations.startLoads(states.columns(0, problem.rest().tests() ? 0 : states.columns()));
        StartTests tests = new StartTests(problem, loads, states.columns(), tools);
        List<Runnable> parts = new ArrayList<>();
        parts.add(() -> marchData(equations, states.columns(0, columns.starts())));
        parts.add(() -> marchLift(equations));
        parts.add(() -> marchFunctions(equations, loads, tests));
        if (firstStep != null) {
            parts.add(() -> firstStep.respond(
                    problem.steady(),
                    0,
                    loads.columns(columns.starts(), others),
                    (step, first, panel) -> tests.addFirstSteps(columns.starts() + first, panel)));
        }
        tools.workers().forEach(parts.size(), part -> parts.get(part).run());
        return new WholeProblem.Solution(products, dataProducts, tests.finish(), kept);
    }

    private void marchFunctions(LocalProblem equations, Matrix loads, StartTests tests) {
        Matrix starts = loads.columns(0, known == columns.size() ? 0 : columns.starts());
        equations.respond(problem.steady(), known == 0 ? columns.own() : 0, starts, (step, first, panel) -> {
            record(step, known + first, panel);
            if (step == 0) {
                tests.addFunctions(known + first, panel);
            }
        });
    }

    private void marchLift(LocalProblem equations) {
        Lift lift = problem.lift();
        if (lift != null) {
            lift.solve(equations, columns.size(), (step, column, values) -> {
                record(step, column, values);
                kernel.multiplyAdd(1, problem.data().levels().get(step), values, dataProducts.columns(column, 1));
            });
        }
    }

    /** The data rows f need no function at hand: {@code f X = zᵀ L} and {@code f Y = zᵀ W}, where {@code Dᵀ z = fᵀ}. */
    private void marchData(LocalProblem equations, Matrix starts) {
        for (int row = 0; row < problem.data().size(); row++) {
            Functionals data = problem.data().rows(row, row + 1);
            if (data.levels().stream().allMatch(level -> level.values().length == 0)) {
                continue;
            }
            Matrix moments = new Matrix(problem.steady().size(), 1);
            Matrix result = new Matrix(columns.size(), 1);
            StepVisitor take = (step, z) -> {
                kernel.multiplyAdd(1, problem.steady().levels().get(step), z, moments);
                if (step == 0) {
                    Matrix part = result.rows(columns.own(), columns.starts());
                    kernel.multiplyTransposedAdd(1, starts, equations.startLoads(z), part);
                }
            };
            equations
                    .solver()
                    .marchAdjoint(1, (step, loads) -> data.addLoads(step, 0, 1, loads), take, tools.workers());
            result.rows(0, columns.own()).copyFrom(moments.rows(0, columns.own()));
            dataProducts.rows(row, 1).columns(0, columns.size()).copyFrom(result.transposed());
        }
    }

    private void record(int step, int first, Matrix panel) {
        kernel.multiplyAdd(1, problem.steady().levels().get(step), panel, products.columns(first, panel.columns()));
        int place = Collections.binarySearch(problem.kept(), step);
        if (place >= 0) {
            kept.get(place).columns(first - known, panel.columns()).copyFrom(panel);
        }
    }

    /** The start states, and then the previous slab's other functions. */
    private Matrix states() {
        Matrix before = problem.before();
        int count = before.columns() - 1;
        if (columns.constant() == 0) {
            return before.columns(0, count);
        }
        int carried = columns.carried();
        Matrix states = new Matrix(before.rows(), count + 1);
        states.columns(0, carried).copyFrom(before.columns(0, carried));
        states.columns(carried, 1).copyFrom(Matrix.column(Vectors.filled(before.rows(), 1)));
        states.columns(carried + 1, count - carried).copyFrom(before.columns(carried, count - carried));
        return states;
    }

    private Region firstStep() {
        Region region = problem.region();
        return new Region(
                region.grid(), region.dt(), region.capacity(), region.steps().subList(0, 1), region.fixed());
    }
}
