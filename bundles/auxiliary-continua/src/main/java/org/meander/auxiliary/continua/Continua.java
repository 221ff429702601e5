package org.meander.auxiliary.continua;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Box;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.numerics.discretisation.BlockParts;

/**
 * The continua of one block and slab. Channel sites are connected if they touch in space and time, at a corner too.
 *
 * <p>The matrix comes first, with a continuum for each part of the block, and may be empty. Site {@code k * cells + c} is the block's cell c during step k.
 */
final class Continua {
    private static final int UNLABELLED = -2;

    /** A block with more small pieces than this is speckled. A few may be the corners of channels that pass by. */
    private static final int MOST_SPECKS = 4;

    private final Lattice cells;
    private final int steps;
    private final int[] labels;
    private final int[] part;
    private final int parts;
    private final int firstChannel;
    private int count;

    /**
     * Finds the continua.
     *
     * @param wells the cells of the whole grid that hold a well
     */
    Continua(Grid grid, Box block, List<Conductivity> conductivity, double threshold, BitSet wells) {
        cells = block.extent();
        steps = conductivity.size();
        int[] numbers = block.indicesIn(grid.cells());
        part = BlockParts.of(grid, block, conductivity);
        labels = new int[steps * numbers.length];
        int last = 0;
        for (int label : part) {
            last = Math.max(last, label);
        }
        parts = last + 1;
        count = parts;
        for (int cell = 0; cell < numbers.length; cell++) {
            boolean well = wells.get(numbers[cell]);
            int own = well ? count++ : part[cell];
            for (int step = 0; step < steps; step++) {
                boolean channel = !well && conductivity.get(step).values()[numbers[cell]] > threshold;
                labels[step * numbers.length + cell] = channel ? UNLABELLED : own;
            }
        }
        firstChannel = count;
        int[] stack = new int[labels.length];
        for (int site = 0; site < labels.length; site++) {
            if (labels[site] == UNLABELLED) {
                flood(site, count++, stack);
            }
        }
    }

    /** If the block is speckled, gives its small pieces to the matrix. They carry nothing far, and each would cost unknowns. */
    void dropSpecks() {
        if (count - firstChannel <= MOST_SPECKS) {
            return;
        }
        int[][] sites = sites();
        int[] kept = IntStream.range(firstChannel, count)
                .filter(label -> !isSpeck(sites[label]))
                .toArray();
        if (count - firstChannel - kept.length > MOST_SPECKS) {
            for (int label = firstChannel; label < count; label++) {
                int place = Arrays.binarySearch(kept, label);
                for (int site : sites[label]) {
                    labels[site] = place < 0 ? part[site % cells.size()] : firstChannel + place;
                }
            }
            count = firstChannel + kept.length;
        }
    }

    /** Whether a piece lasts for the whole slab, as no jumping channel does, and spans at most half the block along every axis. */
    private boolean isSpeck(int[] sites) {
        if (sites[0] >= cells.size() || sites[sites.length - 1] < (steps - 1) * cells.size()) {
            return false;
        }
        return IntStream.range(0, 3).allMatch(axis -> {
            IntSummaryStatistics along = Arrays.stream(sites)
                    .map(site -> cells.coordinate(site % cells.size(), axis))
                    .summaryStatistics();
            return along.getMax() - along.getMin() < Math.max(1, cells.extent(axis) / 2);
        });
    }

    Lattice cells() {
        return cells;
    }

    /** The continuum of each site, or {@link BlockParts#HOLE}. */
    int[] labels() {
        return labels;
    }

    /** The same with 0 in holes. */
    int[] shown() {
        int[] shown = labels.clone();
        for (int site = 0; site < shown.length; site++) {
            shown[site] = Math.max(0, shown[site]);
        }
        return shown;
    }

    boolean isMatrix(int label) {
        return label < parts;
    }

    /** The sites of each continuum, ascending. */
    int[][] sites() {
        int[] sizes = new int[count];
        for (int label : labels) {
            if (label != BlockParts.HOLE) {
                sizes[label]++;
            }
        }
        int[][] sites = new int[count][];
        Arrays.setAll(sites, label -> new int[sizes[label]]);
        for (int site = labels.length - 1; site >= 0; site--) {
            if (labels[site] != BlockParts.HOLE) {
                sites[labels[site]][--sizes[labels[site]]] = site;
            }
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
