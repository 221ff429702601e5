package org.meander.basis.blended.cost;

import java.util.Arrays;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Box;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.kit.local.Forcing;

/**
 * Tells which parts of a problem are alike, for an estimate of what a build will reuse. It hashes the medium block by
 * block, which is far cheaper than the keys of the build, and a collision only spoils the estimate.
 */
public final class MediumHashes {
    private final Mesh mesh;

    /** For each slab and block, a hash of its coefficients and its place at the boundary. */
    private final long[][] hashes;

    /** For each slab and block, how often its conductivity changes within the slab. */
    private final int[][] moves;

    /** For each block, whether data enter there that no other patch or slab shares. */
    private final boolean[] lifted;

    MediumHashes(Problem problem) {
        mesh = problem.mesh();
        int blocks = mesh.blocks().size();
        hashes = new long[mesh.time().slabs()][];
        moves = new int[hashes.length][blocks];
        lifted = new boolean[blocks];
        int[][] cells = new int[blocks][];
        Arrays.setAll(cells, block -> mesh.cellsOf(block).indicesIn(mesh.grid().cells()));
        long[] base = hash(problem.medium().capacity(), cells);
        markBoundary(problem, base);
        Conductivity held = null;
        long[] state = {};
        for (int step = 0; step < mesh.time().steps(); step++) {
            int slab = step / mesh.time().stepsPerSlab();
            boolean first = step == mesh.time().firstStep(slab);
            Conductivity next = problem.medium().conductivity(step);
            long[] before = state;
            state = held != null && next.sameAs(held) ? state : hash(next, cells);
            held = next;
            hashes[slab] = first ? base.clone() : hashes[slab];
            for (int block = 0; block < blocks; block++) {
                hashes[slab][block] = mix(hashes[slab][block], state[block]);
                moves[slab][block] += first || state[block] == before[block] ? 0 : 1;
            }
        }
    }

    private void markBoundary(Problem problem, long[] base) {
        Matrix initial = problem.initial();
        double level = initial.get(0, 0);
        for (int node = 1; node < initial.rows() && !lifted[0]; node++) {
            if (initial.get(node, 0) != level) {
                Arrays.fill(lifted, true);
            }
        }
        for (Side side : Side.of(mesh.grid())) {
            Box layer = side.layer(mesh.grid().cells());
            boolean data = !Forcing.ofBoundary(problem, layer, mesh.time().steps() / 2, 1, level)
                    .isZero();
            for (int block : side.layer(mesh.blocks()).indicesIn(mesh.blocks())) {
                base[block] = mix(base[block], side.axis() * 2L + (side.high() ? 1 : 0));
                lifted[block] |= data;
            }
        }
    }

    /** Whether a slab has the medium of the one before. */
    boolean rests(int slab) {
        return slab > 0 && Arrays.equals(hashes[slab], hashes[slab - 1]);
    }

    /** Equal for two boxes of blocks, in whichever slabs, whose local problems are. They start from the slab before. */
    long kind(int slab, int[] blocks) {
        long kind = 0;
        for (int block : blocks) {
            kind = mix(mix(kind, hashes[slab][block]), hashes[Math.max(0, slab - 1)][block]);
            kind = lifted[block] ? mix(mix(kind, slab), block) : kind;
        }
        return kind;
    }

    /** Equal for two boxes of blocks, in whichever slabs, whose equations are. */
    long medium(int slab, int[] blocks) {
        long medium = 0;
        for (int block : blocks) {
            medium = mix(medium, hashes[slab][block]);
        }
        return medium;
    }

    /** At least how many matrices some blocks have in a slab. */
    int matrices(int slab, int[] blocks) {
        int most = 0;
        for (int block : blocks) {
            most = Math.max(most, moves[slab][block]);
        }
        return 1 + most;
    }

    /** The shapes of the cells show in the capacity, so of an operator only the step's length and the exchange count. */
    private static long[] hash(Conductivity conductivity, int[][] cells) {
        long[] hashes = hash(conductivity.values(), cells);
        DiscreteOperator operator = conductivity.operator();
        for (int block = 0; operator != null && block < cells.length; block++) {
            hashes[block] = mix(hashes[block], Double.doubleToRawLongBits(operator.stretch()));
            for (CellTerm term : operator.exchange()) {
                hashes[block] = mix(hashes[block], hash(term.weights().data(), cells[block]));
            }
        }
        return hashes;
    }

    private static long[] hash(double[] values, int[][] cells) {
        long[] hashes = new long[cells.length];
        for (int block = 0; block < cells.length; block++) {
            hashes[block] = hash(values, cells[block]);
        }
        return hashes;
    }

    private static long hash(double[] values, int[] cells) {
        long hash = 0;
        for (int cell : cells) {
            hash = mix(hash, Double.doubleToRawLongBits(values[cell]));
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        long product = (hash + value + 1) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }
}
