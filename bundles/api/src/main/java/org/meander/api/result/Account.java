package org.meander.api.result;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.meander.api.problem.Side;

/**
 * The balance of a solution from time 0 to the end of a step.
 *
 * @param storage the gain of {@code ∫ c u}
 * @param sources what the source and the wells put in
 * @param flows what entered through each side; negative if it left
 * @param residual the storage less all that came in
 */
public record Account(int step, double storage, double sources, Map<Side, Double> flows, double residual) {
    public Account {
        flows = Collections.unmodifiableMap(new TreeMap<>(flows));
    }
}
