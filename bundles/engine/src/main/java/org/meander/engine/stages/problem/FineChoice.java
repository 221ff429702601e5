package org.meander.engine.stages.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.GridSolver.Cost;
import org.meander.api.method.Tools;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Mesh;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.results.Summary;
import org.meander.numerics.discretisation.Wellbores;
import org.meander.numerics.fine.FineCost;
import org.meander.numerics.fine.FineKernel;

/**
 * The fine solver of some work: the one that is named, or else the fastest that fits in the heap.
 *
 * @param cost its estimate on the job's threads
 * @param tools those of the job, with a kernel whose factors are that solver's
 */
public record FineChoice(Offer<GridSolver> offer, Cost cost, Tools tools) {
    /** A solver fits if it leaves the rest of the heap to a basis, the fields and the garbage collector. */
    private static final double HEAP_SHARE = 0.5;

    /** For the fine solution of a case. */
    public static FineChoice toMarch(Setup setup) {
        return of(setup, costs(setup)::march);
    }

    /** For a reduction that solves for about so many right sides. */
    public static FineChoice toRespond(Setup setup, double rightSides) {
        FineCost costs = costs(setup);
        return of(setup, (solver, threads) -> costs.responses(solver, rightSides, threads));
    }

    private static FineCost costs(Setup setup) {
        Mesh mesh = setup.problem().mesh();
        double[] capacity = setup.problem().medium().capacity();
        int layer = mesh.grid().cells().stride(mesh.grid().dimension() - 1);
        return new FineCost(
                mesh,
                setup.tools().scheme(),
                setup.tools().kernel(),
                setup.changes(),
                (int) Wellbores.completions(setup.problem(), 0).stream()
                        .filter(Completion::couplesCells)
                        .count(),
                Arrays.equals(capacity, layer, capacity.length, capacity, 0, capacity.length - layer));
    }

    /** Solvers are compared on one thread, so that the choice, and with it the answer, is the same on any number. */
    private static FineChoice of(Setup setup, BiFunction<GridSolver, Integer, Cost> estimate) {
        record Candidate(Offer<GridSolver> offer, Cost cost) {}
        BiFunction<Offer<GridSolver>, Integer, Cost> ask =
                (offer, threads) -> setup.session().catalog().call(offer, solver -> estimate.apply(solver, threads));
        List<Candidate> candidates = setup.selection().candidates(Kind.FINE_SOLVER).stream()
                .map(offer -> new Candidate(offer, ask.apply(offer, 1)))
                .toList();
        double least =
                candidates.stream().mapToDouble(one -> one.cost().bytes()).min().orElseThrow();
        double room = Math.max(least, HEAP_SHARE * Runtime.getRuntime().maxMemory());
        Offer<GridSolver> best = candidates.stream()
                .filter(one -> one.cost().bytes() <= room)
                .min(Comparator.comparingDouble(one -> one.cost().seconds()))
                .orElse(candidates.get(0))
                .offer();
        Tools job = setup.tools();
        return new FineChoice(
                best,
                ask.apply(best, job.workers().threads()),
                new Tools(job.scheme(), new FineKernel(job.kernel(), best.get()), job.workers()));
    }

    /** What the solver has done so far. */
    public Use use() {
        FineKernel kernel = (FineKernel) tools.kernel();
        return new Use(offer.name(), kernel.mostIterations(), kernel.totalIterations());
    }

    /** Which solver did some work, and its iterations: the most for one right side, and all. */
    public record Use(String name, int most, long total) {
        public void addTo(Summary summary) {
            summary.put("services", Kind.FINE_SOLVER.key(), name);
            if (total > 0) {
                summary.put("iterations", "most", most);
                summary.put("iterations", "total", total);
            }
        }
    }
}
