package org.meander.reduction.parametric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.meander.kit.algebra.Vectors;

/**
 * A conductance whose resistances lie in series, as a function of the weights θ. Such are a face between cells that different
 * parameters scale, a transfer behind half a cell, and the index of a well with a skin. None is a sum of the θ.
 */
record Series(List<Resistance> parts) {
    /** How closely the parts must give a conductance at every draw. */
    private static final double AGREEMENT = 1e-8;

    /** {@code size θ_above / Σ below_q θ_q}. */
    record Resistance(double size, int above, List<Double> below) {
        /** The inverse of a sum of the θ, times one of them. */
        static Resistance of(int above, double[] below) {
            return new Resistance(1, above, Arrays.stream(below).boxed().toList());
        }

        double at(double[] weights) {
            double sum = 0;
            for (int term = 0; term < below.size(); term++) {
                sum += below.get(term) * weights[term];
            }
            return size * weights[above] / sum;
        }

        IntStream terms() {
            return IntStream.range(0, below.size()).filter(term -> below.get(term) != 0);
        }

        String text(List<String> weights) {
            return "(" + size + ")*(" + weights.get(above) + ")/"
                    + terms().mapToObj(term -> "(" + below.get(term) + ")*(" + weights.get(term) + ")")
                            .collect(Collectors.joining("+", "(", ")"));
        }
    }

    /** Finds the sizes with which some parts give a conductance at the draws, by least squares, if there are such. */
    static Optional<Series> fit(List<Resistance> parts, List<double[]> weights, double[] drawn) {
        DMatrixRMaj shares = new DMatrixRMaj(drawn.length, parts.size());
        double[] lengths = new double[parts.size()];
        for (int part = 0; part < lengths.length; part++) {
            Resistance resistance = parts.get(part);
            double[] column = IntStream.range(0, drawn.length)
                    .mapToDouble(draw -> resistance.at(weights.get(draw)) * drawn[draw])
                    .toArray();
            lengths[part] = Vectors.norm(column);
            if (!(lengths[part] > 0 && Double.isFinite(lengths[part]))) {
                return Optional.empty();
            }
            for (int draw = 0; draw < drawn.length; draw++) {
                shares.set(draw, part, column[draw] / lengths[part]);
            }
        }
        DMatrixRMaj inverse = new DMatrixRMaj(parts.size(), drawn.length);
        CommonOps_DDRM.pinv(shares, inverse);
        double[] sizes = CommonOps_DDRM.sumRows(inverse, null).data;
        Series series = new Series(IntStream.range(0, lengths.length)
                .mapToObj(part -> new Resistance(
                        sizes[part] / lengths[part],
                        parts.get(part).above(),
                        parts.get(part).below()))
                .toList());
        return Optional.of(series)
                .filter(found -> IntStream.range(0, drawn.length)
                        .allMatch(draw -> Math.abs(found.at(weights.get(draw)) / drawn[draw] - 1) <= AGREEMENT));
    }

    double at(double[] weights) {
        double resistance = 0;
        for (Resistance part : parts) {
            resistance += part.at(weights);
        }
        return 1 / resistance;
    }

    /** The θ that it depends on, ascending. */
    List<Integer> terms() {
        return parts.stream()
                .flatMapToInt(part -> IntStream.concat(IntStream.of(part.above()), part.terms()))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** As an expression in the parameters, given those of the θ. */
    String text(List<String> weights) {
        return parts.stream().map(part -> part.text(weights)).collect(Collectors.joining("+", "1/(", ")"));
    }
}
