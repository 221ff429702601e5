package org.meander.api.fit;

import java.util.List;
import java.util.OptionalDouble;
import org.meander.api.query.Scenario;

/**
 * The values of the parameters that bring a model nearest to some readings.
 *
 * @param scenario the one that the fit started from, with those values
 * @param fitted what the model gives for each reading
 * @param misfit the root mean square of the readings less the model, in the units of the readings. Rates that stand beside
 *     values are scaled to those: see {@link Fitter}
 * @param fineMisfit the same for the fine solution at those values, if it was computed
 * @param solves how many times the model was solved
 * @param warnings sentences that say why a value or its error may be wrong, and what to do
 */
public record Fit(
        Scenario scenario,
        List<Estimate> estimates,
        List<Double> fitted,
        double misfit,
        OptionalDouble fineMisfit,
        int solves,
        List<String> warnings) {
    public Fit {
        estimates = List.copyOf(estimates);
        fitted = List.copyOf(fitted);
        warnings = List.copyOf(warnings);
    }
}
