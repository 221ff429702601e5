package org.meander.engine.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.meander.api.InputException;
import org.meander.api.query.Part;
import org.meander.api.result.Result;
import org.meander.api.run.Meander;
import org.meander.engine.job.Session;
import org.meander.engine.model.LoadedModel;
import org.meander.engine.model.ModelReuse;
import org.meander.engine.model.ModelSettings;
import org.meander.engine.results.Outputs;
import org.meander.engine.stages.accuracy.ErrorWarning;
import org.meander.engine.stages.basis.SolveRequest;
import org.meander.engine.stages.problem.ProblemStage;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.RangeWarning;
import org.meander.engine.stages.solve.Solution;
import org.meander.engine.stages.solve.WellWarnings;

/**
 * {@code run --model}: answers the case from the model if it has the same medium and data, and a source that is made of the
 * model's shapes. A model that does not fit is left as it is, since it may have taken hours to build.
 */
public final class ModelRun {
    private ModelRun() {}

    /** The mode is not {@code FINE}. */
    public static Result execute(Session session, Meander.Mode mode, Path file) {
        Setup setup = ProblemStage.read(session, mode);
        SolveRequest request = SolveRequest.of(session, mode);
        if (!Files.exists(file)) {
            if (mode == Meander.Mode.REFERENCE
                    && !ModelSettings.of(setup.root()).multiscale()) {
                throw new InputException("--reference compares the multiscale solution, which a model with 'sources:"
                        + " listed' does not have; leave out --reference or --model");
            }
            session.note("There is no model " + file + " yet, so it is built and saved.");
            return Outputs.publish(session, Build.solveAndSave(setup, request, file));
        }
        Optional<String> obstacle;
        try (LoadedModel loaded = new LoadedModel(session, file)) {
            ModelReuse reuse = new ModelReuse(setup, loaded);
            obstacle = reuse.obstacle();
            if (obstacle.isEmpty() && mode == Meander.Mode.REFERENCE) {
                obstacle = Optional.of("--reference needs the basis at every step, which a saved model does not hold");
            }
            Optional<Result> answer = obstacle.isEmpty() ? reuse.answer() : Optional.empty();
            if (answer.isPresent()) {
                return Outputs.publish(session, answer.get());
            }
        }
        String reason = obstacle.orElse("the source is not made of the model's shapes");
        return Outputs.publish(session, rebuild(setup, request, file, reason).result());
    }

    private static Solution rebuild(Setup setup, SolveRequest request, Path file, String reason) {
        setup.session()
                .note("The model is rebuilt for this run, because " + reason + ". " + file
                        + " is left as it is; 'meander build' replaces it.");
        Solution solution = Multiscale.solve(setup, request);
        ErrorWarning.giveIfLarge(solution);
        RangeWarning.give(solution);
        WellWarnings.give(solution);
        solution.summary().put("model", "action", "rebuilt");
        solution.summary().put("model", "part", Part.MULTISCALE.key());
        solution.summary().put("model", "file", file.toString());
        solution.summary().put("model", "reason", reason);
        return solution;
    }
}
