package org.meander.reduction.parametric;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Grid;

/** Turns coordinates a into the solution {@code u = base + G σ + V a} of {@link Loads}, at the probes and at the nodes. */
final class Readouts {
    private static final String BASE = "base-at-probes";
    private static final String LIFTS = "lifts";
    private static final String LIFTS_AT_PROBES = "lifts-at-probes";
    private static final String FIELD_BASE = "field-base/";
    private static final String BASIS = "basis/";
    private static final String CONDUCTIVITY = "conductivity/";

    private final NamedArrays arrays;
    private final Grid grid;
    private final Kernel kernel;
    private final Matrix base;

    /** The inputs with values on a fixed side, which are the columns of G that are kept. */
    private final int[] lifted;

    private final Matrix liftsAtProbes;

    Readouts(NamedArrays arrays, Reduction.Layout layout, Kernel kernel) {
        this.arrays = arrays;
        this.kernel = kernel;
        grid = layout.mesh().grid();
        lifted = lifted(layout);
        base = arrays.get(BASE, layout.mesh().time().steps(), layout.probes());
        liftsAtProbes = arrays.get(LIFTS_AT_PROBES, layout.probes(), lifted.length);
    }

    /** @param bases gives an epoch's basis on the nodes */
    static void write(
            Reduction.Request request,
            AffineTerms terms,
            Loads loads,
            IntFunction<Matrix> bases,
            Map<String, Matrix> arrays) {
        Reduction.Layout layout = request.layout();
        Probes probes = Probes.of(request.problem());
        Matrix base = new Matrix(layout.mesh().time().steps(), probes.size());
        for (int step = 0; step < base.rows(); step++) {
            base.rows(step, 1)
                    .copyFrom(
                            loads.baseSettles(0, step + 1) < step
                                    ? base.rows(step - 1, 1)
                                    : probes.read(Matrix.column(loads.base(step)))
                                            .transposed());
        }
        arrays.put(BASE, base);
        int[] lifted = lifted(layout);
        Matrix lifts = new Matrix(loads.lifts().rows(), lifted.length);
        for (int i = 0; i < lifted.length; i++) {
            lifts.columns(i, 1).copyFrom(loads.lifts().columns(lifted[i], 1));
        }
        arrays.put(LIFTS, lifts);
        arrays.put(LIFTS_AT_PROBES, probes.read(lifts));
        for (int number = 0; number < terms.epochs().size(); number++) {
            AffineTerms.Epoch epoch = terms.epochs().get(number);
            List<Integer> steps = layout.fieldSteps().stream()
                    .filter(step -> epoch.first() <= step && step < epoch.end())
                    .toList();
            steps.forEach(step -> arrays.put(FIELD_BASE + step, Matrix.column(loads.base(step))));
            if (!steps.isEmpty()) {
                List<Matrix> shown = epoch.terms().stream()
                        .map(term ->
                                Matrix.column(term.steps().get(0).conductivity().values()))
                        .toList();
                arrays.put(BASIS + number, bases.apply(number));
                arrays.put(CONDUCTIVITY + number, Affine.of(shown).stored());
            }
        }
    }

    /** Adds {@code base + G σ} to the probes of {@code V a}, which lead each step's gauges. */
    void addOffsets(LoadCase loadCase, double[] histories) {
        int gauges = histories.length / base.rows();
        for (int step = 0; step < base.rows(); step++) {
            for (int probe = 0, at = step * gauges; probe < base.columns(); probe++, at++) {
                histories[at] += base.get(step, probe);
                for (int i = 0; i < lifted.length; i++) {
                    histories[at] +=
                            liftsAtProbes.get(probe, i) * loadCase.schedules().at(step, lifted[i]);
                }
            }
        }
    }

    double[] field(LoadCase loadCase, int epoch, int step, double[] state) {
        int nodes = grid.nodes().size();
        Matrix field = arrays.get(FIELD_BASE + step, nodes, 1).copy();
        double[] factors = IntStream.of(lifted)
                .mapToDouble(input -> loadCase.schedules().at(step, input))
                .toArray();
        kernel.multiplyAdd(1, arrays.get(LIFTS, nodes, lifted.length), Matrix.column(factors), field);
        kernel.multiplyAdd(1, arrays.get(BASIS + epoch, nodes, state.length), Matrix.column(state), field);
        return field.data();
    }

    double[] conductivity(int epoch, double[] weights) {
        int cells = grid.cells().size();
        return Affine.read(arrays.get(CONDUCTIVITY + epoch, NamedArrays.ANY, 1 + cells), cells, 1, weights.length)
                .sum(weights);
    }

    private static int[] lifted(Reduction.Layout layout) {
        return IntStream.range(0, layout.inputs().size())
                .filter(input -> layout.inputs().list().get(input).fixed()
                        && !layout.inputs().list().get(input).ofWellbore())
                .toArray();
    }
}
