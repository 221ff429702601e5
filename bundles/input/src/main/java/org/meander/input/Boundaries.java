package org.meander.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Point;
import org.meander.api.problem.Side;
import org.meander.api.problem.SpaceTimeFunction;
import org.meander.api.problem.Timeline;
import org.meander.input.settings.CaseSetting;
import org.meander.numerics.discretisation.Faces;
import org.meander.support.input.Wording;

/** Reads {@code boundary}, and checks its data where and when the schemes take them. */
final class Boundaries {
    /** Data that would take more evaluations than this are checked at fewer steps here, and at the rest when used. */
    private static final double MOST_CHECKS = 2e6;

    private final Mesh mesh;
    private final Grid grid;
    private final Timeline time;
    private final Side side;

    private Boundaries(Mesh mesh, Side side) {
        this.mesh = mesh;
        this.grid = mesh.grid();
        this.time = mesh.time();
        this.side = side;
    }

    static Map<Side, BoundaryCondition> read(Setting boundary, Mesh mesh) {
        List<Side> sides = Side.of(mesh.grid());
        for (Side side : List.of(Side.ZMIN, Side.ZMAX)) {
            if (!sides.contains(side)
                    && boundary.isMapping()
                    && boundary.get(side.key()).present()) {
                throw boundary.get(side.key()).error("a 2D case has no such side; remove it");
            }
        }
        boundary.allowOnly(
                Stream.concat(Stream.of("all"), sides.stream().map(Side::key)).toList());
        for (Setting rule : boundary.entries().values()) {
            if (CaseSetting.isLeftBlank(rule)) {
                throw rule.error("nothing follows the colon; give a condition such as {flux: 0}, or remove the side");
            }
        }
        Setting all = boundary.get("all");
        checkKeys(all);
        Map<Side, BoundaryCondition> conditions = new EnumMap<>(Side.class);
        for (Side side : sides) {
            Setting own = boundary.get(side.key());
            checkKeys(own);
            conditions.put(side, new Boundaries(mesh, side).condition(own.present() ? own : all));
        }
        return conditions;
    }

    private static void checkKeys(Setting rule) {
        rule.allowOnly(List.of("value", "flux", "transfer", "ambient"));
        long kinds = Stream.of("value", "flux", "transfer")
                .filter(kind -> rule.get(kind).present())
                .count();
        if (rule.present()
                && (kinds != 1
                        || rule.get("transfer").present() != rule.get("ambient").present())) {
            throw rule.error("give one of {value: V}, {flux: Q} and {transfer: H, ambient: V}");
        }
    }

    private BoundaryCondition condition(Setting rule) {
        if (!rule.present()) {
            return new BoundaryCondition.Value(SpaceTimeFunction.ZERO);
        }
        if (rule.get("value").present()) {
            return new BoundaryCondition.Value(onNodes(rule.get("value"), time::endOf));
        }
        if (rule.get("flux").present()) {
            return new BoundaryCondition.Flux(onNodes(rule.get("flux"), time::middleOf));
        }
        return new BoundaryCondition.Transfer(
                coefficient(rule.get("transfer")), onNodes(rule.get("ambient"), time::middleOf));
    }

    /** A constant zero is {@link SpaceTimeFunction#ZERO} itself, so that schemes can skip it. */
    private SpaceTimeFunction onNodes(Setting setting, IntToDoubleFunction times) {
        SpaceTimeFunction function = CaseDatum.read(setting, mesh);
        check(function, grid.placement() == Placement.NODES, times);
        return function instanceof CaseFunction given
                        && given.expression().text().equals("0")
                ? SpaceTimeFunction.ZERO
                : function;
    }

    private SpaceTimeFunction coefficient(Setting setting) {
        SpaceTimeFunction coefficient = new Coefficient(setting, CaseDatum.read(setting, mesh));
        check(coefficient, false, time::middleOf);
        return coefficient;
    }

    private void check(SpaceTimeFunction function, boolean atNodes, IntToDoubleFunction times) {
        Lattice lattice = atNodes ? grid.nodes() : grid.cells();
        boolean inSpace = function.variesAlong(0) || function.variesAlong(1) || function.variesAlong(2);
        int[] points = inSpace ? side.layer(lattice).indicesIn(lattice) : new int[] {0};
        int steps = function.variesAlong(3) ? time.steps() : 1;
        int stride = (int) Math.ceil((double) points.length * steps / MOST_CHECKS);
        for (int point : points) {
            Point at = atNodes ? Point.of(axis -> grid.corner(point, axis)) : Faces.centre(grid, point, side);
            for (int step = 0; step < steps; step += stride) {
                function.at(at.x(), at.y(), at.z(), times.applyAsDouble(step));
            }
        }
    }

    /** A transfer coefficient, which names its setting where it is negative. */
    private record Coefficient(Setting setting, SpaceTimeFunction function) implements SpaceTimeFunction {
        @Override
        public double at(double x, double y, double z, double t) {
            double value = function.at(x, y, z, t);
            if (value < 0) {
                String place = function instanceof CaseFunction given
                        ? given.place(x, y, z, t)
                        : " at t = " + Wording.number(t);
                throw setting.error("this is " + Wording.number(value) + place
                        + "; give a transfer coefficient that is not negative");
            }
            return value;
        }

        @Override
        public Interval bounds(Interval x, Interval y, Interval z, Interval t) {
            return function.bounds(x, y, z, t);
        }

        @Override
        public boolean variesAlong(int axis) {
            return function.variesAlong(axis);
        }
    }
}
