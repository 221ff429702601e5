package org.meander.input.settings;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a value on one line. */
final class Rendering {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    private Rendering() {}

    /** As JSON in ASCII. */
    static String json(Value value) {
        return render(value, text -> JSON_NUMBER.matcher(text).matches() ? text : quoted(text), Rendering::quoted, "");
    }

    /** As a user would write it, for messages. */
    static String flow(Value value) {
        return render(value, text -> text, key -> key, " ");
    }

    private static String render(Value value, UnaryOperator<String> scalars, UnaryOperator<String> keys, String space) {
        if (value instanceof Value.Scalar scalar) {
            return scalars.apply(scalar.text());
        }
        if (value instanceof Value.Sequence sequence) {
            return sequence.items().stream()
                    .map(item -> render(item, scalars, keys, space))
                    .collect(Collectors.joining("," + space, "[", "]"));
        }
        if (value instanceof Value.Mapping mapping) {
            return mapping.entries().values().stream()
                    .map(entry -> keys.apply(entry.key()) + ":" + space + render(entry.value(), scalars, keys, space))
                    .collect(Collectors.joining("," + space, "{", "}"));
        }
        return "null";
    }

    /** Escapes all but printable ASCII, since YAML refuses some characters that JSON allows. */
    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c < ' ' || c > '~') {
                json.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return json.append('"').toString();
    }
}
