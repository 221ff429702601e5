package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;

/** ESRI grids, GSLIB files and MODFLOW's arrays, and the keys that all formats share. */
class MapFormatsTest {
    private static final Grid GRID = Cases.grid(3, 2, 0);
    private static final String HEADER = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Setting field(String text, String keys) throws IOException {
        Files.deleteIfExists(folder.resolve("data"));
        Files.writeString(folder.resolve("data"), text.translateEscapes().replace("HEADER", HEADER));
        String yaml = "k: {file: data, " + (keys == null ? "" : keys) + "}";
        return new YamlCaseReader().parse(yaml, "case.yaml", folder).get("k");
    }

    private double[] read(String text, String keys, Grid grid) throws IOException {
        return new CaseFieldReader().read(field(text, keys), grid, 0, Cases.into(notes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HEADER4 5 6\\n1.5 -2 3                                                        |
            HEADER4 5 6 1,5\\n-2 3                                                        |
            A title\\nNROWS\\t2\\r\\nNCOLS\\t3\\r\\nNODATA_VALUE nan\\r\\n4 5 6 1.5 -2 3  |
            Run 1\\n1\\nk\\n1.5\\n-2\\n3\\n4\\n5\\n6                                      |
            \\n2 3 2 1\\nphi\\nk (mD)\\n0 1.5\\n0 -2\\n0 3\\n0 4\\n0 5\\n0 6              | column: K
            T\\n2\\ni\\nk\\n1,1.5\\n2,-2\\n3,3\\n4,4\\n5,5\\n6,6                          | column: 2
            T\\n2\\ni\\nk\\n1 1,5\\n2 -2\\n3 3\\n4 4\\n5 5\\n6 6                          | column: k
            T\\n1 3 2 1\\nk\\n9 9 9 9 9 9\\n1.5 -2 3 4 5 6                                | layer: 2
            4 5 6\\n1.5 -2 3                                                              | first-row: north
            4.0E+00 5.0E+00\\n6.0E+00\\n1.5E+00-2.0E+00\\n3.0E+00                         | format: modflow
            # k\\nINTERNAL FACTOR 0.5 IPRN 1\\n8 10 12\\n3 -4 6                           |
            CONSTANT 9\\nINTERNAL 2. (3F5.2) -1 HK\\n2. 2.5 3.\\n.75 -1. 1.5              | layer: 2
            1 2 3 4 5 7                            | values: {1: 1.5, 2: -2, 3: 3, 4: 4, 5: 5, 7: 2*3}
            """)
    void readsTheSameFieldFromEveryFormat(String text, String keys) throws IOException {
        assertThat(read(text, keys, GRID)).containsExactly(1.5, -2, 3, 4, 5, 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            HEADER1 2 3\\n4 5                      |            | 2 rows of 3, and 5 values were found
            HEADER1 2 3\\n4 5 6 7                  |            | line 7: there are more values
            HEADER1 2\\n3 4\\n5 6                  |            | swap ncols and nrows
            HEADER1 2 3\\n4 -9999 6                |            | no data in cell (2, 1)
            HEADER1.5 2 3\\n4 5,5 6                |            | '5,5' has a comma
            ncols 2\\nnrows 3\\n1 2 3 4 5 6        |            | 3 rows of 2 values, and the grid needs 2 rows of 3
            ncols 99999\\nnrows 99999\\n1          |            | the limit is 150000000
            ncols 3\\n1 2 3                        |            | needs nrows
            north: 2\\nsouth: 0\\n1 2 3\\n4 5 6    |            | GRASS
            T\\n2\\na\\nb\\n1 2\\n3 4\\n5 6        |            | holds a, b; pick one with 'column'
            T\\n2\\na\\nb\\n1 2\\n3                | column: a  | line 6: this row has 1 values
            T\\n1 2 3 1\\na\\n1 2 3 4 5 6          |            | say 'order: xy'
            1 2\\n3 4\\n5 6                   | format: modflow | 3 rows of 2 values
            INTERNAL 1 (3F4.1)\\n10 20 30          |            | would put a decimal point into '10'
            ncols,3,\\nnrows,2,\\n1,2,3\\n4,5,6    |            | only spaces or tabs
            ""                                     |            | the file is empty
            OPEN/CLOSE k.ref 1.0 (FREE)            |            | refers to another file
            """)
    void namesWhatIsWrong(String text, String keys, String message) {
        assertThatThrownBy(() -> read(text, keys, GRID))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void cellsWithoutDataAreGapsAndInactiveCellsMayHoldAnything() throws IOException {
        String map = "HEADERNODATA_value -3.4028235e38\n4 5 6\n1 -3.402823466385289e+38 3";
        for (Setting field : List.of(field(map, ""), field(map, "no-data: 77"))) {
            assertThat(new CaseFieldReader().readWithGaps(field, GRID, 0, Cases.into(notes)))
                    .containsExactly(1, Double.NaN, 3, 4, 5, 6);
        }
        assertThat(notes).containsOnly("data: 5 values, min 1, max 6, mean 3.8; 1 more without data");
        assertThat(new CaseFieldReader().readWithGaps(field("1 -999 3 4 5 6", "no-data: -999"), GRID, 0, Progress.NONE))
                .containsExactly(1, Double.NaN, 3, 4, 5, 6);
        Grid holed = GRID.without(BitSet.valueOf(new long[] {0b10}));
        assertThat(read(map, "", holed)).containsExactly(1, 0, 3, 4, 5, 6);
        assertThat(read("1 inf 3 4 5 6", "", holed)).containsExactly(1, 0, 3, 4, 5, 6);
        assertThatThrownBy(() -> new CaseFieldReader().readWithGaps(field("1 nan 3 4 5 6", ""), GRID, 0, Progress.NONE))
                .hasMessageContaining("is NaN");
    }

    @Test
    void aHeaderThatDisagreesWithTheDomainIsNoted() throws IOException {
        read("ncols 3\nnrows 2\nxllcenter 0.5\nyllcenter 0.5\ncellsize 1\n1 2 3 4 5 6", "", GRID);
        assertThat(notes).hasSize(1);
        read("ncols 3\nnrows 2\nxllcenter 1005\nyllcorner 0\ncellsize 10\n1 2 3 4 5 6", "", GRID);
        assertThat(notes.get(1)).contains("cells of 10 x 10", "domain.size: [30, 20] and domain.origin: [1000, 0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,k                     | 0 1 4;1 1 5;2 1 6;0 0 1;1 0 2;2 0 3 | 5 | first-row: north
            T\\n3\\nX location\\nY location\\nk | 0 0 1;0 1 4;1 0 2;1 1 5;2 0 3;2 1 6 | 8 | order: xy
            """)
    void warnsOfRowsWhoseCoordinatesRunAnotherWay(String header, String rows, int line, String remedy)
            throws IOException {
        String text = header + "\n" + rows.replace(' ', ',').replace(';', '\n');
        read(text, "column: k", GRID);
        assertThat(notes)
                .filteredOn(note -> note.contains("in line " + line + " its coordinates run another way"))
                .hasSize(1);

        notes.clear();
        assertThat(read(text, "column: k, " + remedy, GRID)).containsExactly(1, 2, 3, 4, 5, 6);
        String sorted = "\n0,0,1\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n2,1,6";
        assertThat(read(header + sorted + sorted, "column: k, layer: 2", GRID)).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(notes).noneMatch(note -> note.contains("coordinates"));
    }

    @Test
    void aLayerNeverMixesTheColumnsOfATable() throws IOException {
        Grid square = Cases.grid(2, 2, 0);
        String rows = "1,0.2\n2,0.2\n3,0.2\n4,0.2\n5,0.2\n6,0.2\n7,0.2\n8,0.2\n";
        assertThatThrownBy(() -> read("perm,poro\n" + rows, "layer: 2", square))
                .hasMessageContaining("2 columns (perm, poro), which 'layer' would mix; pick one with 'column'");
        assertThatThrownBy(() -> read(rows, "layer: 2", Cases.grid(4, 1, 0)))
                .hasMessageContaining("2 columns, which 'layer' would mix");
        for (String row : List.of("5 6\n", "5,6,7,8\n", "500 600 700 0.2\n")) {
            assertThatThrownBy(() -> read(row.repeat(8), "layer: 2", Cases.grid(1, 4, 0)))
                    .hasMessageContaining("pick one with 'column'");
        }
        assertThat(read("5 6 7 8\n".repeat(8), "layer: 2", square)).containsExactly(5, 6, 7, 8);
        assertThat(notes).anyMatch(note -> note.contains("are read as one list"));
        assertThat(read("perm,poro\n" + rows, "layer: 2, column: perm", square)).containsExactly(5, 6, 7, 8);
        assertThat(read("V1,V2\n" + rows, "layer: 2", square)).containsExactly(3, 0.2, 4, 0.2);
        assertThat(read("perm,poro\n" + rows, "layer: 2, order: yx", square)).containsExactly(3, 0.2, 4, 0.2);
    }

    @Test
    void anyFieldComesBackFromEachFormat() throws IOException {
        Random random = new Random(16);
        for (int trial = 0; trial < 40; trial++) {
            int nx = 1 + random.nextInt(25);
            int ny = 1 + random.nextInt(9);
            double[] field =
                    random.doubles((long) nx * ny).map(u -> Math.tan(3 * u)).toArray();
            int perLine = 1 + random.nextInt(nx);
            StringBuilder rows = new StringBuilder();
            StringBuilder list = new StringBuilder();
            for (int cell = 0; cell < field.length; cell++) {
                int i = cell % nx;
                rows.append(field[(ny - 1 - cell / nx) * nx + i]);
                rows.append(i == nx - 1 || (i + 1) % perLine == 0 ? "\n" : " ");
                list.append(cell + " " + field[cell] + "\n");
            }
            Grid grid = Cases.grid(nx, ny, 0);
            assertThat(read("ncols " + nx + "\nnrows " + ny + "\n" + rows, "", grid))
                    .containsExactly(field);
            assertThat(read("T\n2\ni\nk\n" + list, "column: k", grid)).containsExactly(field);
            // Lines as long as a column could be the grid turned round, which is refused unless the order is given.
            String keys = perLine == ny ? "order: yx" : "";
            assertThat(read("INTERNAL\n" + rows, keys, grid)).containsExactly(field);
        }
    }
}
