package org.meander.engine.providers;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;

/** Compares what a mesh asks of a provider with what the provider says that it supports. */
public final class Capabilities {

    private Capabilities() {}

    /** The features that a mesh alone shows, in a new set. */
    public static Set<Feature> neededBy(Mesh mesh) {
        Grid grid = mesh.grid();
        boolean moved = IntStream.range(0, grid.dimension()).anyMatch(axis -> grid.corner(0, axis) != 0);
        Map<Feature, Boolean> present = Map.of(
                Feature.GEOMETRY,
                moved || !grid.hasEqualCells(),
                Feature.HOLES,
                grid.hasHoles(),
                Feature.UNEQUAL_BLOCKS,
                !mesh.hasEqualBlocks(),
                Feature.UNEQUAL_STEPS,
                !mesh.time().hasEqualSteps(),
                Feature.CELL_UNKNOWNS,
                grid.placement() == Placement.CELLS);
        Set<Feature> found = EnumSet.allOf(Feature.class);
        found.removeIf(feature -> !present.getOrDefault(feature, false));
        return found;
    }

    /** In words, those of some features that a provider does not support. */
    public static List<String> missing(Catalog catalog, Offer<? extends Provider> provider, Set<Feature> features) {
        return features.stream()
                .filter(feature -> !catalog.call(provider, service -> service.supports(feature)))
                .map(Feature::phrase)
                .toList();
    }
}
