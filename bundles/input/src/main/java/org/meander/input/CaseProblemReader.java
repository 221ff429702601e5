package org.meander.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Problem;
import org.meander.api.problem.ProblemReader;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Well;
import org.meander.api.problem.Wellbore;
import org.meander.input.text.Words;
import org.meander.support.input.Wording;
import org.osgi.service.component.annotations.Component;

/** Reads the data of the equation and what is to be recorded. */
@Component(service = ProblemReader.class)
public final class CaseProblemReader implements ProblemReader {
    /** How far, relative to a step, a time may be off through rounding. */
    private static final double ROUNDING = 1e-9;

    @Override
    public Problem read(Setting root, Mesh mesh, Medium medium, Progress progress) {
        List<Well> wells = new ArrayList<>();
        List<Wellbore> wellbores = new ArrayList<>();
        named(root.get("wells"), "{injector: {at: [0.2, 0.2], rate: 1}}").forEach((name, well) -> {
            if (WellboreReader.describes(well)) {
                wellbores.add(new WellboreReader(well, mesh, progress).read(name));
            } else {
                wells.add(pointWell(name, well, mesh));
            }
        });
        return new Problem(
                mesh,
                medium,
                Boundaries.read(root.get("boundary"), mesh),
                Matrix.column(InitialState.read(root.get("initial"), mesh.grid(), medium.capacity(), progress)),
                Sources.read(root.get("source"), mesh, progress),
                wells,
                probes(root.get("probes"), mesh.grid()),
                outputSteps(root.get("output"), mesh.time(), progress),
                wellbores);
    }

    @Override
    public SpaceTimeFunction datum(Setting datum, Mesh mesh) {
        return CaseDatum.read(datum, mesh);
    }

    private static Well pointWell(String name, Setting well, Mesh mesh) {
        for (String key : WellboreReader.KEYS) {
            if (well.isMapping() && well.get(key).present() && !key.equals("at") && !key.equals("rate")) {
                throw well.get(key).error("only a well with a radius takes this; give the well a radius");
            }
        }
        Point at = Places.inside(well.allowOnly(WellboreReader.KEYS).get("at"), mesh.grid());
        return new Well(name, at, CaseDatum.at(at, well.get("rate"), mesh));
    }

    private static List<Probe> probes(Setting section, Grid grid) {
        List<Probe> probes = new ArrayList<>();
        named(section, "{centre: [0.5, 0.5]}")
                .forEach((name, at) -> probes.add(new Probe(name, Places.inside(at, grid))));
        return probes;
    }

    private static Map<String, Setting> named(Setting section, String example) {
        if (section.present() && !section.isMapping()) {
            throw section.error("give each one a name, as in " + example);
        }
        return section.entries();
    }

    private static List<Integer> outputSteps(Setting output, Timeline time, Progress progress) {
        Setting times =
                output.allowOnly(List.of("times", "blocks", "vtk", "npy")).get("times");
        if (!times.present()) {
            return IntStream.rangeClosed(1, time.slabs())
                    .mapToObj(slab -> time.firstStep(slab) - 1)
                    .toList();
        }
        Set<Integer> steps = new TreeSet<>();
        List<String> moved = new ArrayList<>();
        for (Setting item : times.isList() ? times.items() : List.of(times)) {
            double ends = time.stepsAt(item.number());
            if (ends < 0 || ends > time.steps() * (1 + ROUNDING)) {
                throw item.error("this time is outside the run; give one from 0 to " + Wording.number(time.end()));
            }
            int step = Math.max(0, (int) Math.round(ends) - 1);
            if (Math.abs(ends - (step + 1)) > ROUNDING * time.steps()) {
                moved.add(Wording.number(item.number()) + " is written at " + Wording.number(time.endOf(step)));
            }
            steps.add(step);
        }
        if (!moved.isEmpty()) {
            progress.note(
                    "Output times move to the nearest end of a step: " + Words.brief(String.join(", ", moved)) + ".");
        }
        return List.copyOf(steps);
    }
}
