package org.meander.input.data;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.meander.api.InputException;
import org.meander.api.input.Setting;
import org.meander.input.text.Numerals;
import org.meander.input.text.Words;
import org.meander.support.input.Wording;

/** Says what the numbers of a file stand for, by the keys {@code no-data}, {@code values} and {@code scale}. */
final class Legend {
    /** A colour is held as this number plus its 24 bits, far above any grey level. */
    private static final double FIRST_COLOUR = 0x1p40;

    private static final int GREY = 0x010101;

    private final Setting values;
    private final Map<Double, Double> levels = new HashMap<>();
    private final OptionalDouble noData;
    private final double scale;

    Legend(Setting field) {
        values = field.get("values");
        if (values.present() && (!values.isMapping() || values.entries().isEmpty())) {
            throw values.error("give each level of the file a value, as in {0: 1, 255: 100}");
        }
        values.entries().forEach((key, value) -> {
            if (levels.put(level(key, value), value.number()) != null) {
                throw value.error("this level is given twice; remove one");
            }
        });
        Setting mark = field.get("no-data");
        noData = mark.present() ? OptionalDouble.of(level(mark.text(), mark)) : OptionalDouble.empty();
        scale = field.get("scale").present() ? field.get("scale").number() : 1;
    }

    /** The level of a pixel: 0 to 255 if it is grey. */
    static double levelOf(int rgb) {
        int colour = rgb & 0xFFFFFF;
        return colour == (colour & 0xFF) * GREY ? colour & 0xFF : FIRST_COLOUR + colour;
    }

    static boolean isColour(double level) {
        return level >= FIRST_COLOUR && level <= FIRST_COLOUR + 0xFFFFFF;
    }

    /** Whether a number is a mark. Programs round huge marks, such as the lowest float, in different ways. */
    static boolean marks(double mark, double number) {
        return number == mark
                || (Double.isNaN(mark) && Double.isNaN(number))
                || (Math.abs(mark) > 1e15 && Math.abs(number / mark - 1) < 1e-5);
    }

    private static double level(String text, Setting place) {
        if (text.matches("#\\p{XDigit}{6}")) {
            return levelOf(Integer.parseInt(text.substring(1), 16));
        }
        return Numerals.parse(text)
                        .orElseThrow(() -> place.error(
                                Words.quote(text) + " is no level; give a number, or a colour such as '#ff0000'"))
                + 0.0;
    }

    boolean isNoData(double number) {
        return noData.isPresent() && marks(noData.getAsDouble(), number);
    }

    /** The value before it is scaled; NaN for a level that {@code values} leaves out. */
    double unscaled(double number) {
        // Adding zero makes -0 the same key as 0.
        return levels.isEmpty() ? number : levels.getOrDefault(number + 0.0, Double.NaN);
    }

    double valueOf(double number) {
        return scale * unscaled(number);
    }

    /** The error for a number whose value is not finite. */
    InputException error(Setting field, double number, String place) {
        if (levels.isEmpty() || !Double.isNaN(unscaled(number))) {
            return field.error("the value in " + place + " is " + valueOf(number) + "; give a finite number");
        }
        String level = isColour(number)
                ? String.format(Locale.ROOT, "the colour '#%06x'", (int) (number - FIRST_COLOUR))
                : "the level " + Wording.number(number);
        return values.error(place + " has " + level + ", which has no value here; add it");
    }
}
