package org.meander.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * The folders of an unpacked distribution. The launcher writes to none of them.
 *
 * @param etc holds Configuration Admin files
 * @param deploy is watched by the shell
 */
record Installation(Path home, Path etc, Path deploy) {
    /** Bundles that are installed together. All but the API lie in a folder of that name under {@code bundles}. */
    enum Group {
        CONFIGURATION,
        API,
        CORE,
        CLUSTER,
        SHELL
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

    List<Path> bundles(List<Group> groups) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Group group : groups) {
            Path folder = home.resolve("bundles").resolve(group.name().toLowerCase(Locale.ROOT));
            jars.addAll(group == Group.API ? List.of(api()) : files(folder, ".jar"));
        }
        return jars;
    }

    /** The API's bundle lies with the launcher, where a plain Java program has it on its class path. */
    Path api() {
        return home.resolve("lib/meander-api.jar");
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
