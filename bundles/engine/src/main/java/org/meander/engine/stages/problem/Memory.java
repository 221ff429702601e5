package org.meander.engine.stages.problem;

import org.meander.api.algebra.GridSolver.Workload;
import org.meander.api.algebra.Kernel;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.run.Meander;
import org.meander.engine.cache.StageCache;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Selection;
import org.meander.numerics.fine.FineCost;
import org.meander.support.input.Heap;
import org.meander.support.input.Wording;

/** Estimates the heap that a job needs beside its basis, and refuses one that cannot fit. */
public final class Memory {
    /** Nodal vectors that the fine solver, the balance and the outputs hold at once. */
    private static final int VECTORS = 24;

    /** The share of the heap from which an estimate is too close to trust. */
    private static final double TIGHT = 0.6;

    private Memory() {}

    /** Checks what is known from the mesh alone. */
    static void requireLeast(Setting root, Selection selection, Mesh mesh, Meander.Mode mode) {
        double bytes = ofVectors(mesh.grid(), VECTORS);
        if (mode != Meander.Mode.MULTISCALE) {
            bytes += leastToSolve(selection, mesh);
        }
        if (mode != Meander.Mode.FINE) {
            // A basis works on whole slabs, and each cell has at least one auxiliary value and a label at each step.
            bytes += ofVectors(mesh.grid(), 2.0 * mesh.time().stepsPerSlab())
                    + (double) (Double.BYTES + Integer.BYTES)
                            * mesh.grid().cells().size()
                            * mesh.time().steps();
        }
        refuseBeyondHeap(root, selection, bytes, mode);
    }

    private static double leastToSolve(Selection selection, Mesh mesh) {
        Workload oneStep = new Workload(mesh.grid().nodes(), FineCost.diagonals(mesh.grid()), 1, 1, 1, 0);
        Kernel kernel = selection.offer(Kind.KERNEL).get();
        return selection.candidates(Kind.FINE_SOLVER).stream()
                .mapToDouble(offer -> offer.get().cost(oneStep, kernel, 1).bytes())
                .min()
                .orElseThrow();
    }

    /** Refuses a job that cannot fit, and tells of one that leaves the garbage collector little room. */
    public static void require(Setup setup, double bytes, Meander.Mode mode) {
        refuseBeyondHeap(setup.root(), setup.selection(), bytes, mode);
        double heap = (double) Runtime.getRuntime().maxMemory();
        if (bytes > TIGHT * heap) {
            setup.session()
                    .note("This needs about " + Wording.bytes(bytes) + " of a heap of " + Wording.bytes(heap)
                            + ", which may not be enough; MEANDER_HEAP sets a larger one.");
        }
    }

    private static void refuseBeyondHeap(Setting root, Selection selection, double bytes, Meander.Mode mode) {
        if (mode == Meander.Mode.FINE) {
            Heap.require(bytes, "the fine solver's factors and fields", "use fewer cells or output times", root::error);
            return;
        }
        String coarser = "use fewer cells, steps or output times, "
                + selection
                        .layersKey()
                        .map(key -> "more slabs, or a small number for method." + key)
                        .orElse("or more slabs");
        if (mode == Meander.Mode.MULTISCALE) {
            Heap.require(bytes, "the basis and its fields", coarser, root::error);
        } else {
            Heap.require(
                    bytes,
                    "the basis and the fine solver together",
                    coarser + ", or do without the fine solution",
                    root::error);
        }
    }

    /** Shrinks the cache to leave a job its bytes. */
    public static void makeRoom(StageCache cache, double bytes) {
        cache.shrinkTo(spare(bytes));
    }

    /** How much a job of this many bytes may collect for the cache, of its basis and again of its fine solution. */
    public static long roomToKeep(StageCache cache, double bytes) {
        return Math.min(spare(bytes) / 2, cache.capacity());
    }

    /** The heap that is left beside a job, with a margin for the estimate and for the garbage collector. */
    private static long spare(double bytes) {
        return (long) Math.max(0, 0.8 * Runtime.getRuntime().maxMemory() - 1.25 * bytes);
    }

    /** The fields of one slab, the snapshots and the probes' histories of a multiscale run. */
    public static double ofFields(Problem problem) {
        return ofResult(problem)
                + ofVectors(problem.mesh().grid(), 3.0 * problem.mesh().time().stepsPerSlab());
    }

    /** The snapshots and the probes' histories, and working vectors. */
    public static double ofResult(Problem problem) {
        return ofVectors(
                        problem.mesh().grid(),
                        VECTORS + 3.0 * problem.outputSteps().size())
                + 2.0
                        * Double.BYTES
                        * problem.probes().size()
                        * problem.mesh().time().steps();
    }

    public static double ofVectors(Grid grid, double count) {
        return Double.BYTES * count * grid.nodes().size();
    }
}
