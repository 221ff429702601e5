package org.meander.api.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meander.api.Progress;
import org.meander.api.Workers;
import org.meander.api.input.Parameter;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that fits parameters by least squares. All readings of values weigh alike, and so do all of wells' rates. Where
 * there are both, the largest rate weighs as much as the largest change of a value.
 */
@ProviderType
public interface Fitter {
    /**
     * Fits all of a model's parameters, from the case's values and with no fine solve.
     *
     * @throws org.meander.api.InputException if there is nothing to fit, or there are too few readings
     */
    default Fit fit(Model model, Scenario scenario, List<Reading> readings) {
        return fit(
                new Task(model, scenario, model.parameters(), readings),
                values -> Optional.empty(),
                Workers.SERIAL,
                Progress.NONE);
    }

    /** The same for any task. The reference is asked once, for the fitted values. */
    Fit fit(Task task, Reference reference, Workers workers, Progress progress);

    /**
     * What to fit.
     *
     * @param scenario the source, rates and boundary data under which the readings were taken
     * @param parameters those to fit, each with its first guess and the range to search, which lies within the model's
     */
    record Task(Model model, Scenario scenario, List<Parameter> parameters, List<Reading> readings) {
        public Task {
            parameters = List.copyOf(parameters);
            readings = List.copyOf(readings);
        }
    }

    /** The fine solution, against which a fit is checked. */
    @ConsumerType
    @FunctionalInterface
    interface Reference {
        /** The history of each probe, by the model's name for it, for values of the parameters; empty to skip the check. */
        Optional<Map<String, double[]>> histories(Map<String, Double> values);
    }
}
