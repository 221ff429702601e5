package org.meander.numerics.fine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.TimeElement;
import org.meander.api.method.Tools;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Box;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.result.Account;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.LocalProblem;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.BoxSide;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Wellbores;

/**
 * Sums what a solution stores, what the sources put in, and what enters through each side, step by step.
 *
 * <p>The flow through a fixed side is the load that its nodes would need for their discrete equations to hold. With that
 * flow the residual is the sum of the equations of the free nodes: rounding for a fine solution, and the conservation
 * error of a multiscale one.
 */
public final class Balance {
    /** How many steps of a causal scheme are taken together, to share the operators of the sides. */
    private static final int RUN = 8;

    /** A longer run keeps the accounts of evenly spread steps. */
    private static final int MOST_ACCOUNTS = 2000;

    private final Problem problem;
    private final Tools tools;
    private final Grid grid;
    private final Map<Side, Double> flows = new EnumMap<>(Side.class);
    private final List<Region.Step> steps = new ArrayList<>();
    /** The state before the steps that are waiting, and after each of them. */
    private final List<double[]> states = new ArrayList<>();
    /** For each fixed side, the source's load on its layer of cells during each step that is waiting. */
    private final Map<Side, List<double[]>> sourceLoads = new EnumMap<>(Side.class);

    /** The total of the sources after each step that is waiting. */
    private final double[] sourceTotals;

    /** The weight of each node in {@code ∫ c u}. */
    private final double[] capacities;

    private final double[] initial;
    private final List<Account> accounts = new ArrayList<>();

    private int done;
    private double sources;
    private double turnover;

    /** Starts at time 0. */
    public Balance(Problem problem, Tools tools) {
        this.problem = problem;
        this.tools = tools;
        grid = problem.mesh().grid();
        initial = problem.initial().copy().data();
        states.add(initial);
        sourceTotals =
                new double[tools.scheme().causal() ? RUN : problem.mesh().time().stepsPerSlab()];
        capacities = Assembly.load(grid, 1, problem.medium().capacity(), 0);
        Side.of(grid).forEach(side -> flows.put(side, 0.0));
    }

    /** Takes the nodal values at the end of the next step, and keeps the array for a while. */
    public void add(Region.Step coefficients, double[] nodal) {
        addSource(done + steps.size(), nodal);
        sourceTotals[steps.size()] = sources;
        steps.add(coefficients);
        states.add(nodal);
        if (steps.size() == sourceTotals.length
                || done + steps.size() == problem.mesh().time().steps()) {
            settle();
            done += steps.size();
            states.subList(0, steps.size()).clear();
            steps.clear();
            sourceLoads.clear();
        }
    }

    /** The totals after each step. A scheme that ties the steps of a slab together has them after each slab. */
    public List<Account> accounts() {
        return List.copyOf(accounts);
    }

    /** {@code ∫ c (u(end) − u(0))}, once all steps are taken. */
    public double storage() {
        return integral(change(states.get(0)));
    }

    /** What the source and the wells put in, less what the reaction took. */
    public double sources() {
        return sources;
    }

    /** What entered through a side; negative if it left. */
    public double flow(Side side) {
        return flows.getOrDefault(side, 0.0);
    }

    /** The storage less all that came in. */
    public double residual() {
        return storage() - sources - inflow();
    }

    /** All that moved, counted without signs. It is at least a millionth of the content, which a state at rest has too. */
    public double turnover() {
        double moved = Math.max(turnover, integral(absolute(change(states.get(0)))));
        return Math.max(moved, 1e-6 * integral(absolute(states.get(0))));
    }

    /** The size of the residual against the {@link #turnover()}. */
    public double relativeResidual() {
        double scale = turnover();
        return scale == 0 ? 0 : Math.abs(residual()) / scale;
    }

    /** Adds the flows of the steps that are waiting. */
    private void settle() {
        Region region = Regions.of(problem, steps);
        Map<Side, double[]> recent = new EnumMap<>(Side.class);
        for (Side side : Side.of(grid)) {
            double[] byStep = flows(region, side);
            recent.put(side, byStep);
            turnover += Math.abs(sum(byStep));
        }
        boolean eachStepBalances =
                tools.scheme().causal() && !tools.scheme().element().continuous();
        for (int k = 0; k < steps.size(); k++) {
            for (Map.Entry<Side, double[]> side : recent.entrySet()) {
                flows.merge(side.getKey(), side.getValue()[k], Double::sum);
            }
            if ((eachStepBalances || k == steps.size() - 1) && isDue(done + k)) {
                double storage = integral(change(states.get(k + 1)));
                accounts.add(
                        new Account(done + k, storage, sourceTotals[k], flows, storage - sourceTotals[k] - inflow()));
            }
        }
    }

    private boolean isDue(int step) {
        int all = problem.mesh().time().steps();
        return step == all - 1 || (long) step * MOST_ACCOUNTS >= (long) accounts.size() * all;
    }

    private double inflow() {
        return flows.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private void addSource(int step, double[] nodal) {
        double[] density = Forcing.sourceDensity(problem, step);
        addTotals(density, Forcing.sinkDensity(problem, step), nodal);
        // The equations of a layer lack the coupling through wells, so it counts as a source there.
        for (Completion completion : Wellbores.completions(problem, step)) {
            if (completion.couplesCells()) {
                double mean = Wellbores.weightedMean(completion, cell -> Elements.mean(grid, nodal, cell));
                Wellbores.addIndices(
                        completion, problem.mesh().time().stretch(step) * mean / grid.cellVolume(), density);
            }
        }
        for (Side side : Side.of(grid)) {
            if (problem.fixes(side)) {
                Box layer = side.layer(grid.cells());
                double[] load = Assembly.load(
                        grid.part(layer), problem.mesh().time().dt(), layer.cut(density, grid.cells()), 0);
                sourceLoads.computeIfAbsent(side, unused -> new ArrayList<>()).add(load);
            }
        }
    }

    private void addTotals(double[] density, double @Nullable [] sink, double[] nodal) {
        double sum = 0;
        double size = 0;
        for (int cell = 0; cell < density.length; cell++) {
            double taken = sink == null || sink[cell] == 0 ? 0 : sink[cell] * Elements.mean(grid, nodal, cell);
            sum += density[cell] - taken;
            size += Math.abs(density[cell] - taken);
        }
        double measure = problem.mesh().time().dt() * grid.cellVolume();
        sources += measure * sum;
        turnover += measure * size;
    }

    /** The flow during each step that is waiting. The cells along a side hold the whole equations of its nodes. */
    private double[] flows(Region region, Side side) {
        BoxSide face = new BoxSide(grid, side.layer(grid.cells()), side);
        double[] byStep = new double[steps.size()];
        if (problem.condition(side) instanceof BoundaryCondition.Flux) {
            Arrays.setAll(byStep, k -> given(face, done + k));
            return byStep;
        }
        Region layer = Regions.cut(region, face.box());
        if (!problem.fixes(side)) {
            // Conduction would cancel in the difference, but its rounding could swamp a small transfer.
            Region still = Conservation.withoutConduction(layer);
            double[][] rows = rows(still, face.box());
            double[][] insulated = rows(insulated(still, side), face.box());
            for (int k = 0; k < byStep.length; k++) {
                Vectors.add(-1, insulated[k], rows[k]);
                byStep[k] = given(face, done + k) - sum(rows[k]);
            }
            return byStep;
        }
        double[][] rows = rows(layer, face.box());
        Matrix loads =
                Forcing.ofBoundary(problem, face.box(), done, steps.size(), 0).loads();
        int[] own = ownNodes(layer, face);
        for (int k = 0; k < byStep.length; k++) {
            Vectors.add(-1, Objects.requireNonNull(sourceLoads.get(side)).get(k), rows[k]);
            Vectors.add(-1, loads.rows(k, 1).copy().data(), rows[k]);
            byStep[k] = sum(Vectors.gather(rows[k], own));
        }
        return byStep;
    }

    /** What would enter through a side that is not fixed during a step if the solution were zero. */
    private double given(BoxSide face, int step) {
        double[] load = new double[grid.part(face.box()).nodes().size()];
        face.addData(problem, step, 0, load);
        return sum(load);
    }

    /** For each waiting step and each node of a layer, the load that its equation calls for, with its weight in the balance. */
    private double[][] rows(Region layer, Box box) {
        int[] nodes = grid.nodesOf(box);
        List<Matrix> u = states.stream()
                .map(state -> Matrix.column(Vectors.gather(state, nodes)))
                .toList();
        SlabOperator operator = tools.scheme().operator(layer, tools.kernel());
        TimeElement element = tools.scheme().element();
        double[][] rows = new double[steps.size()][nodes.length];
        tools.kernel().multiplyAdd(element.balanceWeight(0), operator.lower(0), u.get(0), Matrix.column(rows[0]));
        for (int step = 0; step < steps.size(); step++) {
            double weight = element.balanceWeight(step);
            if (weight != 0) {
                LocalProblem.applyRow(
                        operator,
                        tools.kernel(),
                        step,
                        steps.size(),
                        k -> u.get(k + 1),
                        weight,
                        Matrix.column(rows[step]));
            }
        }
        return rows;
    }

    /** The layer with no transfer through one side. */
    private static Region insulated(Region layer, Side side) {
        List<Region.Step> changed = new ArrayList<>();
        for (int k = 0; k < layer.steps().size(); k++) {
            Region.Step step = layer.steps().get(k);
            Map<Side, Matrix> transfer = new HashMap<>(step.transfer());
            transfer.remove(side);
            changed.add(
                    Regions.repeats(layer, k)
                            ? changed.get(k - 1)
                            : new Region.Step(step.conductivity(), transfer, null));
        }
        return new Region(layer.grid(), layer.dt(), layer.capacity(), changed, layer.fixed());
    }

    /** The nodes of a fixed side, less those whose value a later side gives. */
    private int[] ownNodes(Region layer, BoxSide face) {
        BitSet own = new BitSet();
        Arrays.stream(face.nodes()).forEach(own::set);
        for (Side other : layer.fixed()) {
            if (other.compareTo(face.side()) > 0) {
                Arrays.stream(new BoxSide(grid, face.box(), other).nodes()).forEach(own::clear);
            }
        }
        return own.stream().toArray();
    }

    private double[] change(double[] state) {
        double[] change = state.clone();
        Vectors.add(-1, initial, change);
        return change;
    }

    /** {@code ∫ c u}. */
    private double integral(double[] nodal) {
        return Vectors.dot(capacities, nodal);
    }

    private static double[] absolute(double[] values) {
        return Arrays.stream(values).map(Math::abs).toArray();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
