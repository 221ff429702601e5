package org.meander.query;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.input.Expression;
import org.meander.api.input.Setting;
import org.meander.api.model.ModelOutline;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Source;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.api.problem.Well;

/** Collects the shapes that a case's model is built with, and the case's own schedule for each. */
final class CaseSources {
    private static final List<String> KEYS =
            List.of("shapes", "boundary", "sources", "tolerance", "parameter-tolerance");

    private CaseSources() {}

    static ModelOutline.Sources of(Problem problem, Setting root) {
        Grid grid = problem.mesh().grid();
        Timeline time = problem.mesh().time();
        List<Source.Term> terms = problem.source().terms().orElse(List.of());
        Map<String, Shape> named = new LinkedHashMap<>();
        terms.forEach(term -> named.put(term.shape().name(), term.shape()));
        for (Setting extra : root.get("model").allowOnly(KEYS).get("shapes").items()) {
            shapesOf(extra, grid).forEach(shape -> named.putIfAbsent(shape.name(), shape));
        }
        List<Shape> shapes = new ArrayList<>(named.values());
        Matrix schedules =
                new Matrix(time.steps(), shapes.size() + problem.wells().size());
        for (int term = 0; term < terms.size(); term++) {
            schedules.columns(term, 1).copyFrom(schedule(terms.get(term).schedule(), new Point(0, 0, 0), time));
        }
        List<Probe> wells = new ArrayList<>();
        for (Well well : problem.wells()) {
            schedules.columns(shapes.size(), 1).copyFrom(schedule(well.rate(), well.at(), time));
            shapes.add(well.shape(grid));
            wells.add(new Probe(well.name(), well.at()));
        }
        Setting source = root.get("source");
        String text =
                source.present() && !source.isMapping() ? source.expression().text() : "";
        return new ModelOutline.Sources(
                text, problem.source().terms().isPresent(), shapes, wells, schedules, CaseWells.of(problem, root));
    }

    /** A listed shape is split as a query's expression will be, so that their shapes have the same texts. */
    static List<Expression.Term> termsOf(Setting extra) {
        return extra.expression()
                .separate()
                .orElseThrow(() -> extra.error("a shape cannot move or change with time; leave t out"));
    }

    private static List<Shape> shapesOf(Setting extra, Grid grid) {
        List<Shape> shapes = new ArrayList<>();
        for (Expression.Term term : termsOf(extra)) {
            try {
                double[] density = Sampling.onCells(Sampling.suited(term.shape(), grid), grid, 0);
                shapes.add(new Shape(term.shape().text(), SparseMatrix.of(Matrix.of(density, 1, density.length))));
            } catch (InputException e) {
                throw extra.error(String.valueOf(e.getMessage()));
            }
        }
        return shapes;
    }

    private static Matrix schedule(SpaceTimeFunction function, Point at, Timeline time) {
        return Matrix.column(Sampling.onSteps(t -> function.at(at.x(), at.y(), at.z(), t), time, "a schedule"));
    }
}
