package org.meander.auxiliary.continua;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Conductivity;

/**
 * The continua of one block and slab. Channel sites are connected if they touch in space and time, at a corner too.
 *
 * <p>The matrix is continuum 0, and may be empty. Site {@code k * cells + c} is the block's cell c during step k.
 */
final class Continua {
    static final int MATRIX = 0;
    private static final int UNLABELLED = -1;

    private final Lattice cells;
    private final int steps;
    private final int[] labels;
    private int count = 1;

    /**
     * Finds the continua.
     *
     * @param numbers the number in the whole grid of each of the block's cells
     * @param wells the cells of the whole grid that hold a well
     */
    Continua(Lattice cells, int[] numbers, List<Conductivity> conductivity, double threshold, BitSet wells) {
        this.cells = cells;
        steps = conductivity.size();
        labels = new int[steps * numbers.length];
        for (int cell = 0; cell < numbers.length; cell++) {
            int well = wells.get(numbers[cell]) ? count++ : MATRIX;
            for (int step = 0; step < steps; step++) {
                boolean channel = well == MATRIX && conductivity.get(step).values()[numbers[cell]] > threshold;
                labels[step * numbers.length + cell] = channel ? UNLABELLED : well;
            }
        }
        int[] stack = new int[labels.length];
        for (int site = 0; site < labels.length; site++) {
            if (labels[site] == UNLABELLED) {
                flood(site, count++, stack);
            }
        }
    }

    Lattice cells() {
        return cells;
    }

    /** The continuum of each site. */
    int[] labels() {
        return labels;
    }

    /** The sites of each continuum, ascending. */
    int[][] sites() {
        int[] sizes = new int[count];
        for (int label : labels) {
            sizes[label]++;
        }
        int[][] sites = new int[count][];
        Arrays.setAll(sites, label -> new int[sizes[label]]);
        for (int site = labels.length - 1; site >= 0; site--) {
            sites[labels[site]][--sizes[labels[site]]] = site;
        }
        return sites;
    }

    private void flood(int seed, int label, int[] stack) {
        labels[seed] = label;
        stack[0] = seed;
        for (int waiting = 1; waiting > 0; ) {
            int site = stack[--waiting];
            int step = site / cells.size();
            for (int k = Math.max(0, step - 1); k <= Math.min(steps - 1, step + 1); k++) {
                waiting = pushNeighbours(site % cells.size(), k, label, stack, waiting);
            }
        }
    }

    private int pushNeighbours(int cell, int step, int label, int[] stack, int waiting) {
        int x = cells.coordinate(cell, 0);
        int y = cells.coordinate(cell, 1);
        int z = cells.coordinate(cell, 2);
        for (int k = Math.max(0, z - 1); k <= Math.min(cells.nz() - 1, z + 1); k++) {
            for (int j = Math.max(0, y - 1); j <= Math.min(cells.ny() - 1, y + 1); j++) {
                for (int i = Math.max(0, x - 1); i <= Math.min(cells.nx() - 1, x + 1); i++) {
                    int site = step * cells.size() + cells.index(i, j, k);
                    if (labels[site] == UNLABELLED) {
                        labels[site] = label;
                        stack[waiting++] = site;
                    }
                }
            }
        }
        return waiting;
    }
}
