package org.meander.engine.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.meander.api.Feature;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.api.model.Inputs;
import org.meander.api.model.ListedPart;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ParameterSpace;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.stages.basis.Patches;
import org.meander.engine.stages.problem.Features;
import org.meander.engine.stages.problem.FineChoice;
import org.meander.engine.stages.problem.ProblemFamily;
import org.meander.engine.stages.problem.Setup;
import org.meander.numerics.discretisation.Elements;

/**
 * Reduces a case's listed inputs. Where that cannot be done, a model that has a multiscale part does with that alone and says
 * so, and any other is refused.
 */
final class ListedStage {
    private static final int KRYLOV_BLOCKS = 10;

    private final Setup setup;
    private final ModelSettings settings;
    private final Reduction.Request request;
    private final Map<String, Object> summary = new LinkedHashMap<>();
    private String obstacle = "";

    ListedStage(Setup setup, ModelOutline.Sources sources) {
        this.setup = setup;
        settings = ModelSettings.of(setup.root());
        Catalog catalog = setup.session().catalog();
        Inputs inputs = catalog.call(
                catalog.first(Kind.QUERIES), queries -> queries.inputs(setup.problem(), sources, setup.root()));
        request = new Reduction.Request(
                setup.problem(),
                inputs,
                settings.tolerance(),
                setup.root(),
                FineChoice.toRespond(setup, rightSides(setup, inputs)).tools(),
                setup.session(),
                ParameterSpace.of(setup.root(), catalog.first(Kind.CASES).get()),
                new ProblemFamily(setup));
        Setting unused = setup.root().get("model").get("tolerance");
        if (unused.present() && !request.parameters().list().isEmpty()) {
            setup.session()
                    .note("A model with parameters is held to model.parameter-tolerance, not to model.tolerance.");
        }
    }

    /** About how many responses a reduction solves for: some for each input, at each step or in a Krylov space. */
    private static double rightSides(Setup setup, Inputs inputs) {
        Timeline time = setup.problem().mesh().time();
        double epochs = setup.changes() + 1.0;
        return 2 * inputs.size() * Math.min(time.steps(), KRYLOV_BLOCKS * epochs);
    }

    /** The same case, with a reduction that takes its parameters if any has a range. */
    static Setup withSuitedReduction(Setup setup) {
        List<Parameter> ranged = ParameterSpace.rangedIn(setup.root());
        if (ranged.isEmpty()) {
            return setup;
        }
        Catalog catalog = setup.session().catalog();
        Setting named = setup.method().get(Kind.REDUCTION.key());
        List<Offer<Reduction>> offers = named.present() && !named.text().equalsIgnoreCase("auto")
                ? List.of(setup.selection().offer(Kind.REDUCTION))
                : catalog.distinct(Kind.REDUCTION);
        return offers.stream()
                .filter(offer -> catalog.call(offer, Reduction::takesParameters))
                .findFirst()
                .map(offer -> setup.withMethod(Map.of(Kind.REDUCTION.key(), offer.name())))
                .orElseThrow(() -> named.error("the parameter " + ranged.get(0).name() + " has a range, which needs a"
                        + " reduction that takes parameters; remove this key or the range, or see 'meander services'"));
    }

    /** Empty if there is an {@link #obstacle()}. */
    Optional<ListedPart> reduce() {
        if (setup.session().catalog().all(Kind.REDUCTION).isEmpty()) {
            return giveUp("no reduction is installed");
        }
        List<String> missing =
                Features.missing(setup.session().catalog(), setup.selection().offer(Kind.REDUCTION), features());
        if (!missing.isEmpty()) {
            return giveUp(
                    "the reduction '" + setup.selection().offer(Kind.REDUCTION).name() + "' cannot take "
                            + String.join(", or ", missing));
        }
        Optional<String> found = setup.call(Kind.REDUCTION, reduction -> reduction.obstacle(request));
        if (found.isPresent()) {
            return giveUp(found.get());
        }
        return setup.call(Kind.REDUCTION, reduction -> {
            try {
                return Optional.of(describe(reduceWith(reduction)));
            } catch (Reduction.TooLarge e) {
                return giveUp(String.valueOf(e.getMessage()));
            }
        });
    }

    /** Blocks play no part in the fine equations. */
    private Set<Feature> features() {
        Set<Feature> features = Features.of(setup);
        features.remove(Feature.UNEQUAL_BLOCKS);
        return features;
    }

    private Reduction.Reduced reduceWith(Reduction reduction) {
        if (!Patches.askedFor(setup)) {
            return reduction.reduce(request);
        }
        try (Patches executor = new Patches(setup, Kind.REDUCTION)) {
            executor.open();
            return reduction.reduce(request.withExecutor(executor));
        }
    }

    private ListedPart describe(Reduction.Reduced reduced) {
        summary.put("inputs", request.inputs().size());
        summary.put("tolerance", settings.tolerance());
        summary.putAll(new TreeMap<>(reduced.summary()));
        String name = setup.selection().offer(Kind.REDUCTION).name();
        return new ListedPart(name, settings.tolerance(), request.inputs(), start(), reduced.arrays());
    }

    /** Why there is no listed part. */
    String obstacle() {
        return obstacle;
    }

    /** The section {@code reduction} of a summary. */
    Map<String, Object> summary() {
        return summary;
    }

    private Optional<ListedPart> giveUp(String reason) {
        if (!request.parameters().list().isEmpty()) {
            throw setup.root().error("no model can be built, because " + reason);
        }
        if (!settings.multiscale()) {
            throw setup.root()
                    .get("model")
                    .get("sources")
                    .error("the listed inputs cannot be reduced, because " + reason);
        }
        obstacle = reason;
        setup.session().note(LoadedModel.onlyMultiscale(reason));
        return Optional.empty();
    }

    private Matrix start() {
        Problem problem = setup.problem();
        double[] initial = problem.initial().copy().data();
        return Matrix.column(Elements.atProbes(problem, initial));
    }
}
