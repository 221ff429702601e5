package org.meander.reduction.parametric;

import java.util.Map;
import java.util.Optional;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.TimeScheme;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.ReducedModel;
import org.meander.api.model.Reduction;
import org.meander.support.input.Wording;
import org.osgi.service.component.annotations.Component;

/** The reduction {@code parametric}: affine terms, loads, training, and the arrays of the result. */
@Component(service = Reduction.class, property = Provider.NAME + "=parametric")
public final class ParametricReduction implements Reduction {
    @Override
    public boolean takesParameters() {
        return true;
    }

    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public Optional<String> obstacle(Request request) {
        TimeScheme scheme = request.tools().scheme();
        if (request.parameters().list().isEmpty()) {
            return Optional.of("the reduction 'parametric' needs a parameter with a range");
        }
        if (scheme.element().continuous() || !scheme.causal()) {
            return Optional.of("a parameter with a range, such as "
                    + request.parameters().list().get(0).name() + ", needs method.scheme: implicit-euler");
        }
        return new Uses(request.root()).obstacle();
    }

    @Override
    public Reduced reduce(Request request) {
        Family family = new Family(request);
        AffineTerms terms = new AffineTerms(request, family);
        Loads loads =
                new Loads(request.problem(), request.inputs(), request.tools().kernel());
        Training training = new Training(request, family, terms, loads);
        Training.Tested best = training.run();
        if (best.error() > request.tolerance()) {
            request.progress()
                    .warn("The model misses model.parameter-tolerance: after " + training.solves()
                            + " samples its error over the ranges is up to "
                            + Wording.number(100 * Math.min(best.error(), 1e6), 3)
                            + " %. Narrow their ranges, give fewer of them a range, or raise the tolerance.");
        }
        Map<String, Matrix> arrays =
                ModelArrays.write(terms.weights(), best.model().epochs());
        Readouts.write(request, terms, loads, epoch -> training.basis(best.model(), epoch), arrays);
        int rank =
                best.model().epochs().stream().mapToInt(SmallEpoch::rank).max().orElseThrow();
        return new Reduced(
                NamedArrays.of(arrays),
                Map.of(
                        "rank",
                        rank,
                        "samples",
                        best.samples(),
                        "unseen_draws",
                        best.draws(),
                        "parameter_error_percent",
                        100 * Math.min(best.error(), 1e6)));
    }

    @Override
    public ReducedModel open(NamedArrays arrays, Layout layout, Kernel kernel) {
        return new ParametricModel(arrays, layout, kernel);
    }
}
