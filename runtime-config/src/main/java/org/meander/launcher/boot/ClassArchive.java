package org.meander.launcher.boot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** {@code --archive-classes}: lists the classes that a small case loads, and has Java archive them in a file. */
final class ClassArchive {
    static final String OPTION = "--archive-classes";

    private static final String CASE = """
            domain: {size: [1, 1], cells: [40, 40], blocks: [5, 5]}
            time: {end: 1, steps: 20, slabs: 4}
            conductivity:
              background: 1
              channels: [{value: 1000, box: [[0.3, 0.6], [0.5, 0.55]], move: {by: [0.025, 0], every: 0.75}}]
            source: x*y*t
            probes: {centre: [0.5, 0.5]}
            """;

    private final Host host;
    private final Path work;

    private ClassArchive(Host host, Path work) {
        this.host = host;
        this.work = work;
    }

    /** Writes the archive, and beside it the line that spares {@code bin/meander} the first virtual machine. */
    static void write(Host host) throws IOException, InterruptedException {
        Path lib = host.home().resolve("lib");
        if (!Files.isWritable(lib)) {
            throw new IOException("cannot archive the classes, because " + lib + " is read-only");
        }
        ClassArchive archive = new ClassArchive(host, Files.createTempDirectory(lib, "classes-"));
        Runtime.getRuntime().addShutdownHook(new Thread(archive::removeWork));
        archive.dump();
        Path line = Files.write(archive.work.resolve("start.sh"), ShellLine.saved(host));
        Files.move(line, lib.resolve("start.sh"), StandardCopyOption.ATOMIC_MOVE);
    }

    private void dump() throws IOException, InterruptedException {
        if (Files.exists(host.classArchive())) {
            // Java makes an archive read-only, and Windows deletes no such file.
            host.classArchive().toFile().setWritable(true);
            Files.delete(host.classArchive());
        }
        Files.writeString(work.resolve("case.yaml"), CASE);
        run(List.of("-XX:DumpLoadedClassList=classes.txt"), List.of("run", "case.yaml", "--reference", "--quiet"));
        run(
                List.of(
                        "--add-modules=jdk.incubator.vector",
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=classes.txt",
                        "-XX:SharedArchiveFile=classes.jsa"),
                List.of());
        Files.move(work.resolve("classes.jsa"), host.classArchive(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void run(List<String> options, List<String> arguments) throws IOException, InterruptedException {
        Process process = ChildProcess.builder(host, options, arguments)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("cannot archive the classes:\n" + output.strip());
        }
    }

    private void removeWork() {
        try (Stream<Path> files = Files.walk(work)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            System.err.println("meander: warning: cannot remove " + work + ": " + e);
        }
    }
}
