package org.meander.support.files;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Writes maps, collections, strings, booleans and numbers as JSON. A number that is not finite becomes {@code null}. */
public final class Json {
    private final StringBuilder out = new StringBuilder();
    private final boolean indented;
    private final IntPredicate escaped;

    /** A number that keeps the digits with which it was written. The text must be a JSON number. */
    public record Numeral(String text) {}

    private Json(boolean indented, IntPredicate escaped) {
        this.indented = indented;
        this.escaped = escaped;
    }

    /** A line for each key of a map, and a line end after the last. It is safe in a page. */
    public static String pretty(Object value) {
        return new Json(true, Json::unsafeInPages).write(value) + '\n';
    }

    /** One line with no spaces. It is safe in a page. */
    public static String compact(Object value) {
        return new Json(false, Json::unsafeInPages).write(value);
    }

    /** One line of printable ASCII, which a YAML reader takes too: YAML refuses some characters that JSON allows. */
    public static String ascii(@Nullable Object value) {
        return new Json(false, c -> c > '~').write(value);
    }

    private String write(@Nullable Object value) {
        value(value, 0);
        return out.toString();
    }

    private void value(@Nullable Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            object(map, depth);
        } else if (value instanceof Collection<?> items) {
            array(items, depth);
        } else if (value instanceof Number number) {
            out.append(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Numeral numeral) {
            out.append(numeral.text());
        } else if (value instanceof String text) {
            string(text);
        } else if (value == null || value instanceof Boolean) {
            out.append(value);
        } else {
            throw new IllegalArgumentException("JSON has no form for a " + value.getClass());
        }
    }

    private void object(Map<?, ?> map, int depth) {
        out.append('{');
        String separator = "";
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            out.append(separator);
            newLine(depth + 1);
            string(entry.getKey().toString());
            out.append(indented ? ": " : ":");
            value(entry.getValue(), depth + 1);
            separator = ",";
        }
        if (!map.isEmpty()) {
            newLine(depth);
        }
        out.append('}');
    }

    private void array(Collection<?> items, int depth) {
        out.append('[');
        String separator = "";
        for (Object item : items) {
            out.append(separator);
            value(item, depth);
            separator = indented ? ", " : ",";
        }
        out.append(']');
    }

    private void newLine(int depth) {
        if (indented) {
            out.append('\n').append("  ".repeat(depth));
        }
    }

    private void string(String text) {
        out.append('"');
        int written = 0;
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            boolean quoted = c == '"' || c == '\\';
            if (quoted || c < ' ' || escaped.test(c)) {
                out.append(text, written, i).append('\\');
                out.append(quoted ? String.valueOf(c) : "u" + HexFormat.of().toHexDigits(c));
                written = i + 1;
            }
        }
        out.append(text.substring(written)).append('"');
    }

    /** Without angle brackets, the text can stand inside an HTML script element. */
    private static boolean unsafeInPages(int c) {
        return c == '<' || c == '>' || Character.isSurrogate((char) c);
    }
}
