package org.meander.api.model;

import java.util.List;
import java.util.Optional;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.TiledBasis;
import org.osgi.annotation.versioning.ProviderType;

/**
 * All that queries need. Safe for several threads; nobody changes what it returns. A model in a file reads a part each
 * time that it is asked for it, so keep what you need again.
 *
 * <p>The multiscale solution is linear in a vector of <em>amplitudes</em>. Amplitude 0 scales the boundary and initial data;
 * amplitude 1 scales the whole case, with its data, source and wells; and amplitude {@code 2 + step * loads + load}
 * scales a shape or a wellbore during a step. That of a wellbore is its rate, or its value times the sum of its indices. A
 * <em>response</em> has a column for each amplitude.
 *
 * <p>A model reads its solution at <em>gauges</em>. They are the probes, and then for each wellbore the mean of the solution
 * over its cells, weighted by their indices; the plain mean while it passes nothing. A well's value and rate follow from that.
 */
@ProviderType
public interface BuiltModel extends AutoCloseable {
    ModelOutline outline();

    /** The part that answers for the listed inputs. A model of format 1 has none. */
    default Optional<ListedPart> listed() {
        return Optional.empty();
    }

    /** Whether there is a multiscale part: the slabs, their snapshots and their responses. */
    default boolean multiscale() {
        return true;
    }

    /** A slab, which may lack its snapshots: ask {@link #snapshot} for those. */
    ReducedSlab slab(int slab);

    /** A slab's auxiliary functions, which may cost less than the slab. */
    default AuxiliarySlab auxiliary(int slab) {
        return slab(slab).auxiliary();
    }

    /** The basis at one of the outline's field steps. */
    TiledBasis snapshot(int step);

    /** The conductivity that is shown for one of the outline's field steps, as one column. */
    Matrix conductivity(int step);

    /** The response of each gauge at the end time, if it is kept. */
    Optional<Matrix> finalResponse();

    /**
     * For each slab the response of its gauges' rows, without the columns of later slabs. Empty if these are not kept.
     */
    List<Matrix> historyResponses();

    @Override
    void close();
}
