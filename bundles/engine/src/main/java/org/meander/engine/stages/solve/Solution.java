package org.meander.engine.stages.solve;

import java.util.List;
import java.util.Optional;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.ReducedSlab;
import org.meander.api.problem.Probe;
import org.meander.api.result.Result;
import org.meander.engine.results.Recording;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.problem.Setup;

/**
 * A solved case.
 *
 * @param setup the case as it was solved, with the method that met its tolerance
 * @param errors absent after a fine solve, and if they were not measured
 * @param slabs the reduced slabs, if they were asked for
 * @param coefficients one column with the unknowns of all slabs; it has no rows after a fine solve or a provider's own march
 */
public record Solution(
        Setup setup,
        Summary summary,
        Recording recording,
        Optional<Errors> errors,
        List<ReducedSlab> slabs,
        Matrix coefficients) {
    /** Whether it came from a basis, and not from the fine solver. */
    public boolean multiscale() {
        return summary.get("size", "coarse").isPresent();
    }

    /** The result, with the job's time and notes up to now. */
    public Result result() {
        return summary.result(
                        setup.session().title(),
                        setup.root(),
                        setup.problem().mesh(),
                        recording.histories(),
                        recording.snapshots())
                .withWells(recording.wells())
                .withPointWells(setup.problem().wells().stream()
                        .map(well -> new Probe(well.name(), well.at()))
                        .toList())
                .withBalance(recording.accounts());
    }
}
