package org.meander.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meander.testkit.OutsideTools;

/** Reads files with Python's own libraries, through {@code read_arrays.py}. */
final class Python {
    private static final String PROGRAM = System.getProperty("meander.python", "/usr/bin/python3");

    private Python() {}

    /** What a reader, {@code vtk}, {@code meshio} or {@code numpy}, finds in each of some files: arrays by their names. */
    static List<Map<String, double[]>> read(String reader, List<Path> files) throws Exception {
        String probe = "import importlib.util as u; assert u.find_spec('" + reader + "')";
        OutsideTools.require(
                Files.isExecutable(Path.of(PROGRAM))
                        && new ProcessBuilder(PROGRAM, "-c", probe).start().waitFor() == 0,
                PROGRAM + " with " + reader + " (Debian's python3-vtk9, python3-meshio and python3-numpy)");
        Path script = Path.of(Python.class.getResource("read_arrays.py").toURI());
        List<String> command = new ArrayList<>(List.of(PROGRAM, script.toString(), reader));
        files.forEach(file -> command.add(file.toString()));
        Path complaints = files.get(0).resolveSibling("stderr.txt");
        Process python =
                new ProcessBuilder(command).redirectError(complaints.toFile()).start();
        List<Map<String, double[]>> found = new ArrayList<>();
        for (String line : new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            String[] cells = line.split("\t", -1);
            if (cells[0].equals("file")) {
                found.add(new HashMap<>());
            } else {
                found.get(found.size() - 1)
                        .put(
                                cells[0],
                                Arrays.stream(cells)
                                        .skip(1)
                                        .mapToDouble(Double::parseDouble)
                                        .toArray());
            }
        }
        int status = python.waitFor();
        assertThat(complaints).hasContent("");
        assertThat(status).isZero();
        return found;
    }
}
