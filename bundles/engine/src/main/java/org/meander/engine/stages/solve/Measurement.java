package org.meander.engine.stages.solve;

import java.util.Optional;
import org.meander.api.algebra.Matrix;
import org.meander.engine.cache.StageKey;
import org.meander.engine.stages.basis.BasisStage;
import org.meander.engine.stages.problem.FineChoice;
import org.meander.numerics.fine.RangeCheck;

/**
 * The errors of one solution, with enough of that solution to know it again. The cache keeps them beside the basis, so
 * that a job which reuses the basis needs neither a fine solve nor the basis at every step.
 *
 * @param fineSeconds the time of the fine solve, in whichever job
 * @param fineSolver the solver that it had
 * @param fineRange the extremes of the fine solution
 * @param last the solution at the end time
 */
record Measurement(Errors errors, double fineSeconds, FineChoice.Use fineSolver, RangeCheck fineRange, Matrix last) {
    /** Two solutions that differ by this share of their change have the same errors, to a thousandth of a percent. */
    private static final double SAME = 1e-5;

    /** What an earlier job measured with this basis, which was built for the same problem. */
    static Optional<Measurement> find(BasisStage basis) {
        return key(basis).flatMap(key -> basis.setup().session().cache().get(key, Measurement.class));
    }

    void keep(BasisStage basis) {
        key(basis).ifPresent(key -> basis.setup().session().cache().put(key, this, (long) Double.BYTES * last.rows()));
    }

    /** Whether another solution with the basis is the one that was measured. Its coarse solver may have been another. */
    boolean holdsFor(Matrix other, Matrix initial) {
        double difference = 0;
        double change = 0;
        for (int node = 0; node < last.rows(); node++) {
            difference = Math.max(difference, Math.abs(other.get(node, 0) - last.get(node, 0)));
            change = Math.max(change, Math.abs(last.get(node, 0) - initial.get(node, 0)));
        }
        return difference <= SAME * change;
    }

    private static Optional<StageKey> key(BasisStage basis) {
        return basis.key().map(key -> {
            StageKey.Builder errors = new StageKey.Builder("errors").after(key);
            basis.choices().values().forEach(errors.content()::add);
            return errors.build();
        });
    }
}
