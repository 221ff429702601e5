package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.method.Tools;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.fine.Conservation;
import org.meander.support.input.Heap;

/** Solves the fine problem at drawn values, and lets the space of each epoch absorb the states. */
final class Sampler {
    /** States are absorbed in blocks of about this many, which read a basis once for all. */
    private static final int BLOCK = 48;

    /** Samples are marched side by side, each with its own factor, on grids of at most this many nodes. */
    private static final int SMALL_GRID = 100_000;

    private static final int SIDE_BY_SIDE = 4;

    /** A solve whose level drifts by rounding does so by about this much in its longest run. */
    private static final double DRIFT_OF_RUN = 1.0 / 8;

    private final Family family;
    private final List<AffineTerms.Epoch> epochs;
    private final Loads loads;
    private final LoadCases loadCases;

    private final Tools tools;
    private final List<SnapshotSpace> spaces = new ArrayList<>();
    private final FineSolves solves;
    private final int together;
    private final int nodes;
    private final int steps;
    private double keptBytes;

    Sampler(
            Reduction.Request request,
            Family family,
            List<AffineTerms.Epoch> epochs,
            Loads loads,
            LoadCases loadCases) {
        this.family = family;
        this.epochs = epochs;
        this.loads = loads;
        this.loadCases = loadCases;
        tools = request.tools();

        Grid grid = family.own().mesh().grid();
        nodes = grid.nodes().size();
        steps = family.own().mesh().time().steps();
        together = nodes <= SMALL_GRID ? SIDE_BY_SIDE : 1;
        solves = new FineSolves(request, epochs, loadCases.width(), together);
        StencilMatrix mean = new StencilMatrix(grid.nodes());
        int cells = grid.cells().size();
        Assembly.addMass(mean, grid, 1 / (grid.cellVolume() * cells), measure(grid));
        epochs.forEach(epoch -> spaces.add(new SnapshotSpace(mean, tools)));
    }

    /**
     * The weight of each cell in the norm of states, with a mean of 1. Half goes by volume, and half to all active cells alike,
     * since cells are small where the solution matters most.
     */
    static double[] measure(Grid grid) {
        int cells = grid.cells().size();
        double active = IntStream.range(0, cells).filter(grid::active).count();
        double volume =
                IntStream.range(0, cells).mapToDouble(grid::relativeVolume).sum();
        double[] weights = new double[cells];
        Arrays.setAll(
                weights,
                cell -> grid.active(cell) ? (cells / active + cells * grid.relativeVolume(cell) / volume) / 2 : 0);
        return weights;
    }

    List<SnapshotSpace> spaces() {
        return spaces;
    }

    /** The heap that the spaces and the samples take. */
    double bytes() {
        return keptBytes + spaces.stream().mapToDouble(SnapshotSpace::bytes).sum();
    }

    /** @param share how much of a state, relative to its scale, the spaces may miss */
    List<Sample> solve(List<double[]> draws, double share) {
        List<Sample> samples = draws.stream()
                .map(values -> new Sample(values, loadCases.next(), steps))
                .toList();
        for (int first = 0; first < samples.size(); first += solves.atOnce()) {
            solveAndAbsorb(samples.subList(first, Math.min(samples.size(), first + solves.atOnce())), share);
        }
        return samples;
    }

    private void solveAndAbsorb(List<Sample> samples, double share) {
        List<Problem> problems =
                samples.stream().map(sample -> problem(sample.values(), share)).toList();
        List<FineSolves.States> states = solves.start(IntStream.range(0, samples.size())
                .<Supplier<FineSteps>>mapToObj(i -> () ->
                        new FineSteps(problems.get(i), loads, samples.get(i).loadCases(), tools))
                .toList());
        for (int first = 0; first < samples.size(); first += together) {
            int end = Math.min(samples.size(), first + together);
            march(samples.subList(first, end), problems.subList(first, end), states.subList(first, end), share);
        }
    }

    private void march(List<Sample> samples, List<Problem> problems, List<FineSolves.States> marches, double share) {
        int width = loadCases.width();
        int run = Math.max(1, BLOCK / (width * samples.size()));
        for (int number = 0; number < epochs.size(); number++) {
            AffineTerms.Epoch epoch = epochs.get(number);
            List<Probes> gauges = problems.stream()
                    .map(problem -> Probes.withWells(problem, epoch.first()))
                    .toList();
            for (int next = epoch.first(); next < epoch.end(); next += run) {
                Block block = new Block(samples, next, Math.min(run, epoch.end() - next), width);
                Matrix states = new Matrix(nodes, block.columns());
                tools.workers().forEach(samples.size(), sample -> {
                    for (int k = 0; k < block.steps(); k++) {
                        states.columns((sample * block.steps() + k) * width, width)
                                .copyFrom(marches.get(sample).after(epoch, block.first() + k));
                    }
                });
                absorb(spaces.get(number), block, gauges, states, share);
            }
        }
    }

    /** The columns of a block of states go by sample, then by step, then by load case. */
    private record Block(List<Sample> samples, int first, int steps, int width) {
        int columns() {
            return samples.size() * steps * width;
        }

        Sample sample(int column) {
            return samples.get(column / (steps * width));
        }

        int step(int column) {
            return first + column / width % steps;
        }

        int loadCase(int column) {
            return column % width;
        }
    }

    private void absorb(SnapshotSpace space, Block block, List<Probes> gauges, Matrix states, double share) {
        Matrix coordinates = space.absorb(
                states,
                (column, norm) -> block.sample(column).scale(block.loadCase(column), block.step(column), norm),
                share);
        Matrix values = new Matrix(gauges.get(0).size(), block.columns());
        int each = block.steps() * block.width();
        for (int sample = 0; sample < gauges.size(); sample++) {
            values.columns(sample * each, each).copyFrom(gauges.get(sample).read(states.columns(sample * each, each)));
        }
        for (int column = 0; column < block.columns(); column++) {
            block.sample(column)
                    .keep(
                            block.loadCase(column),
                            block.step(column),
                            coordinates.columns(column, 1),
                            values.columns(column, 1));
        }
        keptBytes += (double) Double.BYTES * block.columns() * (coordinates.rows() + values.rows() + 6);
        // The projection copies a basis and multiplies it, and the fine solves need room too.
        Heap.require(
                1.5 * (bytes() + 2 * space.bytes()),
                "the sampled states of " + epochs.size() + (epochs.size() == 1 ? " epoch" : " epochs"),
                "raise model.parameter-tolerance, narrow the ranges, list fewer inputs",
                InputException::new);
    }

    /** Refuses a closed domain so stiff that rounding moves its level, which the samples and the model would share. */
    private Problem problem(double[] values, double share) {
        Problem problem = family.at(values);
        for (AffineTerms.Epoch epoch : loads.fixedNodes().length == 0 ? epochs : List.<AffineTerms.Epoch>of()) {
            int longest = Conservation.longestRun(Regions.of(problem, List.of(Regions.step(problem, epoch.first()))));
            if (DRIFT_OF_RUN * steps / longest > 10 * share) {
                throw new InputException("no model can be built, because for " + family.describe(values)
                        + " the domain is closed and so stiff that rounding would move the level of the solution;"
                        + " narrow the ranges, or use run --fine");
            }
        }
        return problem;
    }
}
