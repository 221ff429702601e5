package org.meander.engine.files;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.SolveException;

/**
 * A folder of results, which may hold the user's own files too. Results are written to a hidden folder inside it and
 * moved into place when all are complete. A hidden list names what a command wrote, so that the next one removes those
 * files and no other.
 */
public final class ResultFolder {
    private static final String STAGING = ".meander-staging-";
    private static final String SUMMARY = "summary.json";
    /** Only a killed process leaves a staging folder; one this old belongs to no running one. */
    private static final Duration ABANDONED = Duration.ofDays(1);
    /** Jobs in one container that share a folder take turns, so that it ends with one job's files. */
    private static final Object MOVING = new Object();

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
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("cancelled");
            }
            synchronized (MOVING) {
                moveIntoPlace(staging, ".meander-" + group);
            }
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

    private void moveIntoPlace(Path staging, String list) throws IOException {
        List<String> names = filesIn(staging);
        for (String name : names) {
            if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw refusal(folder.resolve(name) + " is a folder");
            }
        }
        Set<String> stale = new HashSet<>(listed(folder.resolve(list)));
        names.forEach(stale::remove);
        Files.write(staging.resolve(list), names);
        for (String name : stale) {
            deleteResult(name);
        }
        // The summary goes last: whoever waits for it then finds the rest.
        names.sort(Comparator.comparing(SUMMARY::equals));
        names.add(0, list);
        for (String name : names) {
            Path target = folder.resolve(name);
            if (!Files.isDirectory(target.resolveSibling(""))) {
                Files.createDirectories(target.resolveSibling(""));
            }
            Files.move(staging.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
        }
        deleteAbandoned();
    }

    private static List<String> filesIn(Path staging) throws IOException {
        try (Stream<Path> files = Files.walk(staging)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> staging.relativize(file).toString())
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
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
