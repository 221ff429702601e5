package org.meander.query;

import static org.meander.query.BlockSpace.AXES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;

/**
 * Projects a source f on the auxiliary densities {@code w ψ} of one slab.
 *
 * <p>The orthogonal projection Πf keeps each continuum's total but loses the slope of f within a block, which takes
 * {@code (kH)²/12} off a wave of number k along each axis: 1.6 % of {@code sin πx sin πy} on 10 × 10 blocks. So the dipole
 * that {@code f − Πf} has in each block is put back as a source in one neighbour and a sink in the other, and projected
 * too. This is still a projection, since it changes nothing when f lies in the space, and it still conserves the total.
 *
 * <p>All that it needs of f is a <em>sample</em> for each step: the products with every ψ, then every block's dipoles.
 * Samples are linear in f, so those of a shape serve for any schedule.
 */
final class SlabProjection {
    private final Mesh mesh;
    private final AuxiliarySlab auxiliary;
    private final List<BlockSpace> blocks;

    /** The blocks that have a hole. What is moved past one may come out in a part of the domain that is cut off. */
    private final BitSet broken = new BitSet();

    SlabProjection(Mesh mesh, AuxiliarySlab auxiliary) {
        this.mesh = mesh;
        this.auxiliary = auxiliary;
        Map<Map.Entry<AuxiliaryBlock, Lattice>, BlockSpace> shared = new HashMap<>();
        blocks = IntStream.range(0, mesh.blocks().size())
                .mapToObj(block -> shared.computeIfAbsent(
                        Map.entry(
                                auxiliary.blocks().get(block),
                                mesh.cellsOf(block).extent()),
                        same -> new BlockSpace(same.getKey(), BlockSpace.positions(same.getValue()))))
                .toList();
        Grid grid = mesh.grid();
        for (int block = 0; block < blocks.size() && grid.hasHoles(); block++) {
            broken.set(
                    block,
                    !Arrays.stream(mesh.cellsOf(block).indicesIn(grid.cells())).allMatch(grid::active));
        }
    }

    BlockSpace block(int block) {
        return blocks.get(block);
    }

    /** The sample of a density on all cells during a step of the slab. */
    double[] sample(double[] density, int step) {
        double[] sample = new double[firstDipole(blocks.size())];
        for (int block = 0; block < blocks.size(); block++) {
            double[] part = mesh.cellsOf(block).cut(density, mesh.grid().cells());
            blocks.get(block).sample(part, step, sample, auxiliary.first(block), firstDipole(block));
        }
        return sample;
    }

    /** The factor of each auxiliary density, from the sample of each of the slab's steps. */
    double[] factors(List<double[]> samples) {
        double[][] products = new double[blocks.size()][];
        Arrays.setAll(products, block -> products(samples, block));
        double[][] orthogonal = new double[blocks.size()][];
        Arrays.setAll(orthogonal, block -> blocks.get(block).factors(products[block]));
        for (int block = 0; block < blocks.size(); block++) {
            for (int axis = 0; axis < AXES; axis++) {
                restoreDipoles(samples, block, axis, orthogonal[block], products);
            }
        }
        double[] factors = new double[auxiliary.size()];
        for (int block = 0; block < blocks.size(); block++) {
            double[] part = blocks.get(block).factors(products[block]);
            System.arraycopy(part, 0, factors, auxiliary.first(block), part.length);
        }
        return factors;
    }

    /** Takes the projection with these factors off a density on all cells during a step of the slab. */
    void subtract(double[] factors, int step, double[] density) {
        Lattice all = mesh.grid().cells();
        for (int block = 0; block < blocks.size(); block++) {
            int[] cells = mesh.cellsOf(block).indicesIn(all);
            AuxiliaryBlock functions = auxiliary.blocks().get(block);
            for (int j = 0; j < functions.size(); j++) {
                double factor = factors[auxiliary.first(block) + j];
                for (int cell = 0; cell < cells.length; cell++) {
                    density[cells[cell]] -= factor * functions.load(j, step * cells.length + cell);
                }
            }
        }
    }

    private double[] products(List<double[]> samples, int block) {
        double[] products = new double[blocks.get(block).size()];
        for (double[] sample : samples) {
            for (int i = 0; i < products.length; i++) {
                products[i] += sample[auxiliary.first(block) + i];
            }
        }
        return products;
    }

    /** At the boundary, and beside a hole, the block itself stands in for the neighbour that it lacks. */
    private void restoreDipoles(List<double[]> samples, int block, int axis, double[] orthogonal, double[][] products) {
        Lattice lattice = mesh.blocks();
        int place = lattice.coordinate(block, axis);
        int stride = lattice.stride(axis);
        int below = place > 0 && !broken.get(block - stride) ? block - stride : block;
        int above = place + 1 < lattice.extent(axis) && !broken.get(block + stride) ? block + stride : block;
        if (broken.get(block) || above == below) {
            return;
        }
        double apart = (centre(above, axis) - centre(below, axis))
                / mesh.cellsOf(block).extent().extent(axis);
        for (int step = 0; step < samples.size(); step++) {
            double lost = samples.get(step)[firstDipole(block) + axis]
                    - blocks.get(block).dipole(orthogonal, step, axis);
            blocks.get(above).addEven(lost / apart, step, products[above]);
            blocks.get(below).addEven(-lost / apart, step, products[below]);
        }
    }

    /** Counted in cells. */
    private double centre(int block, int axis) {
        Box cells = mesh.cellsOf(block);
        return (cells.low(axis) + cells.high(axis)) / 2.0;
    }

    private int firstDipole(int block) {
        return auxiliary.size() + AXES * block;
    }
}
