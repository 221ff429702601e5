package org.meander.api.input;

import java.util.BitSet;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;

/**
 * The cells of a grid file, each with corners of its own. Neighbours need not agree on them.
 *
 * @param corners a row for each cell, with coordinate a of corner c in column {@code 3 c + a}. Bit a of c is the corner's
 *     side along axis a of the lattice
 * @param inactive the cells that the file leaves out; nobody changes the set
 */
public record CellCorners(Lattice cells, Matrix corners, BitSet inactive) {}
