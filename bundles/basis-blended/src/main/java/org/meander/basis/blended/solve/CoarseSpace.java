package org.meander.basis.blended.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Tools;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.basis.blended.patch.BlendedSlab;
import org.meander.basis.blended.patch.BlockBasis;
import org.meander.basis.blended.patch.CoupledWells;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.Stored;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.basis.CoarseAssembly;

/** The span of a slab's blended functions V, with the products that lead from the fine grid to it and back. */
final class CoarseSpace {
    private final Slab slab;
    private final Tools tools;
    private final Grid grid;
    private final CoupledWells wells;

    /** Tiles that share a basis are multiplied together, as the columns of one matrix. */
    private final List<Twins> twins;

    private record Twins(BlockBasis basis, List<Part> parts) {}

    /**
     * A tile's place in the slab.
     *
     * @param nodes the number in the grid of each of its nodes, or −1 if a later tile has that node too
     * @param unknowns counted from the slab's first
     */
    private record Part(Box cells, int[] nodes, int[] unknowns) {}

    CoarseSpace(Slab slab, List<BlendedSlab.Tile> tiles, Tools tools) {
        this.slab = slab;
        this.tools = tools;
        grid = slab.mesh().grid();
        wells = new CoupledWells(slab, tiles);
        Map<BlockBasis, List<Part>> parts = new LinkedHashMap<>();
        boolean[] taken = new boolean[grid.nodes().size()];
        for (int i = tiles.size() - 1; i >= 0; i--) {
            BlendedSlab.Tile tile = tiles.get(i);
            int[] nodes = grid.nodesOf(tile.cells());
            for (int j = 0; j < nodes.length; j++) {
                int node = nodes[j];
                nodes[j] = taken[node] ? -1 : node;
                taken[node] = true;
            }
            int[] unknowns = Arrays.stream(tile.unknowns())
                    .map(unknown -> unknown - slab.first())
                    .toArray();
            parts.computeIfAbsent(tile.basis(), key -> new ArrayList<>()).add(new Part(tile.cells(), nodes, unknowns));
        }
        twins = parts.entrySet().stream()
                .map(entry -> new Twins(entry.getKey(), entry.getValue()))
                .toList();
    }

    Slab slab() {
        return slab;
    }

    /** The blended lift over a window, in a new array. */
    double[] lift(Window window) {
        double[] lift = new double[window.steps() * grid.nodes().size()];
        for (Twins each : twins) {
            for (int step = 0; step < window.steps(); step++) {
                Matrix values = each.basis().lift(window.first() + step);
                for (Part part : each.parts()) {
                    scatter(values, 0, part.nodes(), window.at(lift, step));
                }
            }
        }
        return lift;
    }

    /** {@code V (Vᵀ D V)⁻¹ Vᵀ r} over a window, given the factors of its Galerkin matrix. */
    double[] solve(Window window, CoarseSolver.Prepared galerkin, double[] residual) {
        double[] coefficients = restrict(window, residual);
        galerkin.solve(Matrix.column(coefficients), tools.workers());
        return prolong(window, coefficients);
    }

    private double[] restrict(Window window, double[] residual) {
        Matrix[] products = new Matrix[twins.size()];
        tools.workers().forEach(products.length, i -> {
            List<Part> parts = twins.get(i).parts();
            Matrix rows = new Matrix(parts.size(), parts.get(0).nodes().length);
            products[i] = new Matrix(parts.size(), parts.get(0).unknowns().length);
            for (int step = 0; step < window.steps(); step++) {
                for (int j = 0; j < parts.size(); j++) {
                    gather(window.at(residual, step), parts.get(j).nodes(), rows, j);
                }
                tools.kernel().multiplyAdd(1, rows, twins.get(i).basis().functions(window.first() + step), products[i]);
            }
        });
        double[] loads = new double[slab.size()];
        for (int i = 0; i < products.length; i++) {
            for (int j = 0; j < products[i].rows(); j++) {
                int[] unknowns = twins.get(i).parts().get(j).unknowns();
                for (int column = 0; column < unknowns.length; column++) {
                    loads[unknowns[column]] += products[i].get(j, column);
                }
            }
        }
        return loads;
    }

    private double[] prolong(Window window, double[] coefficients) {
        double[] field = new double[window.steps() * grid.nodes().size()];
        tools.workers().forEach(twins.size(), i -> {
            List<Part> parts = twins.get(i).parts();
            Matrix local = new Matrix(parts.get(0).unknowns().length, parts.size());
            for (int j = 0; j < parts.size(); j++) {
                local.columns(j, 1)
                        .copyFrom(Matrix.column(
                                Vectors.gather(coefficients, parts.get(j).unknowns())));
            }
            for (int step = 0; step < window.steps(); step++) {
                Matrix values = new Matrix(parts.get(0).nodes().length, parts.size());
                tools.kernel().multiplyAdd(1, twins.get(i).basis().functions(window.first() + step), local, values);
                for (int j = 0; j < parts.size(); j++) {
                    scatter(values, j, parts.get(j).nodes(), window.at(field, step));
                }
            }
        });
        return field;
    }

    /** Computes each tile's matrices, which {@link #stepMatrix} then only sums. */
    void integrateSteps() {
        tools.workers().forEach(twins.size(), i -> stepMatrices(twins.get(i)));
    }

    /** {@code Vₖᵀ Kₖ Vₖ}, for the matrix Kₖ of a step. Every diagonal entry is there, be it zero. */
    SparseMatrix stepMatrix(int step) {
        CoarseAssembly sum = new CoarseAssembly(slab.size(), slab.size());
        for (Twins each : twins) {
            Matrix piece = stepMatrices(each).get(step).read();
            each.parts().forEach(part -> sum.add(part.unknowns(), part.unknowns(), piece));
        }
        for (CoupledWells.Piece well : wells.at(step)) {
            int[] unknowns = Arrays.stream(well.unknowns())
                    .map(unknown -> unknown - slab.first())
                    .toArray();
            sum.add(unknowns, unknowns, well.matrix());
        }
        return sum.buildWithZeros(Workers.SERIAL);
    }

    private List<Stored> stepMatrices(Twins each) {
        return each.basis().stepMatrices(() -> slab.operator(each.parts().get(0).cells(), tools), tools.kernel());
    }

    private static void gather(Matrix field, int[] nodes, Matrix rows, int row) {
        double[] from = field.data();
        double[] to = rows.data();
        for (int i = 0, start = rows.start(row), offset = field.offset(); i < nodes.length; i++) {
            to[start + i] = nodes[i] < 0 ? 0 : from[offset + nodes[i]];
        }
    }

    private static void scatter(Matrix values, int column, int[] nodes, Matrix field) {
        double[] from = values.data();
        double[] to = field.data();
        for (int i = 0, at = values.offset() + column, offset = field.offset();
                i < nodes.length;
                i++, at += values.stride()) {
            if (nodes[i] >= 0) {
                to[offset + nodes[i]] = from[at];
            }
        }
    }
}
