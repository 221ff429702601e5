package org.meander.query;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.query.ErrorBound;
import org.meander.api.query.Totals;
import org.meander.kit.algebra.Vectors;

/**
 * The answer of the multiscale part. Where the model has a listed part, that answers for all but the projected source, and
 * the two are added. Coefficients are computed only if a field asks for them.
 */
final class MultiscaleAnswer extends ModelAnswer {
    /** A projection that misses more than this share of its source does not resolve it. */
    private static final double UNRESOLVED = 0.4;

    private final MultiscaleModel multiscale;
    private final @Nullable ListedAnswer listed;
    private final Memo<Matrix> coefficients;
    private final Memo<double[]> histories;
    private final Supplier<double[]> finals;

    /** The histories and final values are those of the load case, which may be found with others. */
    MultiscaleAnswer(
            ModelScenario scenario, LoadCase loadCase, Supplier<double[]> histories, Supplier<double[]> finals) {
        super(scenario);
        multiscale = scenario.model().multiscale();
        ListedAnswer rest =
                scenario.shared() ? new ListedAnswer(scenario, scenario.model().listed()) : null;
        listed = rest;
        coefficients = new Memo<>(() -> multiscale.coarse().solve(List.of(loadCase)));
        this.histories = new Memo<>(() -> rest == null ? histories.get() : sum(histories.get(), rest.gauges()));
        this.finals = finals;
    }

    @Override
    double[] gauges() {
        return histories.get();
    }

    @Override
    double[] nodal(int step) {
        double[] field = multiscale.field(step, coefficients.get().data());
        if (listed == null) {
            return field;
        }
        // The basis brings its own solution for the boundary and initial data.
        Vectors.add(-1, multiscale.field(step, new double[coefficients.get().rows()]), field);
        return sum(field, listed.nodal(step));
    }

    @Override
    double[] finalGauges() {
        return listed == null ? finals.get().clone() : sum(finals.get(), listed.finalGauges());
    }

    @Override
    List<String> doubts() {
        double missed = scenario().unresolved();
        return missed > UNRESOLVED
                ? List.of(
                        "The source is too narrow or too brief for the model's blocks and slabs: its projection misses "
                                + Math.round(100 * missed)
                                + " % of it, so the answer may be far off. List its shapes under"
                                + " model.shapes and build again, or solve it with 'meander run --fine'.")
                : List.of();
    }

    @Override
    public Optional<ErrorBound> bound() {
        return Optional.empty();
    }

    @Override
    public Optional<Totals> balance() {
        return Optional.empty();
    }

    @Override
    public OptionalDouble relativeBound() {
        return OptionalDouble.empty();
    }

    private static double[] sum(double[] a, double[] b) {
        double[] sum = a.clone();
        Vectors.add(1, b, sum);
        return sum;
    }
}
