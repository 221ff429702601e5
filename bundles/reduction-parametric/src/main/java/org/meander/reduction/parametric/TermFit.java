package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.meander.api.model.ParameterSpace;
import org.meander.kit.algebra.Vectors;

/**
 * Splits an array that is known at some draws of the parameters as {@code Σ θ_q(μ) field_q}. The first draws decide the
 * fields by least squares, and all draws check them.
 */
final class TermFit {
    /** A term is rounding where it gives less than this of an entry's largest value. */
    private static final double NEGLIGIBLE = 1e-11;

    /** How closely the sum must give an entry, relative to the sizes of its terms. */
    private static final double AGREEMENT = 1e-8;

    private static final double ROUNDING = 1e-14;

    private final Weights weights;
    private final double[][] atDraws;
    private final double[] largest;
    private final DMatrixRMaj inverse;

    /** Leaves out the candidates that are sums of earlier ones. */
    TermFit(List<String> candidates, ParameterSpace parameters, List<double[]> draws, int deciding) {
        weights = independent(Weights.compile(candidates, parameters), parameters, draws.subList(0, deciding));
        atDraws = draws.stream().map(weights::at).toArray(double[][]::new);
        largest = new double[weights.size()];
        DMatrixRMaj scaled = new DMatrixRMaj(deciding, weights.size());
        for (int term = 0; term < weights.size(); term++) {
            for (int draw = 0; draw < deciding; draw++) {
                largest[term] = Math.max(largest[term], Math.abs(atDraws[draw][term]));
            }
            for (int draw = 0; draw < deciding; draw++) {
                scaled.set(draw, term, atDraws[draw][term] / largest[term]);
            }
        }
        inverse = new DMatrixRMaj(weights.size(), deciding);
        CommonOps_DDRM.pinv(scaled, inverse);
    }

    Weights weights() {
        return weights;
    }

    /** The weights at each draw. */
    List<double[]> atDraws() {
        return List.of(atDraws);
    }

    /** The field of each term, unless the arrays, one for each draw, are no such sum. */
    Optional<double[][]> split(List<double[]> arrays) {
        return split(arrays, (draw, entry) -> 0, entry -> false);
    }

    /** How far an entry may be off at a draw because it is a difference of larger numbers. */
    @FunctionalInterface
    interface Noise {
        double at(int draw, int entry);
    }

    /** The same, but an entry that is no such sum is offered to {@code other}. If that takes it, its fields are zero. */
    Optional<double[][]> split(List<double[]> arrays, Noise noise, IntPredicate other) {
        double[][] drawn = arrays.toArray(double[][]::new);
        double[][] fields = new double[weights.size()][drawn[0].length];
        boolean summed = false;
        for (int entry = 0; entry < drawn[0].length; entry++) {
            boolean repeats = summed && repeats(drawn, entry);
            summed = repeats || splitEntry(drawn, entry, noise, fields);
            if (!summed && !other.test(entry)) {
                return Optional.empty();
            }
            for (int term = 0; term < fields.length && (repeats || !summed); term++) {
                fields[term][entry] = repeats ? fields[term][entry - 1] : 0;
            }
        }
        return Optional.of(fields);
    }

    private static boolean repeats(double[][] drawn, int entry) {
        for (double[] array : drawn) {
            if (array[entry] != array[entry - 1]) {
                return false;
            }
        }
        return true;
    }

    private boolean splitEntry(double[][] drawn, int entry, Noise noise, double[][] fields) {
        double size = 0;
        for (int draw = 0; draw < inverse.numCols; draw++) {
            size = Math.max(size, Math.abs(drawn[draw][entry]));
        }
        for (int term = 0; term < fields.length; term++) {
            double share = 0;
            for (int draw = 0; draw < inverse.numCols; draw++) {
                share += inverse.unsafe_get(term, draw) * drawn[draw][entry];
            }
            fields[term][entry] = Math.abs(share) > NEGLIGIBLE * size ? share / largest[term] : 0;
        }
        for (int draw = 0; draw < drawn.length; draw++) {
            double sum = 0;
            double sizes = 0;
            for (int term = 0; term < fields.length; term++) {
                sum += atDraws[draw][term] * fields[term][entry];
                sizes += Math.abs(atDraws[draw][term] * fields[term][entry]);
            }
            double allowed =
                    AGREEMENT * sizes + noise.at(draw, entry) + (drawn[draw][entry] == 0 ? ROUNDING * size : 0);
            if (!(Math.abs(sum - drawn[draw][entry]) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    private static Weights independent(Weights all, ParameterSpace parameters, List<double[]> draws) {
        List<String> kept = new ArrayList<>();
        List<double[]> orthogonal = new ArrayList<>();
        for (int term = 0; term < all.size(); term++) {
            double[] column =
                    draws.stream().mapToDouble(all.functions().get(term)::at).toArray();
            List<double[]> more = new ArrayList<>(orthogonal);
            more.add(column);
            if (Double.isFinite(Vectors.norm(column))
                    && Vectors.independent(more).size() > orthogonal.size()) {
                orthogonal.add(column);
                kept.add(all.texts().get(term));
            }
        }
        return Weights.compile(kept, parameters);
    }
}
