package org.meander.basis.blended;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meander.api.Progress;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.input.Setting;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.Tools;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Shape;
import org.meander.auxiliary.continua.ContinuaSpace;
import org.meander.executor.threads.ThreadExecutor;
import org.meander.input.CaseFieldReader;
import org.meander.input.CaseProblemReader;
import org.meander.input.YamlCaseReader;
import org.meander.kernel.simd.SimdKernel;
import org.meander.medium.ChannelsModel;
import org.meander.mesh.TensorMeshBuilder;
import org.meander.scheme.euler.ImplicitEuler;
import org.meander.solver.direct.DirectSolver;
import org.meander.testkit.Trial;
import org.meander.testkit.TrialSolution;

/** Reads cases, and makes trials of the blended basis on them with the default providers. */
public final class Cases {
    static final Kernel KERNEL = new SimdKernel();

    private Cases() {}

    /** Each override is {@code KEY=VALUE}, as for {@code --set}. */
    public static Setting parse(String yaml, String... overrides) {
        return with(new YamlCaseReader().parse(yaml, "case", Path.of("")), overrides);
    }

    static Setting example(String name, String... overrides) {
        Path file = Path.of(System.getProperty("meander.root"), "examples").resolve(name + ".yaml");
        return with(new YamlCaseReader().read(file), overrides);
    }

    static TrialSolution solve(Setting root) {
        return solve(root, KERNEL);
    }

    static TrialSolution solve(Setting root, Kernel kernel) {
        return trial(root, kernel, Workers.SERIAL).march(new DirectSolver(), BasisSlab::release);
    }

    public static Trial trial(Setting root) {
        return trial(root, KERNEL, Workers.SERIAL);
    }

    /** The wells are its source shapes. */
    static Trial trial(Setting root, Kernel kernel, Workers workers) {
        return trial(root, new BlendedBasis(), kernel, workers);
    }

    static Trial trial(Setting root, BlendedBasis basis, Kernel kernel, Workers workers) {
        Mesh mesh = new TensorMeshBuilder().build(root);
        Medium medium = new ChannelsModel().build(root, mesh, new CaseFieldReader(), Progress.NONE);
        Problem problem = new CaseProblemReader().read(root, mesh, medium, Progress.NONE);
        Setting method = root.get("method");
        Tools tools = new Tools(new ImplicitEuler(), kernel, workers);
        List<Shape> shapes =
                problem.wells().stream().map(well -> well.shape(mesh.grid())).toList();
        PatchExecutor.Session threads = new ThreadExecutor().open(method, tools, Map.of(), Progress.NONE);
        return new Trial(problem, method, basis, new ContinuaSpace(), tools, shapes, threads);
    }

    private static Setting with(Setting root, String... overrides) {
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            root = root.with(parts[0], parts[1]);
        }
        return root;
    }
}
