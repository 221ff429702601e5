package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Region;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.BoxSide;
import org.meander.numerics.discretisation.DiscreteMedium;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.discretisation.Gauges;
import org.meander.numerics.discretisation.Wellbores;

/** The coefficients of one epoch, each split into its terms. */
final class EpochFields {
    private static final String CONDUCTIVITY = "conductivity";

    /** The conductances within a mapped cell cancel to this share of their sizes. */
    private static final double CANCELLATION = 1e-11;

    private final Splitter splitter;
    private final Problem own;
    private final Grid grid;
    private final int step;
    private final @Nullable DiscreteOperator operator;
    private final List<Fields> axes = new ArrayList<>();
    private final Map<Side, Fields> transfers = new EnumMap<>(Side.class);
    private final List<Fields> conduction = new ArrayList<>();
    private final @Nullable Fields reaction;
    private final List<Fields> indices = new ArrayList<>();

    /** Takes the problem at each draw, and its coefficients at a step of the epoch. The case's own come last. */
    EpochFields(Splitter splitter, List<Problem> problems, List<Region.Step> drawn, int step) {
        this.splitter = splitter;
        this.step = step;
        own = problems.get(problems.size() - 1);
        grid = own.mesh().grid();
        List<Conductivity> media = drawn.stream().map(Region.Step::conductivity).toList();
        List<DiscreteOperator> operators = media.stream()
                .map(Conductivity::operator)
                .filter(Objects::nonNull)
                .toList();
        requireAlike(operators, drawn.size());
        operator = operators.isEmpty() ? null : operators.get(0);
        splitter.nextEpoch();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            int along = axis;
            axes.add(splitter.split(each(media, medium -> medium.along(along)), CONDUCTIVITY));
        }
        drawn.get(0).transfer().keySet().forEach(side -> transfers.put(side, splitTransfer(problems, drawn, side)));
        if (operator != null) {
            IntStream.range(0, operator.conduction().size())
                    .forEach(term -> conduction.add(splitConduction(operators, term)));
            IntStream.range(0, operator.completions().size())
                    .forEach(well -> indices.add(splitIndices(operators, well)));
        }
        reaction = DiscreteMedium.reactionIn(media.get(0)).isEmpty()
                ? null
                : splitter.split(
                        each(
                                media,
                                medium -> DiscreteMedium.reactionIn(medium)
                                        .orElseThrow()
                                        .weights()
                                        .data()),
                        "reaction");
    }

    /** The coefficients of a term. Its operator has no completions, and its sink no wells: those are left to {@link SmallWell}. */
    Region.Step term(int term) {
        Map<Side, Matrix> transfer = new EnumMap<>(Side.class);
        transfers.forEach((side, fields) -> transfer.put(side, Matrix.column(fields.of(term))));
        Conductivity conductivity =
                new Conductivity(axes.stream().map(fields -> fields.of(term)).toList());
        return new Region.Step(
                operator == null ? conductivity : conductivity.with(operator(operator, term)), transfer, null);
    }

    /** The wellbores, with so many terms each. */
    List<AffineTerms.WellTerms> wells(int terms) {
        List<AffineTerms.WellTerms> wells = new ArrayList<>();
        for (Completion completion : operator == null ? List.<Completion>of() : operator.completions()) {
            int well = wells.size();
            WellRole role = WellRole.of(completion);
            wells.add(new AffineTerms.WellTerms(
                    role,
                    IntStream.range(0, terms)
                            .mapToObj(term -> role == WellRole.SHUT && term == 0
                                    ? Gauges.ofWells(own, step).get(well)
                                    : indices(completion, well, term))
                            .toList()));
        }
        return wells;
    }

    private DiscreteOperator operator(DiscreteOperator like, int term) {
        List<CellTerm> terms = IntStream.range(0, conduction.size())
                .mapToObj(i -> new CellTerm(
                        like.conduction().get(i).element(),
                        Matrix.column(conduction.get(i).of(term))))
                .toList();
        List<CellTerm> exchange = new ArrayList<>();
        Matrix sink = reaction == null ? null : Matrix.column(reaction.of(term));
        if (sink != null) {
            exchange.add(new CellTerm(Elements.mass(grid), sink));
        }
        double[] inStencil = new double[indices.isEmpty() ? 0 : grid.cells().size()];
        for (int well = 0; well < indices.size(); well++) {
            Completion completion = like.completions().get(well);
            if (WellRole.of(completion) != WellRole.SOURCE) {
                Wellbores.addIndices(
                        new Completion(indices(completion, well, term), completion.atRate()),
                        1 / grid.cellVolume(),
                        inStencil);
            }
        }
        if (!Vectors.isZero(inStencil)) {
            exchange.add(new CellTerm(Elements.means(grid), Matrix.column(inStencil)));
        }
        return new DiscreteOperator(terms, exchange, sink, List.of(), like.stretch());
    }

    private SparseMatrix indices(Completion like, int well, int term) {
        SparseMatrix pattern = like.indices();
        return new SparseMatrix(
                pattern.columns(),
                pattern.rowStarts(),
                pattern.columnIndices(),
                indices.get(well).of(term));
    }

    /** A coefficient that vanishes at the end of a range can change the form of the equations, as by closing a connection. */
    private void requireAlike(List<DiscreteOperator> operators, int draws) {
        Function<DiscreteOperator, List<Object>> form = each -> List.of(
                each.conduction().size(),
                each.exchange().size(),
                each.completions().stream()
                        .map(well -> Arrays.toString(well.indices().columnIndices()))
                        .toList());
        if (!operators.isEmpty()
                && (operators.size() < draws
                        || operators.stream().map(form).distinct().count() > 1)) {
            throw new InputException(
                    "no model can be built, because a coefficient or a well's index vanishes for some values of the parameters; keep their ranges away from those");
        }
    }

    /** Between two cells' unknowns lie their two halves. */
    private Fields splitConduction(List<DiscreteOperator> operators, int term) {
        List<double[]> drawn =
                each(operators, each -> each.conduction().get(term).weights().data());
        if (grid.placement() == Placement.NODES) {
            return splitter.split(
                    drawn,
                    (draw, cell) -> CANCELLATION * size(operators.get(draw), cell),
                    cell -> List.of(),
                    CONDUCTIVITY);
        }
        Matrix element = operators.get(0).conduction().get(term).element();
        int[] along = IntStream.range(0, grid.dimension())
                .filter(axis -> element.get(0, 1 << axis) != 0)
                .toArray();
        return splitter.split(
                drawn, (draw, cell) -> 0, cell -> along.length == 1 ? halves(cell, along[0]) : List.of(), CONDUCTIVITY);
    }

    private static double size(DiscreteOperator operator, int cell) {
        double sum = 0;
        for (CellTerm term : operator.conduction()) {
            sum += Math.abs(term.weights().get(cell, 0));
        }
        return sum;
    }

    private List<Series.Resistance> halves(int cell, int axis) {
        return IntStream.of(cell, cell + grid.cells().stride(axis))
                .filter(half -> half < grid.cells().size())
                .mapToObj(half -> splitter.resistance(0, axes.get(axis), half))
                .toList();
    }

    /** Between a cell's unknown and the ambient value lie half the cell and the transfer that the case gives. */
    private Fields splitTransfer(List<Problem> problems, List<Region.Step> drawn, Side side) {
        List<double[]> faces = each(
                drawn, each -> Objects.requireNonNull(each.transfer().get(side)).data());
        if (grid.placement() == Placement.NODES || !(own.condition(side) instanceof BoundaryCondition.Transfer)) {
            return splitter.split(faces, "boundary", CONDUCTIVITY);
        }
        BoxSide face = new BoxSide(grid, grid.whole(), side);
        double time = own.mesh().time().middleOf(step);
        Fields given = splitter.split(
                each(
                        problems,
                        problem -> face.onFaces(
                                ((BoundaryCondition.Transfer) problem.condition(side)).coefficient(), time)),
                "boundary");
        int[] cells = face.cells().indicesIn(grid.cells());
        return splitter.split(
                faces,
                (draw, entry) -> 0,
                entry -> List.of(
                        splitter.resistance(0, given, entry),
                        splitter.resistance(0, axes.get(side.axis()), cells[entry])),
                "boundary",
                CONDUCTIVITY);
    }

    /** Between a well and its cell lie the skin and the rock, and both conduct as the cell does. */
    private Fields splitIndices(List<DiscreteOperator> operators, int well) {
        int[] cells = operators.get(0).completions().get(well).indices().columnIndices();
        return splitter.split(
                each(operators, each -> each.completions().get(well).indices().values()),
                (draw, entry) -> 0,
                entry -> Arrays.stream(splitter.skins())
                        .mapToObj(skin -> splitter.resistance(skin, axes.get(0), cells[entry]))
                        .toList(),
                "wells",
                CONDUCTIVITY);
    }

    private static <T> List<double[]> each(List<T> drawn, Function<T, double[]> array) {
        return drawn.stream().map(array).toList();
    }
}
