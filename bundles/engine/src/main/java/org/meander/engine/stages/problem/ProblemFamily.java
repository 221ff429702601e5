package org.meander.engine.stages.problem;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.meander.api.Progress;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.api.model.ParameterSpace;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;

/**
 * Makes a case's problem on its own mesh for other values of its parameters with a range. Such problems are many and short
 * lived, so they pass by the stage cache and make no notes.
 */
public final class ProblemFamily implements Function<double[], Problem> {
    private final Setup setup;
    private final List<Parameter> parameters;
    private final Map<Setting, double[]> files = new ConcurrentHashMap<>();

    public ProblemFamily(Setup setup) {
        this.setup = setup;
        parameters = ParameterSpace.rangedIn(setup.root());
    }

    @Override
    public Problem apply(double[] values) {
        setup.session().workers().checkCancelled();
        Setting root = with(values);
        Mesh mesh = setup.problem().mesh();
        Medium medium = setup.call(Kind.MEDIUM, model -> model.build(root, mesh, this::read, Progress.NONE));
        Catalog catalog = setup.session().catalog();
        Problem given =
                catalog.call(catalog.first(Kind.PROBLEMS), reader -> reader.read(root, mesh, medium, Progress.NONE));
        return DiscreteStage.of(catalog, setup.selection().offer(Kind.DISCRETISATION), given, Progress.NONE);
    }

    private Setting with(double[] values) {
        Setting root = setup.root();
        for (int i = 0; i < values.length; i++) {
            root = root.with("parameters." + parameters.get(i).name() + ".value", Double.toString(values[i]));
        }
        return root;
    }

    /** A file that no parameter scales is read once. Its gaps are holes of the mesh by now. */
    private double[] read(Setting field, Grid grid, double time, Progress progress) {
        FieldReader reader = setup.session().catalog().first(Kind.FIELDS).get();
        return field.isMapping() && ParameterSpace.rangedIn(field).isEmpty()
                ? files.computeIfAbsent(field, unused -> reader.readWithGaps(field, grid, time, progress))
                        .clone()
                : reader.readWithGaps(field, grid, time, progress);
    }
}
