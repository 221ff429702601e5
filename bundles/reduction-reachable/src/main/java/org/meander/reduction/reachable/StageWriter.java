package org.meander.reduction.reachable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.Reduction;

/** Collects the stages of a reduction, and its fields, as named arrays. */
final class StageWriter {
    static final String FINALS = "finals";
    static final String FIELD = "field/";
    static final String FIELD_MAP = "field-map/";
    static final String FIELD_INPUTS = "field-inputs/";

    /** The most numbers in the responses of the final outputs. Beyond that, queries take the steps. */
    private static final long MOST_RESPONSES = 1 << 20;

    /** How many of the units to which fields are rounded make the threshold, at least. */
    private static final int GRAINS = 16;

    private final double threshold;
    private final double grain;
    private final Reduction.Layout layout;
    private final Outputs outputs;
    private final Map<String, Matrix> arrays;
    private final List<Stage> stages = new ArrayList<>();
    private final List<Matrix> table = new ArrayList<>();
    private int steps;
    private int largestRank;

    /** The most that rounding and settling move a field of the stage that is being added, for a state of length 1. */
    private double fieldRounding;

    /** How many numbers the stages and the fields hold. */
    private double held;

    StageWriter(Reduction.Layout layout, Map<String, Matrix> arrays, double threshold) {
        grain = Math.scalb(1.0, Math.getExponent(threshold / GRAINS));
        this.threshold = threshold;
        this.layout = layout;
        this.arrays = arrays;
        outputs = Outputs.of(layout);
    }

    /** The steps that the stages so far cover. */
    int steps() {
        return steps;
    }

    int largestRank() {
        return largestRank;
    }

    /** The memory that is held so far, as a number of nodal functions. */
    double heldFunctions() {
        return held / layout.mesh().grid().nodes().size();
    }

    /** The field steps among the next {@code count}. */
    List<Integer> fieldSteps(int count) {
        return layout.fieldSteps().stream()
                .filter(step -> step >= steps && step < steps + count)
                .toList();
    }

    /**
     * The field at a step is {@code basis map aᵀ}; a stage of one step needs no map. The basis holds axes, which matter less
     * the shorter they are, so all are rounded to one grain. A model file then needs a byte or two for each value.
     * A field that has been through {@link Settling} has a part from the step's inputs too.
     */
    void addField(int step, Matrix basis, @Nullable Matrix map, StepEquations equations) {
        Optional<Settling> settling = equations.settling(threshold);
        settling.ifPresent(last -> {
            arrays.put(FIELD_INPUTS + step, last.responses());
            held += last.responses().data().length;
        });
        Matrix rounded = settling.map(last -> last.of(basis)).orElseGet(basis::copy);
        double[] values = rounded.data();
        for (int i = 0; i < values.length; i++) {
            values[i] = grain * Math.rint(values[i] / grain);
        }
        arrays.put(FIELD + step, rounded);
        fieldRounding = Math.max(
                fieldRounding, grain / 2 * Math.sqrt(basis.columns()) + (settling.isPresent() ? 2 * threshold : 0));
        held += basis.data().length;
        if (map != null) {
            arrays.put(FIELD_MAP + step, map);
        }
    }

    void add(Stage stage, double defect, double exitDefect, StepEquations equations) {
        stage.write(stages.size(), arrays);
        stages.add(stage);
        table.add(StageTable.row(stage.steps(), defect, exitDefect + fieldRounding, equations)
                .transposed());
        fieldRounding = 0;
        steps += stage.steps();
        held += stage.entry().data().length + stage.inputs().data().length;
        largestRank = Math.max(largestRank, stage.inputs().columns() - outputs.size());
    }

    void finish() {
        arrays.put(StageTable.NAME, Dense.join(table).transposed());
        int inputs = layout.inputs().size();
        if ((long) outputs.size() * steps * inputs <= MOST_RESPONSES) {
            Matrix finals = new Matrix(outputs.size(), steps * inputs);
            for (int output = 0; output < outputs.size(); output++) {
                respond(output, new Matrix(finals.data(), finals.start(output), steps, inputs, inputs));
            }
            arrays.put(FINALS, finals);
        }
    }

    /** Finds the weight of each input at each step in the final value of an output. */
    private void respond(int output, Matrix weights) {
        double[] state = new double[stages.get(stages.size() - 1).leaving(outputs)];
        IntToDoubleFunction seed = step -> outputs.summed(output) || step == steps - 1 ? 1 : 0;
        int first = steps;
        for (int number = stages.size() - 1; number >= 0; number--) {
            first -= stages.get(number).steps();
            state = stages.get(number).marchBack(state, output, seed, first, outputs, weights);
        }
    }
}
