package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.Reduction;

/** Writes the weights and the small equations of a model as named arrays, and reads them with their sizes checked. */
final class ModelArrays {
    private static final String WEIGHTS = "weights";
    private static final String EPOCHS = "epochs";
    private static final String SEPARATOR = ";";
    private static final int LARGEST_RANK = 40_000;
    private static final int LAST_CHARACTER = Character.MAX_VALUE;

    private final NamedArrays arrays;
    private final Reduction.Layout layout;
    private final Weights weights;

    ModelArrays(NamedArrays arrays, Reduction.Layout layout) {
        this.arrays = arrays;
        this.layout = layout;
        StringBuilder text = new StringBuilder();
        for (double code : arrays.get(WEIGHTS, NamedArrays.ANY, 1).copy().data()) {
            text.append((char) whole(code, LAST_CHARACTER));
        }
        weights = Weights.compile(List.of(text.toString().split(SEPARATOR, -1)), layout.parameters());
    }

    /** The texts of the weights are kept as the codes of their characters. */
    static Map<String, Matrix> write(Weights weights, List<SmallEpoch> epochs) {
        Map<String, Matrix> arrays = new LinkedHashMap<>();
        String texts = String.join(SEPARATOR, weights.texts());
        arrays.put(WEIGHTS, Matrix.column(texts.chars().asDoubleStream().toArray()));
        Matrix sizes = new Matrix(epochs.size(), 5);
        arrays.put(EPOCHS, sizes);
        for (int number = 0; number < epochs.size(); number++) {
            SmallEpoch epoch = epochs.get(number);
            SmallEpoch.RightSides loads = epoch.rightSides();
            double[] row = {
                epoch.end() - epoch.first(),
                epoch.rank(),
                loads.before().rows(),
                loads.base().rows(),
                loads.ownSource().rows()
            };
            sizes.rows(number, 1).copyFrom(Matrix.of(row, 1, row.length));
            arrays.put("diagonal/" + number, epoch.matrices().diagonal().stored());
            arrays.put("uniform-mass/" + number, epoch.matrices().uniformMass().stored());
            arrays.put("mass/" + number, epoch.matrices().mass().stored());
            arrays.put("transition/" + number, epoch.matrices().transition().stored());
            arrays.put("inputs/" + number, loads.inputs().stored());
            arrays.put("inputs-before/" + number, loads.before().stored());
            arrays.put("base/" + number, loads.base().stored());
            arrays.put("source/" + number, loads.ownSource().stored());
            arrays.put("probes/" + number, epoch.probes());
            for (int well = 0; well < epoch.wells().size(); well++) {
                write(epoch.wells().get(well), wellName(number, well), arrays);
            }
        }
        return arrays;
    }

    private static void write(SmallWell well, String name, Map<String, Matrix> arrays) {
        double[] row = {
            well.role().code(),
            well.input() + 1,
            well.length(),
            well.level(),
            well.baseValue(),
            well.known().columns()
        };
        arrays.put(name, Matrix.of(row, 1, row.length));
        arrays.put(name + "/shape", well.shape().stored());
        arrays.put(name + "/known", well.known().stored());
    }

    private SmallWell well(String name, int rank, int steps) {
        Matrix row = arrays.get(name, 1, 6);
        int inputs = layout.inputs().size();
        int known = whole(row.get(0, 5), 1 + inputs + steps);
        if (known < 2 + inputs) {
            throw damaged();
        }
        return new SmallWell(
                WellRole.ofCode(row.get(0, 0)),
                whole(row.get(0, 1), inputs) - 1,
                row.get(0, 2),
                row.get(0, 3),
                row.get(0, 4),
                affine(name + "/shape", 1, rank),
                affine(name + "/known", 1, known));
    }

    private static String wellName(int epoch, int well) {
        return "well/" + epoch + "/" + well;
    }

    /** A count that was read as a real number. */
    static int whole(double value, int most) {
        if (!(value >= 0 && value <= most && value == Math.rint(value))) {
            throw damaged();
        }
        return (int) value;
    }

    Weights weights() {
        return weights;
    }

    List<SmallEpoch> epochs() {
        Matrix sizes = arrays.get(EPOCHS, NamedArrays.ANY, 5);
        List<SmallEpoch> epochs = new ArrayList<>();
        int first = 0;
        int earlier = 0;
        int inputs = layout.inputs().size();
        for (int number = 0; number < sizes.rows(); number++) {
            int steps = whole(sizes.get(number, 0), layout.mesh().time().steps() - first);
            int rank = whole(sizes.get(number, 1), LARGEST_RANK);
            if (steps == 0) {
                throw damaged();
            }
            SmallEpoch.Matrices matrices = new SmallEpoch.Matrices(
                    affine("diagonal/" + number, rank, rank),
                    affine("uniform-mass/" + number, 1, 1),
                    affine("mass/" + number, rank, rank),
                    affine("transition/" + number, rank, earlier));
            SmallEpoch.RightSides loads = new SmallEpoch.RightSides(
                    affine("inputs/" + number, inputs, rank),
                    affine("inputs-before/" + number, whole(sizes.get(number, 2), inputs), rank),
                    affine("base/" + number, whole(sizes.get(number, 3), steps), rank),
                    affine("source/" + number, whole(sizes.get(number, 4), steps), rank));
            if (rank > 0 && matrices.diagonal().isZero()) {
                throw damaged();
            }
            List<SmallWell> wells = new ArrayList<>();
            for (int well = 0; well < layout.wellbores(); well++) {
                wells.add(well(wellName(number, well), rank, steps));
            }
            epochs.add(new SmallEpoch(
                    first, steps, matrices, loads, arrays.get("probes/" + number, layout.probes(), rank), wells));
            first += steps;
            earlier = rank;
        }
        if (first != layout.mesh().time().steps()) {
            throw damaged();
        }
        return epochs;
    }

    private Affine affine(String name, int rows, int columns) {
        int entries = whole((double) rows * columns, Integer.MAX_VALUE - 1);
        return Affine.read(arrays.get(name, NamedArrays.ANY, 1 + entries), rows, columns, weights.size());
    }

    private static InputException damaged() {
        return new InputException("the model is damaged: the sizes of its epochs do not fit together; build it again");
    }
}
