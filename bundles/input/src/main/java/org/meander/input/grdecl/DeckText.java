package org.meander.input.grdecl;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meander.input.text.Limits;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;
import org.meander.support.input.Wording;

/**
 * The lines of a deck as ECLIPSE 100 sees them: INCLUDE, PATHS and ENDINC are followed, and comments and what SKIP or
 * SKIP100 hides are dropped. What SKIP300 hides from ECLIPSE 300 is read.
 */
final class DeckText implements AutoCloseable {
    private static final int DEEPEST = 16;
    private static final int MOST_INCLUDES = 1000;
    private static final Pattern ALIAS = Pattern.compile("\\$([\\w-]+)");

    private final Path root;
    private final Deque<TextFile> files = new ArrayDeque<>();
    private final Map<String, String> folders = new HashMap<>();
    private @Nullable DeckLine ahead;
    private boolean ended;
    private int includes;
    private long bytes;

    DeckText(Path root) {
        this.root = root;
        files.push(TextFile.open(root));
    }

    /** The next line, or null at the end. */
    @Nullable
    DeckLine next() {
        DeckLine line = peek();
        ahead = null;
        return line;
    }

    /** The next line, which stays the next. */
    @Nullable
    DeckLine peek() {
        boolean skipping = false;
        while (ahead == null && !ended) {
            DeckLine line = inThisFile();
            if (line == null) {
                leaveFile();
            } else if (skipping) {
                skipping = !line.word().equals("ENDSKIP");
            } else if (line.word().equals("INCLUDE")) {
                include(line);
            } else {
                // A record may start with a name that is spelt like one of these.
                switch (line.word().isEmpty() || line.restIsRecord() ? "" : line.word()) {
                    case "SKIP", "SKIP100" -> skipping = true;
                    case "SKIP300", "ENDSKIP" -> {}
                    case "ENDINC" -> leaveFile();
                    case "PATHS" -> paths(line);
                    default -> ahead = line;
                }
            }
        }
        return ahead;
    }

    /** The next line that is no comment, whatever it holds. */
    String freeText() {
        String text = files.element().next();
        while (text != null && text.strip().startsWith("--")) {
            text = files.element().next();
        }
        return text == null ? "" : text.strip();
    }

    /** The line last read. */
    Place place() {
        return new Place(files.element().path(), files.element().line());
    }

    private @Nullable DeckLine inThisFile() {
        for (String text = files.element().next();
                text != null;
                text = files.element().next()) {
            String stripped = text.strip();
            if (!stripped.isEmpty() && !stripped.startsWith("--")) {
                return new DeckLine(stripped, place());
            }
        }
        return null;
    }

    private void leaveFile() {
        if (files.size() > 1) {
            files.pop().close();
        } else {
            ended = true;
        }
    }

    private void paths(DeckLine keyword) {
        String remedy = "give PATHS records of a name and a folder, each with a slash, and then another slash";
        for (List<String> record = pathRecord(List.of(), 2, remedy);
                !record.isEmpty();
                record = pathRecord(List.of(), 2, remedy)) {
            if (record.size() != 2) {
                throw place().error(remedy);
            }
            folders.put(record.get(0).toUpperCase(Locale.ROOT), record.get(1));
            if (folders.size() > MOST_INCLUDES) {
                throw keyword.place().error("PATHS is limited to " + MOST_INCLUDES + " names; remove some");
            }
        }
    }

    /** The words up to a slash that stands alone or ends the last of them. */
    private List<String> pathRecord(List<String> start, int most, String remedy) {
        List<String> record = new ArrayList<>();
        for (List<String> words = start; ; ) {
            for (String word : words) {
                if (word.equals("/") || (word.startsWith("/") && record.size() == most)) {
                    return record;
                }
                if (record.size() == most) {
                    throw place().error(remedy);
                }
                boolean last = word.endsWith("/") && record.size() == most - 1;
                record.add(last ? word.substring(0, word.length() - 1) : DeckLine.unquote(word));
                if (last) {
                    return record;
                }
            }
            DeckLine line = inThisFile();
            if (line == null) {
                throw place().error(remedy);
            }
            words = line.paths();
        }
    }

    private void include(DeckLine line) {
        List<String> rest = line.paths().subList(1, line.paths().size());
        boolean named = !rest.isEmpty()
                && (DeckLine.isQuoted(rest.get(0))
                        || rest.get(0).endsWith("/")
                        || (rest.size() > 1 && rest.get(1).equals("/")));
        String remedy = "give INCLUDE a file name in quotes and then a slash";
        List<String> record = pathRecord(named ? rest : List.of(), 1, remedy);
        Place place = place();
        if (record.isEmpty()) {
            throw place.error(remedy);
        }
        Path file = resolve(expand(record.get(0)).replace('\\', '/'));
        Path normal = file.toAbsolutePath().normalize();
        if (files.stream()
                .anyMatch(open -> open.path().toAbsolutePath().normalize().equals(normal))) {
            throw place.error(file + " includes itself; remove this INCLUDE");
        }
        bytes += Limits.fileSize(file, place::error);
        if (files.size() > DEEPEST || ++includes > MOST_INCLUDES || bytes > Limits.LARGEST_FILE) {
            throw place.error("INCLUDE is limited to " + DEEPEST + " levels, " + MOST_INCLUDES + " files and "
                    + Wording.bytes((double) Limits.LARGEST_FILE) + "; join the files, or leave some out");
        }
        files.push(TextFile.open(file));
    }

    private String expand(String name) {
        Matcher alias = ALIAS.matcher(name);
        if (!alias.find()) {
            return name;
        }
        String folder = folders.get(alias.group(1).toUpperCase(Locale.ROOT));
        if (folder == null && alias.start() == 0) {
            throw place().error("no PATHS before this line defines " + Words.quote(alias.group())
                    + "; add one, or write the folder out");
        }
        return folder == null ? name : alias.replaceFirst(Matcher.quoteReplacement(folder));
    }

    /** ECLIPSE starts from the folder of the main file. Failing that, the including file's is tried. */
    private Path resolve(String name) {
        try {
            Path fromRoot = root.resolveSibling(name);
            return Files.exists(fromRoot) ? fromRoot : files.element().path().resolveSibling(name);
        } catch (InvalidPathException e) {
            throw place().error(Words.quote(name) + " is not a valid path; rename the file");
        }
    }

    @Override
    public void close() {
        files.forEach(TextFile::close);
    }
}
