package org.meander.numerics.discretisation;

import java.util.Arrays;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Side;

/** The functions χ of the corners of one block, with a row for each of its nodes and a column for each corner. */
final class PartitionOfUnity {
    /** The least density, as a share of the largest. A harmonic χ can be flat, and the e term divides by κ̃. */
    private static final double FLOOR = 1e-14;

    /** The share that is added to the diagonal where the matrix could be singular. */
    private static final double SHIFT = 1e-12;

    private PartitionOfUnity() {}

    static Matrix hats(Grid block) {
        Lattice nodes = block.nodes();
        Matrix hats = new Matrix(nodes.size(), 1 << block.dimension());
        for (int node = 0; node < hats.rows(); node++) {
            for (int corner = 0; corner < hats.columns(); corner++) {
                double value = 1;
                for (int axis = 0; axis < block.dimension(); axis++) {
                    double across = (double) nodes.coordinate(node, axis)
                            / block.cells().extent(axis);
                    value *= (corner >> axis & 1) == 1 ? across : 1 - across;
                }
                hats.set(node, corner, value);
            }
        }
        return hats;
    }

    /** Solves {@code −∇·(κ ∇χ) = 0} with the hats on the rim, as hats plus a correction that is zero there. */
    static Matrix harmonic(Grid block, Conductivity conductivity, Kernel kernel) {
        Lattice nodes = block.nodes();
        int[] rim = Side.of(block).stream()
                .flatMapToInt(side -> Arrays.stream(side.layer(nodes).indicesIn(nodes)))
                .toArray();
        StencilMatrix stiffness = new StencilMatrix(nodes);
        Assembly.addConduction(stiffness, block, conductivity);
        Matrix hats = hats(block);
        Matrix partition = new Matrix(hats.rows(), hats.columns());
        kernel.multiplyAdd(-1, stiffness, hats, partition);
        for (int node : rim) {
            partition.rows(node, 1).clear();
        }
        if (conductivity.operator() != null) {
            // Holes may cut a part off from the rim, and nothing else would then hold its level.
            for (int at = stiffness.width() / 2; at < stiffness.values().length; at += stiffness.width()) {
                stiffness.values()[at] *= 1 + SHIFT;
            }
        }
        kernel.factor(Assembly.decouple(stiffness, rim), null, Workers.SERIAL).solve(partition, Workers.SERIAL);
        Arrays.setAll(partition.data(), i -> partition.data()[i] + hats.data()[i]);
        return partition;
    }

    /** The mean on each cell of {@code Σ_j κ ∇χ_j · ∇χ_j}. */
    static double[] energyDensity(Grid block, Conductivity conductivity, Matrix partition) {
        double[] density = new double[block.cells().size()];
        int[] corners = block.cornerOffsets();
        for (CellTerm term : Elements.conduction(block, conductivity)) {
            Matrix element = term.element();
            for (int cell = 0; cell < density.length; cell++) {
                double energy = energy(element, partition, block.firstNode(cell), corners);
                density[cell] += term.weights().get(cell, 0) * energy / block.cellVolume();
            }
        }
        double most = Arrays.stream(density).max().orElseThrow();
        double least = most > 0 ? FLOOR * most : 1;
        Arrays.setAll(density, cell -> Math.max(least, density[cell]));
        return density;
    }

    /** The rows of a stiffness matrix sum to zero, so {@code χᵀKχ = −Σ_{i<j} K_ij (χ_i − χ_j)²}. */
    private static double energy(Matrix element, Matrix partition, int first, int[] corners) {
        double sum = 0;
        for (int i = 0; i < corners.length; i++) {
            for (int j = 0; j < i; j++) {
                for (int function = 0; function < partition.columns(); function++) {
                    double rise =
                            partition.get(first + corners[i], function) - partition.get(first + corners[j], function);
                    sum -= element.get(i, j) * rise * rise;
                }
            }
        }
        return sum;
    }
}
