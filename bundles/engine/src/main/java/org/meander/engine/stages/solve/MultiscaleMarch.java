package org.meander.engine.stages.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.BasisMarch;
import org.meander.api.method.BasisSlab;
import org.meander.api.method.FineField;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Timeline;
import org.meander.engine.providers.Kind;
import org.meander.engine.results.Recording;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.basis.AuxiliaryStage;
import org.meander.engine.stages.basis.BasisStage;
import org.meander.engine.stages.basis.SolveRequest;
import org.meander.engine.stages.problem.CaseSummary;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Memory;
import org.meander.engine.stages.problem.Setup;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Unknowns;
import org.meander.numerics.fine.Balance;
import org.meander.support.input.Wording;

/**
 * Solves with one method and measures its error. The basis at all steps is too large to keep, so each slab is used as it
 * is built: its coarse problem is solved and downscaled, and its fields go to the recording, the balance and the errors.
 * Nothing is written and no error is judged, so a driver may try one method after another.
 */
public final class MultiscaleMarch {
    private final BasisStage basis;
    private final Setup setup;
    private final Problem problem;
    private final Tools tools;
    private final CoarseProblems coarse;
    private final @Nullable ProviderMarch own;
    private final Unknowns unknowns;
    private final Recording recording;
    private final Balance balance;
    private final @Nullable Comparison comparison;
    private final List<ReducedSlab> slabs = new ArrayList<>();
    private long auxiliaryFunctions;
    private boolean everyStepSeen = true;
    private int slab;

    private MultiscaleMarch(BasisStage basis, boolean compared) {
        this.basis = basis;
        setup = basis.setup();
        problem = setup.problem();
        tools = setup.tools();
        SolveRequest request = basis.request();
        coarse = new CoarseProblems(setup);
        own = ProviderMarch.of(basis).orElse(null);
        recording = new Recording(problem, request.wantsReference());
        unknowns = new Unknowns(problem.mesh().grid());
        balance = new Balance(problem, tools);
        long room = request.cachesFine() ? Memory.roomToKeep(setup.session().cache(), basis.bytes()) : 0;
        comparison = compared ? new Comparison(setup, room) : null;
    }

    /** Builds a planned basis, or finds it in the cache, and marches through its slabs. */
    public static Solution solveAndMeasure(BasisStage basis) {
        Setup setup = basis.setup();
        return FiniteCheck.blamingTools(setup, () -> {
            Optional<Measurement> known = basis.request().check() == SolveRequest.ErrorCheck.MEASURE
                    ? Measurement.find(basis)
                    : Optional.empty();
            if (known.isEmpty()) {
                return new MultiscaleMarch(basis, basis.measured()).solve();
            }
            return new MultiscaleMarch(basis, false).solveAgain(known.get()).orElseGet(() -> {
                BasisStage afresh = BasisStage.plan(setup, AuxiliaryStage.of(setup), basis.request());
                return new MultiscaleMarch(afresh, afresh.measured()).solve();
            });
        });
    }

    private Solution solve() {
        BasisStage.Delivery delivery = march();
        if (comparison == null) {
            return unmeasured(delivery, whyUnchecked());
        }
        Optional<Errors> errors = comparison.finish();
        if (errors.isEmpty()) {
            String why =
                    "the solution is too large or too small for its norms, which overflow or underflow; use other units";
            if (basis.request().wantsReference()) {
                throw setup.root().error(why);
            }
            return unmeasured(delivery, why);
        }
        Measurement measurement = new Measurement(
                errors.get(),
                comparison.fine().seconds(),
                comparison.fine().use(),
                recording.referenceRangeCheck(),
                recording.last());
        measurement.keep(basis);
        return finish(delivery, measurement, comparison.fine().reused() ? List.of("fine") : List.of());
    }

    /** Empty if the solution turns out to be another than the one that was measured. */
    private Optional<Solution> solveAgain(Measurement known) {
        BasisStage.Delivery delivery = march();
        recording.referenceRangeCheck(known.fineRange());
        return known.holdsFor(recording.last(), problem.initial())
                ? Optional.of(finish(delivery, known, List.of("errors")))
                : Optional.empty();
    }

    /** The reduced slabs alone serve if no errors are wanted, and no wells are to be read off the fields. */
    private BasisStage.Delivery march() {
        ProviderMarch provided = own;
        if (provided != null) {
            return basis.deliverToMarch(whole -> takeMarched(provided, whole));
        }
        Optional<BasisStage.Delivery> reduced =
                comparison == null && problem.wellbores().isEmpty()
                        ? basis.deliverReduced(this::takeSnapshots)
                        : Optional.empty();
        return reduced.orElseGet(() -> basis.deliver(this::takeDownscaled));
    }

    private void takeDownscaled(BasisSlab whole) {
        Matrix probes = solveCoarse(whole.reduced());
        List<FineField> fields =
                setup.call(Kind.BASIS, unused -> whole.downscale(coarse.coefficients(), tools.workers()));
        takeFields(fields, probes, whole.reduced().auxiliary(), comparison == null ? List.of() : comparison.nextSlab());
    }

    /** Much of either solve is serial, so the fine one runs beside the provider's. */
    private void takeMarched(ProviderMarch march, BasisSlab whole) {
        BasisMarch.Solved[] solved = new BasisMarch.Solved[1];
        List<double[]> fine = new ArrayList<>();
        tools.workers().forEach(comparison == null ? 1 : 2, part -> {
            if (part == 0) {
                solved[0] = march.next(whole);
            } else if (comparison != null) {
                fine.addAll(comparison.nextSlab());
            }
        });
        List<FineField> fields = solved[0].fields();
        takeFields(fields, setup.call(Kind.BASIS, unused -> march.probes(fields)), solved[0].auxiliary(), fine);
    }

    /** Returns the slab's probe values. */
    private Matrix solveCoarse(ReducedSlab reduced) {
        tools.workers().checkCancelled();
        if (basis.request().keepsSlabs()) {
            slabs.add(reduced);
        }
        return coarse.solve(reduced);
    }

    private void endSlab(Matrix probes, AuxiliarySlab auxiliary) {
        recording.probeSlab(slab++, probes);
        auxiliaryFunctions += auxiliary.size();
    }

    /** A reduced slab gives the fields at the output times only. */
    private void takeSnapshots(ReducedSlab reduced) {
        everyStepSeen = false;
        endSlab(solveCoarse(reduced), reduced.auxiliary());
        new TreeMap<>(reduced.snapshots()).forEach((step, tiles) -> {
            FineField field = setup.call(Kind.KERNEL, kernel -> tiles.combine(coarse.coefficients(), kernel));
            recording.field(step, nodal(field), null, reduced.auxiliary());
        });
    }

    private void takeFields(List<FineField> fields, Matrix probes, AuxiliarySlab auxiliary, List<double[]> fine) {
        Timeline time = problem.mesh().time();
        if (fields.size() != time.stepsPerSlab()) {
            throw setup.failure(
                    Kind.BASIS, "gave " + fields.size() + " fields for a slab of " + time.stepsPerSlab() + " steps");
        }
        Region region = Regions.ofSlab(problem, slab);
        // The errors and the rest share nothing, so they run side by side.
        tools.workers().forEach(comparison == null ? 1 : 2, part -> {
            if (part == 0) {
                record(region, fields, fine, auxiliary);
            } else if (comparison != null) {
                comparison.add(region, fields, probes, fine);
            }
        });
        endSlab(probes, auxiliary);
    }

    private void record(Region region, List<FineField> fields, List<double[]> fine, AuxiliarySlab auxiliary) {
        int first = problem.mesh().time().firstStep(slab);
        for (int k = 0; k < fields.size(); k++) {
            tools.workers().checkCancelled();
            Region.Step coefficientsOfStep = region.steps().get(k);
            double[] nodal = nodal(fields.get(k));
            setup.run(Kind.SCHEME, unused -> balance.add(coefficientsOfStep, nodal));
            double[] reference = basis.request().wantsReference() ? fine.get(k) : null;
            recording.field(first + k, nodal, reference, auxiliary);
            if (reference != null) {
                recording.probeFine(first + k, reference);
            }
            if (!fine.isEmpty()) {
                recording.referenceRangeCheck().add(first + k, fine.get(k));
            }
        }
    }

    private double[] nodal(FineField field) {
        double[] nodal =
                setup.call(Kind.BASIS, unused -> field.nodal(problem.mesh().grid()));
        FiniteCheck.requireFinite(setup, Kind.BASIS, "a field", nodal);
        return unknowns.filled(nodal);
    }

    private String whyUnchecked() {
        if (basis.request().check() == SolveRequest.ErrorCheck.NONE) {
            return "--unchecked skips the fine solve; leave it out to learn how far the answer can be trusted";
        }
        long gibibytes = (long) Math.ceil(1.1 * basis.bytesToMeasure() / (1 << 30));
        return "the fine solver needs about " + Wording.bytes(setup.fineBytes()) + " beside the basis, and the heap is "
                + Wording.bytes((double) Runtime.getRuntime().maxMemory()) + "; set MEANDER_HEAP=" + gibibytes
                + "g or more, or try the method on a grid with fewer cells";
    }

    private Solution unmeasured(BasisStage.Delivery delivery, String reason) {
        setup.session().warn(Errors.NOT_MEASURED + ", because " + reason + ".");
        return finish(delivery, null, List.of());
    }

    private Solution finish(BasisStage.Delivery delivery, @Nullable Measurement measurement, List<String> reused) {
        Summary summary = CaseSummary.start(setup, CaseSummary.MULTISCALE);
        summary.solution(recording);
        summary.put("size", "auxiliary", auxiliaryFunctions);
        summary.put("size", "coarse", own == null ? coarse.coefficients().length : Math.toIntExact(own.unknowns()));
        summary.put("seconds", "build", delivery.seconds());
        double query = own == null ? coarse.seconds() : own.seconds();
        summary.put("seconds", "query", query);
        CaseSummary.addMethod(summary, setup, basis.choices());
        summary.reused(delivery.reused());
        summary.reused(reused);
        if (everyStepSeen) {
            summary.balance(balance, problem.mesh().grid());
            recording.accounts(balance.accounts());
        } else {
            setup.session().note("There is no balance: the cache had room for the basis at the output times only.");
        }
        if (measurement != null) {
            summary.putSection("errors", measurement.errors().section());
            summary.put("seconds", "fine", measurement.fineSeconds());
            measurement.fineSolver().addTo(summary);
        }
        double fine = measurement == null ? setup.fineSeconds() : measurement.fineSeconds();
        summary.breakEven(delivery.secondsToBuild(), query, fine, measurement == null);
        Optional<Errors> errors = Optional.ofNullable(measurement).map(Measurement::errors);
        return new Solution(
                setup, summary, recording, errors, List.copyOf(slabs), Matrix.column(coarse.coefficients()));
    }
}
