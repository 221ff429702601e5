package org.meander.kit.cost;

import org.meander.api.algebra.Lattice;
import org.meander.api.method.SolveEffort;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;

/**
 * What the equations of a mesh cost to factorise, to solve and to hold, under a scheme.
 *
 * <p>Work is counted in floating-point operations, and work that is no arithmetic counts as the operations that take as
 * long. Memory is counted in values of eight bytes. A plan sums these over its patches; {@link TimeModel} turns the sum
 * into seconds.
 */
public record CostModel(Mesh mesh, SolveEffort effort) {
    /** What it costs to load a value in a march, to move it through the cache and to take its moments. */
    private static final double MARCHING = 30;

    /** A medium seldom moves at more than every other step, so a patch is charged at most this many factors. */
    private static final int PATCH_FACTORS = 5;

    /** The nodes of a box of blocks. */
    public Lattice nodes(Box blocks) {
        return mesh.grid().part(mesh.cellsOf(blocks)).nodes();
    }

    /** The entries in a row of a fine matrix. */
    public int stencil() {
        return mesh.grid().dimension() == 2 ? 9 : 27;
    }

    /** The operations of solving a slab: a forward and a backward solve and a mass product, for each column and step. */
    public double march(Lattice nodes, double columns) {
        double step = 4 * FactorSize.entries(nodes) + (2 * stencil() + MARCHING) * nodes.size();
        return effort.marches() * steps() * columns * step;
    }

    /** The values in the factors of a patch over one slab. */
    public double patchFactors(Lattice nodes) {
        return Math.min(steps(), PATCH_FACTORS) * FactorSize.entries(nodes);
    }

    /** The values that the scheme holds beside its factors while it solves a slab for some right sides. */
    public double iterates(Lattice nodes, double columns) {
        return effort.copies() * Math.min(columns, effort.width()) * steps() * nodes.size();
    }

    /**
     * The values in the auxiliary functions of all slabs, with their labels.
     *
     * @param functions the mean number of a block and slab
     */
    public double auxiliary(double functions) {
        return (functions + 0.5) * mesh.grid().cells().size() * mesh.time().steps();
    }

    /**
     * The values in some factors of a box of nodes, with three matrices for each, and in the updates that a kernel keeps
     * to make the next; those are larger in 3D.
     */
    public double factors(Lattice nodes, double factors) {
        return FactorSize.entries(nodes) * (factors + (mesh.grid().dimension() == 3 ? 2.5 : 1))
                + 3 * factors * stencil() * nodes.size();
    }

    private int steps() {
        return mesh.time().stepsPerSlab();
    }
}
