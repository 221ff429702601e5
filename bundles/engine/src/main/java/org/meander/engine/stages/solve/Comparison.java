package org.meander.engine.stages.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.FineField;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Region;
import org.meander.api.method.TimeElement;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Setup;
import org.meander.numerics.discretisation.Wellbores;
import org.meander.numerics.fine.ErrorNorms;

/** The errors of a multiscale solution against the fine one, which is solved alongside it slab by slab. */
final class Comparison {
    /** The squares of a smaller solution's errors may underflow, and would then pass for no error. */
    private static final double SMALLEST = 1e-120;

    private final Setup setup;
    private final TimeElement element;
    private final FineSolution fine;
    private final ErrorNorms norms;
    private final ProbeErrors probes;
    private final WellErrors wells;
    private boolean weighted;
    private int step;

    /** The fine solution is cached if it fits in {@code room} bytes. */
    Comparison(Setup setup, long room) {
        this.setup = setup;
        element = setup.tools().scheme().element();
        fine = new FineSolution(setup, Offset.of(setup), room);
        norms = new ErrorNorms(setup.problem(), element);
        probes = new ProbeErrors(setup.problem());
        wells = new WellErrors(setup.problem());
    }

    /** The fine solution at the end of each step of the next slab. */
    List<double[]> nextSlab() {
        List<double[]> steps = new ArrayList<>();
        for (int k = 0; k < setup.problem().mesh().time().stepsPerSlab(); k++) {
            steps.add(fine.next());
        }
        return steps;
    }

    /** Takes a slab of the multiscale solution, with the values of {@link ReducedSlab#probes()}. */
    void add(Region slab, List<FineField> solution, Matrix probeValues, List<double[]> reference) {
        int count = setup.problem().probes().size();
        Tools tools = setup.tools();
        // The V-norm needs a derivative in time, and has the weight of the region that the basis was built on.
        Region region = element.continuous()
                ? setup.call(
                        Kind.SCHEME,
                        scheme -> scheme.forBasis(
                                slab, setup.problem().mesh(), setup.method(), tools.kernel(), tools.workers()))
                : slab;
        weighted = element.continuous() && region.steps().get(0).weight() != null;
        setup.run(Kind.BASIS, unused -> {
            for (int k = 0; k < solution.size(); k++) {
                tools.workers().checkCancelled();
                norms.add(region.steps().get(k), solution.get(k), reference.get(k));
                probes.add(probeValues.rows(k * count, count), reference.get(k));
                addWells(step++, solution.get(k), reference.get(k));
            }
        });
    }

    private void addWells(int number, FineField field, double[] reference) {
        Problem problem = setup.problem();
        if (!problem.wellbores().isEmpty()) {
            wells.add(
                    Wellbores.read(problem, number, field.nodal(problem.mesh().grid())),
                    Wellbores.read(problem, number, reference));
        }
    }

    /** The errors after the last slab; none if the squares in the norms left the range of a double. */
    Optional<Errors> finish() {
        fine.keep();
        boolean underflow = probes.fieldSize() > 0 && probes.fieldSize() < SMALLEST;
        if (underflow || !FiniteCheck.isFinite(norms.energyPercent(), norms.l2Percent(), norms.changePercent())) {
            return Optional.empty();
        }
        OptionalDouble v = weighted ? OptionalDouble.of(norms.vPercent()) : OptionalDouble.empty();
        return Optional.of(new Errors(
                norms.energyPercent(), norms.l2Percent(), norms.changePercent(), probes.percent(), v, wells.percent()));
    }

    FineSolution fine() {
        return fine;
    }
}
