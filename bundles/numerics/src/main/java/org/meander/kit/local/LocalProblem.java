package org.meander.kit.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.SlabSolver;
import org.meander.api.method.StepVisitor;
import org.meander.api.method.Tools;
import org.meander.kit.algebra.Tiles;
import org.meander.kit.algebra.Vectors;

/** The factorised equations {@code D u = load} of a region, to be solved for many loads and start states. */
public final class LocalProblem {
    /** Columns are marched in panels of about this many: wide enough for the kernel, narrow enough for the cache. */
    private static final int PANEL = 60;

    /** A single product streams from memory, which is faster in longer rows. */
    private static final int PANELS_PER_PRODUCT = 3;

    private final Tools tools;
    private final SlabOperator operator;
    private final SlabSolver solver;

    /** Assembles and factorises. */
    public LocalProblem(Region region, Tools tools) {
        this(region, tools, null);
    }

    /** Assembles and factorises, and reuses what it can of the problem on the steps just before. */
    public LocalProblem(Region region, Tools tools, @Nullable LocalProblem previous) {
        this.tools = tools;
        operator = tools.scheme().operator(region, tools.kernel());
        solver = operator.factor(previous == null ? null : previous.solver, tools.workers());
    }

    private LocalProblem(Tools tools, SlabOperator operator, SlabSolver solver) {
        this.tools = tools;
        this.operator = operator;
        this.solver = solver;
    }

    /** The same factorised equations, to be solved on other threads. */
    public LocalProblem on(Workers workers) {
        return new LocalProblem(new Tools(tools.scheme(), tools.kernel(), workers), operator, solver);
    }

    /** Takes some columns of solutions, valid during the call. Threads call it at once with different columns. */
    @FunctionalInterface
    public interface PanelVisitor {
        void visit(int step, int firstColumn, Matrix values);
    }

    public SlabOperator operator() {
        return operator;
    }

    public SlabSolver solver() {
        return solver;
    }

    /** The loads at the first step that stand for start states, a column each. */
    public Matrix startLoads(Matrix starts) {
        Matrix loads = new Matrix(starts.rows(), starts.columns());
        addStartLoads(starts, loads);
        return loads;
    }

    /** Adds them to a matrix. */
    public void addStartLoads(Matrix starts, Matrix loads) {
        int width = panelWidth(starts.columns()) * PANELS_PER_PRODUCT;
        tools.workers().forEach(Tiles.count(starts.columns(), width), part -> {
            int first = part * width;
            int size = Math.min(width, starts.columns() - first);
            tools.kernel().multiplyAdd(-1, operator.lower(0), starts.columns(first, size), loads.columns(first, size));
        });
    }

    /** The free evolutions of start states whose loads are not wanted for anything else. */
    public void evolve(Matrix starts, PanelVisitor solutions) {
        march(
                starts.columns(),
                (step, first, right) -> {
                    if (step == 0) {
                        tools.kernel()
                                .multiplyAdd(-1, operator.lower(0), starts.columns(first, right.columns()), right);
                    }
                },
                solutions);
    }

    /**
     * Solves with zero on the fixed sides. The first columns are the responses {@code X = D⁻¹L} to the first
     * {@code count} functionals as loads; the others are the free evolutions Y of start states.
     *
     * @param startLoads from {@link #startLoads}
     */
    public void respond(Functionals loads, int count, Matrix startLoads, PanelVisitor solutions) {
        PanelVisitor load = (step, first, right) -> {
            int size = right.columns();
            int loaded = Math.max(0, Math.min(size, count - first));
            loads.addLoads(step, first, loaded, right);
            if (step == 0 && loaded < size) {
                right.columns(loaded, size - loaded)
                        .copyFrom(startLoads.columns(first + loaded - count, size - loaded));
            }
        };
        march(count + startLoads.columns(), load, solutions);
    }

    private void march(int columns, PanelVisitor loads, PanelVisitor solutions) {
        int width = panelWidth(columns);
        tools.workers().forEach(Tiles.count(columns, width), panel -> {
            int first = panel * width;
            solver.march(
                    Math.min(width, columns - first),
                    (step, right) -> {
                        tools.workers().checkCancelled();
                        loads.visit(step, first, right);
                    },
                    (step, values) -> solutions.visit(step, first, values),
                    Workers.SERIAL);
        });
    }

    /** The nodal values at the end of each step for one start state and forcing. */
    public List<double[]> solve(double[] start, Forcing forcing) {
        return solve(start, forcing, (step, right) -> {});
    }

    /** The same with a further load, which {@code extra} adds to each step's right side. The forcing may be left out. */
    public List<double[]> solve(double[] start, @Nullable Forcing forcing, StepVisitor extra) {
        // u = x + g, with g the given values, and D x = load − D g from a zero start.
        Matrix given = forcing == null || Vectors.isZero(forcing.values().data()) ? null : forcing.values();
        List<double[]> solution = new ArrayList<>();
        solver.march(
                1,
                (step, right) -> {
                    tools.workers().checkCancelled();
                    if (forcing != null) {
                        forcing.addRightSide(step, tools.scheme().element(), right);
                    }
                    extra.visit(step, right);
                    if (step == 0) {
                        tools.kernel().multiplyAdd(-1, operator.lower(0), Matrix.column(start), right);
                    }
                    if (given != null) {
                        applyRow(operator, tools.kernel(), step, given.rows(), k -> row(given, k), -1, right);
                    }
                },
                (step, values) -> {
                    Matrix u = values.copy();
                    if (given != null) {
                        Vectors.add(1, given.rows(step, 1).copy().data(), u.data());
                    }
                    solution.add(u.data());
                },
                tools.workers());
        return solution;
    }

    /** Adds {@code alpha} times one step's row of {@code D u} to a matrix, for functions u with a zero start state. */
    public static void applyRow(
            SlabOperator operator, Kernel kernel, int step, int steps, IntFunction<Matrix> u, double alpha, Matrix to) {
        if (step > 0) {
            kernel.multiplyAdd(alpha, operator.lower(step), u.apply(step - 1), to);
        }
        kernel.multiplyAdd(alpha, operator.diagonal(step), u.apply(step), to);
        operator.addCoupling(step, alpha, u.apply(step), to);
        StencilMatrix upper = step + 1 < steps ? operator.upper(step) : null;
        if (upper != null) {
            kernel.multiplyAdd(alpha, upper, u.apply(step + 1), to);
        }
    }

    /** Equal panels of whole tiles. */
    private int panelWidth(int columns) {
        int panels = Math.max(1, Math.round((float) columns / PANEL));
        int even = panels == 1 ? 1 : panels + panels % 2;
        return Math.max(
                1, Tiles.roundUp(Tiles.count(columns, even), tools.kernel().tile()));
    }

    private static Matrix row(Matrix matrix, int row) {
        return new Matrix(matrix.data(), matrix.start(row), matrix.columns(), 1, 1);
    }
}
