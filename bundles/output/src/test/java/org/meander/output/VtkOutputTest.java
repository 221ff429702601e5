package org.meander.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.result.Presentation;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.testkit.SampleResults;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class VtkOutputTest {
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

        new VtkOutput().write(SampleResults.on(grid), folder);
        Map<String, double[]> read =
                Python.read("vtk", List.of(folder.resolve("solution-050.vti"))).get(0);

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
        assertThat(read.get("cell:flux"))
                .hasSize(3 * continua.length)
                .endsWith(-0.5, -5, grid.dimension() == 3 ? -50 : 0);
        assertThat(read.get("field:well " + SampleResults.WELL)).endsWith(1.5, 2);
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

    @Test
    void vtkAndMeshioReadTheActiveCellsOfAMappedGrid() throws Exception {
        Grid box = SampleResults.sheared(new Lattice(5, 4, 3));
        Grid plane = SampleResults.sheared(new Lattice(5, 4, 1));
        Result asked =
                SampleResults.on(grids().get(1)).withPresentation(new Presentation(Units.NONE, false, true, false));
        List<Path> files = List.of(
                last(SampleResults.on(box), "vtu"),
                last(SampleResults.on(plane.with(Placement.CELLS)), "vtu"),
                last(asked, "vtu"));

        List<Map<String, double[]>> vtk = Python.read("vtk", files);
        List<Map<String, double[]>> meshio = Python.read("meshio", files);

        assertThat(vtk.get(0).get("cell:Volume")).containsExactly(volumes(box), within(1e-12));
        assertThat(vtk.get(1).get("cell:Area")).containsExactly(volumes(plane), within(1e-12));
        assertThat(vtk.get(0).get("cell:ijk")).startsWith(3, 1, 1).endsWith(5, 4, 3);
        assertThat(vtk.get(0).get("node:u"))
                .hasSize(4 * (30 - 4))
                .containsExactly(solutionAt(vtk.get(0).get("position")), within(1e-12));
        assertThat(meshio.get(0).get("cell:flux")).hasSize(3 * 48).endsWith(-1, -10, -100);
        assertThat(meshio.get(1)).doesNotContainKey("node:u");
        assertThat(meshio.get(1).get("cell:u"))
                .hasSize(16)
                .containsExactly(solutionAt(meshio.get(1).get("centre")), within(1e-12));
        assertThat(meshio.get(2).get("node:u"))
                .containsExactly(solutionAt(meshio.get(2).get("position")), within(1e-12));
    }

    @Test
    void equalCellsAwayFromTheOriginStayAnImage() throws Exception {
        Grid grid = Grid.of(Geometry.rectilinear(List.of(new double[] {10, 12, 14, 16}, new double[] {-3, -2, -1})));

        Map<String, double[]> read = Python.read(
                        "vtk", List.of(last(SampleResults.on(grid.with(Placement.CELLS)), "vti")))
                .get(0);

        assertThat(read.get("bounds")).containsExactly(10, 16, -3, -1, 0, 0);
        assertThat(read.get("cell:u")).hasSize(6).endsWith(SampleResults.solution(15, -1.5, 0, 1));
    }

    private Path last(Result result, String extension) throws IOException {
        Path own = Files.createTempDirectory(folder, "series");
        new VtkOutput().write(result, own);
        return own.resolve("solution-100." + extension);
    }

    private static double[] volumes(Grid grid) {
        return IntStream.range(0, grid.cells().size())
                .filter(grid::active)
                .mapToDouble(grid::volume)
                .toArray();
    }

    private static double[] solutionAt(double[] points) {
        return IntStream.range(0, points.length / 3)
                .mapToDouble(i -> SampleResults.solution(points[3 * i], points[3 * i + 1], points[3 * i + 2], 1))
                .toArray();
    }
}
