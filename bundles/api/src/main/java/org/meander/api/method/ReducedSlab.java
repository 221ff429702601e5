package org.meander.api.method;

import java.util.Map;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/**
 * All that queries need of one slab; nothing in it is changed after the build.
 *
 * <p>The unknowns of all slabs are numbered together, slab after slab. With c the coefficients of all earlier slabs, this
 * slab's coefficients x solve {@code matrix x = dataLoad + load − history c}. The load is {@code sourceLoad} for the
 * problem's own source and wells, and otherwise a combination of the columns of {@code shapeLoads} and
 * {@code auxiliaryLoads}.
 *
 * @param first the number of this slab's first unknown
 * @param history a row for each of this slab's unknowns, and {@code first} columns
 * @param dataLoad one column: what boundary and initial data contribute
 * @param sourceLoad one column: what the problem's own source and wells contribute
 * @param shapeLoads column {@code shape * stepsPerSlab + step}: the load of a requested shape that is on for that step.
 *     After those shapes come the problem's wellbores, each at unit rate
 * @param auxiliaryLoads column j: the load of the density {@code w ψ} of the slab's auxiliary function j
 * @param probes row {@code step * probes + probe}: the solution at a probe at the end of a step of the slab. After the
 *     problem's probes come its wellbores, each with the mean of its cells: see {@link org.meander.api.model.BuiltModel}
 * @param moments row j: the solution's moment against the slab's auxiliary function j
 * @param snapshots the basis at the end of each of the problem's output steps in this slab, by the step's number
 */
public record ReducedSlab(
        int first,
        CoarseMatrix matrix,
        SparseMatrix history,
        Matrix dataLoad,
        Matrix sourceLoad,
        Matrix shapeLoads,
        SparseMatrix auxiliaryLoads,
        AuxiliarySlab auxiliary,
        Readout probes,
        Readout moments,
        Map<Integer, TiledBasis> snapshots) {
    public ReducedSlab {
        snapshots = Map.copyOf(snapshots);
    }

    /** The number of this slab's unknowns. */
    public int size() {
        return matrix.size();
    }
}
