package org.meander.api.algebra;

/**
 * The square matrix of one slab's coarse problem, with where its unknowns lie.
 *
 * <p>It is not symmetric, and it is not scaled. A Galerkin matrix has a positive definite symmetric part, but may have a
 * condition number near 1e12 after scaling to a unit diagonal. Unknowns couple to those of nearby blocks, or to all.
 */
public final class CoarseMatrix {
    /** The block of an unknown that belongs to the whole domain. */
    public static final int EVERYWHERE = -1;

    private final SparseMatrix entries;
    private final Lattice blocks;
    private final int[] blockOf;

    /** Takes over {@code blockOf}: the block of each unknown, in no particular order, or {@link #EVERYWHERE}. */
    public CoarseMatrix(SparseMatrix entries, Lattice blocks, int[] blockOf) {
        if (entries.rows() != entries.columns() || entries.rows() != blockOf.length) {
            throw new IllegalArgumentException(
                    "a " + entries.rows() + " x " + entries.columns() + " matrix for " + blockOf.length + " unknowns");
        }
        this.entries = entries;
        this.blocks = blocks;
        this.blockOf = blockOf;
    }

    public int size() {
        return blockOf.length;
    }

    public SparseMatrix entries() {
        return entries;
    }

    public Lattice blocks() {
        return blocks;
    }

    public int blockOf(int unknown) {
        return blockOf[unknown];
    }
}
