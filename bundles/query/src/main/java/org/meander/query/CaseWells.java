package org.meander.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.input.Setting;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Wellbores;

/** Collects what a model keeps of a case's wells with a radius. */
final class CaseWells {
    private CaseWells() {}

    static List<ModelWell> of(Problem problem, Setting root) {
        if (problem.wellbores().isEmpty()) {
            return List.of();
        }
        Timeline time = problem.mesh().time();
        List<List<Completion>> completions = IntStream.range(0, time.steps())
                .mapToObj(step -> Wellbores.completions(problem, step))
                .toList();
        double[] initial = problem.initial().copy().data();
        List<ModelWell> wells = new ArrayList<>();
        for (Wellbore well : problem.wellbores()) {
            requireOwnNames(well, problem.probes(), root);
            int number = wells.size();
            wells.add(new ModelWell(
                    well.name(),
                    Arrays.stream(well.cells()).boxed().toList(),
                    well.offset(),
                    Wellbores.atRest(well, cell -> Elements.mean(problem.mesh().grid(), initial, cell))
                            .value(),
                    IntStream.range(0, time.steps())
                            .mapToObj(step -> step(well, completions.get(step).get(number), time, step))
                            .toList()));
        }
        return wells;
    }

    private static ModelWell.Step step(Wellbore well, Completion completion, Timeline time, int step) {
        Wellbore.Control control = well.control(time, step);

        return new ModelWell.Step(
                well.controls().indexOf(control) + 1,
                control.mode(),
                well.given(time, step),
                completion.total(),
                control.values(),
                control.rates());
    }

    private static void requireOwnNames(Wellbore well, List<Probe> probes, Setting root) {
        for (Probe probe : probes) {
            if (Stream.of(ModelWell.VALUE, ModelWell.RATE)
                    .anyMatch(ending -> probe.name().equalsIgnoreCase(well.name() + ending))) {
                throw root.get("probes")
                        .get(probe.name())
                        .error("a model gives this name to a result of the well " + well.name() + "; rename the probe");
            }
        }
    }
}
