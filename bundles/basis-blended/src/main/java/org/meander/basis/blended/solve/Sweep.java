package org.meander.basis.blended.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.method.SlabSolver;
import org.meander.api.method.StepVisitor;
import org.meander.api.method.Tools;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Side;
import org.meander.basis.blended.patch.FactorisedRegion;
import org.meander.basis.blended.patch.PatchLayout;
import org.meander.basis.blended.patch.Slab;
import org.meander.basis.blended.store.ShelvingKernel;
import org.meander.kit.algebra.Tiles;
import org.meander.kit.cost.CostModel;
import org.meander.kit.local.Regions;

/**
 * A sweep on a residual: it is solved for on the support of each coarse hat, from a zero start and with zero on the rim,
 * and the solutions are multiplied by the hats and summed.
 *
 * <p>The factors of the patches are held from window to window as far as there is room. The others go to disk until the
 * slab ends, or are made again for each sweep if the kernel cannot shelve them. That changes no result.
 */
final class Sweep {
    /** Equal patches are solved as the columns of one matrix, up to so many. */
    private static final int COLUMNS = 48;

    private final Mesh mesh;
    private final PatchLayout layout;
    private final Tools tools;
    private final double room;

    /** The nodes of each patch, and its equations in the latest window if they are held. */
    private final int[][] nodes;

    private final @Nullable FactorisedRegion[] factors;
    private List<EqualPatches> groups = List.of();
    private @Nullable HatSum sum;

    /** There are {@code room} bytes for factors. */
    Sweep(Mesh mesh, PatchLayout layout, Tools tools, double room) {
        this.mesh = mesh;
        this.layout = layout;
        this.tools = tools;
        this.room = room;
        nodes = new int[layout.size()][];
        Arrays.setAll(nodes, patch -> mesh.grid().nodesOf(mesh.cellsOf(layout.blocks(patch))));
        factors = new FactorisedRegion[layout.size()];
    }

    /** Goes on to a slab, which has these fine equations. */
    void begin(Slab slab, Region region) {
        groups = EqualPatches.of(slab, region, layout, cells -> fixedSides(region, cells), tools.workers());
    }

    private static Set<Side> fixedSides(Region region, Box cells) {
        return Side.of(region.grid()).stream()
                .filter(side -> region.fixed().contains(side) || !Regions.touches(region.grid(), cells, side))
                .collect(Collectors.toSet());
    }

    /** The sweep on the slab's next window. The factors for which there is no room are left to a kernel. */
    UnaryOperator<double[]> on(Window window, ShelvingKernel shelving) {
        Tools overflow = new Tools(tools.scheme(), shelving, tools.workers());
        HatSum blend = sum == null ? new HatSum(mesh, layout, window.steps()) : sum;
        sum = blend;
        int held = groupsThatFit(window);
        return residual -> {
            tools.workers().forEach(groups.size(), i -> {
                List<Integer> patches = groups.get(i).patches();
                FactorisedRegion shared = FactorisedRegion.of(
                        window.of(groups.get(i).region()), i < held ? tools : overflow, factors[patches.get(0)]);
                patches.forEach(patch -> factors[patch] = i < held ? shared : null);
                tools.workers()
                        .forEach(
                                Tiles.count(patches.size(), COLUMNS),
                                batch -> solve(
                                        shared.equations().solver(),
                                        patches.subList(
                                                batch * COLUMNS, Math.min((batch + 1) * COLUMNS, patches.size())),
                                        window,
                                        residual,
                                        blend));
            });
            shelving.forgetUnused();
            return blend.take();
        };
    }

    private int groupsThatFit(Window window) {
        CostModel costs = new CostModel(mesh, tools.scheme().effort());
        double bytes = 0;
        for (int i = 0; i < groups.size(); i++) {
            Region region = window.of(groups.get(i).region());
            long matrices = IntStream.range(0, window.steps())
                    .filter(step -> !Regions.repeats(region, step))
                    .count();
            bytes += Double.BYTES * matrices * costs.factors(region.grid().nodes(), 1);
            if (bytes > room) {
                return i;
            }
        }
        return groups.size();
    }

    private void solve(SlabSolver solver, List<Integer> patches, Window window, double[] residual, HatSum blend) {
        StepVisitor loads = (step, right) -> {
            for (int column = 0; column < patches.size(); column++) {
                gather(window.at(residual, step), nodes[patches.get(column)], right, column);
            }
        };
        StepVisitor solutions = (step, values) -> {
            for (int column = 0; column < patches.size(); column++) {
                blend.add(patches.get(column), step, values, column);
            }
        };
        solver.march(patches.size(), loads, solutions, Workers.SERIAL);
    }

    private static void gather(Matrix field, int[] nodes, Matrix right, int column) {
        double[] from = field.data();
        double[] to = right.data();
        for (int i = 0, at = right.offset() + column, offset = field.offset();
                i < nodes.length;
                i++, at += right.stride()) {
            to[at] += from[offset + nodes[i]];
        }
    }
}
