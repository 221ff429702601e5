package org.meander.engine.model;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.problem.Point;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Well;
import org.meander.api.problem.Wellbore;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Part;
import org.meander.api.query.Scenario;
import org.meander.api.result.Result;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.Errors;

/** Answers a case from a saved model, if the model was built for its medium and data and has its shapes. */
public final class ModelReuse {
    private final Setup setup;
    private final Session session;
    private final LoadedModel loaded;
    private final Fingerprint fingerprint;

    public ModelReuse(Setup setup, LoadedModel loaded) {
        this.setup = setup;
        this.loaded = loaded;
        session = setup.session();
        fingerprint = new Fingerprint(setup);
    }

    /** Why the model cannot answer the case whatever its source is, if it cannot. */
    public Optional<String> obstacle() {
        double tolerance = ModelSettings.of(setup.root()).tolerance();
        return fingerprint
                .obstacle(loaded.outline())
                .or(() -> loaded.built()
                        .listed()
                        .filter(part -> part.tolerance() > tolerance)
                        .map(unused -> "model.tolerance has been lowered"));
    }

    /** The answer where there is no obstacle; empty if the source would have to be projected. */
    public Optional<Result> answer() {
        return session.catalog().call(session.catalog().first(Kind.QUERIES), unused -> solve());
    }

    private Optional<Result> solve() {
        LoadedModel.Bound bound = loaded.bind(setup.method(), session.workers());
        double started = session.seconds();
        Optional<Scenario> scenario = listedScenario(bound.model());
        if (scenario.isEmpty()) {
            return Optional.empty();
        }
        session.note("The model " + loaded.file() + " is reused.");
        boolean own = fingerprint.sameLoads(loaded.outline());
        Answer answer = bound.model().solve(scenario.get());
        AnswerResult result = AnswerResult.of(session, bound, own ? answer.part() : null);
        result.put("seconds", "build", 0.0);
        result.took(session.seconds() - started, bound.build(), answer.part());
        result.addQuality(answer);
        result.addParameters(setup.root());
        answer.warnings().forEach(session::warn);
        if (answer.part() == Part.MULTISCALE) {
            tellWhatIsMissing(own, bound.build());
        }
        result.addProbes(answer, setup.problem().probes());
        result.addFields(answer, setup.problem().outputSteps());
        return Optional.of(result.finish(session.title(), setup.root()));
    }

    private void tellWhatIsMissing(boolean own, BuildSummary build) {
        if (!own) {
            session.note("There is no balance: the multiscale part holds the fields at the output times only.");
        }
        if (!own || !build.hasErrors()) {
            session.warn(
                    Errors.NOT_MEASURED + ", because the saved model has no errors for this source and these rates;"
                            + " run without --model to measure it.");
        }
    }

    /** Empty if the source has other shapes, which a model projects or, with no multiscale part, refuses. */
    private Optional<Scenario> listedScenario(Model model) {
        try {
            return Optional.of(scenario(model, fingerprint.sameSource(loaded.outline())))
                    .filter(scenario -> !scenario.projected());
        } catch (InputException refused) {
            if (loaded.built().multiscale()) {
                throw refused;
            }
            return Optional.empty();
        }
    }

    private Scenario scenario(Model model, boolean sameSource) {
        Scenario scenario = sameSource
                ? model.scenario()
                : model.scenario().withSource(setup.problem().source());
        for (Well well : setup.problem().wells()) {
            Point at = well.at();
            scenario = scenario.withRate(well.name(), time -> well.rate().at(at.x(), at.y(), at.z(), time));
        }
        Timeline time = model.mesh().time();
        for (Wellbore well : setup.problem().wellbores()) {
            double[] data = IntStream.range(0, time.steps())
                    .mapToDouble(step -> well.given(time, step))
                    .toArray();
            Set<Wellbore.Mode> modes = IntStream.range(0, time.steps())
                    .mapToObj(step -> well.control(time, step).mode())
                    .collect(Collectors.toSet());
            scenario = modes.contains(Wellbore.Mode.RATE) ? scenario.withRates(well.name(), data) : scenario;
            scenario = modes.contains(Wellbore.Mode.VALUE) ? scenario.withValues(well.name(), data) : scenario;
        }
        return scenario;
    }
}
