package org.meander.auxiliary.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.method.Tools;
import org.meander.api.problem.Box;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.patch.ParcelWriter;
import org.meander.numerics.discretisation.BlockParts;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Weight;

/**
 * The functions of each block and slab: the indicator of each well's cell, and the cell means of the eigenfunctions
 * for the slab's mean conductivity. Each is constant in time, and by the degree comes again times t.
 */
final class SpectralSlabs implements AuxiliarySpace.Slabs {
    /** An eigenfunction that keeps less than this share of its square in its cell means is a chequerboard. */
    private static final double VANISHED = 1e-10;

    private final Problem problem;
    private final Choices choices;
    private final Tools tools;
    private final BitSet wells;

    /** Blocks with the same content have the same eigenfunctions. */
    private final Map<ContentKey, List<double[]>> solved = new ConcurrentHashMap<>();

    record Choices(int modes, int timeDegree, int spaceDegree, Weight weight) {}

    SpectralSlabs(Problem problem, Choices choices, Tools tools) {
        this.problem = problem;
        this.choices = choices;
        this.tools = tools;
        wells = problem.wellCells();
    }

    @Override
    public AuxiliarySlab slab(int slab) {
        Timeline time = problem.mesh().time();
        List<Conductivity> steps = IntStream.range(0, time.stepsPerSlab())
                .mapToObj(k -> problem.medium().conductivity(time.firstStep(slab) + k))
                .toList();
        AuxiliaryBlock[] blocks = new AuxiliaryBlock[problem.mesh().blocks().size()];
        if (solved.size() > 2 * blocks.length) {
            solved.clear();
        }
        tools.workers()
                .forEach(
                        blocks.length,
                        block -> blocks[block] = block(problem.mesh().cellsOf(block), steps));
        return new AuxiliarySlab(List.of(blocks));
    }

    private AuxiliaryBlock block(Box box, List<Conductivity> steps) {
        Grid grid = problem.mesh().grid();
        List<double[]> weights = choices.weight().onBlock(grid, box, steps, tools.kernel());
        List<Conductivity> local =
                steps.stream().map(step -> step.cut(box, grid.cells())).toList();
        Grid part = grid.part(box);
        int[] cells = box.indicesIn(grid.cells());
        double[] measure = mean(weights);
        Arrays.setAll(measure, cell -> measure[cell] * grid.relativeVolume(cells[cell]));
        List<double[]> candidates = wellIndicators(cells);
        candidates.addAll(partIndicators(BlockParts.of(grid, box, steps)));
        modes(part, mean(part, local), measure).forEach(mode -> candidates.add(mode.clone()));
        for (int axis = 0; axis < grid.dimension() * choices.spaceDegree(); axis++) {
            candidates.add(coordinate(part, axis));
        }
        candidates.forEach(shape -> Arrays.setAll(shape, cell -> grid.active(cells[cell]) ? shape[cell] : 0));
        Matrix functions = overTime(Vectors.independent(candidates), cells.length, steps.size());
        double[] weight = choices.weight() == Weight.NONE
                ? null
                : weights.stream().flatMapToDouble(Arrays::stream).toArray();
        return new AuxiliaryBlock(functions, weight, new int[functions.columns()]);
    }

    /** The mean conduction of some steps. */
    private static Conductivity mean(Grid part, List<Conductivity> steps) {
        Conductivity mean = new Conductivity(IntStream.range(0, part.dimension())
                .mapToObj(axis ->
                        mean(steps.stream().map(step -> step.along(axis)).toList()))
                .toList());
        if (steps.get(0).operator() == null) {
            return mean;
        }
        List<List<CellTerm>> terms =
                steps.stream().map(step -> Elements.conduction(part, step)).toList();
        List<CellTerm> means = IntStream.range(0, terms.get(0).size())
                .mapToObj(i -> new CellTerm(
                        terms.get(0).get(i).element(),
                        Matrix.column(mean(terms.stream()
                                .map(step -> step.get(i).weights().data())
                                .toList()))))
                .toList();
        return mean.with(new DiscreteOperator(means, List.of(), null, List.of(), 1));
    }

    /** A block in several parts has as many eigenvalues of zero, however few modes are asked for. */
    private static List<double[]> partIndicators(int[] parts) {
        int count = Arrays.stream(parts).max().orElseThrow() + 1;
        return IntStream.range(0, count > 1 ? count : 0)
                .mapToObj(part -> Arrays.stream(parts)
                        .mapToDouble(label -> label == part ? 1 : 0)
                        .toArray())
                .toList();
    }

    private static double[] mean(List<double[]> arrays) {
        double[] mean = new double[arrays.get(0).length];
        arrays.forEach(array -> Vectors.add(1.0 / arrays.size(), array, mean));
        return mean;
    }

    private List<double[]> wellIndicators(int[] cells) {
        List<double[]> indicators = new ArrayList<>();
        for (int cell = 0; cell < cells.length; cell++) {
            if (wells.get(cells[cell])) {
                double[] indicator = new double[cells.length];
                indicator[cell] = 1;
                indicators.add(indicator);
            }
        }
        return indicators;
    }

    private static double[] coordinate(Grid part, int axis) {
        return IntStream.range(0, part.cells().size())
                .mapToDouble(cell -> part.cells().coordinate(cell, axis))
                .toArray();
    }

    private List<double[]> modes(Grid part, Conductivity conductivity, double[] weight) {
        ContentKey.Builder key = ContentKey.of("eigenfunctions")
                .add(weight)
                .add(new ParcelWriter()
                        .box(part.whole())
                        .conductivity(part, conductivity)
                        .build()
                        .key());
        return solved.computeIfAbsent(
                key.build(),
                unused -> Eigenfunctions.lowest(part, conductivity, weight, choices.modes(), tools.kernel()).stream()
                        .flatMap(nodal -> cellMeans(part, nodal, weight).stream())
                        .toList());
    }

    /** The mean on each cell, scaled to a largest size of 1, unless nothing is left of the function. */
    private static Optional<double[]> cellMeans(Grid part, double[] nodal, double[] weight) {
        double[] means = new double[part.cells().size()];
        Arrays.setAll(means, cell -> weight[cell] > 0 ? Elements.mean(part, nodal, cell) : 0);
        if (Vectors.dot(means, means) <= VANISHED * Vectors.dot(nodal, nodal)) {
            return Optional.empty();
        }
        double largest = Arrays.stream(means).map(Math::abs).max().orElseThrow();
        return Optional.of(Arrays.stream(means).map(mean -> mean / largest).toArray());
    }

    private Matrix overTime(List<double[]> shapes, int cells, int steps) {
        int powers = steps > 1 ? 1 + choices.timeDegree() : 1;
        Matrix functions = new Matrix(shapes.size() * powers, steps * cells);
        for (int row = 0; row < functions.rows(); row++) {
            double[] shape = shapes.get(row / powers);
            for (int step = 0; step < steps; step++) {
                double inTime = row % powers == 0 ? 1 : 2.0 * step / (steps - 1) - 1;
                for (int cell = 0; cell < cells; cell++) {
                    functions.set(row, step * cells + cell, inTime * shape[cell]);
                }
            }
        }
        return functions;
    }
}
