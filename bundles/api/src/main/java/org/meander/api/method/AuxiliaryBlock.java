package org.meander.api.method;

import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;

/**
 * The auxiliary functions ψ of one block and slab. They are constant on each cell and step, and linearly independent.
 *
 * <p>Cell c of the block during step k of the slab is site {@code k * cells + c}. The load of a function is the density
 * {@code w ψ}, and the moment of u is {@code ∫∫ w ψ u}. The arrays are taken over and shared: do not change them.
 */
public final class AuxiliaryBlock {
    private final Matrix functions;
    private final double @Nullable [] weight;
    private final int[] continuum;

    /**
     * Checks the sizes, and that all values are finite.
     *
     * @param functions a row for each function, and a column for each site. They are zero in holes, so a block without
     *     an active cell has none; any other has at least one
     * @param weight the positive weight w of each site, or null for 1
     * @param continuum the continuum of each site, numbered from 0 within the block; all 0 for a space without continua
     */
    public AuxiliaryBlock(Matrix functions, double @Nullable [] weight, int[] continuum) {
        int sites = functions.columns();
        if (continuum.length != sites || (weight != null && weight.length != sites)) {
            throw new IllegalArgumentException("the auxiliary functions are " + functions + ", with " + continuum.length
                    + " continuum labels and " + (weight == null ? "no" : weight.length) + " weights");
        }
        this.functions = functions;
        this.weight = weight;
        this.continuum = continuum;
        for (int function = 0; function < functions.rows(); function++) {
            for (int site = 0; site < sites; site++) {
                if (!Double.isFinite(load(function, site))) {
                    throw new IllegalArgumentException(
                            "auxiliary function " + function + " is " + load(function, site) + " at site " + site);
                }
            }
        }
    }

    /** The number of functions. */
    public int size() {
        return functions.rows();
    }

    public Matrix functions() {
        return functions;
    }

    /** Whether a weight was given. Without one the loads are the functions. */
    public boolean weighted() {
        return weight != null;
    }

    public double weight(int site) {
        return weight == null ? 1 : weight[site];
    }

    /** The density {@code w ψ} of a function at a site. */
    public double load(int function, int site) {
        return weight(site) * functions.get(function, site);
    }

    public int continuum(int site) {
        return continuum[site];
    }
}
