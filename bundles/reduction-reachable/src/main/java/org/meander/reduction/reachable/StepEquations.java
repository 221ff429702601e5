package org.meander.reduction.reachable;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.Tools;
import org.meander.api.model.Input;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Box;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;

/** The step {@code u ← R M u + F s} of one epoch, with its outputs. */
final class StepEquations {
    /** Probes are solved for in groups of this many, so that memory does not grow with their number. */
    private static final int PROBE_GROUP = 48;

    private final StepData data;
    private final boolean closed;
    private final boolean settles;
    private final Tools tools;
    private final MassSpace space;
    private final Region region;
    private final StepSolver solver;
    private final List<Input> inputs;
    private final Outputs outputs;

    /** The outputs are {@code after u + before u₀ + direct s}, with u₀ the state before the step. */
    private final SparseMatrix after;

    private final SparseMatrix before;
    private final Matrix inputOutputs;
    private final Matrix responses;
    private final double[] scales;
    private final double probeGain;

    /** The content takes a pass over all nodes, so it is read only in the last epoch, and is 0 before. */
    StepEquations(
            Reduction.Request request,
            MassSpace space,
            Epochs epoch,
            boolean closed,
            @Nullable StepEquations previous) {
        Problem problem = request.problem();
        this.closed = closed;
        tools = request.tools();
        this.space = space;
        outputs = Outputs.of(request.layout());
        region = Regions.of(problem, List.of(epoch.coefficients()));
        data = new StepData(problem, region, epoch.first());
        space.requireRoom(4.0 * request.inputs().size());
        SlabOperator operator = StepSolver.operator(data, tools);
        settles = Settling.needed(operator, space);
        solver = new StepSolver(data, operator, closed, tools, space, previous == null ? null : previous.solver);
        SparseMatrix probes = data.gauges();
        after = afterWeights(operator, probes, epoch.last());
        before = beforeWeights(operator);
        inputOutputs = new Matrix(outputs.size(), request.inputs().size());
        inputs = request.inputs().list();
        responses = solver.respond(operator, inputs, (load, input) -> addFlows(inputs.get(input), load, input));
        tools.kernel().multiplyAdd(1, after, responses, inputOutputs);
        scales = space.norms(responses);
        Dense.scaleColumns(responses, input -> scales[input] > 0 ? 1 / scales[input] : 0);
        probeGain = probeGain(probes);
    }

    /** Whether a scheme's steps have this form, which is tried on one cell. */
    static boolean suit(Problem problem, Tools tools) {
        if (!tools.scheme().causal() || tools.scheme().element().continuous()) {
            return false;
        }
        Region whole = Regions.of(problem, List.of(Regions.step(problem, 0)));
        Region cell = Regions.cut(whole, new Box(0, 0, 0, new Lattice(1, 1, 1)));
        StencilMatrix mass = new StencilMatrix(cell.grid().nodes());
        Assembly.addMass(mass, cell.grid(), 1, cell.capacity().data());
        double size = Vectors.norm(mass.values());
        Vectors.add(1, tools.scheme().operator(cell, tools.kernel()).lower(0).values(), mass.values());
        return Vectors.norm(mass.values()) <= 1e-12 * size;
    }

    /** The columns of F, each scaled to norm 1 so that inputs of any size count alike. */
    Matrix responses() {
        return responses;
    }

    /** The norms that the columns of F had. */
    double[] scales() {
        return scales;
    }

    /** A row for each input, with its outputs at unit strength. */
    Matrix inputOutputs() {
        return inputOutputs.transposed();
    }

    /** The most that a step can make of an error of norm 1, at any probe. */
    double probeGain() {
        return probeGain;
    }

    /** Writes {@code R M x}. */
    void advance(Matrix states, Matrix advanced) {
        solver.solve(loads -> space.addLoads(states, loads), advanced);
    }

    /** {@code [R M x, F]}: what one step reaches from the weighted states x. */
    Matrix reach(Matrix states) {
        Matrix reached = new Matrix(space.nodes(), states.columns() + responses.columns());
        advance(states, reached.columns(0, states.columns()));
        reached.columns(states.columns(), responses.columns()).copyFrom(responses);
        return reached;
    }

    /** A row for each state, with the outputs of the step that starts from it. */
    Matrix stateOutputs(Matrix states, Matrix advanced) {
        Matrix values = new Matrix(outputs.size(), states.columns());
        tools.kernel().multiplyAdd(1, after, advanced, values);
        tools.kernel().multiplyAdd(1, before, states, values);
        return values.transposed();
    }

    /** Present if fields need it, with a step that is this share of a real one. */
    Optional<Settling> settling(double share) {
        if (!settles) {
            return Optional.empty();
        }
        StepData brief = data.stretched(share);
        SlabOperator operator = StepSolver.operator(brief, tools);
        return Optional.of(
                new Settling(new StepSolver(brief, operator, closed, tools, space, null), operator, space, inputs));
    }

    /** The solver of a step that is so many times as long. */
    StepSolver stretched(double times) {
        StepData longer = data.stretched(times);
        return new StepSolver(longer, StepSolver.operator(longer, tools), closed, tools, space, null);
    }

    /** The flow through a fixed side is the load that its nodes would need for their equations to hold. */
    private SparseMatrix afterWeights(SlabOperator operator, SparseMatrix probes, boolean last) {
        SparseMatrix.Builder rows = new SparseMatrix.Builder(space.nodes());
        for (int probe = 0; probe < probes.rows(); probe++) {
            for (int at = probes.rowStarts()[probe]; at < probes.rowStarts()[probe + 1]; at++) {
                rows.add(probes.columnIndices()[at], probes.values()[at]);
            }
            rows.endRow();
        }
        for (Side side : Side.of(region.grid())) {
            StepData.addRows(1, operator.diagonal(0), data.ownNodes(side), rows);
            addCoupling(operator, data.ownNodes(side), rows);
            endRow(-1, data.transfer(side), rows);
        }
        endRow(-1, data.sinks(), rows);
        endRow(last ? 1 : 0, space.capacities(), rows);
        return rows.build();
    }

    /** Adds the rows that the coupling through wells has at some nodes. It is symmetric, so they are its product with their indicator. */
    private void addCoupling(SlabOperator operator, BitSet nodes, SparseMatrix.Builder row) {
        if (nodes.isEmpty()) {
            return;
        }
        Matrix indicator = new Matrix(space.nodes(), 1);
        nodes.stream().forEach(node -> indicator.set(node, 0, 1));
        Matrix sum = new Matrix(space.nodes(), 1);
        operator.addCoupling(0, 1, indicator, sum);
        for (int node = 0; node < sum.rows(); node++) {
            row.add(node, sum.get(node, 0));
        }
    }

    private SparseMatrix beforeWeights(SlabOperator operator) {
        SparseMatrix.Builder rows = new SparseMatrix.Builder(space.nodes());
        for (int output = 0; output < outputs.size(); output++) {
            if (outputs.summed(output) && output < outputs.exchange()) {
                Side side = Side.of(region.grid()).get(output - outputs.gauges());
                StepData.addRows(1, operator.lower(0), data.ownNodes(side), rows);
            }
            rows.endRow();
        }
        return rows.build();
    }

    private static void endRow(double factor, double[] weights, SparseMatrix.Builder rows) {
        for (int node = 0; node < weights.length; node++) {
            rows.add(node, factor * weights[node]);
        }
        rows.endRow();
    }

    /** Notes the flows that are a part of an input's load. */
    private void addFlows(Input loaded, double[] load, int input) {
        Side through = loaded.side();
        if (loaded.boundary()) {
            inputOutputs.add(
                    through == null ? outputs.exchange() : outputs.flow(through),
                    input,
                    Arrays.stream(load).sum());
        }

        for (Side side : region.fixed()) {
            double lost =
                    data.ownNodes(side).stream().mapToDouble(node -> load[node]).sum();
            inputOutputs.add(outputs.flow(side), input, -lost);
        }
    }

    /** With p a probe's weights, {@code |pᵀ R M e| ≤ ‖R p‖ ‖e‖} in the norm of M. */
    private double probeGain(SparseMatrix probes) {
        double most = 0;
        for (int first = 0; first < probes.rows(); first += PROBE_GROUP) {
            int from = first;
            Matrix adjoints = new Matrix(space.nodes(), Math.min(PROBE_GROUP, probes.rows() - first));
            solver.solve(
                    loads -> {
                        for (int j = 0; j < loads.columns(); j++) {
                            for (int at = probes.rowStarts()[from + j]; at < probes.rowStarts()[from + j + 1]; at++) {
                                loads.add(probes.columnIndices()[at], j, space.capacity() * probes.values()[at]);
                            }
                        }
                    },
                    adjoints);
            most = Math.max(most, Arrays.stream(space.norms(adjoints)).max().orElseThrow());
        }
        return most;
    }
}
