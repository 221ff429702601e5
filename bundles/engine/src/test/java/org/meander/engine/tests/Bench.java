package org.meander.engine.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.auxiliary.continua.ContinuaSpace;
import org.meander.basis.blended.BlendedBasis;
import org.meander.discretisation.q1.Q1Discretisation;
import org.meander.discretisation.twopoint.TwoPointDiscretisation;
import org.meander.engine.Configuration;
import org.meander.engine.Engine;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.executor.threads.ThreadExecutor;
import org.meander.fine.cholesky.CholeskySolver;
import org.meander.fine.multigrid.MultigridSolver;
import org.meander.input.CaseFieldReader;
import org.meander.input.CaseProblemReader;
import org.meander.input.YamlCaseReader;
import org.meander.kernel.ejml.EjmlKernel;
import org.meander.medium.ChannelsModel;
import org.meander.mesh.TensorMeshBuilder;
import org.meander.output.SummaryOutput;
import org.meander.reduction.parametric.ParametricReduction;
import org.meander.reduction.reachable.ReachableReduction;
import org.meander.scheme.euler.ImplicitEuler;
import org.meander.scheme.spacetime.SpaceTimeQ1;
import org.meander.solver.direct.DirectSolver;

/**
 * An engine with the usual providers and no container. These tests have a package of their own because a failure is laid
 * on the provider whose package it comes from.
 */
final class Bench {
    /** One channel that moves once. */
    static final String CASE = """
            domain: {size: [1, 1], cells: [12, 12], blocks: [3, 3]}
            time: {end: 1, steps: 6, slabs: 2}
            conductivity:
              background: 1
              channels:
                - {value: 100, box: [[0.1, 0.9], [0.4, 0.5]], move: {by: [0, 0.0833], every: 0.5}}
            source: x*y*t
            probes: {centre: [0.5, 0.5]}
            """;

    final Engine engine = new Engine();
    private final Path folder;

    Bench(Path folder) {
        this.folder = folder;
        offer(Kind.CASES, "", new YamlCaseReader());
        offer(Kind.FIELDS, "", new CaseFieldReader());
        offer(Kind.PROBLEMS, "", new CaseProblemReader());
        offer(Kind.MESH, "tensor", new TensorMeshBuilder());
        offer(Kind.MEDIUM, "channels", new ChannelsModel());
        offer(Kind.DISCRETISATION, "q1", new Q1Discretisation());
        offer(Kind.DISCRETISATION, "two-point", -1, new TwoPointDiscretisation());
        offer(Kind.AUXILIARY, "continua", new ContinuaSpace());
        offer(Kind.BASIS, "blended", new BlendedBasis());
        offer(Kind.SCHEME, "implicit-euler", new ImplicitEuler());
        offer(Kind.SCHEME, "space-time-q1", new SpaceTimeQ1());
        offer(Kind.SOLVER, "direct", new DirectSolver());
        offer(Kind.REDUCTION, "reachable", new ReachableReduction());
        offer(Kind.REDUCTION, "parametric", -1, new ParametricReduction());
        offer(Kind.FINE_SOLVER, "cholesky", new CholeskySolver());
        offer(Kind.FINE_SOLVER, "multigrid", new MultigridSolver());
        offer(Kind.KERNEL, "ejml", new EjmlKernel());
        offer(Kind.EXECUTOR, "threads", new ThreadExecutor());
        offer(Kind.OUTPUT, "summary", new SummaryOutput());
    }

    /** Registers a provider, in a bundle called {@code test.NAME}. */
    <T> Offer<T> offer(Kind<T> kind, String name, T service) {
        return offer(kind, name, 0, service);
    }

    <T> Offer<T> offer(Kind<T> kind, String name, int ranking, T service) {
        Offer<T> offer = new Offer<>(kind, name, ranking, "test." + name, () -> service);
        engine.register(offer);
        return offer;
    }

    void configure(String key, String value) {
        engine.configure(new Configuration(Map.of(key, value), false));
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A job on {@link #CASE} with overrides written as {@code KEY=VALUE}. */
    Job job(String... overrides) {
        Job job = Job.of(write("case.yaml", CASE)).threads(2);
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            job = job.set(parts[0], parts[1]);
        }
        return job;
    }

    Result run(String... overrides) {
        return engine.run(job(overrides), Meander.Mode.MULTISCALE);
    }

    Result run(Meander.Mode mode, String... overrides) {
        return engine.run(job(overrides), mode);
    }

    /** The value at a dotted path of a summary, or null. */
    static Object at(Map<String, Object> summary, String path) {
        Object value = summary;
        for (String key : path.split("\\.", -1)) {
            value = value instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return value;
    }

    static Object at(Result result, String path) {
        return at(result.summary(), path);
    }

    static double number(Result result, String path) {
        return ((Number) at(result, path)).doubleValue();
    }

    static List<String> reused(Result result) {
        return at(result, "reused") instanceof List<?> stages
                ? stages.stream().map(String::valueOf).toList()
                : List.of();
    }
}
