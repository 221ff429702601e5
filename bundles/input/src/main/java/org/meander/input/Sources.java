package org.meander.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.input.Expression;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Source;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.support.input.Heap;

/** Reads {@code source}. */
final class Sources {
    private static final Point ORIGIN = new Point(0, 0, 0);

    private Sources() {}

    static Source read(Setting source, Mesh mesh, Progress progress) {
        Grid grid = mesh.grid();
        if (!source.present()) {
            return new Separated(mesh, List.of(), Optional.empty());
        }
        if (source.isMapping() || source.isList()) {
            double[] density = new CaseFieldReader().read(source, grid, 0, progress);
            Arrays.setAll(density, cell -> grid.active(cell) ? density[cell] : 0);
            return new Separated(
                    mesh, List.of(new Source.Term(shape("source", density), (x, y, z, t) -> 1)), Optional.empty());
        }
        CaseFunction function = CaseFunction.of(source, grid);
        Optional<List<Expression.Term>> separated = function.expression().separate();
        if (separated.isEmpty()) {
            // Sampling every step would cost as much as a solve's loads, so the others are checked when they are used.
            Source sampled = new Sampled(mesh, function);
            sampled.density(0);
            sampled.density(mesh.time().steps() - 1);
            return sampled;
        }
        int count = separated.get().size();
        Heap.require(24.0 * count * grid.cells().size(), count + " shapes", "use fewer terms", source::error);
        List<Source.Term> terms = new ArrayList<>();
        for (Expression.Term term : separated.get()) {
            Shape shape = shape(term.shape().text(), function.part(term.shape()).onCells(grid, 0));
            terms.add(new Source.Term(shape, function.part(term.schedule()).checkedAt(ORIGIN, mesh.time())));
        }
        return new Separated(mesh, List.copyOf(terms), Optional.of(function));
    }

    private static Shape shape(String name, double[] density) {
        return new Shape(name, SparseMatrix.of(Matrix.of(density, 1, density.length)));
    }

    /** A sum of shape × schedule, whose shapes are sampled once. */
    private record Separated(Mesh mesh, List<Source.Term> parts, Optional<SpaceTimeFunction> sampledFunction)
            implements Source {
        @Override
        public double[] density(int step) {
            double[] density = new double[mesh.grid().cells().size()];
            for (Source.Term term : parts) {
                double factor = term.schedule().at(0, 0, 0, mesh.time().middleOf(step));
                int[] cells = term.shape().density().columnIndices();
                double[] values = term.shape().density().values();
                for (int i = 0; i < cells.length; i++) {
                    density[cells[i]] += factor * values[i];
                }
            }
            return density;
        }

        @Override
        public Optional<List<Source.Term>> terms() {
            return Optional.of(parts);
        }
    }

    /** Any other expression, which is sampled at every step. */
    private record Sampled(Mesh mesh, CaseFunction density) implements Source {
        @Override
        public double[] density(int step) {
            return density.onCells(mesh.grid(), mesh.time().middleOf(step));
        }

        @Override
        public Optional<SpaceTimeFunction> sampledFunction() {
            return Optional.of(density);
        }

        @Override
        public Optional<List<Source.Term>> terms() {
            return Optional.empty();
        }
    }
}
