package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.problem.Grid;
import org.meander.numerics.discretisation.Gauges;

/** Projects the terms of one epoch's equations on its space, and keeps what it has when the space grows. */
final class Projection {
    private static final int STEPS_TOGETHER = 32;

    private final AffineTerms.Epoch epoch;
    private final Loads loads;
    private final Tools tools;
    private final List<SmallWell> wells = new ArrayList<>();

    /** For each well and term, the load of its indices. */
    private final List<List<SparseMatrix>> wellLoads = new ArrayList<>();

    private final List<Matrix> uniformMasses = new ArrayList<>();
    private final List<ProjectedTerm> diagonals = new ArrayList<>();
    private final List<ProjectedTerm> masses = new ArrayList<>();
    private final List<ProjectedTerm> transitions = new ArrayList<>();

    /** @param earlier that of the epoch before, whose masses are the same */
    Projection(AffineTerms.Epoch epoch, Loads loads, Tools tools, List<Projection> earlier) {
        this.epoch = epoch;
        this.loads = loads;
        this.tools = tools;
        Grid grid = epoch.terms().get(0).grid();
        double volume = grid.cellVolume() * grid.cells().size();
        double[] measure = Sampler.measure(grid);
        epoch.wells().forEach(well -> addWell(well, grid));
        for (Region term : epoch.terms()) {
            Equations equations = Equations.of(term, tools, false);
            double[] capacity = term.capacity().data();
            double ratio = measure[0] > 0 ? capacity[0] / measure[0] : 0;
            boolean uniform =
                    IntStream.range(0, capacity.length).allMatch(cell -> capacity[cell] == ratio * measure[cell]);

            ProjectedTerm mass = earlier.isEmpty()
                    ? ProjectedTerm.of(equations.negativeMass(), -1)
                    : earlier.get(0).transitions.get(transitions.size()).unprojected();
            diagonals.add(ProjectedTerm.of(equations.diagonal(), 1));
            // The inner product is the mean over the domain.
            uniformMasses.add(Matrix.column(new double[] {uniform ? ratio * volume : 0}));
            masses.add(uniform ? ProjectedTerm.zero() : mass.unprojected());
            transitions.add(mass);
        }
    }

    /** The equations on a basis, which has the columns of the last call and maybe more. */
    SmallEpoch on(Matrix basis, Matrix earlierBasis, Probes probes) {
        SmallEpoch.Matrices matrices = new SmallEpoch.Matrices(
                Affine.of(diagonals.stream().map(term -> term.on(basis, tools)).toList()),
                Affine.of(uniformMasses),
                Affine.of(masses.stream().map(term -> term.on(basis, tools)).toList()),
                Affine.of(transitions.stream()
                        .map(term -> term.between(basis, earlierBasis, tools))
                        .toList()));
        return new SmallEpoch(
                epoch.first(),
                epoch.steps(),
                matrices,
                rightSides(basis),
                probes.read(basis),
                IntStream.range(0, wells.size())
                        .mapToObj(well -> wells.get(well)
                                .with(Affine.of(wellLoads.get(well).stream()
                                        .map(load -> product(load, basis))
                                        .toList())))
                        .toList());
    }

    /** All of a well but its shape depends on no basis. */
    private void addWell(AffineTerms.WellTerms well, Grid grid) {
        List<SparseMatrix> ofTerms = well.indices().stream()
                .map(indices -> Gauges.onNodes(grid, indices))
                .toList();
        int settled = loads.baseSettles(epoch.first(), epoch.end()) + 1 - epoch.first();
        List<Matrix> known = new ArrayList<>();
        for (SparseMatrix load : ofTerms) {
            Matrix row = new Matrix(1, 1 + loads.inputs() + settled);
            row.set(0, 0, Arrays.stream(load.values()).sum());
            row.columns(1, loads.inputs()).copyFrom(product(load, loads.lifts()));
            known.add(row);
        }
        for (int k = 0; k < settled; k++) {
            Matrix lift = Matrix.column(loads.lift(epoch.first() + k));
            for (int term = 0; term < known.size(); term++) {
                known.get(term)
                        .set(
                                0,
                                1 + loads.inputs() + k,
                                product(ofTerms.get(term), lift).get(0, 0));
            }
        }
        int number = wells.size();
        wells.add(new SmallWell(
                well.role(),
                loads.inputOf(number, well.role()),
                loads.length(epoch.first()),
                loads.level(),
                loads.baseValue(number),
                Affine.of(List.of(new Matrix(1, 0))),
                Affine.of(known)));
        wellLoads.add(ofTerms);
    }

    private Matrix product(SparseMatrix row, Matrix functions) {
        Matrix product = new Matrix(1, functions.columns());
        tools.kernel().multiplyAdd(1, row, functions, product);
        return product;
    }

    private SmallEpoch.RightSides rightSides(Matrix basis) {
        List<Matrix> inputs = new ArrayList<>();
        List<Matrix> before = new ArrayList<>();
        List<Matrix> base = new ArrayList<>();
        int settled = loads.hasBase() ? loads.baseSettles(epoch.first(), epoch.end()) + 1 - epoch.first() : 0;
        for (int term = 0; term < (loads.dependOnTerms() ? epoch.terms().size() : 1); term++) {
            Equations equations = Equations.of(epoch.terms().get(term), tools, term == 0);
            inputs.add(Products.inner(tools, loads.ofInputs(equations), basis));
            before.add(Products.inner(tools, loads.ofInputsBefore(equations), basis));
            base.add(bySteps(settled, step -> loads.ofBase(equations, step), basis));
        }
        Matrix source = bySteps(loads.hasOwnSource() ? epoch.steps() : 0, loads::ofOwnSource, basis);
        return new SmallEpoch.RightSides(
                Affine.of(inputs), Affine.of(before), Affine.of(base), Affine.of(List.of(source)));
    }

    private Matrix bySteps(int count, IntFunction<double[]> load, Matrix basis) {
        Matrix projected = new Matrix(count, basis.columns());
        for (int next = 0; next < count; next += STEPS_TOGETHER) {
            int done = next;
            Matrix columns = new Matrix(basis.rows(), Math.min(STEPS_TOGETHER, count - done));
            IntStream.range(0, columns.columns())
                    .forEach(k -> columns.columns(k, 1).copyFrom(Matrix.column(load.apply(epoch.first() + done + k))));
            projected.rows(done, columns.columns()).copyFrom(Products.inner(tools, columns, basis));
        }
        return projected;
    }
}
