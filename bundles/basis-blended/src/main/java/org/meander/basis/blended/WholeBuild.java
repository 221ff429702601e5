package org.meander.basis.blended;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.BasisSlab;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchTask;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.numerics.SlabFunctionals;
import org.meander.numerics.SlabReduction;

/** Builds the basis from one patch that covers the domain, slab after slab. */
final class WholeBuild {
    private final BasisRequest request;
    private final Box cells;
    private final Box blocks;
    private ContentKey key = ContentKey.of(BlendedWholeSolver.SOLVER).build();
    private int[] previousUnknowns = new int[0];
    /** The previous slab's functions at its end, with the lift as the last column. */
    private @Nullable Matrix previousEnd;

    WholeBuild(BasisRequest request) {
        this.request = request;
        Mesh mesh = request.problem().mesh();
        cells = mesh.grid().whole();
        blocks = new Box(0, 0, 0, mesh.blocks());
    }

    BasisSlab next(Slab slab) {
        Matrix before = previousEnd == null ? Matrix.column(slab.initial(cells)) : previousEnd;
        SlabFunctionals.Share share = slab.functionals().on(blocks);
        WholeProblem problem = problem(slab, share, before);
        WholeProblem.Solution solution = solve(problem);

        int[] unknowns = slab.unknowns(blocks);
        SlabReduction reduction = slab.newReduction();
        reduction.addEquations(unknowns, unknowns, galerkin(slab, solution));
        reduction.addEquations(unknowns, previousUnknowns, coupling(slab, solution.startTests()));
        reduction.addProducts(share, unknowns, solution.products());
        reduction.addStartProducts(
                share, previousUnknowns, before, request.tools().kernel());
        for (int step : slab.outputSteps()) {
            Matrix values = solution.kept().get(problem.kept().indexOf(step));
            reduction.addSnapshot(slab.firstStep() + step, cells, unknowns, values);
        }
        previousUnknowns = unknowns;
        previousEnd = solution.kept().get(problem.kept().size() - 1);
        return new WholeSlab(slab.reduce(reduction), problem, slab.level(), request.tools());
    }

    private WholeProblem problem(Slab slab, SlabFunctionals.Share share, Matrix before) {
        int last = previousUnknowns.length;
        Lift lift = Lift.of(before.columns(last, 1).copy(), slab.boundary(cells));
        List<Integer> kept = IntStream.concat(Arrays.stream(slab.outputSteps()), IntStream.of(slab.steps() - 1))
                .distinct()
                .boxed()
                .toList();
        WholeProblem.Columns columns =
                new WholeProblem.Columns(slab.auxiliary().size(), slab.carriedCount(), slab.hasConstant() ? 1 : 0);
        return new WholeProblem(slab.region(), share.functionals(), columns, before, lift, kept);
    }

    private WholeProblem.Solution solve(WholeProblem problem) {
        key = ContentKey.of(BlendedWholeSolver.SOLVER)
                .add(key)
                .add(problem.key())
                .build();
        Parcel[] result = new Parcel[1];
        PatchTask task = new PatchTask(BlendedWholeSolver.SOLVER, new BlendedWholeSolver(), key, problem::pack);
        request.patches().solve(List.of(task), (index, parcel) -> result[index] = parcel);
        return WholeProblem.Solution.unpack(result[0]);
    }

    /** {@code Vᵀ D V}: D turns X into the auxiliary loads, Y into start loads, and the lift into the boundary load. */
    private static Matrix galerkin(Slab slab, WholeProblem.Solution solution) {
        int size = slab.size();
        int own = slab.auxiliary().size();
        Matrix tested = solution.products().columns(0, size);
        Matrix galerkin = new Matrix(size, size + 1);
        galerkin.columns(0, own).copyFrom(tested.rows(0, own).transposed());
        galerkin.columns(own, size - own).copyFrom(solution.startTests().columns(0, size - own));
        galerkin.columns(size, 1)
                .copyFrom(tested.rows(slab.functionals().boundaryRow(), 1).transposed());
        return galerkin;
    }

    /** The lift continues the previous slab's exactly, so its column stays zero. */
    private Matrix coupling(Slab slab, Matrix startTests) {
        Matrix coupling = new Matrix(slab.size(), previousUnknowns.length + 1);
        for (int row = 0; row < coupling.rows(); row++) {
            for (int column = 0; column < previousUnknowns.length; column++) {
                boolean afterConstant = slab.hasConstant() && column >= slab.carriedCount();
                coupling.set(row, column, -startTests.get(row, afterConstant ? column + 1 : column));
            }
        }
        return coupling;
    }
}
