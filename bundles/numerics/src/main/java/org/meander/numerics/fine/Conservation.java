package org.meander.numerics.fine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.meander.api.SolveException;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.TimeElement;
import org.meander.api.method.Tools;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Side;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.LocalProblem;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Unknowns;

/**
 * Keeps the stored amount exact in a region with no fixed side, however stiff its steps.
 *
 * <p>Conduction does nothing to a constant, so only capacity, transfer and sinks hold the level of the solution. In
 * {@code M + δt A} they may be smaller than the rounding of {@code δt A}: the shape of the solution is then right and its
 * level drifts. The sum of a step's equations over all nodes has no conduction in it. {@link #restore} forms those sums
 * from the equations without conduction, and adds to each step the constant that makes them hold.
 */
public final class Conservation {
    private static final double ROUNDING = Math.ulp(1.0);

    /** A drift per step below this is ordinary rounding. */
    private static final double HARMLESS = 1e-12;

    /** The most drift that one solve may gather. More could make a matrix indefinite, or grow from step to step. */
    private static final double MOST_DRIFT = 1.0 / 8;

    /** From this drift on, it is worth a solve to see that it is the same everywhere. */
    private static final double SUSPECT = 1e-3;

    /** The most by which the drift of a step may differ from place to place. */
    private static final double UNEVEN = 0.01;

    private final Region still;
    private final TimeElement element;

    /**
     * For each step, the weight that the sum of its equations gives each node at the step before, at the step itself and at
     * the next. The last is empty if the step does not depend on the next.
     */
    private final List<double[][]> weights = new ArrayList<>();

    private final double[] capacities;

    /** Takes the region as it is, not as {@link #solvable} gives it. */
    public Conservation(Region region, Tools tools) {
        still = withoutConduction(region);
        element = tools.scheme().element();
        capacities = Assembly.load(region.grid(), 1, region.capacity().data(), 0);
        SlabOperator operator = tools.scheme().operator(still, tools.kernel());
        IdentityHashMap<StencilMatrix, double[]> known = new IdentityHashMap<>();
        for (int step = 0; step < region.steps().size(); step++) {
            StencilMatrix upper = operator.upper(step);
            weights.add(new double[][] {
                known.computeIfAbsent(operator.lower(step), Conservation::rowSums),
                known.computeIfAbsent(operator.diagonal(step), Conservation::rowSums),
                upper == null ? new double[0] : known.computeIfAbsent(upper, Conservation::rowSums)
            });
        }
    }

    /** Whether this serves another region too, because the two differ in conductivity at most. */
    public boolean serves(Region region) {
        return Regions.same(still, withoutConduction(region));
    }

    /** Whether rounding could move the level of a region's solution by more than it moves any other result. */
    public static boolean needed(Region region) {
        return drift(region) > HARMLESS;
    }

    /** How many steps like those of a region may be solved before the amount is restored. */
    public static int longestRun(Region region) {
        return (int) Math.max(1, MOST_DRIFT / drift(region));
    }

    /**
     * The region to factorise. If rounding would swamp the capacity, each cell gets a few times the rounding of its own
     * conduction as further capacity. That changes the shape of the solution about as much as rounding does.
     */
    public static Region solvable(Region region) {
        double margin = region.steps().size() / MOST_DRIFT;
        if (drift(region) * margin <= 1) {
            return region;
        }
        double[] capacity = rounding(region);
        Arrays.setAll(capacity, cell -> region.capacity().get(cell, 0) + margin * capacity[cell]);
        return new Region(region.grid(), region.dt(), Matrix.column(capacity), region.steps(), region.fixed());
    }

    /**
     * Refuses equations whose rounding moves parts of the region against each other, since no constant can mend that. They
     * are solved for a load of the size of their rounding, which differs from part to part. The response must be level.
     *
     * @param equations those of {@link #solvable}
     * @throws SolveException if the contrast is too high for so small a capacity
     */
    public static void requireCoherent(Region region, LocalProblem equations) {
        if (drift(region) < SUSPECT) {
            return;
        }
        Grid grid = region.grid();
        double[] density = rounding(region);
        Vectors.add(1, solvable(region).capacity().data(), density);
        Vectors.add(-1, region.capacity().data(), density);
        for (int cell = 0; cell < density.length; cell++) {
            for (int axis = 0; axis < grid.dimension(); axis++) {
                density[cell] *= 1
                        - Math.pow(
                                        (grid.cells().coordinate(cell, axis) + 0.5)
                                                / grid.cells().extent(axis),
                                        2)
                                / (axis + 2);
            }
        }
        Forcing forcing = Forcing.zero(grid, region.steps().size());
        forcing.addLoad(0, Assembly.load(grid, 1, density, 0));
        for (double[] response : equations.solve(new double[grid.nodes().size()], forcing)) {
            if (RangeCheck.range(new Unknowns(grid).filled(response)).width() > UNEVEN) {
                throw new SolveException(
                        "the capacity is lost in the rounding of the conduction, and parts of the domain"
                                + " are too weakly joined to share one level; lower the contrast of the conductivity, or raise time.steps");
            }
        }
    }

    /** The mean of nodal values, weighted by capacity. A solve of the values less this level loses fewer digits. */
    public double level(double[] nodal) {
        return Vectors.dot(capacities, nodal) / sum(capacities);
    }

    /**
     * Adds a constant to the nodal values of each step, so that they store what the start and the loads call for.
     *
     * @param loads a row for each step and a column for each node: what enters during the step
     */
    public void restore(double[] start, Matrix loads, List<double[]> solution) {
        int steps = solution.size();
        double[] entering = new double[steps + 1];
        for (int step = 0; step < steps; step++) {
            entering[step] = net(loads, step);
        }
        double[] missing = new double[steps];
        for (int k = 0; k < steps; k++) {
            double[][] row = weights.get(k);
            missing[k] = element.endShare() * entering[k]
                    + element.startShare() * entering[k + 1]
                    - Vectors.dot(row[0], k == 0 ? start : solution.get(k - 1))
                    - Vectors.dot(row[1], solution.get(k))
                    - Vectors.dot(row[2], solution.get(Math.min(k + 1, steps - 1)));
        }
        double[] shift = shifts(missing);
        for (int k = 0; k < steps; k++) {
            double[] nodal = solution.get(k);
            for (int node = 0; node < nodal.length; node++) {
                nodal[node] += shift[k];
            }
        }
    }

    /** The same region with capacity, transfer and sinks alone. */
    static Region withoutConduction(Region region) {
        Grid grid = region.grid();
        Conductivity none =
                Conductivity.isotropic(grid.dimension(), new double[grid.cells().size()]);
        List<Region.Step> steps = new ArrayList<>();
        for (int k = 0; k < region.steps().size(); k++) {
            Region.Step step = region.steps().get(k);
            steps.add(
                    Regions.repeats(region, k)
                            ? steps.get(k - 1)
                            : new Region.Step(sinksAlone(grid, none, step), step.transfer(), step.weight()));
        }
        return new Region(grid, region.dt(), region.capacity(), steps, region.fixed());
    }

    /** An operator with the same row sums as the step's. */
    private static Conductivity sinksAlone(Grid grid, Conductivity none, Region.Step step) {
        DiscreteOperator operator = step.conductivity().operator();
        if (operator == null) {
            return none;
        }
        Matrix sink = operator.sink();
        List<CellTerm> exchange = sink == null ? List.of() : List.of(new CellTerm(Elements.mass(grid), sink));
        return none.with(new DiscreteOperator(List.of(), exchange, sink, List.of(), operator.stretch()));
    }

    /**
     * Solves the tridiagonal equations of the constants. Elimination starts from the last step, whose pivot is positive in
     * every scheme, and leaves {@code shift[k] + behind[k] shift[k − 1]} in row k.
     */
    private double[] shifts(double[] missing) {
        int steps = missing.length;
        double[] shift = new double[steps + 1];
        double[] behind = new double[steps + 1];
        for (int k = steps - 1; k >= 0; k--) {
            double[][] row = weights.get(k);
            double upper = sum(row[2]);
            double pivot = sum(row[1]) - upper * behind[k + 1];
            behind[k] = sum(row[0]) / pivot;
            shift[k] = (missing[k] - upper * shift[k + 1]) / pivot;
        }
        for (int k = 1; k < steps; k++) {
            shift[k] -= behind[k] * shift[k - 1];
        }
        return shift;
    }

    /** The rounding of conduction over what holds the level: the share by which a step may move it. */
    public static double drift(Region region) {
        if (!region.fixed().isEmpty()) {
            return 0;
        }
        double transfer = Double.POSITIVE_INFINITY;
        for (int k = 0; k < region.steps().size(); k++) {
            if (!Regions.repeats(region, k)) {
                transfer = Math.min(
                        transfer, transfer(region.grid(), region.steps().get(k)));
            }
        }
        double rounding = sum(rounding(region));
        return rounding == 0 ? 0 : rounding / (sum(region.capacity().data()) + region.dt() * transfer);
    }

    /** All transfer through the sides, and all sinks, per volume of a cell. */
    private static double transfer(Grid grid, Region.Step step) {
        DiscreteOperator operator = step.conductivity().operator();
        Matrix sink = operator == null ? null : operator.sink();
        double total = operator == null || sink == null ? 0 : operator.stretch() * sum(sink.data());
        for (Side side : Side.of(grid)) {
            Matrix faces = step.transfer().get(side);
            total += faces == null ? 0 : sum(faces.data()) / grid.spacing(side.axis());
        }
        return total;
    }

    /** For each cell, the capacity that equals the rounding of its conduction in its stiffest step. */
    private static double[] rounding(Region region) {
        Grid grid = region.grid();
        double[] most = new double[grid.cells().size()];
        for (int k = 0; k < region.steps().size(); k++) {
            if (Regions.repeats(region, k)) {
                continue;
            }
            double[] step = new double[most.length];
            DiscreteOperator operator = region.steps().get(k).conductivity().operator();
            if (operator != null) {
                addRounding(operator, region.dt() / grid.cellVolume(), step);
            }
            for (int axis = 0; axis < grid.dimension() && operator == null; axis++) {
                double h = grid.spacing(axis);
                Vectors.add(
                        2 * ROUNDING * region.dt() / (h * h),
                        region.steps().get(k).conductivity().along(axis),
                        step);
            }
            for (int cell = 0; cell < most.length; cell++) {
                most[cell] = Math.max(most[cell], step[cell]);
            }
        }
        return most;
    }

    private static void addRounding(DiscreteOperator operator, double factor, double[] cells) {
        for (CellTerm term : operator.conduction()) {
            double trace = 0;
            for (int corner = 0; corner < term.element().rows(); corner++) {
                trace += term.element().get(corner, corner);
            }
            double[] weights = term.weights().data();
            for (int cell = 0; cell < cells.length; cell++) {
                cells[cell] += ROUNDING * factor * operator.stretch() * trace * Math.abs(weights[cell]);
            }
        }
    }

    /**
     * The sum of a step's loads, compensated. Loads that cancel to within their own rounding sum to nothing, since a tiny
     * capacity would turn that rounding into a large change.
     */
    private static double net(Matrix loads, int step) {
        double sum = 0;
        double lost = 0;
        double gross = 0;
        for (int node = 0; node < loads.columns(); node++) {
            double load = loads.get(step, node);
            double next = sum + load;
            double taken = next - sum;
            lost += (sum - (next - taken)) + (load - taken);
            sum = next;
            gross += Math.abs(load);
        }
        return Math.abs(sum + lost) <= 4 * ROUNDING * gross ? 0 : sum + lost;
    }

    private static double[] rowSums(StencilMatrix matrix) {
        double[] values = matrix.values();
        int width = matrix.width();
        double[] sums = new double[matrix.nodes().size()];
        for (int node = 0; node < sums.length; node++) {
            for (int slot = 0; slot < width; slot++) {
                sums[node] += values[node * width + slot];
            }
        }
        return sums;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
