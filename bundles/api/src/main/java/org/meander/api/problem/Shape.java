package org.meander.api.problem;

import org.meander.api.algebra.SparseMatrix;

/**
 * A source density that is fixed in time.
 *
 * @param name the text of its expression, {@code wells.NAME} for a well at unit rate, or {@code source} for a file
 * @param density one row, with a column for each cell
 */
public record Shape(String name, SparseMatrix density) {}
