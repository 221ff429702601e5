package org.meander.kit.basis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.BasisRequest;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Problem;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.Functionals;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Assembly;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Gauges;

/**
 * Everything that a {@link org.meander.api.method.ReducedSlab} records of a slab's basis, as functionals.
 *
 * <p>They are numbered: the auxiliary moments; the source; the boundary loads; what the sinks take from the level;
 * each shape and then each wellbore at each step; each step's {@link Gauges}.
 */
public final class SlabFunctionals {
    private final BasisRequest request;
    private final Mesh mesh;
    private final AuxiliarySlab auxiliary;
    private final int firstStep;
    private final int steps;
    private final double level;
    private final double[][] source;

    /** For each step, the density that a reaction and wells at a given value make of the level; empty if there is none. */
    private final double[][] levelSink;

    private final List<double[]> shapes;

    /** For each step, the weights of each wellbore's cells. */
    private final List<List<SparseMatrix>> wells;

    /** The boundary loads are those of {@code u − level}. */
    public SlabFunctionals(BasisRequest request, int slab, AuxiliarySlab auxiliary, double level) {
        this.request = request;
        this.auxiliary = auxiliary;
        this.level = level;
        mesh = request.problem().mesh();
        firstStep = mesh.time().firstStep(slab);
        steps = mesh.time().stepsPerSlab();
        double[][] densities = new double[steps][];
        request.tools()
                .workers()
                .forEach(steps, k -> densities[k] = Forcing.sourceDensity(request.problem(), firstStep + k));
        source = densities;
        levelSink = new double[steps][0];
        for (int k = 0; k < steps && level != 0; k++) {
            double[] sink = Forcing.sinkDensity(request.problem(), firstStep + k);
            if (sink != null) {
                levelSink[k] = new double[sink.length];
                Vectors.add(-level, sink, levelSink[k]);
            }
        }
        wells = IntStream.range(0, steps)
                .mapToObj(k -> Gauges.ofWells(request.problem(), firstStep + k))
                .toList();
        shapes = request.shapes().stream()
                .map(shape -> DiscreteMedium.pulledBack(
                        request.problem().mesh().grid(),
                        shape.density().toDense().data()))
                .toList();
    }

    /** The densities {@code w ψ} of a block's functions, in the form that {@link Functionals.Builder} takes. Do not change them. */
    public static Matrix densities(AuxiliaryBlock block) {
        if (!block.weighted()) {
            return block.functions();
        }
        Matrix densities = new Matrix(block.size(), block.functions().columns());
        for (int function = 0; function < densities.rows(); function++) {
            for (int site = 0; site < densities.columns(); site++) {
                densities.set(function, site, block.load(function, site));
            }
        }
        return densities;
    }

    AuxiliarySlab auxiliary() {
        return auxiliary;
    }

    Workers workers() {
        return request.tools().workers();
    }

    double level() {
        return level;
    }

    public int sourceRow() {
        return auxiliary.size();
    }

    public int boundaryRow() {
        return sourceRow() + 1;
    }

    public int sinkRow() {
        return boundaryRow() + 1;
    }

    public int firstShapeRow() {
        return sinkRow() + 1;
    }

    public int firstProbeRow() {
        return firstShapeRow() + (shapes.size() + request.problem().wellbores().size()) * steps;
    }

    public int size() {
        return firstProbeRow() + Gauges.count(request.problem()) * steps;
    }

    /** The share of a box of blocks. The shares of boxes that cover the domain sum to the whole functionals. */
    public Share on(Box blocks) {
        return on(blocks, true);
    }

    /** A share in which the source, the boundary loads and the sinks are zero. The rest changes only with the auxiliary functions. */
    public Share steadyOn(Box blocks) {
        return on(blocks, false);
    }

    /** The three functionals that {@link #steadyOn} leaves zero, on a box of cells that has this boundary forcing. */
    public List<Functionals> dataOn(Box cells, Forcing boundary) {
        Grid part = mesh.grid().part(cells);
        int[] nodes = part.nodesOf(part.whole());
        Functionals.Builder ofSource = builder(cells);
        addDensities(cells, source, ofSource);
        ofSource.endRow(nodes);
        Functionals.Builder ofBoundary = builder(cells);
        addBoundary(boundary, ofBoundary);
        ofBoundary.endRow(nodes);
        Functionals.Builder ofSink = builder(cells);
        addDensities(cells, levelSink, ofSink);
        ofSink.endRow(nodes);
        return List.of(ofSource.build(), ofBoundary.build(), ofSink.build());
    }

    private Functionals.Builder builder(Box cells) {
        return new Functionals.Builder(
                mesh.grid().part(cells),
                mesh.time().dt(),
                steps,
                request.tools().scheme().element());
    }

    private Share on(Box blocks, boolean withData) {
        Box cells = mesh.cellsOf(blocks);
        Functionals.Builder builder = builder(cells);
        IntStream.Builder rows = IntStream.builder();
        for (int block : blocks.indicesIn(mesh.blocks())) {
            builder.addMoments(
                    mesh.cellsOf(block).relativeTo(cells),
                    densities(auxiliary.blocks().get(block)));
            IntStream.range(auxiliary.first(block), auxiliary.first(block + 1)).forEach(rows::add);
        }
        addLoads(cells, withData, builder, rows);
        addProbes(cells, builder, rows);
        addWells(cells, builder, rows);
        return new Share(rows.build().toArray(), builder.build());
    }

    private void addDensities(Box cells, double[][] densities, Functionals.Builder builder) {
        for (int k = 0; k < steps; k++) {
            if (densities[k].length > 0) {
                builder.addLoad(k, load(cells, densities[k]));
            }
        }
    }

    private void addBoundary(Forcing boundary, Functionals.Builder builder) {
        int filled = Vectors.isZero(boundary.loads().data()) ? 0 : steps;
        for (int k = 0; k < filled; k++) {
            builder.addLoad(k, boundary.loads().rows(k, 1).copy().data());
        }
    }

    private void addLoads(Box cells, boolean withData, Functionals.Builder builder, IntStream.Builder rows) {
        Grid part = mesh.grid().part(cells);
        int[] nodes = part.nodesOf(part.whole());
        if (withData) {
            addDensities(cells, source, builder);
        }
        builder.endRow(nodes);
        rows.add(sourceRow());
        if (withData && Regions.touchesBoundary(mesh.grid(), cells)) {
            addBoundary(Forcing.ofBoundary(request.problem(), cells, firstStep, steps, level), builder);
        }
        builder.endRow(nodes);
        rows.add(boundaryRow());
        if (withData) {
            addDensities(cells, levelSink, builder);
        }
        builder.endRow(nodes);
        rows.add(sinkRow());

        for (int shape = 0; shape < shapes.size(); shape++) {
            double[] load = load(cells, shapes.get(shape));
            boolean present = !Vectors.isZero(load);
            for (int k = 0; k < steps && present; k++) {
                double stretch = mesh.time().stretch(firstStep + k);
                builder.addLoad(
                        k,
                        stretch == 1
                                ? load
                                : Arrays.stream(load)
                                        .map(value -> stretch * value)
                                        .toArray());
                builder.endRow(nodes);
                rows.add(firstShapeRow() + shape * steps + k);
            }
        }
    }

    /** What the source and the wells put into the nodes of a box of cells during a step of the slab, for {@code u − level}. */
    public double[] sourceLoad(Box cells, int step) {
        double[] load = load(cells, source[step]);
        if (levelSink[step].length > 0) {
            Vectors.add(1, load(cells, levelSink[step]), load);
        }
        return load;
    }

    private double[] load(Box cells, double[] density) {
        Grid grid = mesh.grid();
        return Assembly.load(grid.part(cells), mesh.time().dt(), cells.cut(density, grid.cells()), 0);
    }

    private void addProbes(Box cells, Functionals.Builder builder, IntStream.Builder rows) {
        Grid grid = mesh.grid();
        Grid part = grid.part(cells);
        int[] inside = cells.indicesIn(grid.cells());
        List<Probe> probes = request.problem().probes();
        for (int probe = 0; probe < probes.size(); probe++) {
            Point at = probes.get(probe).at();
            int cell = Arrays.binarySearch(inside, grid.cellAt(at));
            for (int k = 0; k < steps && cell >= 0; k++) {
                int[] nodes = part.cornerOffsets();
                Arrays.setAll(nodes, corner -> nodes[corner] + part.firstNode(cell));
                builder.addValues(k, Elements.valuesAt(grid, at));
                builder.endRow(nodes);
                rows.add(firstProbeRow() + k * Gauges.count(request.problem()) + probe);
            }
        }
    }

    /** A wellbore's load at unit rate and its gauge have the same weights. */
    private void addWells(Box cells, Functionals.Builder builder, IntStream.Builder rows) {
        Problem problem = request.problem();
        for (int k = 0; k < steps; k++) {
            for (int well = 0; well < wells.get(k).size(); well++) {
                SparseMatrix weights = within(cells, wells.get(k).get(well));
                if (weights.values().length > 0) {
                    double length = mesh.time().dt(firstStep + k);
                    builder.addLoad(
                            k,
                            Arrays.stream(weights.values())
                                    .map(weight -> length * weight)
                                    .toArray());
                    builder.endRow(weights.columnIndices());
                    rows.add(firstShapeRow() + (shapes.size() + well) * steps + k);
                    builder.addValues(k, weights.values());
                    builder.endRow(weights.columnIndices());
                    rows.add(firstProbeRow()
                            + k * Gauges.count(problem)
                            + problem.probes().size()
                            + well);
                }
            }
        }
    }

    /** What the weights of the cells that lie in a box give its nodes. */
    private SparseMatrix within(Box box, SparseMatrix weights) {
        Lattice all = mesh.grid().cells();
        SparseMatrix.Builder inside = new SparseMatrix.Builder(box.extent().size());
        for (int i = 0; i < weights.values().length; i++) {
            int cell = weights.columnIndices()[i];
            int[] place = IntStream.range(0, 3)
                    .map(axis -> all.coordinate(cell, axis) - box.low(axis))
                    .toArray();
            if (IntStream.range(0, 3)
                    .allMatch(axis ->
                            place[axis] >= 0 && place[axis] < box.extent().extent(axis))) {
                inside.add(box.extent().index(place[0], place[1], place[2]), weights.values()[i]);
            }
        }
        inside.endRow();
        return Gauges.onNodes(mesh.grid().part(box), inside.build());
    }

    /** The functionals that a box contributes to, on its own nodes. Its auxiliary moments come first. */
    public static final class Share {
        private final int[] rows;
        private final Functionals functionals;
        private final double[] ofConstant;

        private Share(int[] rows, Functionals functionals) {
            ofConstant = functionals.ofConstant();
            this.rows = rows;
            this.functionals = functionals;
        }

        /** The number within the slab of each functional. Do not change the array. */
        public int[] rows() {
            return rows;
        }

        public Functionals functionals() {
            return functionals;
        }

        /** The value of each functional at the constant 1. */
        double[] ofConstant() {
            return ofConstant;
        }
    }
}
