package org.meander.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Mesh;
import org.meander.api.result.Ensemble;
import org.meander.api.result.Result;
import org.meander.api.result.Units;

/** A result as the page reads it, thinned to a size that browsers open at once. See {@code Report} in data.js. */
final class ReportData {
    private ReportData() {}

    static Map<String, Object> of(Result result) {
        Mesh mesh = result.mesh();
        Units units = result.presentation().units();
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("title", result.title());
        data.put("settings", result.settings());
        data.put("summary", result.summary());
        data.put("notes", result.notes());
        data.put(
                "units",
                object(
                        "length",
                        units.length(),
                        "time",
                        units.time(),
                        "value",
                        units.value(),
                        "conductivity",
                        units.conductivity()));
        data.put("dimension", mesh.grid().dimension());
        data.put("cells", extents(mesh.grid().cells()));
        data.put("blocks", extents(mesh.blocks()));
        data.put("end", mesh.time().end());
        data.put("steps", mesh.time().steps());
        data.put("slabs", mesh.time().slabs());
        data.put("equalSteps", mesh.time().hasEqualSteps());
        if (!result.snapshots().isEmpty()) {
            data.put("fields", FieldData.of(result));
        }
        data.put("charts", new ChartData(result).all());
        Ensemble ensemble = result.ensemble();
        if (ensemble != null) {
            data.put("ensemble", ensemble(ensemble, units));
        }
        return data;
    }

    /** A JSON object, from its keys and values in turn. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    static List<Integer> extents(Lattice lattice) {
        return List.of(lattice.nx(), lattice.ny(), lattice.nz());
    }

    private static Map<String, Object> ensemble(Ensemble ensemble, Units units) {
        List<Map<String, Object>> spreads = ensemble.spreads().stream()
                .map(spread -> object(
                        "name",
                        Units.label(spread.name(), ChartData.unitOf(spread, units)),
                        "finals",
                        spread.finals(),
                        "lowest",
                        row(spread.lowest()),
                        "highest",
                        row(spread.highest())))
                .toList();
        return object(
                "scenarios",
                ensemble.scenarios(),
                "sampled",
                ensemble.sampled(),
                "omitted",
                ensemble.omitted(),
                "percentiles",
                Ensemble.PERCENTILES,
                "spreads",
                spreads);
    }

    private static Map<String, Object> row(Ensemble.Row row) {
        List<String> settings = row.settings().stream()
                .map(setting -> setting.getKey() + " = " + setting.getValue())
                .toList();
        return object("name", row.name(), "value", row.values().get(row.values().rows() - 1, 0), "settings", settings);
    }
}
