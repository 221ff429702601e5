package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Region;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Problem;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Regions;

/**
 * The coefficients of a case's discrete equations as {@code Σ θ_q(μ) field_q}. The text of the case
 * only suggests the θ. The fields are found from the problems at drawn values, and checked at further ones.
 */
final class AffineTerms {
    private static final int SPARE_DRAWS = 3;
    private static final double SAME_STATE = 1e-10;

    /** The share of the tolerance by which a conductance in series may be missed, and the least that rounding allows. */
    private static final double IN_SERIES = 0.01;

    private static final double LEAST_IN_SERIES = 1e-8;

    private final Uses uses;
    private final Weights weights;
    private final List<Epoch> epochs = new ArrayList<>();

    /**
     * A wellbore during an epoch.
     *
     * @param indices for each term, one row with a column for each cell. For a well that is shut they sum to its gauge
     */
    record WellTerms(WellRole role, List<SparseMatrix> indices) {}

    /**
     * A run of steps with the same coefficients, whatever the parameters are.
     *
     * @param terms for each term, its coefficients as a region of one step. They may be zero or negative
     */
    record Epoch(int first, int steps, List<Region> terms, List<WellTerms> wells) {
        int end() {
            return first + steps;
        }
    }

    /** @throws InputException if the case is no such sum, or is not valid at some draw */
    AffineTerms(Reduction.Request request, Family family) {
        uses = new Uses(request.root());
        List<String> candidates = uses.factors();
        int deciding = candidates.size() + SPARE_DRAWS;
        List<double[]> draws = new ArrayList<>(family.drawInside(deciding));
        draws.addAll(family.corners(2));
        draws.add(family.ownValues());
        List<Problem> problems = draws.stream().map(family::at).toList();
        TermFit fit = new TermFit(candidates, request.parameters(), draws, deciding);
        requireOneInitialState(family.own(), problems);
        Splitter splitter = new Splitter(fit, uses);
        Fields capacity = splitter.split(
                problems.stream().map(problem -> problem.medium().capacity()).toList(), "capacity");
        NavigableMap<Integer, EpochFields> found =
                findEpochs(problems, splitter, request.tools().workers());
        weights = splitter.series().isEmpty()
                ? fit.weights()
                : withSeries(fit.weights(), splitter.series(), request, family);
        Region like = Regions.of(family.own(), List.of());
        found.forEach((first, fields) -> {
            int end = Objects.requireNonNullElse(
                    found.higherKey(first), family.own().mesh().time().steps());
            List<Region> terms = IntStream.range(0, weights.size())
                    .mapToObj(term -> new Region(
                            like.grid(),
                            like.dt(),
                            Matrix.column(capacity.of(term)),
                            List.of(fields.term(term)),
                            like.fixed()))
                    .toList();
            epochs.add(new Epoch(first, end - first, terms, fields.wells(weights.size())));
        });
    }

    Weights weights() {
        return weights;
    }

    List<Epoch> epochs() {
        return epochs;
    }

    /** A state that is given on cells is averaged with the capacity as its weight. */
    private void requireOneInitialState(Problem own, List<Problem> problems) {
        double[] state = own.initial().copy().data();
        for (Problem problem : problems) {
            double[] difference = problem.initial().copy().data();
            Vectors.add(-1, state, difference);
            if (Vectors.norm(difference) > SAME_STATE * Vectors.norm(state)) {
                throw new InputException("no model can be built, because " + uses.subjectIn("capacity")
                        + " changes the initial state, whose cells are weighted by the capacity; give the initial"
                        + " state on the nodes, or remove the range");
            }
        }
    }

    /** By their first steps. */
    private static NavigableMap<Integer, EpochFields> findEpochs(
            List<Problem> problems, Splitter splitter, Workers workers) {
        NavigableMap<Integer, EpochFields> found = new TreeMap<>();
        List<Region.Step> held = List.of();
        for (int step = 0; step < problems.get(0).mesh().time().steps(); step++) {
            workers.checkCancelled();
            List<Region.Step> next = at(problems, step);
            if (step == 0 || differ(held, next)) {
                found.put(step, new EpochFields(splitter, problems, next, step));
                held = next;
            }
        }
        return found;
    }

    private static List<Region.Step> at(List<Problem> problems, int step) {
        return problems.stream().map(problem -> Regions.step(problem, step)).toList();
    }

    private static boolean differ(List<Region.Step> a, List<Region.Step> b) {
        return IntStream.range(0, a.size()).anyMatch(draw -> !Regions.same(a.get(draw), b.get(draw)));
    }

    private static Weights withSeries(Weights sums, SeriesTerms series, Reduction.Request request, Family family) {
        List<double[]> draws = Stream.concat(
                        family.corners(family.size()).stream(), family.draw(SeriesTerms.DRAWS).stream())
                .map(sums::at)
                .toList();
        double accuracy = Math.max(LEAST_IN_SERIES, IN_SERIES * request.tolerance());
        return Weights.compile(
                series.extend(sums.texts(), draws, accuracy, request.tools().workers()), request.parameters());
    }
}
