package org.meander.api.result;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;

/**
 * What a well did. Each matrix is one column with a row for each step. A shut well has the rate 0 and the value of the
 * rock around it.
 *
 * @param cells those that it is connected to at any time
 * @param values at the end of each step
 * @param rates during each step, positive into the domain
 * @param referenceValues those of the fine solution, if a reference was asked for
 * @param referenceRates likewise
 * @param initial the value at time 0, when it is still shut, if that is known
 */
public record WellHistory(
        String name,
        List<Integer> cells,
        Matrix values,
        Matrix rates,
        @Nullable Matrix referenceValues,
        @Nullable Matrix referenceRates,
        OptionalDouble initial) {
    public WellHistory {
        cells = List.copyOf(cells);
    }

    /** With no reference and no value at time 0. */
    public WellHistory(String name, List<Integer> cells, Matrix values, Matrix rates) {
        this(name, cells, values, rates, null, null, OptionalDouble.empty());
    }

    public WellHistory withReference(Matrix fineValues, Matrix fineRates) {
        return new WellHistory(name, cells, values, rates, fineValues, fineRates, initial);
    }

    public WellHistory startingAt(double value) {
        return new WellHistory(name, cells, values, rates, referenceValues, referenceRates, OptionalDouble.of(value));
    }
}
