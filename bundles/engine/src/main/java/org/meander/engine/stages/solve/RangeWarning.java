package org.meander.engine.stages.solve;

import java.util.Optional;
import java.util.StringJoiner;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Problem;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.stages.problem.Features;
import org.meander.engine.stages.problem.Setup;
import org.meander.numerics.fine.Monotonicity;
import org.meander.numerics.fine.RangeCheck;
import org.meander.numerics.fine.RangeCheck.Excursion;
import org.meander.support.input.Wording;

/** Warns of a solution that leaves the range which its data allow, and names the setting that is to blame. */
public final class RangeWarning {
    /** An excursion counts above this share of the range that the solution covers. */
    private static final double FINE_TOLERANCE = 0.01;

    /** The same where the basis alone is to blame. It is the error that a multiscale solution may have unremarked. */
    private static final double BASIS_TOLERANCE = 0.02;

    private static final String RICHER_BASIS =
            "set method.tolerance, which raises the method until the error is small, or use --fine";

    private RangeWarning() {}

    /** If the fine solution leaves the range too, no basis can help, so its remedy comes first. */
    public static void give(Solution solution) {
        Setup setup = solution.setup();
        RangeCheck own = solution.recording().rangeCheck();
        RangeCheck reference = solution.recording().referenceRangeCheck();
        if (!solution.multiscale()) {
            own.worst(FINE_TOLERANCE).ifPresent(worst -> warn(setup, worst, fineRemedy(setup, worst)));
            return;
        }
        Optional<Excursion> fine = reference.worst(FINE_TOLERANCE);
        own.worst(fine.isPresent() ? FINE_TOLERANCE : BASIS_TOLERANCE)
                .or(() -> fine)
                .ifPresent(worst -> {
                    if (fine.isPresent()) {
                        warn(setup, worst, fineRemedy(setup, fine.get()));
                    } else if (!reference.isEmpty()) {
                        warn(
                                setup,
                                worst,
                                "The fine solution stays in range, so the basis is too poor: " + RICHER_BASIS + ".");
                    } else {
                        warn(
                                setup,
                                worst,
                                "If --fine gives no such warning, the basis is too poor: " + RICHER_BASIS + ".");
                    }
                });
    }

    private static void warn(Setup setup, Excursion worst, String remedy) {
        Problem problem = setup.problem();
        Grid grid = problem.mesh().grid();
        StringJoiner place = new StringJoiner(", ");
        for (int axis = 0; axis < grid.dimension(); axis++) {
            double coordinate = grid.corner(worst.node(), axis);
            place.add("xyz".charAt(axis) + " = " + Wording.number(coordinate, 4));
        }
        place.add("t = " + Wording.number(problem.mesh().time().endOf(worst.step()), 4));
        boolean below = worst.value() < worst.bound();
        setup.session()
                .warn("The solution leaves the range that its data allow: at " + place + " it is "
                        + Wording.number(Math.abs(worst.value() - worst.bound()), 3)
                        + (below ? " below the least" : " above the greatest") + " possible value, "
                        + Wording.number(worst.bound()) + ". That is " + Wording.number(100 * worst.share(), 2)
                        + " % of its range. " + remedy);
    }

    private static String fineRemedy(Setup setup, Excursion worst) {
        if (setup.problem().medium().conductivity(worst.step()).operator() != null) {
            return "The cells there are too wide for the step, too flat or too skewed: use narrower ones"
                    + monotoneDiscretisation(setup)
                            .map(name -> ", or set method.discretisation to " + name)
                            .orElse("") + ".";
        }
        Monotonicity there = Monotonicity.at(setup.problem(), worst.step(), worst.node());
        Optional<String> damped = dampedScheme(setup).map(name -> "set method.scheme to " + name);
        String cells = "raise domain.cells to " + there.cells()
                + damped.map(remedy -> ", and " + remedy).orElse("");
        if (there.stretch() > Monotonicity.STRETCH) {
            return "The cells there conduct " + Wording.number(there.stretch(), 2)
                    + " times better along one axis than along another: " + cells + ".";
        }
        if (there.fourier() < Monotonicity.FOURIER) {
            return "The cells there are too wide for steps so short: " + cells + ". More steps would make it worse.";
        }
        if (there.biot() > Monotonicity.BIOT) {
            return "The cells there are too wide for so large a transfer coefficient: " + cells + ".";
        }
        return damped.map(remedy -> "This scheme oscillates after a sudden change: " + remedy + ".")
                .orElse("The cells nearby are too wide: raise domain.cells.");
    }

    /** The name of a discretisation with one unknown for each cell that can take the case. */
    private static Optional<String> monotoneDiscretisation(Setup setup) {
        Catalog catalog = setup.session().catalog();
        return catalog.distinct(Kind.DISCRETISATION).stream()
                .filter(offer -> catalog.call(offer, Discretisation::placement) == Placement.CELLS)
                .filter(offer ->
                        Features.missing(catalog, offer, Features.of(setup)).isEmpty())
                .map(Offer::name)
                .filter(name -> !name.equals(
                        setup.selection().offer(Kind.DISCRETISATION).name()))
                .findFirst();
    }

    /** If the case's scheme is continuous in time, and so may oscillate, the name of one that is not. */
    private static Optional<String> dampedScheme(Setup setup) {
        if (!setup.tools().scheme().element().continuous()) {
            return Optional.empty();
        }
        Catalog catalog = setup.session().catalog();
        return catalog.distinct(Kind.SCHEME).stream()
                .filter(offer -> catalog.call(offer, scheme -> !scheme.element().continuous()))
                .map(Offer::name)
                .findFirst();
    }
}
