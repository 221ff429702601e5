package org.meander.input.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.input.Expression;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.input.expression.Formula;
import org.meander.input.expression.Names;
import org.meander.input.text.Words;

/** A value of a case together with its dotted key. Two are equal if they hold the same content, with the same values of the parameters in it. */
public final class CaseSetting implements Setting {
    private final Value value;
    private final String key;
    private final Scope scope;

    CaseSetting(Value value, String key, Scope scope) {
        this.value = value;
        this.key = key;
        this.scope = scope;
    }

    /** The root of a case in YAML or JSON. */
    public static Setting parse(String text, String name, Path folder) {
        Value root = YamlTree.parse(text, line -> name + ", line " + line);
        if (root instanceof Value.Mapping mapping) {
            // A missing section is missing from the file, not from its first line.
            return root(new Value.Mapping(mapping.entries(), name), folder);
        }
        if (root instanceof Value.Nothing) {
            return root(new Value.Mapping(Map.of(), name), folder);
        }
        throw new InputException(
                root.origin() + ": this is not a case; write sections such as 'domain:', 'time:' and 'conductivity:'");
    }

    /** Whether an entry of a mapping has no value in the file. One that {@code --set} removed does not count. */
    public static boolean isLeftBlank(Setting entry) {
        return entry instanceof CaseSetting setting
                && !setting.present()
                && !setting.value.origin().startsWith(Assignment.FLAG);
    }

    private static Setting root(Value value, Path folder) {
        return new CaseSetting(value, "", new Scope(value, folder));
    }

    private Setting child(String name, Value child) {
        return new CaseSetting(child, key.isEmpty() ? name : key + "." + name, scope);
    }

    @Override
    public boolean present() {
        return !(value instanceof Value.Nothing);
    }

    @Override
    public boolean isMapping() {
        return value instanceof Value.Mapping;
    }

    @Override
    public boolean isList() {
        return value instanceof Value.Sequence;
    }

    private Map<String, Value.Entry> mapping() {
        if (value instanceof Value.Mapping mapping) {
            return mapping.entries();
        }
        if (present()) {
            throw error("give keys with values here, as in {key: value}");
        }
        return Map.of();
    }

    @Override
    public Setting get(String name) {
        Value.Entry entry = mapping().get(Words.fold(name));
        return entry == null ? child(name, new Value.Nothing(value.origin())) : child(entry.key(), entry.value());
    }

    @Override
    public Map<String, Setting> entries() {
        Map<String, Setting> entries = new LinkedHashMap<>();
        mapping().values().forEach(entry -> entries.put(entry.key(), child(entry.key(), entry.value())));
        return Collections.unmodifiableMap(entries);
    }

    @Override
    public List<Setting> items() {
        if (value instanceof Value.Sequence sequence) {
            return IntStream.range(0, sequence.items().size())
                    .mapToObj(
                            i -> child(Integer.toString(i + 1), sequence.items().get(i)))
                    .toList();
        }
        if (present()) {
            throw error("give a list here, in square brackets or with a dash before each item");
        }
        return List.of();
    }

    @Override
    public Setting allowOnly(Collection<String> keys) {
        if (present() && !isMapping()) {
            throw error("give a mapping here, with keys from " + String.join(", ", keys));
        }
        Set<String> allowed = keys.stream().map(Words::fold).collect(Collectors.toSet());
        mapping().forEach((folded, entry) -> {
            if (!allowed.contains(folded)) {
                throw new InputException(entry.origin() + ": unknown key " + Words.quote(entry.key())
                        + (key.isEmpty() ? "" : " in " + Words.brief(key)) + "; " + remedy(entry, keys));
            }
        });
        return this;
    }

    private static String remedy(Value.Entry entry, Collection<String> keys) {
        if (entry.value() instanceof Value.Nothing && entry.key().matches(".*[:=].*")) {
            return "write 'key: value', with a colon and a space";
        }
        if (entry.value() instanceof Value.Nothing
                && Character.isDigit(entry.key().charAt(0))) {
            return "a comma ends a value here, so write decimals with a point";
        }
        return Words.suggest(entry.key(), keys);
    }

    @Override
    public String text() {
        if (value instanceof Value.Scalar scalar) {
            return scalar.text();
        }
        throw error(present() ? "give a single value here, not a " + (isList() ? "list" : "mapping") : "add it");
    }

    @Override
    public double number() {
        Expression expression = expression();
        if (expression.variesInSpace() || expression.variesInTime()) {
            throw error("this cannot vary; give a number");
        }
        double number = expression.at(0, 0, 0, 0);
        if (!Double.isFinite(number)) {
            throw error("this is " + number + "; give a finite number");
        }
        return number;
    }

    @Override
    public int integer(int least, int most) {
        double number = number();
        double whole = Math.rint(number);
        if (Math.abs(number - whole) > 1e-14 * Math.abs(whole) || whole < least || whole > most) {
            boolean unbounded = most == Integer.MAX_VALUE && whole <= most;
            throw error(
                    "give a whole number " + (unbounded ? "of at least " + least : "from " + least + " to " + most));
        }
        return (int) whole;
    }

    @Override
    public String choice(Collection<String> names, String fallback) {
        if (!present()) {
            return fallback;
        }
        String given = Words.fold(text());
        return names.stream()
                .filter(name -> Words.fold(name).equals(given))
                .findFirst()
                .orElseThrow(() -> error("no such choice; use one of " + String.join(", ", names)
                        + Words.nearest(given, names)
                                .map(near -> " (did you mean '" + near + "'?)")
                                .orElse("")));
    }

    @Override
    public Expression expression() {
        String text = text();
        Names values = scope.parameters().values();
        try {
            return Formula.compile(text, values);
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public List<Parameter> parameters() {
        return key.isEmpty() ? scope.parameters().all() : scope.parameters().usedBy(value);
    }

    @Override
    public Optional<List<String>> factors() {
        String text = text();
        Names free = scope.parameters().free();
        try {
            return free.factorsOf(text);
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Path path() {
        Path folder = scope.folder();
        try {
            Path path = folder.resolve(text());
            // A case written on Windows separates folders by backslashes.
            return Files.exists(path) ? path : folder.resolve(text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw error("this is not a valid path (" + e.getReason() + "); rename the file");
        }
    }

    @Override
    public InputException error(String problem) {
        if (key.isEmpty()) {
            return new InputException(value.origin() + ": " + problem);
        }
        String name = Words.brief(key);
        String place = value.origin().equalsIgnoreCase("--set " + name) ? value.origin() : value.origin() + ": " + name;
        return new InputException(
                place + (present() ? " = " + Words.brief(Rendering.flow(value)) : " is missing") + ": " + problem);
    }

    @Override
    public Setting with(String path, String text) {
        Value changed = new Assignment(path, text).applyTo(value);
        return key.isEmpty() ? root(changed, scope.folder()) : new CaseSetting(changed, key, scope);
    }

    @Override
    public String toJson() {
        return Rendering.json(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CaseSetting setting
                && toJson().equals(setting.toJson())
                && (key.isEmpty() || parameters().equals(setting.parameters()));
    }

    @Override
    public int hashCode() {
        return toJson().hashCode();
    }

    @Override
    public String toString() {
        return toJson();
    }
}
