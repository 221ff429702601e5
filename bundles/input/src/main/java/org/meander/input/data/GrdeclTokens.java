package org.meander.input.data;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.input.text.Limits;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;
import org.meander.support.input.Wording;

/** The words, quoted strings and slashes of a GRDECL file, with comments and SKIP sections dropped and INCLUDE followed. */
final class GrdeclTokens implements AutoCloseable {
    static final String SLASH = "/";

    private static final int DEEPEST = 16;
    private static final int MOST_INCLUDES = 1000;

    private final Path root;
    private final Deque<TextFile> files = new ArrayDeque<>();
    private String line = "";
    private int at;
    private boolean first;
    private int includes;
    private long bytes;

    GrdeclTokens(Path root) {
        this.root = root;
        files.push(TextFile.open(root));
    }

    /** The next token without its quotes, or null at the end. What follows a slash on its line is a comment. */
    @Nullable
    String next() {
        boolean skipping = false;
        while (true) {
            String token = scan(false);
            if (token == null && files.size() > 1) {
                files.pop().close();
            } else if (token == null) {
                return null;
            } else if (skipping) {
                skipping = !token.equalsIgnoreCase("ENDSKIP");
                skipLine();
            } else if (first && token.equalsIgnoreCase("SKIP") && atKeyword(token)) {
                skipping = true;
            } else if (first && token.equalsIgnoreCase("INCLUDE")) {
                include();
            } else {
                return token;
            }
        }
    }

    /** The tokens up to the next slash. */
    List<String> record(String keyword) {
        List<String> items = new ArrayList<>();
        for (String token = next(); !SLASH.equals(token); token = next()) {
            if (token == null || items.size() > 100) {
                throw error(
                        keyword + " is not closed; end each record with a slash, and a list of records with another");
            }
            items.add(token);
        }
        return items;
    }

    /** Whether the last token can be a keyword: a word that starts its line, with nothing or a number after it. */
    boolean atKeyword(String token) {
        if (!first || token.isEmpty() || !Character.isLetter(token.charAt(0)) || line.charAt(at - 1) == '\'') {
            return false;
        }
        skipSpace();
        return endOfLine() || "0123456789.+-".indexOf(line.charAt(at)) >= 0;
    }

    boolean startsLine() {
        return first;
    }

    /** Drops the rest of this line. */
    void skipLine() {
        at = line.length();
    }

    /** Drops the next line, whatever it holds. */
    void skipFreeText() {
        files.element().next();
        skipLine();
    }

    private @Nullable String scan(boolean path) {
        first = false;
        for (skipSpace(); endOfLine(); skipSpace()) {
            String next = files.element().next();
            line = next == null ? "" : next;
            at = 0;
            first = true;
            if (next == null) {
                return null;
            }
        }
        char c = line.charAt(at);
        if (c == '/' && !path) {
            skipLine();
            return SLASH;
        }
        int start = at;
        int close = c == '\'' || c == '"' ? line.indexOf(c, at + 1) : -1;
        if (close >= 0) {
            at = close + 1;
            return line.substring(start + 1, close);
        }
        while (!endOfLine() && !Character.isWhitespace(line.charAt(at)) && (path || line.charAt(at) != '/')) {
            at++;
        }
        return line.substring(start, at);
    }

    private void skipSpace() {
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
    }

    private boolean endOfLine() {
        return at == line.length() || line.startsWith("--", at);
    }

    private void include() {
        String name = scan(true);
        if (name != null && name.length() > 1 && name.endsWith(SLASH)) {
            name = name.substring(0, name.length() - 1);
            skipLine();
        } else if (name == null || !SLASH.equals(scan(false))) {
            throw error("give INCLUDE a file name in quotes and then a slash");
        }
        Path file = resolve(name.strip().replace('\\', '/'));
        if (files.stream()
                .anyMatch(open -> open.path()
                        .toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()))) {
            throw error(file + " includes itself; remove this INCLUDE");
        }
        bytes += Limits.fileSize(file, this::error);
        if (files.size() > DEEPEST || ++includes > MOST_INCLUDES || bytes > Limits.LARGEST_FILE) {
            throw error("INCLUDE is limited to " + DEEPEST + " levels, " + MOST_INCLUDES + " files and "
                    + Wording.bytes((double) Limits.LARGEST_FILE) + "; name the file that holds the property itself");
        }
        files.push(TextFile.open(file));
    }

    /** Eclipse starts from the folder of the main file. Failing that, the including file's is tried. */
    private Path resolve(String name) {
        try {
            Path fromRoot = root.resolveSibling(name);
            return Files.exists(fromRoot) ? fromRoot : files.element().path().resolveSibling(name);
        } catch (InvalidPathException e) {
            throw error(Words.quote(name) + " is not a valid path; rename the file");
        }
    }

    /** An error about the line being read. */
    InputException error(String problem) {
        return files.element().error(problem);
    }

    @Override
    public void close() {
        files.forEach(TextFile::close);
    }
}
