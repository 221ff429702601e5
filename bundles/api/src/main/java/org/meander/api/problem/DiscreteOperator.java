package org.meander.api.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;

/**
 * The matrix A of {@code M du/dt + A u = f} during one step, as a {@link Discretisation} made it:
 *
 * <pre>A = stretch (Σ conduction + Σ exchange − Σ w wᵀ / Σ index)</pre>
 *
 * <p>The last sum is over the wells that {@link Completion#couplesCells() couple cells}, with w the load of a well's indices.
 * It is what remains when the value in such a well is eliminated, and it is no part of any stencil.
 *
 * @param conduction terms that do nothing to a constant
 * @param exchange a term for the reaction if there is one, and then one for the wells' indices if there are wellbores
 * @param sink for each cell, the density whose load A makes of the constant 1, before the stretch; absent if that is zero
 * @param completions one for each of the problem's wellbores
 * @param stretch see {@link Timeline#stretch}
 */
public record DiscreteOperator(
        List<CellTerm> conduction,
        List<CellTerm> exchange,
        @Nullable Matrix sink,
        List<Completion> completions,
        double stretch) {
    public DiscreteOperator {
        conduction = List.copyOf(conduction);
        exchange = List.copyOf(exchange);
        completions = List.copyOf(completions);
    }

    /** The terms in a box of the given cells. A part has no completions, so it leaves out the coupling through wells. */
    public DiscreteOperator cut(Box box, Lattice cells) {
        return new DiscreteOperator(
                conduction.stream().map(term -> term.cut(box, cells)).toList(),
                exchange.stream().map(term -> term.cut(box, cells)).toList(),
                sink == null ? null : Matrix.column(box.cut(sink.data(), cells)),
                List.of(),
                stretch);
    }

    /** Whether both hold the same numbers. */
    public boolean sameAs(DiscreteOperator other) {
        return stretch == other.stretch
                && same(completions, other.completions, Completion::sameAs)
                && same(exchange, other.exchange, CellTerm::sameAs)
                && same(conduction, other.conduction, CellTerm::sameAs)
                && Arrays.equals(sink == null ? null : sink.data(), other.sink == null ? null : other.sink.data());
    }

    private static <T> boolean same(List<T> ours, List<T> theirs, BiPredicate<T, T> same) {
        return ours.size() == theirs.size()
                && IntStream.range(0, ours.size()).allMatch(i -> same.test(ours.get(i), theirs.get(i)));
    }
}
