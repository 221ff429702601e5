package org.meander.api.problem;

/**
 * A point by its cell.
 *
 * @param across where it lies along each axis of the cell, from 0 to 1
 */
public record Location(int cell, Point across) {}
