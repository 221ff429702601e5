package org.meander.reduction.reachable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.Excitation;
import org.meander.api.model.Input;
import org.meander.api.model.Inputs;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.Reduction;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.Source;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Wellbore;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Wellbores;

/**
 * What is taken off a solution before it is reduced, so that the rest starts from zero and the tolerance is relative to the
 * change.
 *
 * <p>A uniform initial state is a <em>level</em>, which comes off the values of sides and wells too. For any other, or where a
 * reaction or a side without inputs drives the solution, the fine solution for the case's initial and boundary data is kept, and the reduction
 * answers for the departure from them. A source that is no sum of inputs is kept as a fine solution as well. In a closed
 * domain the mean is summed apart: see {@link StepSolver}.
 */
final class Offsets {
    private static final String DATA = "data";
    private static final String SOURCE = "source";
    private static final String CONSTANTS = "constants";
    private static final String INPUTS = "inputs";

    /** For each step and input, the factor on what it puts in: the step's stretch, or 0 if a well has another control. */
    private static final String STRENGTHS = "strengths";

    /** The rows of {@link #INPUTS}: an input's factor at the level, what it puts in at a step of mean length, and the mean that it adds. */
    private static final int AT_LEVEL = 0;

    private static final int PUT_IN = 1;
    private static final int GROSS = 2;
    private static final int RISE = 3;

    private final Inputs inputs;
    private final Matrix constants;
    private final Matrix ofInputs;

    /** Absent in a model of format 2, where all are 1. */
    private final @Nullable Matrix strengths;

    private final Optional<FineResponse> data;
    private final Optional<FineResponse> source;

    Offsets(NamedArrays arrays, Reduction.Layout layout) {
        inputs = layout.inputs();
        constants = arrays.get(CONSTANTS, 1, 2);
        ofInputs = arrays.get(INPUTS, RISE + 1, inputs.size());
        strengths = arrays.names().contains(STRENGTHS)
                ? arrays.get(STRENGTHS, layout.mesh().time().steps(), inputs.size())
                : null;
        data = FineResponse.read(arrays, DATA, layout);
        source = FineResponse.read(arrays, SOURCE, layout);
    }

    static void write(Reduction.Request request, MassSpace space, boolean closed, Map<String, Matrix> arrays) {
        Problem problem = request.problem();
        double level = problem.initial().get(0, 0);
        if (!restsAt(level, problem, request.inputs())) {
            level = 0;
            Problem unforced = with(
                    problem,
                    problem.boundary(),
                    problem.initial(),
                    new NoSource(problem.mesh().grid()),
                    true);
            FineResponse.write(unforced, request, DATA, arrays);
        }
        if (!request.inputs().separable()) {
            Problem forced = with(problem, withoutData(problem), new Matrix(space.nodes(), 1), problem.source(), false);
            FineResponse.write(forced, request, SOURCE, arrays);
        }
        arrays.put(CONSTANTS, Dense.row(level, space.capacity()));
        arrays.put(
                INPUTS,
                ofInputs(problem, request.inputs(), level, closed ? space.capacity() : Double.POSITIVE_INFINITY));
        arrays.put(STRENGTHS, strengths(problem, request.inputs()));
    }

    /** Whether the stages have the output {@link Outputs#exchange}, which came with the strengths. */
    boolean hasExchange() {
        return strengths != null;
    }

    /** The level, which is 0 if a fine solution holds the initial state. */
    double level() {
        return constants.get(0, 0);
    }

    double capacity() {
        return constants.get(0, 1);
    }

    /** What a unit of an input adds to the mean of a closed domain in a step. */
    double rise(int step, int input) {
        return strength(step, input) * ofInputs.get(RISE, input);
    }

    private double strength(int step, int input) {
        return strengths == null ? 1 : strengths.get(step, input);
    }

    /** The fine solutions that are a part of an excitation's. */
    List<FineResponse> responses(Excitation excitation) {
        List<FineResponse> responses = new ArrayList<>();
        data.ifPresent(responses::add);
        source.filter(unused -> excitation.ownSource()).ifPresent(responses::add);
        return responses;
    }

    /** The schedules that are left for the reduction, with no gaps between their rows. */
    Matrix departure(Excitation excitation) {
        Matrix schedules = excitation.schedules().copy();
        for (int input = 0; input < inputs.size(); input++) {
            for (int step = 0;
                    step < schedules.rows() && inputs.list().get(input).boundary();
                    step++) {
                schedules.add(
                        step,
                        input,
                        -(data.isPresent() ? inputs.schedules().get(step, input) : ofInputs.get(AT_LEVEL, input)));
            }
        }
        return schedules;
    }

    /** The mean of a closed domain at the end of each step. Inputs that cancel to within their rounding add nothing. */
    double[] means(Matrix schedules) {
        double[] means = new double[schedules.rows()];
        double mean = 0;
        for (int step = 0; step < means.length; step++) {
            double net = 0;
            double gross = 0;
            for (int input = 0; input < inputs.size(); input++) {
                double rise = rise(step, input) * schedules.get(step, input);
                net += rise;
                gross += Math.abs(rise);
            }
            mean += Math.abs(net) < 4 * Math.ulp(gross) ? 0 : net;
            means[step] = mean;
        }
        return means;
    }

    /** What sources and wells put in, with or without the signs. */
    double putIn(Matrix schedules, boolean signed) {
        double sum = 0;
        for (int step = 0; step < schedules.rows(); step++) {
            for (int input = 0; input < inputs.size(); input++) {
                double factor = strength(step, input) * schedules.get(step, input);
                sum += signed ? factor * ofInputs.get(PUT_IN, input) : Math.abs(factor) * ofInputs.get(GROSS, input);
            }
        }
        return sum;
    }

    /** With {@code holding} the capacity of a closed domain, and infinite for any other. */
    private static Matrix ofInputs(Problem problem, Inputs inputs, double level, double holding) {
        Matrix rows = new Matrix(RISE + 1, inputs.size());
        Timeline time = problem.mesh().time();
        StepData first = new StepData(problem, Regions.of(problem, List.of(Regions.step(problem, 0))), 0)
                .stretched(1 / time.stretch(0));
        for (int number = 0; number < inputs.size(); number++) {
            Input input = inputs.list().get(number);
            Side side = input.side();
            double[] load = input.ofWellbore() ? new double[] {input.fixed() ? 0 : time.dt()} : first.load(input);
            double gross = Arrays.stream(load).map(Math::abs).sum();
            double sum = Arrays.stream(load).sum();
            double net = Math.abs(sum) < 4 * Math.ulp(gross) ? 0 : sum;
            boolean flux = side != null && problem.condition(side) instanceof BoundaryCondition.Flux;
            boolean levelled = side == null ? input.fixed() : !flux && inputs.on(side)[0] == number;
            rows.set(AT_LEVEL, number, levelled ? level : 0);
            rows.set(PUT_IN, number, side == null ? net : 0);
            rows.set(GROSS, number, side == null || flux ? gross : 0);
            rows.set(RISE, number, net / holding);
        }
        return rows;
    }

    private static Matrix strengths(Problem problem, Inputs inputs) {
        Timeline time = problem.mesh().time();
        Matrix strengths = new Matrix(time.steps(), inputs.size());
        for (int step = 0; step < time.steps(); step++) {
            List<Completion> completions = Wellbores.completions(problem, step);
            for (int number = 0; number < inputs.size(); number++) {
                Input input = inputs.list().get(number);
                boolean acts = !input.ofWellbore() || StepData.acts(input, completions.get(input.wellbore()));
                strengths.set(step, number, acts ? time.stretch(step) : 0);
            }
        }
        return strengths;
    }

    /** Whether the solution stays at a level for as long as the inputs do. */
    private static boolean restsAt(double level, Problem problem, Inputs inputs) {
        Grid grid = problem.mesh().grid();
        return Arrays.stream(problem.initial().copy().data()).allMatch(value -> value == level)
                && (level == 0
                        || DiscreteMedium.reactionIn(problem.medium().conductivity(0))
                                .isEmpty())
                && Side.of(grid).stream()
                        .filter(side -> inputs.on(side).length == 0)
                        .allMatch(side -> IntStream.range(
                                        0, problem.mesh().time().steps())
                                .allMatch(step -> Forcing.ofBoundary(problem, side.layer(grid.cells()), step, 1, level)
                                        .isZero()));
    }

    private static Map<Side, BoundaryCondition> withoutData(Problem problem) {
        Map<Side, BoundaryCondition> boundary = new EnumMap<>(Side.class);
        problem.boundary().forEach((side, condition) -> {
            if (condition instanceof BoundaryCondition.Transfer transfer) {
                boundary.put(side, new BoundaryCondition.Transfer(transfer.coefficient(), SpaceTimeFunction.ZERO));
            } else if (condition instanceof BoundaryCondition.Flux) {
                boundary.put(side, new BoundaryCondition.Flux(SpaceTimeFunction.ZERO));
            } else {
                boundary.put(side, new BoundaryCondition.Value(SpaceTimeFunction.ZERO));
            }
        });
        return boundary;
    }

    /** The wells have no rates. They keep their kinds of control, and their values if {@code values} says so. */
    private static Problem with(
            Problem p, Map<Side, BoundaryCondition> boundary, Matrix initial, Source source, boolean values) {
        List<Wellbore> wellbores = p.wellbores().stream()
                .map(well -> new Wellbore(
                        well.name(),
                        well.connections(),
                        well.controls().stream()
                                .map(control ->
                                        values && control.mode() == Wellbore.Mode.VALUE ? control : idle(control))
                                .toList(),
                        values ? well.offset() : 0))
                .toList();
        return new Problem(
                p.mesh(), p.medium(), boundary, initial, source, List.of(), p.probes(), p.outputSteps(), wellbores);
    }

    private static Wellbore.Control idle(Wellbore.Control control) {
        return new Wellbore.Control(
                control.from(), control.mode(), SpaceTimeFunction.ZERO, control.values(), control.rates());
    }

    private record NoSource(Grid grid) implements Source {
        @Override
        public double[] density(int step) {
            return new double[grid.cells().size()];
        }

        @Override
        public Optional<List<Term>> terms() {
            return Optional.of(List.of());
        }
    }
}
