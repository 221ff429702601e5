package org.meander.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.algebra.Kernel;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reduces the fine problem to a small one that answers for any schedules of a model's listed inputs. Chosen by
 * {@code method.reduction}.
 */
@ConsumerType
public interface Reduction extends Provider {
    /**
     * Whether its models answer for any values of the parameters that have a range. Only such a reduction is given a case
     * with ranges.
     */
    default boolean takesParameters() {
        return false;
    }

    /** Why this reduction cannot take a problem, as a clause that can follow "because", if it cannot. */
    default Optional<String> obstacle(Request request) {
        return Optional.empty();
    }

    /**
     * Reduces a problem that has no obstacle.
     *
     * @throws TooLarge if the result would not fit in memory
     */
    Reduced reduce(Request request);

    /** Makes the arrays of {@link #reduce} answer. They may come from a file, so ask for each with its size. */
    ReducedModel open(NamedArrays arrays, Layout layout, Kernel kernel);

    /**
     * What to reduce.
     *
     * @param tolerance the error that answers may have, relative to the change of the solution from its initial state
     * @param root the whole case
     * @param problems makes the problem for other values of the parameters, on the same mesh
     * @param executor present if the user wants independent solves to be sent to workers, or kept in a checkpoint
     */
    record Request(
            Problem problem,
            Inputs inputs,
            double tolerance,
            Setting root,
            Tools tools,
            Progress progress,
            ParameterSpace parameters,
            Function<double[], Problem> problems,
            Optional<PatchExecutor.Session> executor) {

        /** For a reduction that does all of its work in place. */
        public Request(
                Problem problem,
                Inputs inputs,
                double tolerance,
                Setting root,
                Tools tools,
                Progress progress,
                ParameterSpace parameters,
                Function<double[], Problem> problems) {
            this(problem, inputs, tolerance, root, tools, progress, parameters, problems, Optional.empty());
        }

        /** The same with an executor for its independent solves. */
        public Request withExecutor(PatchExecutor.Session session) {
            return new Request(
                    problem, inputs, tolerance, root, tools, progress, parameters, problems, Optional.of(session));
        }

        /** For a case with no parameter that has a range. */
        public Request(Problem problem, Inputs inputs, double tolerance, Setting root, Tools tools, Progress progress) {
            this(problem, inputs, tolerance, root, tools, progress, ParameterSpace.NONE, values -> problem);
        }

        /** The sizes of the model that is asked for. */
        public Layout layout() {
            return new Layout(
                    problem.mesh(),
                    inputs,
                    problem.probes().size(),
                    ModelOutline.fieldSteps(problem.outputSteps(), problem.mesh()),
                    parameters,
                    problem.wellbores().size());
        }
    }

    /**
     * The sizes of a reduced model.
     *
     * @param fieldSteps the steps at whose end it gives the field, ascending
     */
    record Layout(
            Mesh mesh, Inputs inputs, int probes, List<Integer> fieldSteps, ParameterSpace parameters, int wellbores) {
        /** The number of {@linkplain BuiltModel gauges}. */
        public int gauges() {
            return probes + wellbores;
        }
    }

    /**
     * What a reduction made.
     *
     * @param summary numbers and texts for the section {@code reduction} of the build's summary
     */
    record Reduced(NamedArrays arrays, Map<String, Object> summary) {}

    /** Says, as a clause that can follow "because", that a reduction would not fit in memory. */
    final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TooLarge(String message) {
            super(message);
        }
    }
}
