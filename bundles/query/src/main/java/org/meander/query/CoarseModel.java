package org.meander.query;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meander.api.algebra.CoarseSolver;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Readout;
import org.meander.api.method.ReducedSlab;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.Queries;
import org.meander.kit.basis.CoarseMarch;

/** The coarse problems of all slabs, loaded and factorised when first needed. Matrices have a column for each load case. */
final class CoarseModel {
    /** The load cases that are marched together. */
    static final int BATCH = 64;

    private final Queries.Means means;
    private final int shapes;
    private final int stepsPerSlab;
    private final Memo<List<ReducedSlab>> slabs;
    private final Memo<List<CoarseSolver.Prepared>> solvers;

    CoarseModel(ModelOutline outline, IntFunction<ReducedSlab> slabAt, Queries.Means means) {
        this.means = means;
        shapes = outline.sources().loads();
        stepsPerSlab = outline.mesh().time().stepsPerSlab();
        int count = outline.mesh().time().slabs();
        slabs = new Memo<>(() -> IntStream.range(0, count).mapToObj(slabAt).toList());
        solvers = new Memo<>(this::factorise);
    }

    List<ReducedSlab> slabs() {
        return slabs.get();
    }

    /** Factorises now, so that parallel batches do not each start to. */
    void prepare() {
        solvers.get();
    }

    /** The number of amplitudes that act before a slab. */
    int amplitudesBefore(int slab) {
        return LoadCase.SHAPES + slab * stepsPerSlab * shapes;
    }

    /** The coefficients of the unknowns of all slabs. */
    Matrix solve(List<LoadCase> loadCases) {
        ReducedSlab last = slabs().get(slabs().size() - 1);
        Matrix coefficients = new Matrix(last.first() + last.size(), loadCases.size());
        boolean started = false;
        for (int slab = 0; slab < slabs().size(); slab++) {
            means.workers().checkCancelled();
            int acting = amplitudesBefore(slab + 1);
            started = started || !loadCases.stream().allMatch(loadCase -> loadCase.quietBefore(acting));
            if (started) {
                CoarseMarch.solveSlab(
                        slabs().get(slab),
                        solvers.get().get(slab),
                        loads(slab, loadCases),
                        coefficients,
                        means.kernel(),
                        means.workers());
            }
        }
        return coefficients;
    }

    /** The right sides of a slab, without its history. */
    Matrix loads(int number, List<LoadCase> loadCases) {
        ReducedSlab slab = slabs().get(number);
        Matrix loads = new Matrix(slab.size(), loadCases.size());
        Matrix schedules = new Matrix(shapes * stepsPerSlab, loadCases.size());
        int first = amplitudesBefore(number);
        for (int column = 0; column < loadCases.size(); column++) {
            LoadCase loadCase = loadCases.get(column);
            double own = loadCase.amplitudes()[LoadCase.CASE];
            for (int row = 0; row < slab.size(); row++) {
                double source = own * slab.sourceLoad().get(row, 0);
                loads.set(row, column, loadCase.data() * slab.dataLoad().get(row, 0) + source);
            }
            // Amplitudes run through the shapes first, and a slab's shape loads through the steps first.
            for (int at = 0; at < schedules.rows(); at++) {
                schedules.set(at % shapes * stepsPerSlab + at / shapes, column, loadCase.amplitudes()[first + at]);
            }
        }
        means.kernel().multiplyAdd(1, slab.shapeLoads(), schedules, loads);
        if (loadCases.stream().anyMatch(LoadCase::projected)) {
            means.kernel().multiplyAdd(1, slab.auxiliaryLoads(), auxiliary(number, loadCases), loads);
        }
        return loads;
    }

    /** Reads values off the coefficients that the load cases gave. */
    Matrix read(Readout readout, List<LoadCase> loadCases, Matrix coefficients) {
        Matrix values = new Matrix(readout.offset().rows(), loadCases.size());
        for (int row = 0; row < values.rows(); row++) {
            for (int column = 0; column < loadCases.size(); column++) {
                values.set(
                        row,
                        column,
                        loadCases.get(column).data() * readout.offset().get(row, 0));
            }
        }
        means.kernel()
                .multiplyAdd(
                        1,
                        readout.weights(),
                        coefficients.rows(0, readout.weights().columns()),
                        values);
        return values;
    }

    private Matrix auxiliary(int slab, List<LoadCase> loadCases) {
        Matrix factors = new Matrix(slabs().get(slab).auxiliary().size(), loadCases.size());
        for (int column = 0; column < loadCases.size(); column++) {
            if (loadCases.get(column).projected()) {
                factors.columns(column, 1)
                        .copyFrom(Matrix.column(loadCases.get(column).auxiliary(slab)));
            }
        }
        return factors;
    }

    private List<CoarseSolver.Prepared> factorise() {
        List<ReducedSlab> all = slabs();
        CoarseSolver.Prepared[] prepared = new CoarseSolver.Prepared[all.size()];
        means.workers().forEach(all.size(), slab -> {
            prepared[slab] =
                    means.solver().prepare(all.get(slab).matrix(), means.method(), means.kernel(), means.workers());
        });
        return List.of(prepared);
    }
}
