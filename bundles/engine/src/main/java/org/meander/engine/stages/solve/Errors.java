package org.meander.engine.stages.solve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The errors of a multiscale solution against the fine one, in percent.
 *
 * @param change in L2, against the fine solution less its initial state
 * @param probes the largest at any probe and step, against the largest change of any probe; absent without probes
 * @param v in the V-norm, if the scheme has one
 * @param wells see {@link WellErrors}; absent without wells that have a radius
 */
public record Errors(
        double energy, double l2, double change, OptionalDouble probes, OptionalDouble v, OptionalDouble wells) {
    /** How each warning that there are no errors begins. */
    public static final String NOT_MEASURED = "The error was not measured";

    /** Above this a solution gets a warning. */
    private static final double LARGE_PERCENT = 2;

    /** Whether any of the errors that no offset can hide is large. */
    public boolean large() {
        return excess() > 1;
    }

    /** The largest of those, in percent. */
    public double largest() {
        return Math.max(change, Math.max(probes.orElse(0), wells.orElse(0)));
    }

    /** The same as a multiple of the most that is not large. */
    public double excess() {
        return largest() / LARGE_PERCENT;
    }

    /** The section {@code errors} of a summary. */
    Map<String, Object> section() {
        Map<String, Object> section = new LinkedHashMap<>();
        section.put("energy_percent", energy);
        section.put("l2_percent", l2);
        v.ifPresent(percent -> section.put("v_percent", percent));
        section.put("change_percent", change);
        probes.ifPresent(percent -> section.put("probe_percent", percent));
        wells.ifPresent(percent -> section.put("well_percent", percent));
        return section;
    }
}
