package org.meander.engine.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meander.api.input.Setting;
import org.meander.api.query.Scenario;

/**
 * The key of a well's rate or value in a case, which a query can change.
 *
 * @param control its number in the list of a well's controls, from 1; it is 0 if the well has no list
 * @param kind {@code rate} or {@code value}
 */
record WellKey(String well, int control, String kind) {
    static final String WELLS = "wells";
    private static final String CONTROLS = "controls";
    private static final String RATE = "rate";
    private static final String VALUE = "value";

    /** Those of all wells of a case. */
    static List<WellKey> of(Setting root) {
        return root.get(WELLS).entries().keySet().stream()
                .flatMap(well -> of(root, well).stream())
                .toList();
    }

    private static List<WellKey> of(Setting root, String well) {
        Setting controls = root.get(WELLS).get(well).get(CONTROLS);
        IntStream numbers =
                controls.present() ? IntStream.rangeClosed(1, controls.items().size()) : IntStream.of(0);
        return numbers.boxed()
                .flatMap(number -> Stream.of(new WellKey(well, number, RATE), new WellKey(well, number, VALUE)))
                .filter(key -> key.in(root).present())
                .toList();
    }

    /** Refuses a well of the saved case that differs in another case by more than its rates and values. */
    static void requireSameControls(Setting saved, Setting root, String well) {
        List<WellKey> keys = of(saved, well);
        boolean same = keys.equals(of(root, well)) && without(keys, saved, well).equals(without(keys, root, well));
        if (!same) {
            String free = keys.isEmpty()
                    ? "nothing"
                    : keys.stream().map(WellKey::key).collect(Collectors.joining(", ")) + " only";
            throw root.get(WELLS)
                    .get(well)
                    .error(
                            "of this well a query can change " + free
                                    + "; for another place, or other kinds, times or limits of its controls, build a new model");
        }
    }

    /** The other values of a well, by their paths, in any order. */
    private static Map<String, String> without(List<WellKey> keys, Setting root, String well) {
        Setting rest = root;
        for (WellKey key : keys) {
            rest = rest.with(key.key(), "0");
        }
        Map<String, String> values = new HashMap<>();
        flatten(rest.get(WELLS).get(well), "", values);
        return values;
    }

    private static void flatten(Setting setting, String path, Map<String, String> values) {
        if (setting.isMapping()) {
            setting.entries()
                    .forEach((key, entry) -> flatten(entry, path + "." + key.toLowerCase(Locale.ROOT), values));
        } else if (setting.isList()) {
            List<Setting> items = setting.items();
            IntStream.range(0, items.size()).forEach(item -> flatten(items.get(item), path + "." + item, values));
        } else if (setting.present()) {
            values.put(path, setting.toJson());
        }
    }

    String key() {
        return WELLS + "." + well + (control == 0 ? "" : "." + CONTROLS + "." + control) + "." + kind;
    }

    /** Its datum in a case that has the control. */
    Setting in(Setting root) {
        Setting entry = root.get(WELLS).get(well);
        return (control == 0 ? entry : entry.get(CONTROLS).items().get(control - 1)).get(kind);
    }

    Scenario change(Scenario scenario, String expression) {
        if (control > 0) {
            return scenario.withControl(well, control, expression);
        }
        return kind.equals(RATE) ? scenario.withRate(well, expression) : scenario.withValue(well, expression);
    }

    Scenario change(Scenario scenario, DoubleUnaryOperator datum) {
        if (control > 0) {
            return scenario.withControl(well, control, datum);
        }
        return kind.equals(RATE) ? scenario.withRate(well, datum) : scenario.withValue(well, datum);
    }
}
