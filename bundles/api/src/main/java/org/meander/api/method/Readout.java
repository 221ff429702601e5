package org.meander.api.method;

import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;

/**
 * Values that are read off the coefficients c of the unknowns of all slabs so far: {@code offset + weights c}.
 *
 * @param offset one column: what boundary and initial data give when all coefficients are zero
 */
public record Readout(SparseMatrix weights, Matrix offset) {}
