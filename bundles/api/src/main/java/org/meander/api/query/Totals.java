package org.meander.api.query;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.meander.api.problem.Side;

/**
 * The balance of a solution from time 0 to the end.
 *
 * @param storage the gain of {@code ∫ c u}
 * @param sources what the source and the wells put in, less what a reaction took
 * @param flows what entered through each side; negative if it left
 * @param turnover all that moved, counted without signs
 */
public record Totals(double storage, double sources, Map<Side, Double> flows, double turnover) {
    public Totals {
        flows = Collections.unmodifiableMap(new TreeMap<>(flows));
    }

    /** The storage less all that came in. */
    public double residual() {
        double residual = storage - sources;
        for (double flow : flows.values()) {
            residual -= flow;
        }
        return residual;
    }

    /** The size of the residual against the turnover. */
    public double relativeResidual() {
        return turnover == 0 ? 0 : Math.abs(residual()) / turnover;
    }
}
