package org.meander.kit.patch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Region;
import org.meander.api.patch.Parcel;
import org.meander.api.problem.Box;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Side;
import org.meander.kit.local.Functionals;
import org.meander.kit.local.Regions;

/** Packs values into a parcel, to be taken out in the same order by a {@link ParcelReader}. Arrays are shared. */
public final class ParcelWriter {
    private final List<int[]> integers = new ArrayList<>();
    private final List<double[]> reals = new ArrayList<>();

    public ParcelWriter integers(int... values) {
        integers.add(values);
        return this;
    }

    public ParcelWriter reals(double... values) {
        reals.add(values);
        return this;
    }

    public ParcelWriter matrix(Matrix matrix) {
        boolean whole = matrix.data().length == matrix.rows() * matrix.columns();
        return integers(matrix.rows(), matrix.columns()).reals((whole ? matrix : matrix.copy()).data());
    }

    /** A matrix that fills the start of its array, with the rest of that array: it is too large to copy. */
    public ParcelWriter leading(Matrix matrix) {
        if (matrix.offset() != 0 || matrix.stride() != matrix.columns()) {
            throw new IllegalArgumentException(matrix + " does not fill the start of its array");
        }
        return integers(matrix.rows(), matrix.columns()).reals(matrix.data());
    }

    public ParcelWriter optionalMatrix(@Nullable Matrix matrix) {
        return matrices(matrix == null ? List.of() : List.of(matrix));
    }

    public ParcelWriter matrices(List<Matrix> matrices) {
        integers(matrices.size());
        matrices.forEach(this::matrix);
        return this;
    }

    public ParcelWriter sparse(SparseMatrix matrix) {
        return integers(matrix.columns())
                .integers(matrix.rowStarts())
                .integers(matrix.columnIndices())
                .reals(matrix.values());
    }

    public ParcelWriter box(Box box) {
        Lattice extent = box.extent();
        return integers(box.x(), box.y(), box.z(), extent.nx(), extent.ny(), extent.nz());
    }

    public ParcelWriter functionals(Functionals functionals) {
        sparse(functionals.start()).integers(functionals.levels().size());
        functionals.levels().forEach(this::sparse);
        return this;
    }

    public ParcelWriter region(Region region) {
        Grid grid = region.grid();
        integers(grid.dimension(), region.steps().size(), grid.placement() == Placement.CELLS ? 1 : 0)
                .box(grid.whole());
        reals(grid.hx(), grid.hy(), grid.hz(), region.dt()).matrix(region.capacity());
        integers(region.fixed().stream()
                .sorted()
                .mapToInt(Side.of(grid)::indexOf)
                .toArray());
        for (int k = 0; k < region.steps().size(); k++) {
            boolean repeats = Regions.repeats(region, k);
            integers(repeats ? 1 : 0);
            if (!repeats) {
                step(grid, region.steps().get(k));
            }
        }
        return this;
    }

    public Parcel build() {
        return new Parcel(integers, reals);
    }

    /** The diagonal of the tensor, and the discrete operator if there is one. */
    public ParcelWriter conductivity(Grid grid, Conductivity conductivity) {
        for (int axis = 0; axis < grid.dimension(); axis++) {
            boolean shared = axis > 0 && conductivity.along(axis) == conductivity.along(axis - 1);
            reals(shared ? new double[0] : conductivity.along(axis));
        }
        DiscreteOperator operator = conductivity.operator();
        integers(operator == null ? 0 : 1);
        if (operator != null) {
            terms(operator.conduction()).terms(operator.exchange()).optionalMatrix(operator.sink());
            integers(operator.completions().size());
            operator.completions().forEach(well -> sparse(well.indices()).integers(well.atRate() ? 1 : 0));
            reals(operator.stretch());
        }
        return this;
    }

    private ParcelWriter terms(List<CellTerm> terms) {
        integers(terms.size());
        terms.forEach(term -> matrix(term.element()).matrix(term.weights()));
        return this;
    }

    private void step(Grid grid, Region.Step step) {
        conductivity(grid, step.conductivity());
        for (Side side : Side.of(grid)) {
            optionalMatrix(step.transfer().get(side));
        }
        optionalMatrix(step.weight());
    }
}
