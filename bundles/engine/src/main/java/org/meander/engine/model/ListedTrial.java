package org.meander.engine.model;

import java.util.List;
import java.util.Map;
import org.meander.api.model.BuiltModel;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.problem.CaseSummary;
import org.meander.engine.stages.problem.Setup;
import org.meander.engine.stages.solve.AnswerCheck;
import org.meander.engine.stages.solve.RangeWarning;

/** Tries a new listed part on the case's own data: its answer, its error against the fine solution, and its speed. */
final class ListedTrial {
    private final Summary summary;
    private final AnswerResult result;
    private final double querySeconds;
    private final double fineSeconds;
    private final boolean estimated;

    ListedTrial(Setup setup, BuiltModel built, Model model) {
        Session session = setup.session();
        summary = CaseSummary.start(setup, List.of(Kind.REDUCTION, Kind.KERNEL, Kind.SCHEME));
        result = new AnswerResult(session, built, summary);
        Answer answer = model.solve(model.scenario());
        result.addQuality(answer);
        result.addProbes(answer, setup.problem().probes());
        result.addFields(answer, setup.problem().outputSteps());
        answer.warnings().forEach(session::warn);
        querySeconds = QuerySpeed.of(model, session);
        estimated = session.job().isUnchecked();
        if (estimated) {
            fineSeconds = setup.fineSeconds();
            return;
        }
        AnswerCheck check = AnswerCheck.of(setup, answer, model.fieldSteps());
        FineCheck.warning(check, answer.part(), built).ifPresent(session::warn);
        RangeWarning.give(check.fine());
        fineSeconds = check.seconds();
        check.solver().addTo(summary);
        summary.putSection("errors", check.section());
        summary.put("seconds", "fine", fineSeconds);
    }

    Summary summary() {
        return summary;
    }

    AnswerResult result() {
        return result;
    }

    /** When a build of so many seconds pays off in a batch of queries. */
    Map<String, Object> breakEven(double buildSeconds) {
        return BuildSummary.breakEven(buildSeconds, querySeconds, fineSeconds, estimated);
    }
}
