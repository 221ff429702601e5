package org.meander.input;

import org.meander.api.input.Setting;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.SpaceTimeFunction;

/** Reads a datum of a well or a side: a number, an expression, or a column of a table over time. */
final class CaseDatum {
    private CaseDatum() {}

    static SpaceTimeFunction read(Setting datum, Mesh mesh) {
        if (datum.isList()) {
            throw datum.error("give a number, an expression or {file: PATH, column: NAME}");
        }
        return datum.isMapping() ? TimeTable.read(datum).on(mesh.time()) : CaseFunction.of(datum, mesh.grid());
    }

    /** A datum that is taken at one point, where it is checked before any work is done. */
    static SpaceTimeFunction at(Point point, Setting datum, Mesh mesh) {
        SpaceTimeFunction function = read(datum, mesh);
        return function instanceof CaseFunction expression ? expression.checkedAt(point, mesh.time()) : function;
    }
}
