package org.meander.engine.providers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.Provider;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Kernel;
import org.meander.api.fit.Fitter;
import org.meander.api.input.CaseReader;
import org.meander.api.input.FieldReader;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.method.BasisBuilder;
import org.meander.api.method.TimeScheme;
import org.meander.api.model.ModelStore;
import org.meander.api.model.Queries;
import org.meander.api.model.Reduction;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.problem.CoefficientModel;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.MeshBuilder;
import org.meander.api.problem.ProblemReader;
import org.meander.api.result.Output;
import org.meander.api.result.Plotter;

/**
 * A kind of service that the engine uses.
 *
 * @param key what cases and configuration call it
 * @param noun what messages call it
 */
public record Kind<T>(String key, String noun, Class<T> type) {
    public static final Kind<MeshBuilder> MESH = new Kind<>("mesh", "mesh", MeshBuilder.class);
    public static final Kind<CoefficientModel> MEDIUM =
            new Kind<>("medium", "coefficient model", CoefficientModel.class);
    public static final Kind<Discretisation> DISCRETISATION =
            new Kind<>("discretisation", "discretisation", Discretisation.class);
    public static final Kind<AuxiliarySpace> AUXILIARY =
            new Kind<>("auxiliary", "auxiliary space", AuxiliarySpace.class);
    public static final Kind<BasisBuilder> BASIS = new Kind<>("basis", "basis", BasisBuilder.class);
    public static final Kind<TimeScheme> SCHEME = new Kind<>("scheme", "time scheme", TimeScheme.class);
    public static final Kind<CoarseSolver> SOLVER = new Kind<>("solver", "coarse solver", CoarseSolver.class);
    public static final Kind<GridSolver> FINE_SOLVER = new Kind<>("fine-solver", "fine solver", GridSolver.class);
    public static final Kind<Kernel> KERNEL = new Kind<>("kernel", "kernel", Kernel.class);
    public static final Kind<PatchExecutor> EXECUTOR = new Kind<>("executor", "patch executor", PatchExecutor.class);
    public static final Kind<Reduction> REDUCTION = new Kind<>("reduction", "reduction", Reduction.class);
    public static final Kind<Output> OUTPUT = new Kind<>("output", "output", Output.class);

    public static final Kind<CaseReader> CASES = new Kind<>("cases", "case reader", CaseReader.class);
    public static final Kind<FieldReader> FIELDS = new Kind<>("fields", "field reader", FieldReader.class);
    public static final Kind<ProblemReader> PROBLEMS = new Kind<>("problems", "problem reader", ProblemReader.class);
    public static final Kind<Plotter> PLOTTER = new Kind<>("plotter", "plotter", Plotter.class);
    public static final Kind<Fitter> FITTER = new Kind<>("fitter", "fitter", Fitter.class);
    public static final Kind<ModelStore> STORE = new Kind<>("store", "model store", ModelStore.class);
    public static final Kind<Queries> QUERIES = new Kind<>("queries", "query solver", Queries.class);

    /** Those of which a case picks one under {@code method}, in the order of the stages. */
    public static final List<Kind<? extends Provider>> SELECTABLE = List.of(
            MESH, MEDIUM, DISCRETISATION, AUXILIARY, BASIS, SCHEME, SOLVER, FINE_SOLVER, KERNEL, EXECUTOR, REDUCTION);

    public static final List<Kind<?>> ALL = List.of(
            MESH,
            MEDIUM,
            DISCRETISATION,
            AUXILIARY,
            BASIS,
            SCHEME,
            SOLVER,
            FINE_SOLVER,
            KERNEL,
            EXECUTOR,
            REDUCTION,
            OUTPUT,
            CASES,
            FIELDS,
            PROBLEMS,
            PLOTTER,
            STORE,
            QUERIES,
            FITTER);

    /** Written out because a record's own goes through method handles, which are slow to start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kind<?> kind && key.equals(kind.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
