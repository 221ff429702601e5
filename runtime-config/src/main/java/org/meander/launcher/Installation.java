package org.meander.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The folders of an unpacked distribution. The launcher writes to none of them.
 *
 * @param etc holds Configuration Admin files
 * @param deploy is watched by the shell
 */
record Installation(Path home, Path etc, Path deploy) {
    /** The bundles of one folder under {@code bundles}, which are installed together. */
    enum Group {
        CORE("core"),
        CONFIGURATION("configuration"),
        CLUSTER("cluster"),
        SHELL("shell");

        private final String folder;

        Group(String folder) {
            this.folder = folder;
        }
    }

    static Installation at(Path home) {
        return new Installation(
                home, override("MEANDER_ETC", home.resolve("etc")), override("MEANDER_DEPLOY", home.resolve("deploy")));
    }

    private static Path override(String variable, Path fallback) {
        String value = System.getenv(variable);
        if (value == null || value.isEmpty()) {
            return fallback;
        }
        if (!Files.isDirectory(Path.of(value))) {
            throw new UsageException(variable + "=" + value + ": not a folder");
        }
        return Path.of(value).toAbsolutePath();
    }

    List<Path> bundles(Group group) throws IOException {
        return files(home.resolve("bundles").resolve(group.folder), ".jar");
    }

    /** The files of a folder with an ending, by name; none if the folder does not exist. */
    static List<Path> files(Path folder, String ending) throws IOException {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    if (entry.getFileName().toString().endsWith(ending)) {
                        files.add(entry);
                    }
                }
            }
        }
        Collections.sort(files);
        return files;
    }
}
