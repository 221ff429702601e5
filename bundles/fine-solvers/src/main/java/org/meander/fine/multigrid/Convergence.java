package org.meander.fine.multigrid;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides when an iteration may stop. It judges the largest error at any node against the solution's variation, so a
 * large offset hides nothing. Two tests must both hold.
 *
 * <p>The first sums the corrections that are still to come, as a geometric series. It cannot see a region that the coarse
 * levels have lost, such as a small island of high conductivity, whose level the corrections hardly move. The residual
 * shows such an error, at no less than about the weakest row's diagonal entry times it. That is the second test.
 */
final class Convergence {
    static final double TOLERANCE = 1e-9;

    /** The second test's bound is far from sharp, so it is allowed this much more. */
    private static final double RESIDUAL_ALLOWANCE = 100;

    /** The rate of convergence is the mean of this many iterations. */
    private static final int WINDOW = 6;

    /** The rate that is assumed until one has been seen. */
    private static final double UNKNOWN_RATE = 0.9;

    private final double weakestRow;
    private final List<Double> corrections = new ArrayList<>();
    private double residual = Double.POSITIVE_INFINITY;

    Convergence(double weakestRow) {
        this.weakestRow = weakestRow;
    }

    /** Takes the largest entries of an iteration's correction and of the residual after it. */
    void add(double correction, double residual) {
        corrections.add(correction);
        this.residual = residual;
    }

    int iterations() {
        return corrections.size();
    }

    /** Whether the error is within the tolerance of a variation. */
    boolean reached(double variation) {
        double allowed = TOLERANCE * variation;
        return residual == 0 || (error() <= allowed && residual <= RESIDUAL_ALLOWANCE * allowed * weakestRow);
    }

    private double error() {
        int last = corrections.size() - 1;
        int span = Math.min(last, WINDOW);
        double latest = corrections.get(last);
        if (span == 0) {
            return latest / (1 - UNKNOWN_RATE);
        }
        double rate = StrictMath.pow(latest / corrections.get(last - span), 1.0 / span);
        return rate < 1
                ? Math.max(latest, rate * corrections.get(last - 1)) * rate / (1 - rate)
                : Double.POSITIVE_INFINITY;
    }
}
