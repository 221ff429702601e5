package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;

/** Where a case uses its parameters with a range, and whether each use scales a coefficient. */
final class Uses {
    static final String ONE = "1";

    private static final String ANISOTROPY = "anisotropy";
    private static final String MULTIPLIERS = "multipliers";
    private static final Set<String> SCALING = Set.of(
            "background",
            "field",
            "scale",
            "value",
            "capacity",
            "reaction",
            ANISOTROPY,
            "xx",
            "yy",
            "zz",
            "xy",
            "xz",
            "yz");

    private final List<Use> uses = new ArrayList<>();

    /** A scalar with the keys that lead to it, in lower case. */
    private record Use(List<String> path, Setting scalar, List<String> names) {
        String section() {
            return path.get(0);
        }

        /** The last key that is no number of an item. */
        String key() {
            return path.stream()
                    .filter(key -> !key.matches("\\d+"))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
        }
    }

    Uses(Setting root) {
        root.entries().forEach((key, section) -> {
            if (!key.equalsIgnoreCase("parameters")) {
                collect(section, List.of(), key);
            }
        });
    }

    /** The first use that no model can take, as a clause that names the parameter. */
    Optional<String> obstacle() {
        for (Use use : uses) {
            Optional<String> reason = reason(use);
            if (reason.isPresent()) {
                return Optional.of(subject(use.names()) + " " + reason.get() + " (" + String.join(".", use.path())
                        + "). A parameter with a range may scale the conductivity, the capacity, the reaction, a transfer"
                        + " coefficient or a well's index, or give a skin; remove the range to fix it at its value");
            }
        }
        return Optional.empty();
    }

    /** Texts of functions θ, of which all coefficients are sums. The first is 1, and some may be sums of others. */
    List<String> factors() {
        Set<String> plain = new LinkedHashSet<>(List.of(ONE));
        Set<String> conducting = new LinkedHashSet<>();
        Set<String> directed = new LinkedHashSet<>();
        for (Use use : uses) {
            List<String> factors = use.scalar().factors().orElseThrow();
            plain.addAll(factors);
            if (use.key().equals(ANISOTROPY)
                    || use.key().equals("factor")
                    || use.path().contains(MULTIPLIERS)) {
                directed.addAll(factors);
            } else if (use.section().equals("conductivity")) {
                conducting.addAll(factors);
            }
        }

        conducting.remove(ONE);
        directed.forEach(axis -> conducting.forEach(factor -> plain.add("(" + axis + ")*(" + factor + ")")));
        return List.copyOf(plain);
    }

    /** Those of the factors that stand under a key. */
    Set<String> factorsOf(String key) {
        return uses.stream()
                .filter(use -> use.key().equals(key))
                .flatMap(use -> use.scalar().factors().orElseThrow().stream())
                .collect(Collectors.toSet());
    }

    /** The start of a sentence about the parameters in some sections. */
    String subjectIn(String... sections) {
        return subject(uses.stream()
                .filter(use -> List.of(sections).contains(use.section()))
                .flatMap(use -> use.names().stream())
                .distinct()
                .toList());
    }

    private static String subject(List<String> names) {
        return (names.size() == 1 ? "the parameter " : "one of the parameters ") + String.join(", ", names);
    }

    private void collect(Setting setting, List<String> above, String key) {
        List<String> names = setting.parameters().stream()
                .filter(parameter -> parameter.range().isPresent())
                .map(Parameter::name)
                .toList();
        if (names.isEmpty()) {
            return;
        }
        List<String> path = new ArrayList<>(above);
        path.add(key.strip().toLowerCase(Locale.ROOT));
        if (setting.isMapping()) {
            setting.entries().forEach((name, entry) -> collect(entry, path, name));
        } else if (setting.isList()) {
            List<Setting> items = setting.items();
            for (int item = 0; item < items.size(); item++) {
                collect(items.get(item), path, Integer.toString(item + 1));
            }
        } else if (!isName(path)) {
            uses.add(new Use(path, setting, names));
        }
    }

    /** A keyword such as PORO may be spelt as a parameter is, without being one. */
    private static boolean isName(List<String> path) {
        return Set.of("file", "keyword", "column").contains(path.get(path.size() - 1));
    }

    private static Optional<String> reason(Use use) {
        String reason = switch (use.section()) {
            case "conductivity", "capacity", "reaction" ->
                SCALING.contains(use.key()) || use.path().contains(MULTIPLIERS)
                        ? ""
                        : "changes where or when a coefficient holds, not its size";
            case "boundary" ->
                use.key().equals("transfer") ? "" : "is in the boundary data, which a query can set directly";
            case "source" -> "is in the source, which a query can set directly";
            case "wells" -> inWell(use.key());
            case "initial" -> "is in the initial state";
            case "domain" -> "changes the grid";
            case "time" -> "changes the time steps";
            case "probes" -> "moves a probe";
            default -> "changes how the model is built";
        };
        if (reason.isEmpty() && use.scalar().factors().isEmpty()) {
            return Optional.of("is mixed with x, y, z or t inside a function or a condition, so it is no factor");
        }
        return reason.isEmpty() ? Optional.empty() : Optional.of(reason);
    }

    private static String inWell(String key) {
        return switch (key) {
            case "skin", "index", "factor" -> "";
            case "rate", "value" -> "is in a " + key + ", which a query can set directly";
            case "at", "to", "cell" -> "moves a well";
            default -> "changes a well in more than its index";
        };
    }
}
