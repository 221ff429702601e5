package org.meander.reduction.reachable;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.ReducedModel;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Problem;
import org.osgi.service.component.annotations.Component;

/** The reduction {@code reachable}: offsets first, and then the stages of one epoch after another. */
@Component(
        service = Reduction.class,
        property = {Provider.NAME + "=reachable", "service.ranking:Integer=10"})
public final class ReachableReduction implements Reduction {
    private static final String STAGE = "listed inputs";

    /** From this many steps on, one basis for a whole epoch costs less than one for each step. */
    private static final int LONG_EPOCH = 12;

    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public Optional<String> obstacle(Request request) {
        return StepEquations.suit(request.problem(), request.tools())
                ? Optional.empty()
                : Optional.of("the reduction 'reachable' needs the steps of method.scheme: implicit-euler");
    }

    @Override
    public Reduced reduce(Request request) {
        Problem problem = request.problem();
        int steps = problem.mesh().time().steps();
        // What the steps drop adds up like noise.
        double threshold = request.tolerance() / (2 * Math.sqrt(Math.max(steps, 25)));
        MassSpace space = new MassSpace(problem, request.tools());
        Map<String, Matrix> arrays = new LinkedHashMap<>();
        boolean closed = StepSolver.closed(problem);
        Offsets.write(request, space, closed, arrays);
        StageWriter stages = new StageWriter(request.layout(), arrays, threshold);
        Matrix reachable = new Matrix(space.nodes(), 0);
        StepEquations equations = null;
        for (Epochs epochs = new Epochs(problem); epochs.next(); ) {
            request.progress().update(STAGE, stages.steps(), steps);
            equations = new StepEquations(request, space, epochs, closed, equations);
            reachable = epochs.length() < LONG_EPOCH
                    ? new Stepwise(equations, space, threshold).follow(reachable, epochs.length(), stages)
                    : new Stationary(equations, space, threshold, epochs.length()).follow(reachable, stages);
        }
        stages.finish();
        request.progress().update(STAGE, steps, steps);
        return new Reduced(NamedArrays.of(arrays), Map.of("rank", stages.largestRank()));
    }

    @Override
    public ReducedModel open(NamedArrays arrays, Layout layout, Kernel kernel) {
        return new StagedModel(arrays, layout, kernel);
    }
}
