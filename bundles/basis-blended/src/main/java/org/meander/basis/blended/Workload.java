package org.meander.basis.blended;

import org.meander.api.algebra.Lattice;
import org.meander.api.method.BasisRequest;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.numerics.FactorSize;

/**
 * Estimates the operations and the memory of a build from a sample slab. It takes no credit for equal patches.
 *
 * @param functions the mean number of auxiliary functions of a block and slab
 * @param outputs the number of output times
 */
record Workload(Mesh mesh, double functions, int outputs, int threads) {
    record Cost(double operations, double bytes) {}

    static Workload of(BasisRequest request) {
        Mesh mesh = request.problem().mesh();
        double functions = request.auxiliary().slab(mesh.time().slabs() / 2).size();
        return new Workload(
                mesh,
                functions / mesh.blocks().size(),
                request.problem().outputSteps().size(),
                request.tools().workers().threads());
    }

    Cost ofWhole() {
        double nodes = mesh.grid().nodes().size();
        double size = columns(mesh.blocks().size());
        double factor = FactorSize.entries(mesh.grid().nodes());
        double slab = march(mesh.grid(), size) + 1.3 * nodes * size * size + size * size * size;
        double working = nodes * (4 * size + 2.0 * threads * Math.min(size, 64)) + factors() * factor;
        double kept = outputs * nodes * size + slabs() * 4 * size * size;
        return new Cost(slabs() * slab, Double.BYTES * (working + kept + auxiliary()));
    }

    Cost ofPatches(PatchLayout layout) {
        double operations = 0;
        double ends = 0;
        double largest = 0;
        for (int patch = 0; patch < layout.size(); patch++) {
            Grid grid = mesh.grid().part(mesh.cellsOf(layout.blocks(patch)));
            double size = columns(layout.blocks(patch).extent().size());
            double support = steps() * nodes(layout.support(patch));
            operations += march(grid, size) + support * size * size;
            ends += grid.nodes().size() * size / 2;
            largest = Math.max(largest, 1.5 * support * size + factors() * FactorSize.entries(grid.nodes()));
        }
        double values = 0;
        double couplings = 0;
        double nodes = nodes(mesh.blocksAround(0, 0));
        for (int block = 0; block < mesh.blocks().size(); block++) {
            double size = columns(layout.reach(block).extent().size());
            values += nodes * size;
            couplings += size * size;
            operations += (steps() + 1) * nodes * size * (2 * size + 4 * stencil());
        }
        double working = (steps() + 2) * values + 2 * ends + threads * largest + 2 * couplings;
        // Overlapping blocks share most entries of the coarse matrices.
        double kept = outputs * values + slabs() * couplings / 2;
        return new Cost(slabs() * operations, Double.BYTES * (working + kept + auxiliary()));
    }

    /** Own and carried functions of some blocks. */
    private double columns(int blocks) {
        return 2 * functions * blocks;
    }

    /** A forward and a backward solve and a mass product, for each column and step. */
    private double march(Grid grid, double columns) {
        Lattice nodes = grid.nodes();
        return steps() * columns * (4 * FactorSize.entries(nodes) + 2.0 * stencil() * nodes.size());
    }

    private double auxiliary() {
        return (functions + 0.5) * mesh.grid().cells().size() * mesh.time().steps();
    }

    /** A medium seldom moves at more than every other step. */
    private double factors() {
        return Math.min(steps(), 5);
    }

    private double nodes(Box blocks) {
        return mesh.grid().part(mesh.cellsOf(blocks)).nodes().size();
    }

    private int stencil() {
        return mesh.grid().dimension() == 2 ? 9 : 27;
    }

    private int steps() {
        return mesh.time().stepsPerSlab();
    }

    private int slabs() {
        return mesh.time().slabs();
    }
}
