package org.meander.kernel.simd;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.kit.algebra.Shapes;

/** A block {@code L D Lᵀ} factor on a nested dissection. */
final class SupernodalFactor implements Kernel.Factor {
    /** Up to this many right sides are solved one by one. */
    private static final int NARROW = 2;

    private static final int WIDEST_SWEEP = 144;

    /** The multiplications below which a solve is not worth handing to another thread. */
    private static final long PARALLEL_WORK = 2_000_000;

    /** The update matrices of one factorisation may take one in this many bytes of the heap. */
    private static final int HEAP_SHARE = 6;

    private final Front root;
    private final Interior interior;
    private final Supernode supernode;
    private final Scratch.Pool pool;
    private volatile @Nullable Order order;

    /** Update matrices outweigh a factor, so only the newest of a series holds them, and only while memory lasts. */
    private final AtomicReference<@Nullable SoftReference<Factorisation>> inheritance;

    SupernodalFactor(
            Front root,
            Interior interior,
            StencilMatrix matrix,
            Kernel.@Nullable Factor previous,
            Scratch.Pool pool,
            Workers workers) {
        this.root = root;
        this.interior = interior;
        this.pool = pool;
        Factorisation factorisation = previous instanceof SupernodalFactor earlier ? earlier.handOver(interior) : null;
        if (factorisation == null) {
            factorisation = new Factorisation(
                    root, interior.origin(), pool, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
        }
        supernode = factorisation.of(matrix, workers);
        inheritance = new AtomicReference<>(new SoftReference<>(factorisation));
    }

    private SupernodalFactor(Interior interior, Supernode supernode, Scratch.Pool pool) {
        root = supernode.front();
        this.interior = interior;
        this.supernode = supernode;
        this.pool = pool;
        inheritance = new AtomicReference<>();
    }

    @Override
    public Optional<Supplier<Kernel.Factor>> shelve(Function<double[], Supplier<double[]>> shelf) {
        return ShelvedTree.of(supernode, shelf).map(tree -> restoring(interior, tree, pool));
    }

    /** It is static, so that the result does not refer to the factor. */
    private static Supplier<Kernel.Factor> restoring(Interior interior, ShelvedTree tree, Scratch.Pool pool) {
        return () -> new SupernodalFactor(interior, tree.fetch(), pool);
    }

    private @Nullable Factorisation handOver(Interior heir) {
        boolean fits = heir.nodes().equals(interior.nodes()) && heir.box().equals(interior.box());
        SoftReference<Factorisation> reference = fits ? inheritance.getAndSet(null) : null;
        return reference == null ? null : reference.get();
    }

    Supernode supernode() {
        return supernode;
    }

    /** A column's result does not depend on which others are swept with it, so threads may divide them in any way. */
    @Override
    public void solve(Matrix rightSides, Workers workers) {
        Shapes.requireRightSides(interior.nodes().size(), rightSides);
        interior.solveOutside(rightSides);
        int width = rightSides.columns();
        if (width <= NARROW) {
            for (int j = 0; j < width; j++) {
                new VectorSweep(rightSides.columns(j, 1), workers).solve(supernode);
            }
            return;
        }
        int tile = pool.micro.tile();
        int tiles = pool.micro.padded(width) / tile;
        boolean large = root.factorEntries * width >= PARALLEL_WORK;
        if (large) {
            WarmUp.await();
        }
        int threads = large ? workers.threads() : 1;
        int rounds = (width - 1) / (threads * WIDEST_SWEEP) + 1;
        int tasks = Math.min(tiles, threads * rounds);
        workers.forEach(tasks, task -> {
            int from = (int) ((long) tiles * task / tasks) * tile;
            int to = Math.min(width, (int) (tiles * (task + 1L) / tasks) * tile);
            sweep(rightSides.columns(from, to - from));
        });
    }

    /** Made when first needed, since a single right side follows the tree. Threads that race make equal ones. */
    private Order order() {
        Order known = order;
        if (known == null) {
            known = Order.of(supernode);
            order = known;
        }
        return known;
    }

    /** Columns that do not fill their last tile are solved in a wider copy. */
    private void sweep(Matrix sides) {
        int padded = pool.micro.padded(sides.columns());
        if (padded == sides.columns()) {
            new BlockSweep(sides, pool.micro).solve(order());
            return;
        }
        try (Scratch scratch = pool.borrow()) {
            Matrix wide = scratch.widened(sides, padded);
            new BlockSweep(wide, pool.micro).solve(order());
            sides.copyFrom(wide.columns(0, sides.columns()));
        }
    }
}
