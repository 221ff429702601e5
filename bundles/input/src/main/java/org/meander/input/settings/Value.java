package org.meander.input.settings;

import java.util.List;
import java.util.Map;

/** A value of a case, with the place where it was written: a file and line, or a {@code --set}. */
sealed interface Value {
    String origin();

    /** What an empty value, {@code null} or a missing key holds. */
    record Nothing(String origin) implements Value {}

    /** A number, name or expression, as written. */
    record Scalar(String text, String origin) implements Value {}

    /** A list. */
    record Sequence(List<Value> items, String origin) implements Value {}

    /** Entries in the order written, under their {@linkplain Words#fold folded} keys. */
    record Mapping(Map<String, Entry> entries, String origin) implements Value {}

    /** A key as it was spelt, where it stands, and its value. */
    record Entry(String key, String origin, Value value) {}
}
