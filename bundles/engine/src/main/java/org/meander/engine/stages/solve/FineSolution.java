package org.meander.engine.stages.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.problem.Mesh;
import org.meander.engine.cache.StageCache;
import org.meander.engine.cache.StageKey;
import org.meander.engine.job.Stopwatch;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.FineChoice;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Memory;
import org.meander.engine.stages.problem.Setup;
import org.meander.numerics.discretisation.Unknowns;
import org.meander.numerics.fine.FineSolver;

/** The fine solution step by step, from the solver or from the cache. */
final class FineSolution {
    private final Setup setup;
    private final Stopwatch clock = new Stopwatch();
    private final @Nullable StageKey key;
    private final @Nullable Kept found;
    private final Offset offset;
    private final FineChoice choice;
    private final FineSolver solver;
    private final Unknowns unknowns;
    private final List<double[]> steps = new ArrayList<>();
    private int taken;

    private record Kept(List<double[]> steps, double seconds, FineChoice.Use use) {}

    /** If the solution fits in {@code room} bytes, the cache is asked first, and gets it afterwards. */
    FineSolution(Setup setup, Offset offset, long room) {
        this.setup = setup;
        this.offset = offset;
        unknowns = new Unknowns(setup.problem().mesh().grid());
        choice = FineChoice.toMarch(setup);
        StageCache cache = setup.session().cache();
        key = bytes() <= room ? setup.keys().fine(setup.problem(), setup.tools().scheme(), choice.offer()) : null;
        found = key == null ? null : cache.get(key, Kept.class).orElse(null);
        solver = new FineSolver(
                offset.takenFrom(setup.problem()),
                choice.tools(),
                setup.problem().mesh().time().stepsPerSlab());
    }

    /** The nodal values at the end of the next step. Do not change them. */
    double[] next() {
        if (found != null) {
            return found.steps().get(taken++);
        }
        double[] nodal =
                clock.time(() -> setup.call(Kind.SCHEME, unused -> offset.addedTo(unknowns.filled(solver.next()))));
        if (!FiniteCheck.isFinite(nodal)) {
            throw setup.failure(
                    Kind.SCHEME,
                    "gave a fine solution that is not finite; if the case's numbers overflow, use other units");
        }
        if (key != null) {
            steps.add(nodal);
        }
        return nodal;
    }

    boolean reused() {
        return found != null;
    }

    /** The time that the solver took, in whichever job. */
    double seconds() {
        return found == null ? clock.seconds() : found.seconds();
    }

    /** Which solver did the work and its iterations, in whichever job. */
    FineChoice.Use use() {
        return found == null ? choice.use() : found.use();
    }

    /** Offers all steps to the cache. Coming after the basis, they push it out rather than the other way round. */
    void keep() {
        if (key != null) {
            setup.session().cache().put(key, found == null ? new Kept(steps, seconds(), use()) : found, bytes());
        }
    }

    private long bytes() {
        Mesh mesh = setup.problem().mesh();
        return (long) Memory.ofVectors(mesh.grid(), mesh.time().steps());
    }
}
