package org.meander.kit.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Region;
import org.meander.api.problem.Box;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.numerics.discretisation.BoxSide;

/** Makes regions from a problem, and smaller regions from larger ones. */
public final class Regions {
    private Regions() {}

    /** The whole domain over one slab. */
    public static Region ofSlab(Problem problem, int slab) {
        Timeline time = problem.mesh().time();
        List<Region.Step> steps = new ArrayList<>();
        for (int k = 0; k < time.stepsPerSlab(); k++) {
            append(steps, step(problem, time.firstStep(slab) + k));
        }
        return of(problem, steps);
    }

    /** The whole domain over the given steps. */
    public static Region of(Problem problem, List<Region.Step> steps) {
        Grid grid = problem.mesh().grid();
        Set<Side> fixed = Side.of(grid).stream().filter(problem::fixes).collect(Collectors.toSet());
        Matrix capacity = Matrix.column(problem.medium().capacity());
        return new Region(grid, problem.mesh().time().dt(), capacity, steps, fixed);
    }

    /** The coefficients of the whole domain during one step. */
    public static Region.Step step(Problem problem, int step) {
        Grid grid = problem.mesh().grid();
        Map<Side, Matrix> transfer = new EnumMap<>(Side.class);
        for (Side side : Side.of(grid)) {
            double[] faces = new BoxSide(grid, grid.whole(), side).transfer(problem, step);
            if (faces != null) {
                transfer.put(side, Matrix.column(faces));
            }
        }
        return new Region.Step(problem.medium().conductivity(step), transfer, null);
    }

    /** A box of a region. Where it meets the region's sides their conditions hold; the rest of its rim has no flux. */
    public static Region cut(Region region, Box box) {
        return cut(region, box, fixedSides(region, box));
    }

    /** A region over some of its steps. */
    public static Region during(Region region, int firstStep, int steps) {
        List<Region.Step> part = region.steps().subList(firstStep, firstStep + steps);
        return new Region(region.grid(), region.dt(), region.capacity(), part, region.fixed());
    }

    /** The sides of a box that lie on a region's fixed sides. */
    public static Set<Side> fixedSides(Region region, Box box) {
        return region.fixed().stream()
                .filter(side -> touches(region.grid(), box, side))
                .collect(Collectors.toSet());
    }

    /** A box of a region, with the solution given on other sides than the region's. */
    public static Region cut(Region region, Box box, Set<Side> fixed) {
        Grid grid = region.grid();
        List<Region.Step> steps = new ArrayList<>();
        for (int k = 0; k < region.steps().size(); k++) {
            if (repeats(region, k)) {
                steps.add(steps.get(k - 1));
            } else {
                append(steps, cut(region.steps().get(k), grid, box));
            }
        }

        Matrix capacity = Matrix.column(box.cut(region.capacity().data(), grid.cells()));
        return new Region(grid.part(box), region.dt(), capacity, steps, fixed);
    }

    /** Whether a step has the coefficients of the one before it. */
    @SuppressWarnings("ReferenceEquality") // A region holds equal consecutive steps as one object.
    public static boolean repeats(Region region, int step) {
        return step > 0 && region.steps().get(step) == region.steps().get(step - 1);
    }

    /** The nodes on a region's fixed sides, ascending. */
    public static int[] fixedNodes(Region region) {
        Lattice nodes = region.grid().nodes();
        BitSet fixed = new BitSet(nodes.size());
        for (Side side : region.fixed()) {
            for (int node : side.layer(nodes).indicesIn(nodes)) {
                fixed.set(node);
            }
        }
        return fixed.stream().toArray();
    }

    /** Whether a box of cells reaches a side of its grid. */
    public static boolean touches(Grid grid, Box box, Side side) {
        int axis = side.axis();
        return side.high() ? box.high(axis) == grid.cells().extent(axis) : box.low(axis) == 0;
    }

    /** Whether a box of cells reaches any side of its grid. */
    public static boolean touchesBoundary(Grid grid, Box box) {
        return Side.of(grid).stream().anyMatch(side -> touches(grid, box, side));
    }

    /** Whether two regions have the same equations. */
    public static boolean same(Region a, Region b) {
        boolean same = same(a.grid(), b.grid())
                && a.dt() == b.dt()
                && a.fixed().equals(b.fixed())
                && same(a.capacity(), b.capacity())
                && a.steps().size() == b.steps().size();
        for (int k = 0; same && k < a.steps().size(); k++) {
            same = same(a.steps().get(k), b.steps().get(k));
        }
        return same;
    }

    /** Whether two steps have the same coefficients. */
    public static boolean same(Region.Step a, Region.Step b) {
        boolean same = a.conductivity().sameAs(b.conductivity()) && same(a.weight(), b.weight());
        for (Side side : Side.values()) {
            same &= same(a.transfer().get(side), b.transfer().get(side));
        }
        return same;
    }

    /** Linking the record's own comparison would cost a fresh process about 10 ms. */
    private static boolean same(Grid a, Grid b) {
        return a.nodes().equals(b.nodes())
                && a.hx() == b.hx()
                && a.hy() == b.hy()
                && a.hz() == b.hz()
                && a.placement() == b.placement();
    }

    private static boolean same(@Nullable Matrix a, @Nullable Matrix b) {
        return Arrays.equals(a == null ? null : a.data(), b == null ? null : b.data());
    }

    private static void append(List<Region.Step> steps, Region.Step step) {
        Region.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        steps.add(last != null && same(last, step) ? last : step);
    }

    private static Region.Step cut(Region.Step step, Grid grid, Box box) {
        Map<Side, Matrix> transfer = new EnumMap<>(Side.class);
        step.transfer().forEach((side, faces) -> {
            if (touches(grid, box, side)) {
                Box all = side.layer(grid.cells());
                Box part = new BoxSide(grid, box, side).cells().relativeTo(all);
                transfer.put(side, Matrix.column(part.cut(faces.data(), all.extent())));
            }
        });
        Matrix weight = step.weight();
        return new Region.Step(
                step.conductivity().cut(box, grid.cells()),
                transfer,
                weight == null ? null : Matrix.column(box.cut(weight.data(), grid.cells())));
    }
}
