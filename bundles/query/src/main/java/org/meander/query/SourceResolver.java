package org.meander.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Expression;
import org.meander.api.model.ModelOutline;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Source;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.DiscreteMedium;

/**
 * Puts sources in the terms of a model. A term whose shape is known by its text touches no fine grid. Another shape is
 * looked at once, on the grid, and remembered: it is a combination of known shapes, or it is projected.
 */
final class SourceResolver {
    /** The most numbers that are remembered of new shapes; then all are forgotten. */
    private static final long MOST_REMEMBERED = 1 << 23;

    private final Mesh mesh;
    private final ModelOutline.Sources sources;
    private final Workers workers;
    private final Map<String, ShapeLoad> known = new HashMap<>();
    private final Map<String, ShapeLoad> remembered = new ConcurrentHashMap<>();
    private final Memo<ShapeSpan> span;
    private final @Nullable Memo<List<SlabProjection>> projections;

    /**
     * A shape in the terms of a model.
     *
     * @param factors one row, with the factor of each known shape
     * @param samples one for each step if the shape is projected, and otherwise none
     * @param density one column if the shape is projected, and otherwise empty
     */
    private record ShapeLoad(Matrix factors, List<double[]> samples, Matrix density) {
        ShapeLoad(Matrix factors) {
            this(factors, List.of(), new Matrix(0, 1));
        }

        long size() {
            return 16
                    + factors.columns()
                    + density.rows()
                    + (samples.isEmpty() ? 0 : (long) samples.size() * samples.get(0).length);
        }
    }

    /** A model with no multiscale part has no projections, and refuses a source that would need them. */
    SourceResolver(ModelOutline outline, @Nullable Memo<List<SlabProjection>> projections, Workers workers) {
        this.projections = projections;
        this.workers = workers;
        mesh = outline.mesh();
        sources = outline.sources();
        List<Shape> shapes = sources.shapes().subList(0, sources.firstWell());
        span = new Memo<>(() -> new ShapeSpan(shapes));
        for (int shape = 0; shape < shapes.size(); shape++) {
            Matrix unit = new Matrix(1, shapes.size());
            unit.set(0, shape, 1);
            known.put(shapes.get(shape).name(), new ShapeLoad(unit));
        }
    }

    /** The case's own source. */
    SourceLoad own() {
        return new SourceLoad(
                !sources.separable(),
                sources.schedules().columns(0, sources.firstWell()),
                List.of(),
                new Memo<>(() -> 0.0));
    }

    SourceLoad resolve(Expression source) {
        if (source.text().equals(sources.expression())) {
            return own();
        }
        Sum sum = new Sum();
        Optional<List<Expression.Term>> terms = source.separate();
        if (terms.isEmpty()) {
            sum.set(step -> Sampling.onCells(source, mesh.grid(), mesh.time().middleOf(step)));
        }
        for (Expression.Term term : terms.orElse(List.of())) {
            sum.add(shape(term.shape(), terms.get()), term.schedule()::at);
        }
        return sum.finish();
    }

    /** The names of this source's shapes mean nothing here, so they are recognised by their values. */
    SourceLoad resolve(Source source) {
        Sum sum = new Sum();
        Optional<List<Source.Term>> terms = source.terms();
        if (terms.isEmpty()) {
            sum.set(step -> Sampling.checked(source.density(step), mesh.grid()));
        }
        for (Source.Term term : terms.orElse(List.of())) {
            double[] density = term.shape().density().toDense().data();
            sum.add(shape(Sampling.checked(density, mesh.grid()), List.of()), term.schedule());
        }
        return sum.finish();
    }

    /** The terms are those of the whole source, for the advice if the shape is refused. */
    private ShapeLoad shape(Expression shape, List<Expression.Term> terms) {
        ShapeLoad load = known.getOrDefault(shape.text(), remembered.get(shape.text()));
        if (load == null) {
            load = shape(Sampling.onCells(shape, mesh.grid(), 0), terms);
            if (remembered.values().stream().mapToLong(ShapeLoad::size).sum() > MOST_REMEMBERED
                    || remembered.size() > CoarseModel.BATCH) {
                remembered.clear();
            }
            remembered.put(shape.text(), load);
        }
        return load;
    }

    private ShapeLoad shape(double[] density, List<Expression.Term> terms) {
        int shapes = sources.firstWell();
        return span.get()
                .factorsOf(density)
                .map(factors -> new ShapeLoad(Matrix.of(factors, 1, shapes)))
                .orElseGet(() ->
                        new ShapeLoad(new Matrix(1, shapes), samples(step -> density, terms), Matrix.column(density)));
    }

    private List<SlabProjection> projections(List<Expression.Term> terms) {
        if (projections != null) {
            return projections.get();
        }
        String line = terms.isEmpty()
                ? "sources: any"
                : "shapes: " + Names.shapeList(sources.shapes().subList(0, sources.firstWell()), terms);
        throw new InputException(
                "the source is not made of the model's shapes, and a model with 'sources: listed' takes"
                        + " no other; put '" + line + "' under 'model' in the case, and build again");
    }

    private List<double[]> samples(IntFunction<double[]> densityAt, List<Expression.Term> terms) {
        List<SlabProjection> slabs = projections(terms);
        int each = mesh.time().stepsPerSlab();
        double[][] samples = new double[mesh.time().steps()][];
        workers.forEach(
                samples.length,
                step -> samples[step] =
                        slabs.get(step / each).sample(pulledBack(densityAt.apply(step), step), step % each));
        return List.of(samples);
    }

    /** The auxiliary functions live on the uniform lattice with equal steps, so that is where a source is projected. */
    private double[] pulledBack(double[] density, int step) {
        if (mesh.grid().geometry() == null && mesh.time().hasEqualSteps()) {
            return density;
        }
        double[] pulled = new double[density.length];
        Vectors.add(mesh.time().stretch(step), DiscreteMedium.pulledBack(mesh.grid(), density), pulled);
        return pulled;
    }

    /** The terms of one source so far. */
    private final class Sum {
        private final Matrix schedules = new Matrix(mesh.time().steps(), sources.firstWell());
        private List<double[]> samples = Collections.emptyList();

        /** Each adds a part of the projected source at a step to a density. */
        private final List<ObjIntConsumer<double[]>> projected = new ArrayList<>();

        /** Takes a source that has no terms. */
        void set(IntFunction<double[]> densityAt) {
            samples = samples(densityAt, List.of());
            projected.add((density, step) -> Vectors.add(1, densityAt.apply(step), density));
        }

        void add(ShapeLoad shape, SpaceTimeFunction schedule) {
            double[] factors = Sampling.onSteps(time -> schedule.at(0, 0, 0, time), mesh.time(), "the source");
            for (int step = 0; step < factors.length; step++) {
                for (int column = 0; column < schedules.columns(); column++) {
                    schedules.add(step, column, factors[step] * shape.factors().get(0, column));
                }
            }
            if (shape.samples().isEmpty() || Vectors.isZero(factors)) {
                return;
            }
            projected.add((density, step) ->
                    Vectors.add(factors[step], shape.density().data(), density));
            if (samples.isEmpty()) {
                samples = shape.samples().stream()
                        .map(sample -> new double[sample.length])
                        .toList();
            }
            for (int step = 0; step < factors.length; step++) {
                Vectors.add(factors[step], shape.samples().get(step), samples.get(step));
            }
        }

        SourceLoad finish() {
            List<double[]> auxiliary = new ArrayList<>();
            int each = mesh.time().stepsPerSlab();
            for (int first = 0; first < samples.size(); first += each) {
                auxiliary.add(projections(List.of()).get(first / each).factors(samples.subList(first, first + each)));
            }
            return new SourceLoad(false, schedules, auxiliary, new Memo<>(() -> unresolved(auxiliary)));
        }

        /** Compares the source with its projection on the fine grid. */
        private double unresolved(List<double[]> auxiliary) {
            int each = mesh.time().stepsPerSlab();
            double[] missed = new double[auxiliary.size() * each];
            double[] whole = new double[missed.length];
            workers.forEach(missed.length, step -> {
                double[] given = new double[mesh.grid().cells().size()];
                projected.forEach(part -> part.accept(given, step));
                double[] density = pulledBack(given, step);
                whole[step] = Vectors.norm(density);
                projections(List.of()).get(step / each).subtract(auxiliary.get(step / each), step % each, density);
                missed[step] = Vectors.norm(density);
            });
            return Vectors.isZero(whole) ? 0 : Vectors.norm(missed) / Vectors.norm(whole);
        }
    }
}
