package org.meander.basis.blended.cost;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.BasisRequest;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.reuse.PatchKinds;
import org.meander.kit.cost.CostModel;
import org.meander.kit.cost.FactorSize;

/**
 * Estimates the operations and the memory of a build, with credit for what it will reuse. Work that is no arithmetic
 * counts as the operations that take as long.
 *
 * @param free the nodes that are on no fixed side
 * @param functions the mean number of auxiliary functions of a block and slab
 * @param auxiliary the values in those of all slabs, with their labels
 * @param outputs the number of output times
 */
public record Workload(
        CostModel costs,
        Lattice free,
        MediumHashes hashes,
        double functions,
        double auxiliary,
        int outputs,
        int threads) {
    /** A march of one column is bound by memory, and takes as long as this many columns of a wide one. */
    static final double SINGLE_COLUMN = 8;

    /** What it costs to write a value of a basis to new memory, to move it and to collect it. */
    static final double STORING = 150;

    /** What it costs to sum an entry of a piece into the coarse matrices. */
    static final double ASSEMBLING = 100;

    /** What it costs to prepare a cell and step: its continua, source, keys and functionals. */
    private static final double PREPARING = 1500;

    /**
     * What some work takes.
     *
     * @param bytes those that must be in the heap
     * @param storable the further bytes that go to disk if the heap is short
     */
    public record Cost(double operations, double bytes, double storable) {

        public Cost(double operations, double bytes) {
            this(operations, bytes, 0);
        }

        public Cost plus(Cost other) {
            return new Cost(operations + other.operations, bytes + other.bytes, storable + other.storable);
        }
    }

    public static Workload of(BasisRequest request) {
        Mesh mesh = request.problem().mesh();
        double functions = request.auxiliary().slab(mesh.time().slabs() / 2).size();
        return new Workload(
                new CostModel(mesh, request.tools().scheme().effort()),
                freeNodes(request.problem()),
                new MediumHashes(request.problem()),
                functions / mesh.blocks().size(),
                auxiliaryValues(request),
                request.problem().outputSteps().size(),
                request.tools().workers().threads());
    }

    /** Equal blocks may be one object. What the middle slab adds to the one before it stands for every slab. */
    private static double auxiliaryValues(BasisRequest request) {
        int slabs = request.problem().mesh().time().slabs();
        Set<AuxiliaryBlock> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        double first = newValues(request.auxiliary().slab(Math.max(0, slabs / 2 - 1)), seen);
        return first + (slabs - 1) * newValues(request.auxiliary().slab(slabs / 2), seen);
    }

    private static double newValues(AuxiliarySlab slab, Set<AuxiliaryBlock> seen) {
        double values = 0;
        for (AuxiliaryBlock block : slab.blocks()) {
            values += seen.add(block) ? (block.size() + 1.0) * block.functions().columns() : 0;
        }
        return values;
    }

    private static Lattice freeNodes(Problem problem) {
        Grid grid = problem.mesh().grid();
        int[] fixed = new int[3];
        for (Side side : Side.of(grid)) {
            fixed[side.axis()] += problem.fixes(side) ? 1 : 0;
        }
        return Lattice.of(axis -> Math.max(1, grid.nodes().extent(axis) - fixed[axis]));
    }

    /** Only a causal scheme reuses a resting medium. */
    public Cost ofGlobal(boolean causal) {
        int[] blocks = IntStream.range(0, mesh().blocks().size()).toArray();
        double nodes = mesh().grid().nodes().size();
        double size = columns(blocks.length);
        double operations = preparing();
        int matrices = 1;
        for (int slab = 0, equal = 0; slab < slabs(); slab++) {
            equal = causal && hashes.rests(slab) ? equal + 1 : 0;
            double marched = ((equal == 0 ? 1 : 0) + (slab > 0 && equal < 2 ? 1 : 0)) * size / 2;
            double coupling =
                    slab > 0 && equal < 3 ? costs.march(free, size / 2) / steps() + 0.75 * nodes * size * size : 0;
            matrices = Math.max(matrices, hashes.matrices(slab, blocks));
            operations += costs.march(free, marched + SINGLE_COLUMN) + coupling;
            operations += hashes.matrices(slab, blocks) * FactorSize.operations(free);
            operations += size * size * (3 * ASSEMBLING + (equal < 2 ? size : 0));
        }
        double working = nodes * (3 * size + threads * Math.min(size, 80)) + (matrices + 2) * FactorSize.entries(free);
        return new Cost(operations, Double.BYTES * (working + auxiliary) + reducedBytesOfGlobal());
    }

    /** What outlives a global build: its functions at the output times, and its dense coarse matrices. */
    public double reducedBytesOfGlobal() {
        double size = columns(mesh().blocks().size());
        return Double.BYTES * size * ((double) outputs * mesh().grid().nodes().size() + slabs() * 4 * size);
    }

    /** With {@code reducing}, the Galerkin equations of the slabs are summed and kept. */
    public Cost ofLocal(PatchLayout layout, boolean reducing) {
        DistinctCosts patches = new DistinctCosts(slabs(), PatchKinds.AHEAD);
        double largest = 0;
        for (int patch = 0; patch < layout.size(); patch++) {
            Lattice nodes = costs.nodes(layout.blocks(patch));
            int[] blocks = layout.blocks(patch).indicesIn(mesh().blocks());
            double size = columns(blocks.length);
            double support =
                    (double) steps() * layout.supportNodes(patch).extent().size();
            double solve = costs.march(nodes, size)
                    + support * size * (size + 2 * STORING)
                    + PREPARING * steps() * nodes.size() / 4;
            double factor = FactorSize.operations(nodes);
            for (int slab = 0; slab < slabs(); slab++) {
                double operations = solve + hashes.matrices(slab, blocks) * factor;
                patches.add(slab, hashes.kind(slab, blocks), operations, nodes.size() * size / 2);
            }
            largest = Math.max(largest, 2 * support * size + costs.patchFactors(nodes));
        }
        DistinctCosts bases = new DistinctCosts(slabs(), 2);
        double couplings = 0;
        double nodes = costs.nodes(mesh().blocksAround(0, 0)).size();
        for (int block = 0; block < mesh().blocks().size(); block++) {
            int[] blocks = layout.reach(block).indicesIn(mesh().blocks());
            double size = columns(blocks.length);
            double operations = (steps() + 1) * nodes * size * (2 * size + 4 * costs.stencil() + STORING);
            for (int slab = 0; slab < slabs(); slab++) {
                bases.add(slab, blockKind(layout, slab, block), operations, nodes * size);
            }
            couplings += reducing ? size * size : 0;
        }
        double storable = (steps() + 1) * bases.mostValues() + 2 * patches.mostValues();
        // The patches in flight are gone when a slab is solved by step, which then takes more than they did.
        double working = (reducing ? threads : 1) * largest + 2 * couplings;
        // The slabs that are prepared ahead hold their conductivity and source.
        working += 2.0
                * Math.min(slabs(), PatchKinds.AHEAD + 2)
                * steps()
                * mesh().grid().cells().size();
        // Overlapping blocks share most entries of the coarse matrices.
        double kept = (reducing ? outputs : 0) * bases.mostValues() + slabs() * couplings / 2;
        return new Cost(
                preparing() + patches.operations() + bases.operations() + slabs() * 2 * ASSEMBLING * couplings,
                Double.BYTES * (working + kept + auxiliary),
                Double.BYTES * storable);
    }

    /** The share of the blocks that differ from all others, in the middle slab. */
    double distinctShare(PatchLayout layout) {
        int blocks = mesh().blocks().size();
        return IntStream.range(0, blocks)
                        .mapToLong(block -> blockKind(layout, slabs() / 2, block))
                        .distinct()
                        .count()
                / (double) blocks;
    }

    /** The blocks at a boundary have one reach, but other hats. */
    private long blockKind(PatchLayout layout, int slab, int block) {
        return hashes.kind(slab, layout.reach(block).indicesIn(mesh().blocks())) + hashes.kind(slab, new int[] {block});
    }

    /** Own and carried functions of some blocks. */
    double columns(int blocks) {
        return 2 * functions * blocks;
    }

    private double preparing() {
        return PREPARING * mesh().grid().cells().size() * mesh().time().steps();
    }

    private Mesh mesh() {
        return costs.mesh();
    }

    private int steps() {
        return mesh().time().stepsPerSlab();
    }

    private int slabs() {
        return mesh().time().slabs();
    }
}
