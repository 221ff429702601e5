package org.meander.engine.results;

import java.util.List;
import org.meander.api.input.Setting;
import org.meander.api.result.Presentation;
import org.meander.api.result.Units;

/** Reads the keys of a case that change how a result looks and none of its numbers. */
public final class PresentationKeys {
    /** The top-level keys that hold nothing else. */
    public static final List<String> SECTIONS = List.of("title", "units");

    /** The keys under {@code output}. */
    public static final List<String> OUTPUT = List.of("blocks", "vtk", "npy");

    private static final int LONGEST_UNIT = 24;

    private PresentationKeys() {}

    /** Refuses what {@link #title} or {@link #read} would, so that no solve is lost to a slip in these keys. */
    public static void check(Setting root) {
        title(root, "");
        read(root);
    }

    public static String title(Setting root, String fallback) {
        String title = line(root.get("title"));
        return title.isEmpty() ? fallback : title;
    }

    public static Presentation read(Setting root) {
        Setting output = root.get("output");
        return new Presentation(
                units(root.get("units")),
                isOn(output.get("blocks")),
                output.get("vtk").choice(List.of("auto", "vtu"), "auto").equals("vtu"),
                isOn(output.get("npy")));
    }

    private static Units units(Setting units) {
        if (units.present() && !units.isMapping()) {
            throw units.error("name the unit of each quantity, as in {length: m, time: day, value: bar}");
        }
        units.allowOnly(List.of("length", "time", "value", "conductivity", "rate", "amount"));
        return new Units(
                unit(units.get("length")),
                unit(units.get("time")),
                unit(units.get("value")),
                unit(units.get("conductivity")),
                unit(units.get("rate")),
                unit(units.get("amount")));
    }

    private static String unit(Setting setting) {
        String unit = line(setting);
        if (unit.length() > LONGEST_UNIT) {
            throw setting.error("a unit has to fit beside an axis; give at most " + LONGEST_UNIT + " characters");
        }
        return unit;
    }

    private static String line(Setting setting) {
        return setting.present() ? setting.text().strip().replaceAll("\\s+", " ") : "";
    }

    private static boolean isOn(Setting setting) {
        return setting.choice(List.of("true", "false"), "false").equals("true");
    }
}
