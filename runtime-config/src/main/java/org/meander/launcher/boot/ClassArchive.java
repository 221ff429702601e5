package org.meander.launcher.boot;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** {@code --archive-classes}: lists the classes that two small cases load, and has Java archive them in a file. */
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

    /** What a case from a deck has: holes, wells, cells as unknowns, and multigrid. */
    private static final String RESERVOIR = """
            parameters: {mobility: 2}
            domain:
              widths: [{count: 34, width: 10}, {count: 12, width: 10}, [1, 2, 1, 2, 1, 2]]
              active: x + y > 20
            time: {end: 1, steps: 2}
            conductivity: {background: {xx: mobility, yy: mobility, zz: 1}}
            boundary: {all: {flux: 0}}
            wells:
              one: {radius: 0.1, connections: [{cell: [5, 5, 1], to: [5, 5, 3]}], rate: 1, limits: {max-value: 100}}
              other: {radius: 0.1, connections: [{cell: [9, 9, 1]}], value: 0}
            method: {discretisation: two-point, fine-solver: multigrid}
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
        Set<String> classes = new LinkedHashSet<>(classesOf(CASE, "--reference"));
        classes.addAll(classesOf(RESERVOIR, "--fine"));
        Files.write(work.resolve("classes.txt"), classes);
        run(
                List.of(
                        "--add-modules=jdk.incubator.vector",
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=classes.txt",
                        "-XX:SharedArchiveFile=classes.jsa"),
                List.of());
        Files.move(work.resolve("classes.jsa"), host.classArchive(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Later JDKs number the classes of a list, and those numbers would clash between two lists. */
    private List<String> classesOf(String text, String mode) throws IOException, InterruptedException {
        Files.writeString(work.resolve("case.yaml"), text);
        run(List.of("-XX:DumpLoadedClassList=classes.txt"), List.of("run", "case.yaml", mode, "--quiet"));
        return Files.readAllLines(work.resolve("classes.txt")).stream()
                .filter(line -> !line.contains(" source: "))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .toList();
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
