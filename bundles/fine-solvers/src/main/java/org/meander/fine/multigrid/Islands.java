package org.meander.fine.multigrid;

import static org.meander.fine.multigrid.Layout.CENTRE;
import static org.meander.fine.multigrid.Layout.SLOTS;
import static org.meander.fine.multigrid.Layout.THROUGH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meander.api.Workers;
import org.meander.numerics.discretisation.DisjointSets;

/**
 * Groups of nodes that are joined more strongly to each other than to all the rest, such as grains of high conductivity. No
 * smoother can move the level of such a group, and the coarse levels lose many of them, each of which then costs conjugate
 * gradients several iterations. So the preconditioner gets one more term for each: {@code 1 (1ᵀ r) / (1ᵀ A 1)}, with 1 the
 * vector that is one on the island.
 *
 * <p>Couplings are joined from the strongest down, a decade at a time. A group that has just grown is an island if its
 * {@code 1ᵀ A 1} is below the couplings that hold it together. Islands may lie within others.
 */
final class Islands {
    private static final double DECADE = 10;

    /** Below this share of the strongest coupling, {@code 1ᵀ A 1} is mostly rounding. */
    private static final int DECADES = 15;

    private final List<Island> islands = new ArrayList<>();

    private record Island(int[] nodes, double energy) {}

    private interface Couplings {
        void visit(int node, int neighbour, double entry);
    }

    /** Takes the matrix times {@code scale}, as the cycle does. */
    Islands(Diagonals matrix, double scale, Workers workers) {
        DisjointSets sets = new DisjointSets(matrix.layout.length);
        double strongest = Arrays.stream(matrix.of(CENTRE)).max().orElse(0);
        for (int decade = 1; decade <= DECADES; decade++) {
            workers.checkCancelled();
            double threshold = strongest / StrictMath.pow(DECADE, decade);
            BitSet joined = join(matrix, threshold, sets);
            int[] groups = sets.labels();
            BitSet grown = new BitSet();
            joined.stream().forEach(node -> grown.set(groups[node]));
            if (!grown.isEmpty()) {
                double[] energies = energies(matrix, groups);
                grown.stream()
                        .filter(group -> !(energies[group] > Math.ulp(strongest) && energies[group] < threshold))
                        .forEach(grown::clear);
                keep(grown, groups, energies, scale);
            }
        }
    }

    /** Adds the islands' terms for a residual, times a factor, to the result of a cycle. */
    void correct(double[] residual, double factor, float[] solution) {
        for (Island island : islands) {
            double sum = 0;
            for (int node : island.nodes()) {
                sum += residual[node];
            }
            float level = LineSmoother.single(factor * sum / island.energy());
            for (int node : island.nodes()) {
                solution[node] += level;
            }
        }
    }

    /** Gives a node of each coupling that has joined two groups. */
    private static BitSet join(Diagonals matrix, double threshold, DisjointSets sets) {
        BitSet joined = new BitSet();
        forEachCoupling(matrix, (node, neighbour, entry) -> {
            if (-entry >= threshold && sets.join(node, neighbour)) {
                joined.set(node);
            }
        });
        return joined;
    }

    /** {@code 1ᵀ A 1} at the first node of each group. Rows are summed first, so that the large terms cancel early. */
    private static double[] energies(Diagonals matrix, int[] groups) {
        double[] sums = matrix.of(CENTRE).clone();
        forEachCoupling(matrix, (node, neighbour, entry) -> {
            if (groups[node] == groups[neighbour]) {
                sums[node] += entry;
                sums[neighbour] += entry;
            }
        });
        for (int node = 0; node < sums.length; node++) {
            sums[groups[node]] += groups[node] == node ? 0 : sums[node];
        }
        return sums;
    }

    private void keep(BitSet chosen, int[] groups, double[] energies, double scale) {
        int[] counts = new int[groups.length];
        for (int group : groups) {
            counts[group]++;
        }
        int[][] members = new int[groups.length][];
        chosen.stream().forEach(group -> {
            members[group] = new int[counts[group]];
            islands.add(new Island(members[group], scale * energies[group]));
        });
        for (int node = groups.length - 1; node >= 0; node--) {
            if (chosen.get(groups[node])) {
                members[groups[node]][--counts[groups[node]]] = node;
            }
        }
    }

    private static void forEachCoupling(Diagonals matrix, Couplings couplings) {
        Layout layout = matrix.layout;
        for (int half = 0; half < 2 * layout.planes(); half++) {
            int start = layout.start(half / 2, half % 2);
            for (int slot = CENTRE + 1; slot < SLOTS; slot++) {
                if (matrix.has(slot) && layout.hasPlane(half / 2 + Layout.step(slot, THROUGH))) {
                    double[] entries = matrix.of(slot);
                    int offset = layout.offset(half % 2, slot);
                    for (int node = start; node < start + layout.half; node++) {
                        if (entries[node] != 0) {
                            couplings.visit(node, node + offset, entries[node]);
                        }
                    }
                }
            }
        }
    }
}
