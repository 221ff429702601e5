package org.meander.engine.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.ReducedSlab;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.api.result.Account;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.numerics.discretisation.Elements;
import org.meander.numerics.fine.Flux;
import org.meander.numerics.fine.RangeCheck;

/** Keeps what is wanted of a solution as its steps pass: the probes' histories, the snapshots and the last field. */
public final class Recording {
    private final Problem problem;
    private final Set<Integer> outputSteps;
    /** A row for each step and a column for each probe. */
    private final Matrix probes;

    private final @Nullable Matrix referenceProbes;
    private final List<Result.Snapshot> snapshots = new ArrayList<>();
    private final WellRecording wells;
    private final @Nullable WellRecording referenceWells;
    private final RangeCheck rangeCheck;
    private RangeCheck referenceRangeCheck;
    private List<Account> accounts = List.of();
    private double[] last = new double[0];

    /** With {@code compared}, fine values are those of a reference; without, they are the solution. */
    public Recording(Problem problem, boolean compared) {
        this.problem = problem;
        outputSteps = Set.copyOf(problem.outputSteps());
        probes = new Matrix(problem.mesh().time().steps(), problem.probes().size());
        referenceProbes = compared ? probes.copy() : null;
        wells = new WellRecording(problem);
        referenceWells = compared ? new WellRecording(problem) : null;
        rangeCheck = new RangeCheck(problem);
        referenceRangeCheck = new RangeCheck(problem);
    }

    /** Takes the values of {@link ReducedSlab#probes()}. */
    public void probeSlab(int slab, Matrix values) {
        Timeline time = problem.mesh().time();
        System.arraycopy(values.data(), 0, probes.data(), probes.start(time.firstStep(slab)), values.rows());
    }

    public void probeFine(int step, double[] nodal) {
        Matrix target = referenceProbes == null ? probes : referenceProbes;
        target.rows(step, 1).copyFrom(Matrix.of(Elements.atProbes(problem, nodal), 1, target.columns()));
    }

    /** Takes the fields of a step. Without wells that have a radius, only the output steps and the last are needed. */
    public void field(int step, double[] nodal, double @Nullable [] reference, @Nullable AuxiliarySlab auxiliary) {
        rangeCheck.add(step, nodal);
        wells.add(step, nodal);
        if (referenceWells != null && reference != null) {
            referenceWells.add(step, reference);
        }
        if (step == problem.mesh().time().steps() - 1) {
            last = nodal;
        }
        if (outputSteps.contains(step)) {
            snapshots.add(new Result.Snapshot(
                    step,
                    Matrix.column(nodal),
                    reference == null ? null : Matrix.column(reference),
                    Matrix.column(problem.medium().conductivity(step).values()),
                    auxiliary == null ? null : continua(problem.mesh(), auxiliary, step),
                    Flux.of(problem, step, nodal)));
        }
    }

    public List<Result.History> histories() {
        List<Result.History> histories = new ArrayList<>();
        double[] initial = Elements.atProbes(problem, problem.initial().copy().data());
        for (int probe = 0; probe < probes.columns(); probe++) {
            Matrix reference = referenceProbes == null
                    ? null
                    : referenceProbes.columns(probe, 1).copy();
            histories.add(new Result.History(
                            problem.probes().get(probe),
                            probes.columns(probe, 1).copy(),
                            reference)
                    .startingAt(initial[probe]));
        }
        return histories;
    }

    public List<WellHistory> wells() {
        return wells.histories(referenceWells);
    }

    /** The balance over time. It is empty if not every step was seen. */
    public List<Account> accounts() {
        return accounts;
    }

    public void accounts(List<Account> balance) {
        accounts = balance;
    }

    public List<Result.Snapshot> snapshots() {
        return snapshots;
    }

    /** The extremes of the fields that have passed. */
    public RangeCheck rangeCheck() {
        return rangeCheck;
    }

    /** The same for the fine solution that they were compared with. It is empty if there was none. */
    public RangeCheck referenceRangeCheck() {
        return referenceRangeCheck;
    }

    /** Takes those extremes from an earlier fine solve of the same problem. */
    public void referenceRangeCheck(RangeCheck earlier) {
        referenceRangeCheck = earlier;
    }

    /** The range of the solution at the end time. */
    DoubleSummaryStatistics range() {
        return Arrays.stream(last).summaryStatistics();
    }

    /** The solution at the end time, as one column. */
    public Matrix last() {
        return Matrix.column(last);
    }

    /** The number of each cell's continuum during a step of a slab, as one column. */
    public static Matrix continua(Mesh mesh, AuxiliarySlab auxiliary, int step) {
        double[] labels = new double[mesh.grid().cells().size()];
        for (int block = 0; block < mesh.blocks().size(); block++) {
            int[] cells = mesh.cellsOf(block).indicesIn(mesh.grid().cells());
            int first = step % mesh.time().stepsPerSlab() * cells.length;
            for (int cell = 0; cell < cells.length; cell++) {
                labels[cells[cell]] = auxiliary.blocks().get(block).continuum(first + cell);
            }
        }
        return Matrix.column(labels);
    }
}
