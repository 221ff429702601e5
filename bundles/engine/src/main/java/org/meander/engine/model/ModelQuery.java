package org.meander.engine.model;

import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.input.Setting;
import org.meander.api.model.ModelOutline;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Part;
import org.meander.api.query.Scenario;
import org.meander.api.result.Result;
import org.meander.api.run.ModelJobs.Extra;
import org.meander.engine.job.Session;
import org.meander.engine.results.Outputs;
import org.meander.engine.stages.problem.DataWarnings;

/** A saved model with a job's overrides. */
public final class ModelQuery {
    /** What to do about a source that was projected. */
    static final String ADVICE =
            " That suits smooth sources; for an answer within model.tolerance list its shapes under"
                    + " model.shapes in the case, and build again.";

    private final Session session;
    private final Set<Extra> extras;
    private final Overrides overrides;
    private final LoadedModel.Bound bound;
    private final ModelOutline outline;
    private final int checks;
    private final Optional<Gradients> gradients;

    /** With {@code checks} the number of scenarios to measure against the fine solution. */
    public ModelQuery(Session session, LoadedModel loaded, Set<Extra> extras, int checks) {
        this.checks = checks;
        this.session = session;
        this.extras = Set.copyOf(extras);
        outline = loaded.outline();
        overrides = new Overrides(session, loaded.root(), outline.mesh().grid());
        bound = loaded.bind(overrides.root().get("method"), session.workers());
        gradients = wants(Extra.GRADIENTS) ? Optional.of(new Gradients(bound.model())) : Optional.empty();
    }

    /** Present if they are wanted. */
    Optional<Gradients> gradients() {
        return gradients;
    }

    Model model() {
        return bound.model();
    }

    boolean wants(Extra extra) {
        return extras.contains(extra);
    }

    int checks() {
        return checks;
    }

    LoadedModel.Bound bound() {
        return bound;
    }

    /** The case's data with the overrides. An export is upscaled, so that its files and the probes agree. */
    Scenario scenario() {
        Scenario scenario = overrides.applyTo(model());
        return wants(Extra.UPSCALED) || wants(Extra.EXPORT) ? scenario.upscaled() : scenario;
    }

    /** Solves {@link #scenario()}, and writes the files of a run. */
    public Result single() {
        double started = session.seconds();
        Scenario scenario = scenario();
        Answer answer = model().solve(scenario);
        double seconds = session.seconds() - started;
        if (!overrides.keepLoads()) {
            DataWarnings.giveForLoads(session, root(), outline);
        }
        if (scenario.projected()) {
            session.note("The source is not made of the model's shapes, so it is projected on the auxiliary space."
                    + ADVICE);
        }
        if (outline.gauges() == 0 && !wants(Extra.FIELDS) && !wants(Extra.EXPORT)) {
            session.note("The model has no probes; add --fields to see the solution.");
        }
        if (answer.part() == Part.LISTED && overrides.changeSolver()) {
            session.note("The listed part needs no coarse solver, so method.solver matters only with --upscaled.");
        }
        answer.warnings().forEach(session::warn);
        AnswerResult result = start(overrides.keepLoads() ? answer.part() : null, 1, scenario.projected() ? 1 : 0);
        result.took(seconds, bound.build(), answer.part());
        if (scenario.projected()) {
            result.put("query", "unresolved", scenario.unresolved());
        }
        if (checks > 0) {
            FineCheck check = new FineCheck(session, bound.loaded());
            check.measure(title(), root(), answer).ifPresent(session::warn);
            check.report(result.summary());
        }
        result.addParameters(root());
        gradients.ifPresent(wanted -> wanted.report(answer, result.summary()));
        Result finished = add(answer, result).finish(title(), root());
        return Outputs.publish(session, finished, folder -> {
            if (wants(Extra.EXPORT)) {
                answer.export(folder.resolve("upscaled"));
            }
            if (gradients.isPresent()) {
                try (Writer out = Files.newBufferedWriter(folder.resolve(Gradients.FILE))) {
                    out.write(gradients.get().heading(List.of()));
                    gradients.get().write(List.of(), answer, out);
                }
            }
        });
    }

    /** A result that so far tells of the model and the number of scenarios. */
    AnswerResult start(@Nullable Part own, int scenarios, int projected) {
        AnswerResult result = AnswerResult.of(session, bound, own);
        if (own == null && !model().parameters().isEmpty()) {
            // The build's range of the conductivity is for the case's values.
            result.summary().putSection("conductivity", Map.of());
        }
        result.put("query", "scenarios", scenarios);
        result.put("query", "projected", projected);
        return result;
    }

    /** Adds an answer's probes and what is known of its quality, and its fields if they are wanted. */
    AnswerResult add(Answer answer, AnswerResult result) {
        result.addQuality(answer);
        result.addProbes(answer, outline.probes());
        if (wants(Extra.FIELDS)) {
            result.addFields(answer, outline.outputSteps());
        }
        return result;
    }

    String title() {
        return outline.title();
    }

    Setting root() {
        return overrides.root();
    }
}
