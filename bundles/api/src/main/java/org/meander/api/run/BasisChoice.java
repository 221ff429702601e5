package org.meander.api.run;

import java.util.List;

/**
 * Names one basis function. Every number counts from 1.
 *
 * @param block its block's place along each axis; if empty, the middle block
 * @param slab the slab in which it is born
 * @param function its place among the unknowns of that block and slab
 */
public record BasisChoice(List<Integer> block, int slab, int function) {
    public BasisChoice {
        block = List.copyOf(block);
    }
}
