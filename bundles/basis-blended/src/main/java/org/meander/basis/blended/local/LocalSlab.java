package org.meander.basis.blended.local;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.FineField;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Tools;
import org.meander.api.problem.Grid;
import org.meander.basis.blended.patch.BlendedSlab;
import org.meander.basis.blended.patch.BlockBasis;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.Stored;
import org.meander.kit.cost.Footprint;

/** The basis of one slab, held block by block. */
final class LocalSlab implements BlendedSlab {
    private final Slab slab;
    private final List<Tile> tiles;
    private final List<Matrix> momentInverses;
    private final Kernel kernel;

    /** One of these two is there. The equations are let go once they are reduced. */
    private @Nullable GalerkinEquations equations;

    private @Nullable ReducedSlab reduced;

    private volatile boolean released;

    /** There is a tile for each block. */
    LocalSlab(Slab slab, List<Tile> tiles, GalerkinEquations equations, List<Matrix> momentInverses, Kernel kernel) {
        this.slab = slab;
        this.tiles = tiles;
        this.equations = equations;
        this.momentInverses = momentInverses;
        this.kernel = kernel;
    }

    @Override
    public synchronized ReducedSlab reduced() {
        if (equations != null) {
            reduced = equations.reduce(tiles);
            equations = null;
        }
        return Objects.requireNonNull(reduced);
    }

    @Override
    public Slab slab() {
        return slab;
    }

    @Override
    public List<Tile> tiles(Tools tools) {
        return tiles;
    }

    @Override
    public List<Matrix> momentInverses() {
        return momentInverses;
    }

    @Override
    public List<FineField> downscale(double[] coefficients, Workers workers) {
        Matrix[] parts = new Matrix[tiles.size()];
        workers.forEach(
                parts.length,
                block -> parts[block] = tiles.get(block)
                        .basis()
                        .combine(coefficients, tiles.get(block).unknowns(), slab.level(), kernel));
        Grid grid = slab.mesh().grid();
        double[][] steps = new double[slab.steps()][grid.nodes().size()];
        for (int block = 0; block < parts.length; block++) {
            int[] nodes = grid.nodesOf(tiles.get(block).cells());
            for (int step = 0; step < steps.length; step++) {
                for (int i = 0; i < nodes.length; i++) {
                    steps[step][nodes[i]] = parts[block].get(step * nodes.length + i, 0);
                }
            }
        }
        return Arrays.stream(steps).map(values -> FineField.of(grid, values)).toList();
    }

    @Override
    public void release() {
        released = true;
    }

    boolean released() {
        return released;
    }

    /** A slab that is partly on disk counts as filling the heap, so that no cache keeps its file beyond the job. */
    @Override
    public synchronized long bytes() {
        Stream<Stored> starts = equations == null ? Stream.empty() : equations.stored();
        if (Stream.concat(starts, tiles.stream().flatMap(tile -> tile.basis().stored()))
                .anyMatch(Stored::onDisk)) {
            return Runtime.getRuntime().maxMemory();
        }
        return (reduced == null ? 0 : Footprint.of(reduced))
                + slab.bytes()
                + tiles.stream()
                        .map(Tile::basis)
                        .distinct()
                        .mapToLong(BlockBasis::bytes)
                        .sum();
    }
}
