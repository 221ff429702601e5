package org.meander.input.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.input.text.Limits;
import org.meander.input.text.Numerals;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/**
 * One pass through a GRDECL file, which keeps the arrays that are needed and the names of the others.
 *
 * <p>A needed array may turn out to be a copy of one that was skipped. The pass then stops, and the next keeps that one
 * too. So a large deck costs the memory of the property asked for, and what is done to other properties is no obstacle.
 */
final class GrdeclFile {
    /** The limit on values read or edited in a pass, which repeats and edits could multiply. */
    private static final long MOST_WORK = 4L * Limits.MOST_VALUES;

    private static final int MOST_COPIES = 8;
    private static final String ACTIVE = "ACTNUM";
    private static final Set<String> GEOMETRY =
            Set.of("COORD", "ZCORN", "GDFILE", "DX", "DY", "DZ", "DXV", "DYV", "DZV", "TOPS");
    private static final Set<String> MULTIPLIERS =
            Set.of("NTG", "MULTX", "MULTY", "MULTZ", "MULTX-", "MULTY-", "MULTZ-", "MULTPV", "MULTFLT", "MULTREGT");
    private static final Set<String> NO_PROPERTY = Set.of("MAPAXES", "MINPV", "PINCH", "COORDSYS", "GRIDFILE", "START");
    private static final Set<String> EDITS = Set.of("COPY", "MULTIPLY", "ADD");
    private static final Set<String> UNSUPPORTED_EDITS = Set.of(
            "EQUALS",
            "MINVALUE",
            "MAXVALUE",
            "COPYBOX",
            "COPYREG",
            "ADDREG",
            "MULTIREG",
            "EQUALREG",
            "OPERATE",
            "OPERATER");

    private final GrdeclTokens tokens;
    private final Set<String> needed;
    private final Map<String, double[]> arrays = new HashMap<>();
    private final Set<String> present = new LinkedHashSet<>();
    private final Set<String> seen = new TreeSet<>();
    private List<Integer> shape = List.of();
    private List<String> box = List.of();
    private boolean complete = true;
    private long work;

    private GrdeclFile(GrdeclTokens tokens, Set<String> needed) {
        this.tokens = tokens;
        this.needed = needed;
    }

    /** Whether a text file starts with a keyword and has a slash that ends a record. */
    static boolean recognises(Path path) {
        try (TextFile file = TextFile.open(path)) {
            boolean started = false;
            for (String line = file.next(); line != null; line = file.next()) {
                String text = line.substring(0, (line + "--").indexOf("--")).strip();
                if (!started && !text.isEmpty() && !text.matches("(?s)[A-Za-z][\\w-]*(\\s+[-+.\\d'].*)?")) {
                    return false;
                }
                if (text.endsWith("/") || text.startsWith("/ ")) {
                    return true;
                }
                started |= !text.isEmpty();
            }
            return false;
        }
    }

    /** Reads the array that a keyword names, or the only one if the keyword is absent. */
    static DataArray read(Path path, Setting field, Grid grid, Progress progress) {
        Setting keyword = field.get("keyword");
        String name = keyword.present() ? keyword.text().strip().toUpperCase(Locale.ROOT) : onlyArray(path, keyword);
        GrdeclFile file = read(path, Set.of(name, ACTIVE));
        double[] values = file.arrays.get(name);
        if (values == null) {
            throw keyword.error(path + " has no such array; " + file.listing());
        }
        long inactive = Arrays.stream(file.arrays.getOrDefault(ACTIVE, new double[0]))
                .filter(flag -> flag == 0)
                .count();
        if (inactive > 0) {
            throw new InputException(path + ": ACTNUM marks " + inactive + " cells inactive, which is not supported;"
                    + " give those cells a small positive value, and remove ACTNUM");
        }
        file.noteIgnored(
                GEOMETRY,
                name,
                path.getFileName()
                        + ": corner-point and other geometry is ignored (%s); the case's domain gives the grid.",
                progress);
        file.noteIgnored(MULTIPLIERS, name, path.getFileName() + ": multipliers are not applied (%s).", progress);
        return new DataArray(values, file.shape, false, "");
    }

    private static String onlyArray(Path path, Setting keyword) {
        GrdeclFile file = read(path, Set.of());
        if (file.present.size() != 1) {
            throw keyword.error("name the array to read from " + path + "; " + file.listing());
        }
        return file.present.iterator().next();
    }

    private static GrdeclFile read(Path path, Set<String> wanted) {
        Set<String> needed = new HashSet<>(wanted);
        while (true) {
            try (GrdeclTokens tokens = new GrdeclTokens(path)) {
                GrdeclFile file = new GrdeclFile(tokens, needed);
                file.pass();
                if (file.complete) {
                    return file;
                }
            }
        }
    }

    private String listing() {
        return present.isEmpty()
                ? "it holds no GRDECL arrays, so for a table or a list leave the keyword out"
                : "it holds " + present.stream().limit(40).map(Words::brief).collect(Collectors.joining(", "));
    }

    private void noteIgnored(Set<String> keywords, String wanted, String note, Progress progress) {
        String found = seen.stream()
                .filter(keywords::contains)
                .filter(name -> !name.equals(wanted))
                .collect(Collectors.joining(", "));
        if (!found.isEmpty()) {
            progress.note(note.replace("(%s)", "(" + found + ")"));
        }
    }

    private void pass() {
        String token = tokens.next();
        while (token != null && complete) {
            String word = token.toUpperCase(Locale.ROOT);
            if (tokens.atKeyword(token) || (tokens.startsLine() && isEdit(word))) {
                if (word.equals("END")) {
                    return;
                }
                token = keyword(word);
            } else {
                tokens.skipLine();
                token = tokens.next();
            }
        }
    }

    private static boolean isEdit(String keyword) {
        return EDITS.contains(keyword) || UNSUPPORTED_EDITS.contains(keyword);
    }

    /** Reads what belongs to a keyword, and returns the token after that. */
    private @Nullable String keyword(String keyword) {
        switch (keyword) {
            case "TITLE" -> tokens.skipFreeText();
            case "SPECGRID", "DIMENS" -> dimensions(tokens.record(keyword));
            case "BOX" -> box = tokens.record(keyword);
            case "ENDBOX" -> box = List.of();
            case "FAULTS", "MULTFLT" -> skipRecords(keyword);
            case "CARFIN", "RADFIN", "REFINE" -> throw unsupported(keyword + " (a local grid)");
            case "IMPORT" -> throw unsupported("IMPORT of a binary file");
            default -> {
                if (!isEdit(keyword)) {
                    return array(keyword);
                }
                edits(keyword);
            }
        }
        return tokens.next();
    }

    /** These records start with a name and a number, as a short array does. */
    private void skipRecords(String keyword) {
        seen.add(keyword);
        List<String> record;
        do {
            record = tokens.record(keyword);
        } while (!record.isEmpty());
    }

    private void dimensions(List<String> record) {
        if (record.size() >= 3 && record.subList(0, 3).stream().allMatch(item -> item.matches("[0-9]{1,9}"))) {
            shape = Stream.of(2, 1, 0).map(record::get).map(Integer::valueOf).toList();
        }
    }

    private @Nullable String array(String keyword) {
        seen.add(keyword);
        if (seen.size() > 10_000) {
            throw tokens.error("a file is limited to 10000 different keywords; check that it is GRDECL");
        }
        String token = tokens.next();
        boolean numbers =
                token != null && (Numerals.isNumber(token.substring(token.indexOf('*') + 1)) || token.endsWith("*"));
        if (numbers && !GEOMETRY.contains(keyword) && !NO_PROPERTY.contains(keyword)) {
            present.add(keyword);
        }
        if (!needed.contains(keyword)) {
            return token;
        }
        Values values = new Values(problem -> tokens.error("in " + keyword + ", " + problem));
        for (; !GrdeclTokens.SLASH.equals(token); token = tokens.next()) {
            if (token == null) {
                throw tokens.error(keyword + " ends after " + values.size()
                        + " values with no slash; add one, if the file is complete");
            }
            if (token.indexOf(',') >= 0) {
                throw tokens.error(Words.quote(token) + " in " + keyword
                        + " has a comma; use decimal points, and spaces between values");
            }
            values.add(token, false, "correct it, or end the array with a slash before it");
        }
        requireWhole(box, values.size(), "BOX round " + keyword);
        store(keyword, values.toArray());
        return tokens.next();
    }

    private void store(String name, double[] values) {
        work += values.length;
        if (work > MOST_WORK) {
            throw tokens.error("a file may set " + MOST_WORK + " values in all; remove repeated arrays and edits");
        }
        arrays.put(name, values);
        Limits.requireValues(
                arrays.values().stream().mapToDouble(array -> array.length).sum(), tokens::error);
    }

    /** In a list of edits a record's box holds for those after it too. */
    private void edits(String keyword) {
        List<String> recordBox = box;
        for (List<String> record = tokens.record(keyword);
                !record.isEmpty() && complete;
                record = tokens.record(keyword)) {
            boolean copy = keyword.equals("COPY") || keyword.equals("COPYREG");
            if (record.size() < 2) {
                throw tokens.error(
                        "a record of " + keyword + " is incomplete; give at least two items before its slash");
            }
            List<String> rest = record.subList(2, record.size());
            if (!rest.stream().allMatch(item -> item.endsWith("*"))) {
                recordBox = rest;
            }
            String target = record.get(copy ? 1 : 0).strip().toUpperCase(Locale.ROOT);
            present.add(target);
            seen.add(target);
            if (needed.contains(target)) {
                edit(keyword, target, record.get(copy ? 0 : 1).strip().toUpperCase(Locale.ROOT), recordBox);
            }
        }
    }

    private void edit(String keyword, String target, String operand, List<String> within) {
        if (UNSUPPORTED_EDITS.contains(keyword)) {
            throw unsupported(keyword + " on " + target);
        }
        String source = keyword.equals("COPY") ? operand : target;
        if (needed.add(source)) {
            if (needed.size() > MOST_COPIES + 2) {
                throw tokens.error("a property may come through " + MOST_COPIES + " copies; copy it directly");
            }
            complete = false;
            return;
        }
        double[] values = arrays.get(source);
        if (values == null) {
            throw tokens.error(keyword + " uses " + Words.brief(source) + " before it is given; put that array first");
        }
        requireWhole(within, values.length, keyword + " on a BOX of " + target);
        if (keyword.equals("COPY")) {
            store(target, values.clone());
            return;
        }
        double number = Numerals.parse(operand)
                .orElseThrow(
                        () -> tokens.error(Words.quote(operand) + " in " + keyword + " is not a number; correct it"));
        boolean add = keyword.equals("ADD");
        Arrays.setAll(values, i -> add ? values[i] + number : values[i] * number);
        store(target, values);
    }

    /** Accepts no box, or one that is known to be the whole grid. */
    private void requireWhole(List<String> limits, int count, String what) {
        if (limits.isEmpty()) {
            return;
        }
        if (shape.isEmpty()
                || (long) shape.get(0) * shape.get(1) * shape.get(2) != count
                || !String.join(" ", limits)
                        .equals("1 " + shape.get(2) + " 1 " + shape.get(1) + " 1 " + shape.get(0))) {
            throw unsupported(what);
        }
    }

    private InputException unsupported(String what) {
        return tokens.error(what
                + " would change the values and is not supported; export the finished property for the whole grid");
    }
}
