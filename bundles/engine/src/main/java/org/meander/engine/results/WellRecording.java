package org.meander.engine.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Wellbore;
import org.meander.api.result.WellHistory;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Wellbores;

/** Keeps the values and rates of the wells with a radius as a solution's steps pass. */
public final class WellRecording {
    private final Problem problem;

    /** A row for each step and a column for each well. */
    private final Matrix values;

    private final Matrix rates;

    WellRecording(Problem problem) {
        this.problem = problem;
        values = new Matrix(problem.mesh().time().steps(), problem.wellbores().size());
        rates = values.copy();
    }

    /** The value of each well at time 0, when it is still shut. */
    public static double[] initialValues(Problem problem) {
        double[] initial = problem.wellbores().isEmpty()
                ? new double[0]
                : problem.initial().copy().data();
        return problem.wellbores().stream()
                .mapToDouble(well -> Wellbores.atRest(
                                well, cell -> Elements.mean(problem.mesh().grid(), initial, cell))
                        .value())
                .toArray();
    }

    void add(int step, double[] nodal) {
        List<Wellbores.Reading> readings = Wellbores.read(problem, step, nodal);
        for (int well = 0; well < readings.size(); well++) {
            values.set(step, well, readings.get(well).value());
            rates.set(step, well, readings.get(well).rate());
        }
    }

    List<WellHistory> histories(@Nullable WellRecording reference) {
        double[] initial = initialValues(problem);
        List<WellHistory> histories = new ArrayList<>();
        for (int i = 0; i < initial.length; i++) {
            Wellbore well = problem.wellbores().get(i);
            WellHistory history = new WellHistory(
                            well.name(),
                            Arrays.stream(well.cells()).boxed().toList(),
                            values.columns(i, 1).copy(),
                            rates.columns(i, 1).copy())
                    .startingAt(initial[i]);
            histories.add(
                    reference == null
                            ? history
                            : history.withReference(
                                    reference.values.columns(i, 1).copy(),
                                    reference.rates.columns(i, 1).copy()));
        }
        return histories;
    }
}
