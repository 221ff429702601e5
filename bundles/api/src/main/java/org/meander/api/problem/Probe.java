package org.meander.api.problem;

/** A point at which the solution is recorded. */
public record Probe(String name, Point at) {}
