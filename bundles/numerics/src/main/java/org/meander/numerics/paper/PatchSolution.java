package org.meander.numerics.paper;

import java.util.List;

/**
 * The local solutions that are alive on one patch in one slab.
 *
 * @param generations by age: the newborn one, then those of ever earlier slabs
 */
public record PatchSolution(Patch patch, Newborn newborn, List<Generation> generations) {}
