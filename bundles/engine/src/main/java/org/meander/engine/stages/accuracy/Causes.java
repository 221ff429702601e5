package org.meander.engine.stages.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meander.api.Workers;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Well;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.BoxSide;
import org.meander.numerics.discretisation.CrossingTimes;
import org.meander.numerics.fine.ErrorNorms;

/** Looks in a problem for what a multiscale basis is known to miss. The thresholds only choose the words of a warning. */
final class Causes {
    /** Data are short if this share of their square is not linear in time within the slabs. */
    private static final double SHORT = 0.03;

    /** A source is narrow if this share of its square is not constant within the blocks. */
    private static final double NARROW = 0.25;

    /** The ratio of the times that diffusion takes to cross a block along two axes. */
    private static final double ANISOTROPIC = 100;

    /** A channel conducts this many times as well as the median cell. */
    private static final double CHANNEL = 30;

    private final Problem problem;
    private final Mesh mesh;
    private final Grid grid;
    private final Timeline time;

    Causes(Problem problem) {
        this.problem = problem;
        mesh = problem.mesh();
        grid = mesh.grid();
        time = mesh.time();
    }

    /**
     * Those that the problem has, the most telling first, and at least one.
     *
     * @param layers of a patch; absent if one patch covers the domain
     */
    List<Cause> find(OptionalInt layers) {
        Set<Cause> found = EnumSet.noneOf(Cause.class);
        if (weakAxis().isPresent()) {
            found.add(Cause.ANISOTROPY);
        }
        if (isShort(problem.source()::density)
                || problem.wells().stream().anyMatch(this::isShort)
                || problem.wellbores().stream()
                        .anyMatch(well -> isShort(step -> new double[] {well.datum(time, step)}))) {
            found.add(Cause.SHORT_SOURCE);
        }
        if (sourceIsNarrow()) {
            found.add(Cause.NARROW_SOURCE);
        }
        for (Side side : Side.of(grid)) {
            IntFunction<double[]> data = boundaryData(side);
            if (isShort(data)) {
                found.add(Cause.SHORT_BOUNDARY_DATA);
            } else if (startsSuddenly(data)) {
                found.add(Cause.SUDDEN_START);
            }
        }
        // The channels of the first step and of the last stand for all.
        if (layers.isPresent()
                && Math.max(longestChannel(0), longestChannel(time.steps() - 1)) > 2.0 * layers.getAsInt()) {
            found.add(Cause.LONG_CHANNELS);
        }
        return found.isEmpty()
                ? List.of(layers.isPresent() ? Cause.SMALL_PATCHES : Cause.COARSE_MESH)
                : List.copyOf(found);
    }

    /** The axis along which diffusion crosses a block far more slowly than along another, if there is one. */
    OptionalInt weakAxis() {
        double[] logTimes = CrossingTimes.logarithms(problem);
        int weakest = 0;
        double fastest = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < logTimes.length; axis++) {
            weakest = logTimes[axis] > logTimes[weakest] ? axis : weakest;
            // Along an axis of one cell there is nothing to be smoothed out.
            fastest = grid.cells().extent(axis) > 1 ? Math.min(fastest, logTimes[axis]) : fastest;
        }
        boolean resolved = mesh.blockCells().extent(weakest) == 1;
        return !resolved && logTimes[weakest] - fastest > Math.log(ANISOTROPIC)
                ? OptionalInt.of(weakest)
                : OptionalInt.empty();
    }

    private boolean isShort(Well well) {
        Point at = well.at();
        return isShort(step -> new double[] {well.rate().at(at.x(), at.y(), at.z(), time.middleOf(step))});
    }

    /** Takes from the square of the data that of their projection on 1 and t in each slab. */
    private boolean isShort(IntFunction<double[]> data) {
        int steps = time.stepsPerSlab();
        if (steps <= 2) {
            return false;
        }
        int size = data.apply(0).length;
        double total = 0;
        double linear = 0;
        for (int slab = 0; slab < time.slabs(); slab++) {
            double[] sum = new double[size];
            double[] moment = new double[size];
            for (int k = 0; k < steps; k++) {
                Workers.SERIAL.checkCancelled();
                double[] values = data.apply(time.firstStep(slab) + k);
                total += square(values);
                Vectors.add(1, values, sum);
                Vectors.add(k - (steps - 1) / 2.0, values, moment);
            }
            linear += square(sum) / steps + square(moment) / (steps * ((double) steps * steps - 1) / 12);
        }
        return total - linear > SHORT * total;
    }

    private boolean sourceIsNarrow() {
        List<int[]> blocks = IntStream.range(0, mesh.blocks().size())
                .mapToObj(block -> mesh.cellsOf(block).indicesIn(grid.cells()))
                .toList();
        double total = 0;
        double constant = 0;
        for (int step = 0; step < time.steps(); step++) {
            Workers.SERIAL.checkCancelled();
            double[] density = problem.source().density(step);
            total += square(density);
            for (int[] cells : blocks) {
                double sum = 0;
                for (int cell : cells) {
                    sum += density[cell];
                }
                constant += sum * sum / cells.length;
            }
        }
        return total - constant > NARROW * total;
    }

    /** For each step, what drives the solution at the nodes of a side: the flux, or a value less the initial state. */
    private IntFunction<double[]> boundaryData(Side side) {
        BoxSide face = new BoxSide(grid, side.layer(grid.cells()), side);
        double[] initial = Vectors.gather(problem.initial().copy().data(), grid.nodesOf(face.box()));
        BoundaryCondition condition = problem.condition(side);
        return step -> {
            double[] values = new double[initial.length];
            if (condition instanceof BoundaryCondition.Flux given) {
                face.sample(given.flux(), time.middleOf(step), 0, values);
                return Vectors.gather(values, face.nodes());
            }
            SpaceTimeFunction data = condition instanceof BoundaryCondition.Value given
                    ? given.value()
                    : ((BoundaryCondition.Transfer) condition).ambient();
            face.sample(data, time.middleOf(step), 0, values);
            Arrays.setAll(values, node -> beyondRounding(values[node], initial[node]));
            return Vectors.gather(values, face.nodes());
        };
    }

    private static double beyondRounding(double value, double initial) {
        return Math.abs(value - initial) > ErrorNorms.LEAST_CHANGE * Math.abs(initial) ? value - initial : 0;
    }

    /** Whether the data have half of their final size in the first step. */
    private boolean startsSuddenly(IntFunction<double[]> data) {
        return 4 * square(data.apply(0)) > square(data.apply(time.steps() - 1));
    }

    /** The largest extent, in blocks along any axis, of channel cells that hang together by faces or corners. */
    private double longestChannel(int step) {
        double[] conductivity = problem.medium().conductivity(step).values();
        double[] sorted =
                Arrays.stream(conductivity).filter(value -> value > 0).sorted().toArray();
        double least = sorted.length == 0 ? 0 : CHANNEL * sorted[sorted.length / 2];
        BitSet unseen = new BitSet();
        IntStream.range(0, conductivity.length)
                .filter(cell -> conductivity[cell] > least)
                .forEach(unseen::set);
        double longest = 0;
        for (int seed = unseen.nextSetBit(0); seed >= 0; seed = unseen.nextSetBit(seed)) {
            List<Integer> channel = takeConnected(seed, unseen);
            for (int axis = 0; axis < grid.dimension(); axis++) {
                int along = axis;
                IntSummaryStatistics places = channel.stream()
                        .mapToInt(cell -> grid.cells().coordinate(cell, along))
                        .summaryStatistics();
                longest = Math.max(
                        longest,
                        (places.getMax() - places.getMin() + 1.0)
                                / mesh.blockCells().extent(axis));
            }
        }
        return longest;
    }

    private List<Integer> takeConnected(int seed, BitSet unseen) {
        // With a block for each cell, the patch of one layer round a block is a cell's neighbourhood.
        Mesh cellwise = new Mesh(grid, grid.cells(), time);
        List<Integer> connected = new ArrayList<>(List.of(seed));
        unseen.clear(seed);
        for (int next = 0; next < connected.size(); next++) {
            for (int cell : cellwise.blocksAround(connected.get(next), 1).indicesIn(grid.cells())) {
                if (unseen.get(cell)) {
                    unseen.clear(cell);
                    connected.add(cell);
                }
            }
        }
        return connected;
    }

    private static double square(double[] values) {
        return Vectors.dot(values, values);
    }
}
