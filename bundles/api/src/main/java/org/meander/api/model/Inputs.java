package org.meander.api.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Side;
import org.meander.api.problem.Wellbore;

/**
 * All that the scenarios of a model can scale, and how the case itself does. The initial state is always the case's, and so
 * are the data of a side that has no input.
 *
 * @param list the shapes of the source, the wells without a radius, the rate and the value of each wellbore as far as it
 *     has them, and the shapes of the sides. A side's first shape is the constant 1
 * @param schedules the case's own, with a row for each step and a column for each input. A boundary value is that at the
 *     step's end, as is the value in a wellbore, which is without its offset. Any other factor is that at the step's middle.
 *     While a wellbore has another control its input does nothing; a rate is then 0, and a value the first that it is given
 * @param separable whether the schedules give the case's source. If not, see {@link Excitation#ownSource()}
 */
public record Inputs(List<Input> list, Matrix schedules, boolean separable) {
    public Inputs {
        list = List.copyOf(list);
        if (schedules.columns() != list.size()) {
            throw new IllegalArgumentException(schedules + " for " + list.size() + " inputs");
        }
    }

    /** Those of a model's source and wells, with no sides. */
    public static Inputs of(ModelOutline.Sources sources, Grid grid) {
        Inputs inputs = new Inputs(
                sources.shapes().stream()
                        .map(shape -> new Input(shape, null, false))
                        .toList(),
                sources.schedules(),
                sources.separable());
        SparseMatrix none = new SparseMatrix(grid.cells().size(), new int[2], new int[0], new double[0]);
        for (int number = 0; number < sources.wellbores().size(); number++) {
            ModelWell well = sources.wellbores().get(number);
            for (Wellbore.Mode mode : well.modes()) {
                boolean value = mode == Wellbore.Mode.VALUE;
                Shape shape = new Shape("wells." + well.name() + (value ? ModelWell.VALUE : ModelWell.RATE), none);
                inputs = inputs.followedBy(
                        List.of(new Input(shape, null, value, number)), well.schedule(mode, well.data()));
            }
        }
        return inputs;
    }

    /** These and some more, with the case's schedules for them. */
    public Inputs followedBy(List<Input> more, Matrix theirs) {
        Matrix all = new Matrix(schedules.rows(), size() + more.size());
        all.columns(0, size()).copyFrom(schedules);
        all.columns(size(), more.size()).copyFrom(theirs);
        return new Inputs(Stream.concat(list.stream(), more.stream()).toList(), all, separable);
    }

    public int size() {
        return list.size();
    }

    /** The numbers of a side's inputs, ascending. */
    public int[] on(Side side) {
        return IntStream.range(0, size())
                .filter(input -> list.get(input).side() == side)
                .toArray();
    }

    /** The number of the input that is a wellbore's value, or its rate, if it has one. */
    public OptionalInt ofWellbore(int wellbore, boolean value) {
        return IntStream.range(0, size())
                .filter(input -> list.get(input).wellbore() == wellbore
                        && list.get(input).fixed() == value)
                .findFirst();
    }

    /** The case itself. */
    public Excitation own() {
        return new Excitation(schedules, !separable);
    }
}
