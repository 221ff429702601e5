package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.kit.local.Regions;

/**
 * Makes the steps of a sample. It takes the problem as the case gives it for some values, not as the sum of its terms, so a
 * comparison with the solution checks those too.
 */
final class FineSteps {
    private final Problem problem;
    private final Loads loads;
    private final List<LoadCase> loadCases;
    private final Tools tools;
    private FineStep.@Nullable Epoch held;
    private double[] base = new double[0];

    FineSteps(Problem problem, Loads loads, List<LoadCase> loadCases, Tools tools) {
        this.problem = problem;
        this.loads = loads;
        this.loadCases = loadCases;
        this.tools = tools;
    }

    /** Steps are asked for in order. */
    FineStep at(AffineTerms.Epoch epoch, int step) {
        tools.workers().checkCancelled();
        boolean starts = step == epoch.first();
        if (held == null || starts) {
            held = enter(epoch);
        }
        FineStep.Epoch now = held;
        List<FineStep.Load> others = new ArrayList<>();
        if (loads.hasBase()) {
            if (step <= loads.baseSettles(epoch.first(), epoch.end())) {
                base = loads.ofBase(now.equations(), step);
            }
            others.add(new FineStep.Load(base, columns(LoadCase::base)));
        }
        if (loads.hasOwnSource()) {
            others.add(new FineStep.Load(loads.ofOwnSource(step), columns(LoadCase::ownSource)));
        }
        return new FineStep(
                now,
                starts,
                schedules(now.inputs().columns(), step),
                schedules(now.inputsBefore().columns(), step - 1),
                others);
    }

    private FineStep.Epoch enter(AffineTerms.Epoch epoch) {
        Region region = Regions.of(problem, List.of(Regions.step(problem, epoch.first())));
        Equations equations = Equations.of(region, tools, true);
        return new FineStep.Epoch(
                equations, loads.fixedNodes(), loads.ofInputs(equations), loads.ofInputsBefore(equations));
    }

    /** They are zero before the first step. */
    private Matrix schedules(int inputs, int step) {
        Matrix factors = new Matrix(inputs, loadCases.size());
        for (int input = 0; input < inputs && step >= 0; input++) {
            for (int column = 0; column < loadCases.size(); column++) {
                factors.set(input, column, loadCases.get(column).schedules().at(step, input));
            }
        }
        return factors;
    }

    private int[] columns(Predicate<LoadCase> driven) {
        return IntStream.range(0, loadCases.size())
                .filter(column -> driven.test(loadCases.get(column)))
                .toArray();
    }
}
