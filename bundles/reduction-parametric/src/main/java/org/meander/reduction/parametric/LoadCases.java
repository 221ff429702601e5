package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.Excitation;
import org.meander.api.model.Inputs;
import org.meander.kit.algebra.Tiles;

/**
 * Chooses what drives each sample: the case itself, and inputs one at a time under drawn schedules. Each load case is
 * measured against its own response, so inputs of any size count alike.
 */
final class LoadCases {
    private static final int KINDS = 3;
    private static final int MOST_INPUTS = 15;

    private final Inputs inputs;
    private final Random random;
    private final List<LoadCase> fixed = new ArrayList<>();
    private int turn;

    /** @param base whether the base is not zero */
    LoadCases(Inputs inputs, boolean base, Random random) {
        this.inputs = inputs;
        this.random = random;
        fixed.add(of(inputs, inputs.own()));
        if (base) {
            fixed.add(new LoadCase(LoadCase.NONE, true, false));
        }
        if (!inputs.separable()) {
            fixed.add(new LoadCase(LoadCase.NONE, false, true));
        }
    }

    /** The load case of a scenario. */
    static LoadCase of(Inputs inputs, Excitation excitation) {
        Matrix schedules = excitation.schedules();
        double[] origin = new double[inputs.size()];
        for (int input = 0; input < origin.length; input++) {
            origin[input] =
                    inputs.list().get(input).boundary() ? inputs.schedules().get(0, input) : 0;
        }
        return new LoadCase((step, input) -> schedules.get(step, input) - origin[input], true, excitation.ownSource());
    }

    /** The number of load cases of each sample. */
    int width() {
        return fixed.size() + drawn();
    }

    /** How many samples it takes to drive every input with each kind of schedule. */
    int samplesToCoverAll() {
        return inputs.size() == 0 ? 1 : Tiles.count(KINDS * inputs.size(), drawn());
    }

    List<LoadCase> next() {
        List<LoadCase> loadCases = new ArrayList<>(fixed);
        for (int i = 0; i < drawn(); i++, turn++) {
            int driven = turn % inputs.size();
            double[] schedule = schedule(turn / inputs.size() % KINDS);
            loadCases.add(new LoadCase((step, input) -> input == driven ? schedule[step] : 0, false, false));
        }
        return loadCases;
    }

    private int drawn() {
        return inputs.size() == 0 ? 0 : Math.min(MOST_INPUTS, Math.max(KINDS, 2 * inputs.size()));
    }

    /** White noise, pulses whose lengths span all scales, or a constant. */
    private double[] schedule(int kind) {
        int steps = inputs.schedules().rows();
        double[] values = new double[steps];
        boolean on = false;
        int left = 0;
        for (int step = 0; step < steps; step++, left--) {
            if (left == 0) {
                on = !on;
                left = (int) Math.pow(steps, random.nextDouble());
            }
            values[step] = kind == 0 ? random.nextGaussian() : kind == 2 || on ? 1 : 0;
        }
        return values;
    }
}
