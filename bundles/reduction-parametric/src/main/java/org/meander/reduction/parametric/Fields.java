package org.meander.reduction.parametric;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.meander.kit.algebra.Vectors;

/** An array of coefficients as {@code Σ θ_q field_q}. Most terms have no part in most arrays, and those share one zero field. */
final class Fields {
    private final Map<Integer, double[]> fields = new HashMap<>();
    private final double[] zero;

    Fields(int length) {
        zero = new double[length];
    }

    /** Takes the fields of the first terms. */
    void setAll(double[][] first) {
        for (int term = 0; term < first.length; term++) {
            if (!Vectors.isZero(first[term])) {
                fields.put(term, first[term]);
            }
        }
    }

    void set(int term, int entry, double value) {
        fields.computeIfAbsent(term, unused -> new double[zero.length])[entry] = value;
    }

    /** Nobody changes it. */
    double[] of(int term) {
        return fields.getOrDefault(term, zero);
    }

    /** The factor of each of the first terms in one entry. */
    double[] at(int entry, int terms) {
        double[] factors = new double[terms];
        Arrays.setAll(factors, term -> of(term)[entry]);
        return factors;
    }
}
