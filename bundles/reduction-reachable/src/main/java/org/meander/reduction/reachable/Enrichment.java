package org.meander.reduction.reachable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;

/**
 * Grows a rational Krylov space until the steps of an epoch lose next to nothing by their projection on it.
 *
 * <p>Each round draws states that random schedules reach, finds what a step from them loses, and adds the largest losses to
 * the space. Rounds take turns in first spreading those losses over longer times, by one long step. The size of the space
 * then grows with the logarithm of the number of steps.
 */
final class Enrichment {
    /** About the ratio between the lengths of the long steps. Each costs a factorisation. */
    private static final double STRETCH = 8;

    /** A round leaves losses that are smaller than this share of the largest to later ones. */
    private static final double GREED = 1e-2;

    private static final int LEAST_DRAWS = 16;
    private static final int DRAWS_PER_OCTAVE = 4;

    private final StepEquations equations;
    private final MassSpace space;
    private final int steps;
    private final double[] stretches;
    private final SplittableRandom random = new SplittableRandom(1);

    Enrichment(StepEquations equations, MassSpace space, int steps) {
        this.equations = equations;
        this.space = space;
        this.steps = steps;
        double longest = steps / 3.0;
        int count = (int) Math.max(1, Math.round(Math.log(longest) / Math.log(STRETCH)));
        stretches = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> Math.pow(longest, 1 - (double) i / count))
                .toArray();
    }

    /** With {@code reached} the coordinates of what the first step reaches, in the space as it is at first. */
    void grow(KrylovSpace krylov, Matrix reached, double threshold) {
        int draws = Math.max(LEAST_DRAWS, equations.scales().length + LEAST_DRAWS / 2);
        Map<Integer, StepSolver> solvers = new HashMap<>();
        int idle = 0;
        for (int round = 0; idle < stretches.length; round++) {
            Matrix losses = largest(krylov.defects(draw(krylov.transition(), reached, draws)), threshold);
            if (losses.columns() == 0) {
                return;
            }
            idle = krylov.extend(spread(losses, round % stretches.length, solvers)) ? 0 : idle + 1;
        }
    }

    /** The main directions of some defects, of norm 1. There are none if all are below the threshold. */
    private Matrix largest(Matrix defects, double threshold) {
        MassSpace.Directions directions = space.directions(defects, threshold);
        double[] sizes = directions.values();
        return sizes.length == 0
                ? new Matrix(defects.rows(), 0)
                : space.product(defects, directions.normalising(MassSpace.above(sizes, GREED * sizes[0])));
    }

    /** Standard normal numbers times a factor. */
    Matrix noise(int rows, int columns, double factor) {
        Matrix noise = new Matrix(rows, columns);
        Arrays.setAll(noise.data(), unused -> factor * random.nextGaussian());
        return noise;
    }

    /**
     * Sums {@code Tʲ B ω} over ages j with new noise ω for each, by Horner's rule. Old ages differ little from their
     * neighbours, so a few stand for many.
     */
    private Matrix draw(Matrix transition, Matrix reached, int draws) {
        List<Integer> gaps = new ArrayList<>();
        for (int age = 0; age < steps; age += gaps.get(gaps.size() - 1)) {
            gaps.add(Integer.highestOneBit(Math.max(1, age / DRAWS_PER_OCTAVE)));
        }
        List<Matrix> powers = new ArrayList<>(List.of(transition));
        while ((long) (steps >> powers.size()) * draws > transition.rows()) {
            Matrix last = powers.get(powers.size() - 1);
            powers.add(space.product(last, last));
        }
        Matrix states = new Matrix(transition.rows(), draws);
        for (int sample = gaps.size() - 1; sample >= 0; sample--) {
            int gap = gaps.get(sample);
            int power = Math.min(Integer.numberOfTrailingZeros(gap), powers.size() - 1);
            for (int done = 0; done < gap; done += 1 << power) {
                states = space.product(powers.get(power), states);
            }
            Matrix noise = noise(reached.columns(), draws, Math.sqrt((double) gap / draws));
            space.addProduct(1, reached, noise, states.rows(0, reached.rows()));
        }
        return states;
    }

    /** What losses d at each of about τ steps add up to: {@code (d + (τ − 1) (M + τ δt A)⁻¹ M d) / τ}, normalised. */
    private Matrix spread(Matrix losses, int turn, Map<Integer, StepSolver> solvers) {
        if (turn == stretches.length - 1) {
            return losses;
        }
        Matrix sums = new Matrix(losses.rows(), losses.columns());
        solvers.computeIfAbsent(turn, unused -> equations.stretched(stretches[turn]))
                .solve(loads -> space.addLoads(losses, loads), sums);
        Vectors.add(1 / (stretches[turn] - 1), losses.data(), sums.data());
        double[] norms = space.norms(sums);
        return Dense.scaleColumns(sums, j -> 1 / norms[j]);
    }
}
