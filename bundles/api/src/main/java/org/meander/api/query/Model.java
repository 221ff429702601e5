package org.meander.api.query;

import java.util.List;
import org.meander.api.input.Parameter;
import org.meander.api.problem.Mesh;
import org.osgi.annotation.versioning.ProviderType;

/** An open model. Any number of threads may use it, its scenarios and its answers at once. */
@ProviderType
public interface Model extends AutoCloseable {
    /** The grid and the time steps. */
    Mesh mesh();

    /** The names of the probes, in the case's order. */
    List<String> probes();

    /**
     * The names of all that has a history: the probes, and then {@code NAME.value} and {@code NAME.rate} for each of the
     * {@link #wellbores()}. Wherever a model or an answer takes a probe, it takes any of these.
     */
    List<String> quantities();

    /** The value of a probe at time 0. */
    double initialValue(String probe);

    /** The names of the wells: those without a radius in the case's order, and then the {@link #wellbores()}. */
    List<String> wells();

    /** The names of the wells with a radius, in the case's order. */
    List<String> wellbores();

    /** The parameters that have a range, with the case's values and in its order. */
    List<Parameter> parameters();

    /** The steps, counted from 0, at whose end {@link Answer#field} can rebuild the solution. */
    List<Integer> fieldSteps();

    /** The case's own source and well rates, from which other scenarios are made. */
    Scenario scenario();

    /** Solves one scenario of this model. */
    default Answer solve(Scenario scenario) {
        return solve(List.of(scenario)).get(0);
    }

    /** Solves scenarios of this model as a batch, and answers in their order. */
    List<Answer> solve(List<Scenario> scenarios);

    /**
     * The same, but an answer computes its probes only when it is asked for them, so the model must still be open then.
     * Use it for {@link Answer#finalValues()} with their bounds.
     */
    List<Answer> solveOnDemand(List<Scenario> scenarios);

    /** The cheapest query: for each scenario, the value of each of the {@link #quantities()} at the end time. */
    double[][] finalValues(List<Scenario> scenarios);

    /** Lets go of the file, parts of which are read only when a query first needs them. */
    @Override
    void close();
}
