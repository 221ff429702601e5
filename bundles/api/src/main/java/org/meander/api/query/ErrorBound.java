package org.meander.api.query;

/**
 * How far an answer can be from the fine solution at any step, rounding aside, in the units of the solution.
 *
 * @param probes at any probe, and in the value of any well with a radius
 * @param field in the root mean square over the domain, weighted by the capacity
 */
public record ErrorBound(double probes, double field) {}
