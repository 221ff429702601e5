package org.meander.engine.model;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Setting;
import org.meander.api.model.ModelOutline;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Problem;
import org.meander.numerics.fine.Flux;

/** The flux of a query's fields. A model keeps κ along x alone, so the build leaves a label if that is all of κ. */
final class QueryFlux {
    private static final String LABEL = "isotropic";

    private QueryFlux() {}

    /** The labels for a problem's model. */
    static Map<String, String> labels(Problem problem, Setting root) {
        int dimension = problem.mesh().grid().dimension();
        boolean isotropic = !mayBecomeAnisotropic(root.get("conductivity"))
                && IntStream.concat(
                                problem.outputSteps().stream().mapToInt(Integer::intValue),
                                IntStream.of(problem.mesh().time().steps() - 1))
                        .mapToObj(problem.medium()::conductivity)
                        .allMatch(tensor -> tensor.offDiagonal().isEmpty()
                                && IntStream.range(1, dimension)
                                        .allMatch(axis -> Arrays.equals(tensor.along(axis), tensor.values())));
        return isotropic ? Map.of(LABEL, "true") : Map.of();
    }

    /** Axes that are equal in the case itself may differ at other values of its parameters. */
    private static boolean mayBecomeAnisotropic(Setting conductivity) {
        if (conductivity.parameters().stream()
                .allMatch(parameter -> parameter.range().isEmpty())) {
            return false;
        }
        Setting background = conductivity.get("background");
        return conductivity.get("anisotropy").present()
                || background.isList()
                || (background.isMapping() && background.get("xx").present());
    }

    /** Absent where more is needed: a tensor, or with unknowns in cells the flows through faces. */
    static @Nullable Supplier<Matrix> of(ModelOutline outline, Matrix conductivity, double[] nodal) {
        Grid grid = outline.mesh().grid();
        if (!outline.labels().containsKey(LABEL) || grid.placement() != Placement.NODES) {
            return null;
        }
        return () -> Flux.fromGradients(
                grid,
                Conductivity.isotropic(grid.dimension(), conductivity.copy().data()),
                nodal);
    }
}
