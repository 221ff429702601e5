package org.meander.engine;

import java.util.List;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.ReducedSlab;
import org.meander.api.result.Result;

/**
 * A solved case.
 *
 * @param setup the case as it was solved, with the method that met its tolerance
 * @param slabs the reduced slabs, if they were asked for
 * @param coefficients one column with the unknowns of all slabs; it has no rows after a fine solve
 */
public record Outcome(Setup setup, Summary summary, Recording recording, List<ReducedSlab> slabs, Matrix coefficients) {
    /** The result, with the job's time and notes up to now. */
    public Result result() {
        return new Result(
                setup.session().title(),
                setup.root().toJson(),
                setup.problem().mesh(),
                summary.finish(0),
                setup.session().notes(),
                recording.histories(),
                recording.snapshots());
    }
}
