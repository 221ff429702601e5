package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.input.CellCorners;

class GridFileTest {
    /** Two cells side by side, on pillars that lean by 1 in x for every 10 in depth. The top dips along x. */
    private static final String LEANING = """
            SPECGRID
             2 1 1 1 F /
            COORD
             0 0 100 1 0 110   10 0 100 11 0 110   30 0 100 31 0 110
             0 5 100 1 5 110   10 5 100 11 5 110   30 5 100 31 5 110 /
            ZCORN
             100 110 110 120  100 110 110 120
             120 130 130 140  120 130 130 150 /
            ACTNUM
             0 1 /
            """;

    private static final String COLUMN = "DIMENS\n1 1 3 /\nDX\n3*1 /\nDY\n3*1 /\nTOPS\n0 /\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private CellCorners read(String text) throws IOException {
        Files.deleteIfExists(folder.resolve("data"));
        Files.writeString(folder.resolve("data"), text);
        return new CaseFieldReader()
                .corners(
                        new YamlCaseReader()
                                .parse("grid: {file: data}", "case.yaml", folder)
                                .get("grid"),
                        Cases.into(notes));
    }

    private static double[] corner(CellCorners grid, int cell, int corner) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> grid.corners().get(cell, 3 * corner + axis))
                .toArray();
    }

    @Test
    void putsCornersOnTheirPillars() throws IOException {
        CellCorners grid = read(LEANING);
        assertThat(corner(grid, 0, 0)).containsExactly(0, 0, 100);
        assertThat(corner(grid, 0, 3)).containsExactly(11, 5, 110);
        assertThat(corner(grid, 1, 5)).containsExactly(34, 0, 140);
        assertThat(corner(grid, 1, 7)).containsExactly(35, 5, 150);
        assertThat(grid.inactive().stream()).containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DX\n10 20 10 20 /\nDY\n4*5 /\nDZ\n2*1 2*3 /\nTOPS\n2*100 /",
                "DX\n10 20 /\nDY\n2*5 /\nDZ\n2*1 2*3 /\nTOPS\n2*100 2*101 /",
                "DXV\n10 20 /\nDYV\n5 /\nDZV\n1 3 /\nBOX\n1 2 1 1 1 1 /\nTOPS\n2*100 /\nENDBOX",
                "DXV\n10 20 /\nDYV\n5 /\nDZV\n1 3 /\nDEPTHZ\n6*100 /",
                "EQUALS\nDX 10 /\nDY 5 /\nDZ 3 /\nDZ 1 4* 1 1 /\nTOPS 100 /\nDX 20 2 2 4* /\n/"
            })
    void stacksCellsFromTheirWidths(String text) throws IOException {
        CellCorners grid = read("DIMENS\n2 1 2 /\n" + text);
        assertThat(corner(grid, 0, 0)).containsExactly(0, 0, 100);
        assertThat(corner(grid, 3, 0)).containsExactly(10, 0, 101);
        assertThat(corner(grid, 3, 7)).containsExactly(30, 5, 104);
        assertThat(grid.inactive().isEmpty()).isTrue();
    }

    @Test
    void takesAPinchThatJoinsNothingAndWarnsOfMinpv() throws IOException {
        assertThat(
                        read(COLUMN + "DZ\n1 0.5 1 /\nACTNUM\n1 0 1 /\nPINCH\n0.4 /\nNNC\n/\nMINPV\n5 /")
                                .inactive()
                                .stream())
                .containsExactly(1);
        assertThat(notes).singleElement().asString().contains("does not use its MINPV,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DZ\\n1 0 1 /\\nPINCH\\n/                           | PINCH joins cell (1, 1, 1) and cell (1, 1, 3)
            DZ\\n3*1 /\\nACTNUM\\n1 0 1 /\\nPINCH\\n1.5 /        | PINCH joins
            DZ\\n3*1 /\\nNNC\\n1 1 1 1 1 3 2.5 /\\n/            | NNC (connections
            DZ\\n3*1 /\\nCARFIN\\nL 1 1 1 1 1 1 2 2 2 /        | CARFIN (a local grid)
            RADIAL                                          | a RADIAL grid is not supported
            GDFILE\\n'A.EGRID' /                             | GDFILE is not supported
            DZ\\n1 -1 1 /                                    | DZ of cell (1, 1, 2) is negative
            DZ\\n4*1 /                                       | DZ has 4 values, and the grid needs 3
            PORO\\n3*1 /                                     | lacks DZ
            ZCORN\\n24*1 /                                   | add COORD
            """)
    void refusesByName(String more, String message) {
        assertThatThrownBy(() -> read(COLUMN + more.translateEscapes()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAGridPastItsLimitBeforeAllocating() {
        assertThatThrownBy(() -> read("DIMENS\n500 500 500 /\nDXV\n500*1 /"))
                .hasMessageContaining("limited to 80000000 cells");
    }

    @Test
    void survivesDamage() throws IOException {
        Mutations.survive(
                LEANING,
                bytes -> assertThat(Arrays.stream(read(new String(bytes, StandardCharsets.ISO_8859_1))
                                .corners()
                                .data()))
                        .allMatch(Double::isFinite));
    }
}
