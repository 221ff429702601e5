package org.meander.basis.blended;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
    private ContentKey key = ContentKey.of(BlendedWholeSolver.SOLVER).build();
    private int[] previousUnknowns = new int[0];
    private @Nullable Solved previous;

    /** A slab's solution, and the steps that it keeps. */
    private record Solved(List<Integer> kept, WholeProblem.Solution solution) {
        Matrix at(int step) {
            return solution.kept().get(kept.indexOf(step));
        }
    }

    WholeBuild(BasisRequest request) {
        this.request = request;
        Mesh mesh = request.problem().mesh();
        cells = mesh.grid().whole();
    }

    void run(Consumer<BasisSlab> slabs) {
        Pipeline.<WholeEquations>run(
                request, 0, before -> WholeEquations.of(request, before), seen -> next(seen.get(0)), slabs);
    }

    private BasisSlab next(WholeEquations equations) {
        Slab slab = equations.slab();
        Solved last = previous;
        Matrix before = last == null ? Matrix.column(slab.initial(cells)) : last.at(slab.steps() - 1);
        WholeProblem problem = problem(equations, before);
        WholeProblem.Solution solution = solve(problem, equations.key());
        if (last != null && problem.rest().functions() > 0) {
            List<Matrix> keptBefore = problem.kept().stream().map(last::at).toList();
            solution = problem.rest().complete(problem.columns(), solution, keptBefore, last.solution());
        }
        Matrix products = solution.products().copy();
        Matrix data = solution.dataProducts();
        products.rows(slab.functionals().sourceRow(), data.rows()).copyFrom(data);
        SlabFunctionals.Share share = equations.share();
        int[] unknowns = slab.unknowns(new Box(0, 0, 0, request.problem().mesh().blocks()));
        SlabReduction reduction = slab.newReduction();
        reduction.addEquations(unknowns, unknowns, galerkin(slab, products, solution.startTests()));
        reduction.addEquations(unknowns, previousUnknowns, coupling(slab, solution.startTests()));
        reduction.addProducts(share, unknowns, products);
        reduction.addStartProducts(
                share, previousUnknowns, before, request.tools().kernel());
        for (int step : slab.outputSteps()) {
            Matrix values = solution.kept().get(problem.kept().indexOf(step));
            reduction.addSnapshot(slab.firstStep() + step, cells, unknowns, values);
        }
        previousUnknowns = unknowns;
        previous = new Solved(problem.kept(), solution);
        return new WholeSlab(slab.reduce(reduction), problem, slab.level(), request.tools());
    }

    private WholeProblem problem(WholeEquations equations, Matrix before) {
        Slab slab = equations.slab();
        int last = previousUnknowns.length;
        Lift lift = Lift.of(before.columns(last, 1).copy(), slab.boundary(cells));
        List<Integer> kept = IntStream.concat(Arrays.stream(slab.outputSteps()), IntStream.of(slab.steps() - 1))
                .distinct()
                .boxed()
                .toList();
        WholeProblem.Columns columns =
                new WholeProblem.Columns(slab.auxiliary().size(), slab.carriedCount(), slab.hasConstant() ? 1 : 0);
        // Only causal steps give the start tests without X.
        boolean atHand = previous != null
                && previous.kept().containsAll(kept)
                && !request.tools().scheme().linearInTime();
        Rest rest = Rest.after(atHand ? equations.equalSlabs() : 0, columns);
        return new WholeProblem(slab.region(), equations.steady(), equations.data(), columns, before, lift, kept, rest);
    }

    private WholeProblem.Solution solve(WholeProblem problem, ContentKey content) {
        key = ContentKey.of(BlendedWholeSolver.SOLVER)
                .add(key)
                .add(content)
                .add(problem.key())
                .build();
        Parcel[] result = new Parcel[1];
        PatchTask task = new PatchTask(BlendedWholeSolver.SOLVER, new BlendedWholeSolver(), key, problem::pack);
        request.patches().solve(List.of(task), (index, parcel) -> result[index] = parcel);
        return WholeProblem.Solution.unpack(result[0]);
    }

    /** {@code Vᵀ D V}: D turns X into the auxiliary loads, Y into start loads, and the lift into the boundary load. */
    private static Matrix galerkin(Slab slab, Matrix products, Matrix startTests) {
        int size = slab.size();
        int own = slab.auxiliary().size();
        Matrix tested = products.columns(0, size);
        Matrix galerkin = new Matrix(size, size + 1);
        galerkin.columns(0, own).copyFrom(tested.rows(0, own).transposed());
        galerkin.columns(own, size - own).copyFrom(startTests.columns(0, size - own));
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
