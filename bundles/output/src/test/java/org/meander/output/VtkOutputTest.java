package org.meander.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Grid;
import org.meander.testkit.OutsideTools;
import org.meander.testkit.SampleResults;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class VtkOutputTest {
    private static final String PYTHON = System.getProperty("meander.python", "/usr/bin/python3");

    @TempDir
    Path folder;

    /** The cells of the first fill one compressed block exactly, and its nodes spill into a second. */
    static List<Grid> grids() {
        return List.of(
                new Grid(2, new Lattice(256, 128, 1), 0.01, 0.03, 1), new Grid(3, new Lattice(5, 4, 3), 0.1, 0.2, 0.4));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void vtkReadsEachValueAtItsPlace(Grid grid) throws Exception {
        OutsideTools.require(hasVtk(), PYTHON + " with VTK (Debian's python3-vtk9)");
        new VtkOutput().write(SampleResults.on(grid), folder);
        Map<String, double[]> read = readWithVtk(folder.resolve("solution-050.vti"));

        double depth = grid.dimension() == 3 ? grid.length(2) : 0;
        assertThat(read.get("bounds")).containsExactly(0, grid.length(0), 0, grid.length(1), 0, depth);
        double[] at = read.get("position");
        double[] u = new double[grid.nodes().size()];
        double[] error = new double[u.length];
        Arrays.setAll(u, node -> SampleResults.solution(at[3 * node], at[3 * node + 1], at[3 * node + 2], 0.5));
        Arrays.setAll(error, node -> SampleResults.error(at[3 * node]));
        assertThat(read.get("node:u")).containsExactly(u, within(1e-13));
        assertThat(read.get("node:error")).containsExactly(error, within(1e-13));
        assertThat(read.get("node:reference")[1]).isCloseTo(u[1] - error[1], within(1e-13));
        double[] continua = new double[grid.cells().size()];
        Arrays.setAll(continua, cell -> cell % grid.cells().nx() == SampleResults.channel(grid, 49) ? 1 : 0);
        assertThat(read.get("cell:continua")).isEqualTo(continua);
        assertThat(read.get("cell:kappa"))
                .isEqualTo(Arrays.stream(continua).map(c -> 1 + 999 * c).toArray());
        assertThat(read.get("field:TimeValue")).containsExactly(0.5);
        assertThat(read).containsKeys("field:probe =1+1", "field:probe κ, centre");
        double y = grid.length(1) / 2;
        assertThat(read.get("field:probe <b>&\"")).containsExactly(0, y, 0, SampleResults.solution(0, y, 0, 0.5));
    }

    @Test
    void theSeriesListsEachFileWithItsTime() throws Exception {
        new VtkOutput().write(SampleResults.on(grids().get(1)), folder);
        NodeList sets = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("solution.pvd").toFile())
                .getElementsByTagName("DataSet");
        assertThat(IntStream.range(0, sets.getLength()).mapToObj(i -> (Element) sets.item(i)))
                .allSatisfy(set ->
                        assertThat(folder.resolve(set.getAttribute("file"))).isNotEmptyFile())
                .map(set -> set.getAttribute("timestep") + " " + set.getAttribute("file"))
                .containsExactly("0.07 solution-007.vti", "0.5 solution-050.vti", "1.0 solution-100.vti");
    }

    @Test
    void withoutSnapshotsThereIsNoSeries() throws IOException {
        new VtkOutput().write(SampleResults.bare(SampleResults.on(grids().get(1))), folder);
        assertThat(folder).isEmptyDirectory();
    }

    private static boolean hasVtk() throws IOException, InterruptedException {
        return Files.isExecutable(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import vtkmodules").start().waitFor() == 0;
    }

    private Map<String, double[]> readWithVtk(Path file) throws Exception {
        Path script = Path.of(VtkOutputTest.class.getResource("read_vtk.py").toURI());
        Path complaints = folder.resolve("stderr.txt");
        Process python = new ProcessBuilder(PYTHON, script.toString(), file.toString())
                .redirectError(complaints.toFile())
                .start();
        Map<String, double[]> arrays = new HashMap<>();
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .forEach(line -> {
                    String[] cells = line.split("\t", -1);
                    arrays.put(
                            cells[0],
                            Arrays.stream(cells)
                                    .skip(1)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray());
                });
        assertThat(python.waitFor()).isZero();
        assertThat(complaints).hasContent("");
        return arrays;
    }
}
