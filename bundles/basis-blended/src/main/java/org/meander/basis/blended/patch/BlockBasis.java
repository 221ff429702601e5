package org.meander.basis.blended.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.SlabOperator;
import org.meander.basis.blended.store.Store;
import org.meander.basis.blended.store.Stored;
import org.meander.kit.algebra.RowOperations;
import org.meander.kit.algebra.Tiles;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Functionals;
import org.meander.kit.local.LocalProblem;

/**
 * The blended functions on one block at every step of a slab, and their Galerkin matrix there. Equal blocks share one.
 *
 * <p>It has a column for each unknown within the block's reach, and a last one for the lift.
 */
public final class BlockBasis {
    private final int steps;
    private final int nodes;
    private final int unknowns;

    /** The matrices have further columns of zeros, up to so many: a whole tile of the kernel. */
    private final int width;

    private final Store store;

    /** One for each step. */
    private final List<Stored> values = new ArrayList<>();

    private final Map<Integer, Matrix> copies = new ConcurrentHashMap<>();
    private volatile boolean lifted;
    private @Nullable Matrix galerkin;
    private List<Stored> stepMatrices = List.of();

    /** Starts at zero, but for the constant function, which is the last unknown where there is one. */
    public BlockBasis(int steps, int nodes, int unknowns, boolean constant, int tile, Store store) {
        this.steps = steps;
        this.nodes = nodes;
        this.unknowns = unknowns;
        this.store = store;
        width = Tiles.roundUp(unknowns + 1, tile);
        for (int step = 0; step < steps; step++) {
            values.add(store.begin(nodes, width));
            if (constant) {
                values.get(step)
                        .update(sums ->
                                sums.columns(unknowns - 1, 1).copyFrom(Matrix.column(Vectors.filled(nodes, 1))));
            }
        }
    }

    /**
     * Adds a patch's solutions times its hat.
     *
     * @param local the solutions, with a row for each step and node of the patch's support
     * @param rows the number within the support of each of this block's nodes
     * @param columns the column here of each of the solutions
     */
    public void blend(Matrix local, int[] rows, double[] hat, int[] columns) {
        lifted |= columns.length > 0 && columns[columns.length - 1] == unknowns;
        for (int step = 0; step < steps; step++) {
            Matrix ofStep = RowOperations.step(local, step, steps);
            values.get(step).update(sums -> {
                for (int node = 0; node < nodes; node++) {
                    if (hat[node] != 0) {
                        addRow(
                                hat[node],
                                ofStep.data(),
                                ofStep.start(rows[node]),
                                sums.data(),
                                sums.start(node),
                                columns);
                    }
                }
            });
        }
    }

    /** Sets some columns at a step, where there is nothing to blend. Threads may do so at once if all is in the heap. */
    public void set(int step, int firstColumn, Matrix columns) {
        if (firstColumn + columns.columns() > unknowns) {
            lifted = true;
        }
        values.get(step)
                .update(all -> all.columns(firstColumn, columns.columns()).copyFrom(columns));
    }

    private static void addRow(double weight, double[] local, int from, double[] sums, int to, int[] columns) {
        for (int j = 0; j < columns.length; j++) {
            sums[to + columns[j]] += weight * local[from + j];
        }
    }

    /** Says that every patch is blended in. */
    public void finish() {
        values.forEach(store::finish);
    }

    /** Forms {@code Vᵀ D V} once every patch is blended in, unless an earlier slab has. The operator is the block's alone. */
    public synchronized void integrate(SlabOperator operator, Kernel kernel) {
        if (galerkin != null) {
            return;
        }
        List<Matrix> all = values.stream().map(Stored::read).toList();
        Matrix sum = new Matrix(unknowns, width);
        Matrix applied = new Matrix(nodes, width);
        for (int step = 0; step < steps; step++) {
            applied.clear();
            LocalProblem.applyRow(operator, kernel, step, steps, all::get, 1, applied);
            kernel.multiplyTransposedAdd(1, all.get(step).columns(0, unknowns), applied, sum);
        }
        galerkin = sum;
    }

    /** {@code Vₖᵀ Kₖ Vₖ} for each step k, with Kₖ its matrix on the block alone. The first call computes them. */
    public synchronized List<Stored> stepMatrices(Supplier<SlabOperator> equations, Kernel kernel) {
        if (stepMatrices.isEmpty()) {
            SlabOperator operator = equations.get();
            Matrix applied = new Matrix(nodes, width);
            List<Stored> matrices = new ArrayList<>();
            for (int step = 0; step < steps; step++) {
                Matrix functions = at(step);
                Matrix product = new Matrix(unknowns, width);
                applied.clear();
                kernel.multiplyAdd(1, operator.diagonal(step), functions, applied);
                kernel.multiplyTransposedAdd(1, functions.columns(0, unknowns), applied, product);
                matrices.add(store.put(product));
            }
            stepMatrices = List.copyOf(matrices);
        }
        return stepMatrices;
    }

    public synchronized Matrix galerkin() {
        return Objects.requireNonNull(galerkin).columns(0, unknowns + 1);
    }

    /** What the start state, given as the previous slab's functions at its end, adds to the equations. */
    public Matrix coupling(SlabOperator operator, Matrix before, Kernel kernel) {
        Matrix applied = new Matrix(nodes, before.columns());
        kernel.multiplyAdd(1, operator.lower(0), before, applied);
        Matrix coupling = new Matrix(unknowns, before.columns());
        kernel.multiplyTransposedAdd(1, functions(0), applied, coupling);
        return coupling;
    }

    /** The functionals of each function. */
    public Matrix products(Functionals functionals, Kernel kernel) {
        Matrix products = new Matrix(functionals.size(), width);
        for (int step = 0; step < steps; step++) {
            kernel.multiplyAdd(1, functionals.levels().get(step), at(step), products);
        }
        return products.columns(0, unknowns + 1);
    }

    /** The functions at a step, in a matrix that can outlive the other steps. */
    public Matrix keep(int step) {
        return copies.computeIfAbsent(
                step, key -> at(key).columns(0, unknowns + 1).copy());
    }

    /** The solution, with a row for each step and node. */
    public Matrix combine(double[] coefficients, int[] numbers, double level, Kernel kernel) {
        double[] local = Arrays.copyOf(Vectors.gather(coefficients, numbers), width);
        local[unknowns] = 1;
        Matrix solution = Matrix.column(Vectors.filled(steps * nodes, level));
        for (int step = 0; step < steps; step++) {
            kernel.multiplyAdd(1, at(step), Matrix.column(local), solution.rows(step * nodes, nodes));
        }
        return solution;
    }

    /** With the matrices of the steps, which may yet be computed. */
    public long bytes() {
        return Double.BYTES * ((long) steps * nodes + (1L + steps) * unknowns) * width;
    }

    /** All that it has in the store. */
    public synchronized Stream<Stored> stored() {
        return Stream.concat(values.stream(), stepMatrices.stream());
    }

    /** The functions and the lift after the last step, and then columns of zeros. */
    public Stored end() {
        return values.get(steps - 1);
    }

    private Matrix at(int step) {
        return values.get(step).read();
    }

    /** The lift at a step, as one column. */
    public Matrix lift(int step) {
        return lifted ? at(step).columns(unknowns, 1) : new Matrix(nodes, 1);
    }

    /** The functions at a step, without the lift. */
    public Matrix functions(int step) {
        return at(step).columns(0, unknowns);
    }
}
