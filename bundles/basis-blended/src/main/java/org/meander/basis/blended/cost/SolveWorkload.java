package org.meander.basis.blended.cost;

import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Mesh;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.kit.algebra.Tiles;
import org.meander.kit.cost.CostModel;
import org.meander.kit.cost.FactorSize;

/** Estimates what coefficients by step, the source corrector and the corrections add to a build. */
public record SolveWorkload(Workload build, PatchLayout layout) {
    /** A product of the basis with one vector is bound by memory, and costs this many operations for each value. */
    private static final double STREAMING = 12;

    /** The residuals, directions and data that go with a coarse solve cost this much for each node and step, on one thread. */
    private static final double FINE_WORK = 4000;

    /** The coarse solver's factorisation runs at this share of the kernel's rate. */
    private static final double FACTOR_RATE = 0.4;

    /** The fields that a window holds beside the directions of its own sweeps. */
    private static final double FIELDS = 26;

    /** More steps than this gain nothing by being factorised side by side. */
    private static final int MOST_STEPS_HELD = 16;

    /** How many steps' coarse factors fit in so many bytes, but at least one. The number changes no result. */
    public int stepsHeld(double room) {
        double each = ofStepFactors(1).bytes() - ofStepFactors(0).bytes();
        return (int) Math.max(1, Math.min(MOST_STEPS_HELD, room / each));
    }

    /** Taking the fine residual to the basis and back, so many times in each window. */
    public Workload.Cost ofCoarseSolves(int count, boolean byStep) {
        double nodes = mesh().grid().nodes().size();
        double values = steps() * nodes * build.columns(reach());
        double operations = slabs() * count * (2 * STREAMING * values + FINE_WORK * steps() * nodes);
        double held = (FIELDS + 2 * count) * (byStep ? 1 : steps()) * nodes + 3 * costs().stencil() * nodes;
        if (layout.single()) {
            // The global algorithm keeps no functions, so they are marched again.
            operations += slabs() * (costs().march(build.free(), build.columns(reach())) + Workload.STORING * values);
            held += values;
        }
        return new Workload.Cost(operations, Double.BYTES * held);
    }

    /**
     * Summing and factorising a Galerkin matrix for each step. Squares of blocks as wide as an unknown's coupling act as the
     * nodes of a grid.
     *
     * @param held how many factors are held at a time
     */
    public Workload.Cost ofStepFactors(int held) {
        Lattice blocks = mesh().blocks();
        Lattice reach = layout.reach(middle()).extent();
        Lattice squares = Lattice.of(axis -> Tiles.count(blocks.extent(axis), Math.max(1, reach.extent(axis) - 1)));
        double unknowns = build.columns(blocks.size());
        double each = unknowns / squares.size();
        double entries = Math.min(unknowns * unknowns, 2 * FactorSize.entries(squares) * each * each);
        double front = Math.min(unknowns, 2 * unknowns / Math.max(squares.nx(), Math.max(squares.ny(), squares.nz())));
        double size = build.columns(reach());
        double pieces = (layout.single() ? 1 : blocks.size()) * size * size;
        double integrating = layout.single() ? 2 * mesh().grid().nodes().size() * pieces : 0;
        double operations =
                integrating + Workload.ASSEMBLING * (pieces + entries) + 2.0 / 3 * entries * front / FACTOR_RATE;
        double factors = Math.min(steps(), held) * 2.5 * entries;
        double matrices = steps() * pieces * (layout.single() ? 1 : build.distinctShare(layout));
        return new Workload.Cost(
                slabs() * steps() * operations,
                Double.BYTES * (factors + (layout.single() ? matrices : 0)),
                Double.BYTES * (layout.single() ? 0 : matrices));
    }

    /** Two marches of one column on every patch, with factors of their own. */
    public Workload.Cost ofCorrector() {
        double operations = ofPatches(layout, 2, false).operations();
        double fields = (1 << mesh().grid().dimension()) + 1.0;
        return new Workload.Cost(
                operations,
                Double.BYTES * fields * steps() * mesh().grid().nodes().size());
    }

    /** So many sweeps on some patches. Factors that do not fit in {@code room} bytes are made again for each. */
    public Workload.Cost ofSweeps(PatchLayout patches, int sweeps, boolean byStep, double room) {
        Workload.Cost held = ofPatches(patches, sweeps, byStep);
        Lattice nodes = costs().nodes(patches.blocks(patches.size() / 2));
        if (held.bytes() <= room) {
            return new Workload.Cost(held.operations(), firmShare(nodes) * held.bytes());
        }
        double again = (1 - room / held.bytes()) * patches.size() * slabs() * (byStep ? steps() : 1) * sweeps;
        return new Workload.Cost(
                held.operations() + again * FactorSize.operations(nodes),
                firmShare(nodes) * room + Double.BYTES * build.threads() * costs().factors(nodes, 1));
    }

    /** The share of a sweep's room that the collector cannot take back: the factor inside the rim, and the matrices. */
    private double firmShare(Lattice nodes) {
        Lattice inside = Lattice.of(axis -> Math.max(1, nodes.extent(axis) - 2));
        return (FactorSize.entries(inside) + 3.0 * costs().stencil() * nodes.size()) / costs().factors(nodes, 1);
    }

    private Workload.Cost ofPatches(PatchLayout patches, int marches, boolean byStep) {
        DistinctCosts factors = new DistinctCosts(slabs(), 1);
        double marching = 0;
        for (int patch = 0; patch < patches.size(); patch++) {
            Lattice nodes = costs().nodes(patches.blocks(patch));
            int[] blocks = patches.blocks(patch).indicesIn(mesh().blocks());
            marching += slabs() * marches * costs().march(nodes, Workload.SINGLE_COLUMN / 2);
            for (int slab = 0; slab < slabs(); slab++) {
                int matrices = build.hashes().matrices(slab, blocks);
                factors.add(
                        slab,
                        build.hashes().medium(slab, blocks),
                        matrices * FactorSize.operations(nodes),
                        (byStep ? 1 : matrices) * costs().factors(nodes, 1));
            }
        }
        return new Workload.Cost(marching + factors.operations(), Double.BYTES * factors.mostValues());
    }

    /** The blocks whose functions reach a block in the middle of the domain. */
    private int reach() {
        return layout.reach(middle()).extent().size();
    }

    private int middle() {
        Lattice blocks = mesh().blocks();
        return blocks.index(blocks.nx() / 2, blocks.ny() / 2, blocks.nz() / 2);
    }

    private CostModel costs() {
        return build.costs();
    }

    private Mesh mesh() {
        return costs().mesh();
    }

    private double steps() {
        return mesh().time().stepsPerSlab();
    }

    private int slabs() {
        return mesh().time().slabs();
    }
}
