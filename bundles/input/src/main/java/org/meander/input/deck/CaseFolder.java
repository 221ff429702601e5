package org.meander.input.deck;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.input.text.TextFile;
import org.meander.support.files.AtomicFile;
import org.meander.support.files.AtomicFile.Content;
import org.meander.support.files.Replacement;

/**
 * Puts a case and its arrays in their place without losing anyone's work.
 *
 * <p>A list of digests among the arrays tells a later import which files are still as this one wrote them, and only those
 * are replaced. Everything is first written under other names. The old case then goes first and the new one comes last, so
 * that no case ever stands beside the arrays of another.
 */
final class CaseFolder {
    private static final String DIGESTS = "imported.sha256";

    private final Path caseFile;
    private final Path folder;

    CaseFolder(Path caseFile) {
        this.caseFile = caseFile.toAbsolutePath();
        if (Files.isDirectory(caseFile)) {
            throw new InputException(caseFile + " is a folder; name the case file, such as case.yaml");
        }
        String name = String.valueOf(this.caseFile.getFileName());
        folder = this.caseFile.resolveSibling(name.replaceFirst("(?i)\\.ya?ml$", "") + "-arrays");
    }

    /** The name of the folder of arrays, which lies beside the case. */
    String arrays() {
        return String.valueOf(folder.getFileName());
    }

    /** Writes the files, and returns the paths of the arrays. */
    List<Path> write(Content text, Map<String, Content> arrays, boolean force) {
        Map<Path, Content> files = new LinkedHashMap<>();
        arrays.forEach((name, content) -> files.put(folder.resolve(name), content));
        List<Path> paths = List.copyOf(files.keySet());
        files.put(caseFile, text);
        try {
            List<Path> unchanged = unchanged();
            for (Path file : files.keySet()) {
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !unchanged.contains(file) && !force) {
                    throw new InputException(file + " exists, and is not as an import wrote it; name another case with"
                            + " --out, or add --force to replace it");
                }
            }
            Path parent = Files.createDirectories(Objects.requireNonNull(caseFile.getParent()));
            Path stage = Files.createTempDirectory(parent, ".meander-import-");
            try {
                replace(files, unchanged, stage);
            } finally {
                try (Stream<Path> left = Files.list(stage)) {
                    for (Path file : left.toList()) {
                        Files.delete(file);
                    }
                }
                Files.delete(stage);
            }
        } catch (IOException e) {
            throw new InputException("cannot write " + caseFile + ": " + e + "; name another case with --out", e);
        }
        return paths;
    }

    private void replace(Map<Path, Content> files, List<Path> old, Path stage) throws IOException {
        Map<Path, Path> staged = new HashMap<>();
        StringBuilder digests = new StringBuilder();
        for (Map.Entry<Path, Content> file : files.entrySet()) {
            Path temporary = stage.resolve(staged.size() + AtomicFile.PARTIAL);
            AtomicFile.write(temporary, file.getValue());
            staged.put(file.getKey(), temporary);
            digests.append(entry(temporary, file.getKey())).append('\n');
            Replacement.inheritAccess(temporary, file.getKey());
        }
        Files.createDirectories(folder);
        Files.deleteIfExists(caseFile);
        for (Path file : old) {
            Files.deleteIfExists(file);
        }
        AtomicFile.write(folder.resolve(DIGESTS), digests.toString());
        for (Path file : files.keySet()) {
            Replacement.move(Objects.requireNonNull(staged.get(file)), file);
        }
    }

    /** The case and the files among its arrays that are as the last import left them. */
    private List<Path> unchanged() throws IOException {
        if (!Files.isRegularFile(folder.resolve(DIGESTS))) {
            return List.of();
        }
        List<String> entries = TextFile.read(folder.resolve(DIGESTS), 1 << 16, "remove it")
                .lines()
                .toList();
        List<Path> candidates = new ArrayList<>(List.of(caseFile));
        try (Stream<Path> listed = Files.list(folder)) {
            listed.forEach(candidates::add);
        }
        List<Path> unchanged = new ArrayList<>();
        for (Path file : candidates) {
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && entries.stream().anyMatch(entry -> entry.endsWith("  " + folder.relativize(file)))
                    && entries.contains(entry(file, file))) {
                unchanged.add(file);
            }
        }
        return unchanged;
    }

    /** A line as sha256sum writes it in the folder of arrays. */
    private String entry(Path content, Path name) throws IOException {
        try (InputStream in = Files.newInputStream(content)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest()) + "  " + folder.relativize(name);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
