package org.meander.engine.stages.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.FineField;
import org.meander.api.method.TimeElement;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Problem;
import org.meander.api.query.Answer;
import org.meander.api.result.WellHistory;
import org.meander.api.run.Meander;
import org.meander.engine.results.Recording;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.problem.FineChoice;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Memory;
import org.meander.engine.stages.problem.Setup;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Wellbores;
import org.meander.numerics.fine.ErrorNorms;

/**
 * A model's answer measured against the fine solution. Probes and wells are compared at every step, and fields at the steps at which
 * the model gives them.
 *
 * @param fine the fine solution, of which the recording is filled
 * @param seconds the time of the fine solve
 * @param solver the solver that it had
 */
public record AnswerCheck(Errors errors, Solution fine, double seconds, FineChoice.Use solver) {
    /** Refuses a case that does not fit the heap. */
    public static AnswerCheck of(Setup setup, Answer answer, List<Integer> fieldSteps) {
        Memory.require(setup, FineMarch.bytes(setup), Meander.Mode.FINE);
        Problem problem = setup.problem();
        FineSolution fine = new FineSolution(setup, Offset.of(setup), 0);
        Recording recording = new Recording(problem, false);
        ErrorNorms norms = new ErrorNorms(problem, TimeElement.CONSTANT);
        ProbeErrors probes = new ProbeErrors(problem);
        List<double[]> histories = problem.probes().stream()
                .map(probe -> answer.history(probe.name()))
                .toList();
        int steps = problem.mesh().time().steps();
        for (int step = 0; step < steps; step++) {
            setup.session().update("fine solve", step, steps);
            double[] nodal = fine.next();
            int at = step;
            probes.add(
                    Matrix.column(
                            histories.stream().mapToDouble(values -> values[at]).toArray()),
                    nodal);
            recording.probeFine(step, nodal);
            recording.field(step, nodal, null, null);
            if (fieldSteps.contains(step)) {
                norms.add(
                        Regions.step(problem, step), FineField.of(problem.mesh().grid(), answer.field(step)), nodal);
            }
        }
        setup.session().update("fine solve", steps, steps);
        if (!FiniteCheck.isFinite(norms.energyPercent(), norms.l2Percent(), norms.changePercent())) {
            throw setup.root().error("the solution is too large for its norms, which overflow; use other units");
        }
        Errors errors = new Errors(
                norms.energyPercent(),
                norms.l2Percent(),
                norms.changePercent(),
                probes.percent(),
                OptionalDouble.empty(),
                wellErrors(problem, answer, recording.wells()));
        Solution solution = new Solution(
                setup, new Summary(setup.session()), recording, Optional.empty(), List.of(), new Matrix(0, 1));
        return new AnswerCheck(errors, solution, fine.seconds(), fine.use());
    }

    private static OptionalDouble wellErrors(Problem problem, Answer answer, List<WellHistory> fine) {
        List<WellHistory> answered = fine.stream()
                .map(well -> new WellHistory(
                        well.name(),
                        well.cells(),
                        Matrix.column(answer.history(well.name() + ModelWell.VALUE)),
                        Matrix.column(answer.history(well.name() + ModelWell.RATE))))
                .toList();
        WellErrors errors = new WellErrors(problem);
        for (int step = 0; step < problem.mesh().time().steps(); step++) {
            errors.add(readings(answered, step), readings(fine, step));
        }
        return errors.percent();
    }

    private static List<Wellbores.Reading> readings(List<WellHistory> wells, int step) {
        return wells.stream()
                .map(well -> new Wellbores.Reading(
                        well.values().get(step, 0), well.rates().get(step, 0)))
                .toList();
    }

    /** The section {@code errors} of a summary. */
    public Map<String, Object> section() {
        return errors.section();
    }

    /** The largest of the errors that no offset can hide, in percent. */
    public double percent() {
        return errors.largest();
    }
}
