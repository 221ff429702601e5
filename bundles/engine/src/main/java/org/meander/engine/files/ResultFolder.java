package org.meander.engine.files;

import java.io.File;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileLockInterruptionException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import org.meander.support.files.Replacement;

/**
 * A folder of results, which may hold the user's own files too. Results are written to a hidden folder inside it and
 * moved into place when all are complete. A hidden list names what a command wrote, so that the next one removes those
 * files and no other. Commands that share a folder take turns, so that it ends with the files of one of them.
 */
public final class ResultFolder {
    private static final String STAGING = ".meander-staging-";
    private static final String SUMMARY = "summary.json";
    /** Only a killed process leaves a staging folder; one this old belongs to no running one. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    private final Path folder;

    /** Writes files. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path emptyFolder) throws IOException;
    }

    /** Checks that the folder can be written or made, and does not make it yet. */
    public ResultFolder(Path folder) {
        this.folder = folder.toAbsolutePath();
        Path existing = this.folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw refusal(existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw refusal(existing + " is not writable");
        }
    }

    /**
     * Replaces the files of a group. If writing fails or is cancelled, nothing has changed.
     *
     * @param group results of one group replace each other and leave those of other groups alone
     */
    public void replace(String group, Content content) {
        boolean existed = Files.exists(folder);
        Path staging = folder.resolve(STAGING + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            Files.createDirectories(staging);
            content.writeTo(staging);
            List<String> names = filesIn(staging);
            String list = ".meander-" + group;
            Files.write(staging.resolve(list), names);
            Replacement.force(staging.resolve(list));
            for (String name : names) {
                Replacement.force(staging.resolve(name));
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("cancelled");
            }
            FolderLock.holding(folder, () -> moveIntoPlace(staging, names, list));
        } catch (ClosedByInterruptException | FileLockInterruptionException e) {
            throw new CancellationException("cancelled");
        } catch (IOException e) {
            throw new SolveException("cannot write the results to " + folder + ": " + e, e);
        } finally {
            deleteTree(staging.toFile());
            if (!existed) {
                // This succeeds only if the folder is still empty.
                folder.toFile().delete();
            }
        }
    }

    /** The old summary goes first and the new one comes last, so a folder that has one is whole, even after a crash. */
    private void moveIntoPlace(Path staging, List<String> names, String list) throws IOException {
        Set<String> stale = new HashSet<>(listed(folder.resolve(list)));
        names.forEach(stale::remove);
        for (String name : names) {
            requireReplaceable(folder.resolve(name));
            Replacement.inheritAccess(staging.resolve(name), folder.resolve(name));
        }
        if (names.contains(SUMMARY)
                && names.size() + stale.size() > 1
                && Files.deleteIfExists(folder.resolve(SUMMARY))) {
            Replacement.forceNames(folder);
        }
        for (String name : stale) {
            deleteResult(name);
        }
        move(staging, list);
        for (String name : names) {
            if (!name.equals(SUMMARY)) {
                move(staging, name);
            }
        }
        names.stream()
                .map(name -> folder.resolve(name).resolveSibling(""))
                .distinct()
                .forEach(Replacement::forceNames);
        if (names.contains(SUMMARY)) {
            move(staging, SUMMARY);
            Replacement.forceNames(folder);
        }
        deleteAbandoned();
    }

    private void requireReplaceable(Path target) {
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw refusal(target + " is a folder");
        }
        // Windows renames no file that a program has open, not even to its own name.
        if (Files.exists(target) && !target.toFile().renameTo(target.toFile())) {
            throw refusal(target + " is open in another program, or may not be replaced");
        }
    }

    private void move(Path staging, String name) throws IOException {
        Path target = folder.resolve(name);
        if (!Files.isDirectory(target.resolveSibling(""))) {
            Files.createDirectories(target.resolveSibling(""));
        }
        Replacement.move(staging.resolve(name), target);
    }

    private static List<String> filesIn(Path staging) throws IOException {
        try (Stream<Path> files = Files.walk(staging)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> staging.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> listed(Path list) throws IOException {
        return Files.isRegularFile(list)
                ? new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }

    /** The list is a file that anyone can edit, so a name counts only if it leads to a plain file inside the folder. */
    private void deleteResult(String name) throws IOException {
        Path root = folder.toRealPath();
        File file = new File(root.toFile(), name);
        if (file.isFile() && file.toPath().toRealPath().equals(file.toPath())) {
            Files.delete(file.toPath());
            Path parent = file.toPath().getParent();
            while (parent != null && !parent.equals(root) && parent.toFile().delete()) {
                parent = parent.getParent();
            }
        }
    }

    private void deleteAbandoned() {
        long before = Instant.now().minus(ABANDONED).toEpochMilli();
        File[] found =
                folder.toFile().listFiles(file -> file.getName().startsWith(STAGING) && file.lastModified() < before);
        for (File abandoned : found == null ? new File[0] : found) {
            deleteTree(abandoned);
        }
    }

    /** Best effort, since it must not hide the failure that it cleans up after. */
    private static void deleteTree(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            deleteTree(child);
        }
        file.delete();
    }

    private InputException refusal(String reason) {
        return new InputException(
                "cannot write results to " + folder + ": " + reason + "; choose another folder with --out");
    }
}
