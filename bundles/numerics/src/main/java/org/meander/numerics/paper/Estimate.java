package org.meander.numerics.paper;

import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.method.BasisRequest;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.numerics.FactorSize;

/** The operations and the heap of a build. It takes no credit for equal patches, so a resting medium needs less. */
record Estimate(double operations, double bytes) {
    /** A scheme that couples the steps of a slab iterates, at the price of about this many marches. */
    private static final int COUPLED_MARCHES = 30;
    /** Its Krylov vectors and its copy of the columns hold about this many functions on the slab. */
    private static final int COUPLED_COLUMNS = 400;
    /** A medium seldom moves at more than every other step. */
    private static final int FACTORS = 5;

    /**
     * Sums over patches and slabs.
     *
     * @param functions the mean number of auxiliary functions of a block and slab
     */
    static Estimate of(
            BasisRequest request, Localisation method, List<Patch> patches, int timeLayers, double functions) {
        Mesh mesh = request.problem().mesh();
        int slabs = mesh.time().slabs();
        int steps = mesh.time().stepsPerSlab();
        double oldest = Math.min(timeLayers, slabs - 1);
        double tails = oldest * (slabs - (oldest + 1) / 2);
        double snapshots = request.problem().outputSteps().size() * (1 + tails / slabs);
        boolean coupled = request.tools().scheme().linearInTime();
        double operations = 0;
        double held =
                (functions + 1.5) * mesh.grid().cells().size() * mesh.time().steps();
        double working = 0;
        for (Patch patch : patches) {
            Localisation.Size size = size(mesh, patch, functions, coupled);
            Localisation.Cost cost = method.cost(size);
            operations += slabs * cost.newborn() + tails * cost.tail();
            double generation = cost.columns() * (steps * cost.keptNodes() + size.nodes() + size.functions());
            // The values of the slab before may still be held by whoever took it.
            held += (oldest + 1) * (generation + cost.columns() * steps * cost.keptNodes());
            held += snapshots * cost.columns() * cost.keptNodes() + 1.5 * (slabs + tails) * cost.couplings();
            double solver = Math.min(steps, FACTORS) * FactorSize.entries(nodes(mesh, patch.blocks()))
                    + size.nodes() * (coupled ? (double) steps * COUPLED_COLUMNS : 2 * size.functions());
            working = Math.max(working, solver + (oldest + 2) * generation);
        }
        int threads = Math.min(request.tools().workers().threads(), patches.size());
        return new Estimate(operations, Double.BYTES * (held + threads * working));
    }

    private static Localisation.Size size(Mesh mesh, Patch patch, double functions, boolean coupled) {
        Lattice nodes = nodes(mesh, patch.blocks());
        int dimension = mesh.grid().dimension();
        int steps = mesh.time().stepsPerSlab();
        double step = 4 * FactorSize.entries(nodes) + 2 * Math.pow(3, dimension) * nodes.size();
        return new Localisation.Size(
                dimension,
                steps,
                nodes.size(),
                nodes(mesh, patch.core()).size(),
                functions * patch.blocks().extent().size(),
                functions * patch.core().extent().size(),
                steps * step * (coupled ? COUPLED_MARCHES : 1));
    }

    private static Lattice nodes(Mesh mesh, Box blocks) {
        return mesh.grid().part(mesh.cellsOf(blocks)).nodes();
    }
}
