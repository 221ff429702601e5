package org.meander.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.MeshBuilder;
import org.meander.support.input.Axes;
import org.osgi.service.component.annotations.Component;

/** A lattice of cells in blocks, and steps in slabs. */
@Component(service = MeshBuilder.class, property = Provider.NAME + "=tensor")
public final class TensorMeshBuilder implements MeshBuilder {
    /** Blocks that the case leaves open are about so many cells a side, in 2D and in 3D. */
    private static final List<Integer> BLOCK_SIDE = List.of(10, 8);

    @Override
    public Mesh build(Setting root) {
        return build(
                root,
                (field, grid, time, progress) -> {
                    throw field.error("no field reader was given for this");
                },
                Progress.NONE);
    }

    @Override
    public Mesh build(Setting root, FieldReader fields, Progress progress) {
        Setting domain = section(root, "domain", "{size: [1, 1], cells: [100, 100], blocks: [10, 10]}")
                .allowOnly(List.of("size", "cells", "widths", "grid", "origin", "map", "active", "blocks"));
        Setting time = section(root, "time", "{end: 1, steps: 100, slabs: 10}")
                .allowOnly(List.of("end", "steps", "step-sizes", "slabs"));
        Grid grid = Domain.read(domain, fields, progress);
        return new Mesh(grid, blocks(domain.get("blocks"), grid), Steps.read(time));
    }

    private static Setting section(Setting root, String key, String example) {
        Setting section = root.get(key);
        if (!section.isMapping()) {
            throw section.error("give this section, as in " + key + ": " + example);
        }
        return section;
    }

    private static Lattice blocks(Setting setting, Grid grid) {
        if (!setting.present()) {
            return Lattice.of(axis -> chosenBlocks(grid.cells().extent(axis), BLOCK_SIDE.get(grid.dimension() - 2)));
        }
        List<Setting> counts = Axes.items(setting, grid.dimension(), "a number of blocks");
        return Lattice.of(axis -> {
            int count = axis < grid.dimension() ? counts.get(axis).integer(1, Integer.MAX_VALUE) : 1;
            int cells = grid.cells().extent(axis);
            if (count > cells) {
                throw counts.get(axis)
                        .error(count + " blocks are more than the " + cells + " cells along " + "xyz".charAt(axis)
                                + "; use " + cells + " or fewer");
            }
            return count;
        });
    }

    /** Equal blocks can share their local problems, so a side that divides the cells may be two cells off the usual one. */
    private static int chosenBlocks(int cells, int usual) {
        int side = IntStream.of(usual, usual - 1, usual + 1, usual - 2, usual + 2)
                .filter(candidate -> cells % candidate == 0)
                .findFirst()
                .orElse(usual);
        return Math.max(1, Math.round((float) cells / side));
    }
}
