package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.problem.Grid;

class GrdeclFieldTest {
    static final String DECK = """
            -- written 1/2/2024
            NOECHO
            TITLE
            PERMX
            SPECGRID
              2 1 2 1 F /
            GRIDUNIT
              METRES /
            COORD
              36*0.0 /
            FAULTS
              F1 1 1 1 1 1 2 X /
            /
            ACTNUM
              4*1 /
            PERMX_HISTORY_MATCHED
              4*9 /
            permx -- mD
              2*1.5D2 -- a comment with a / in it
              3
              4/ anything 5 6
            ECHO
            PORO 4*0.25 /
            EQUALS
              'NTG' 0.5 1 1 1 1 1 1 /
            /
            COPY
              'PERMX' 'PERMY' /
              PERMY PERMZ 6* /
            /
            MULTIPLY
              PERMZ 0.5 1 2 1 1 1 2 /
            /
            ADD
              PERMY 1 /
            /
            """;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private double[] read(String text, String keys) throws IOException {
        Files.writeString(folder.resolve("data"), text);
        return Cases.field(folder, keys, Cases.grid(2, 1, 2), Cases.into(notes));
    }

    @Test
    void readsEachPropertyOfADeck() throws IOException {
        assertThat(read(DECK, "keyword: PERMX")).containsExactly(150, 150, 3, 4);
        assertThat(read(DECK, "keyword: permy")).containsExactly(151, 151, 4, 5);
        assertThat(read(DECK, "keyword: PERMZ")).containsExactly(75, 75, 1.5, 2);
        assertThat(read(DECK, "keyword: PORO")).containsOnly(0.25);
        assertThat(read(DECK, "keyword: PERMX_HISTORY_MATCHED")).containsOnly(9);
        assertThat(notes)
                .anyMatch(note -> note.contains("corner-point and other geometry is ignored (COORD)"))
                .anyMatch(note -> note.contains("multipliers are not applied (NTG)"));
    }

    @Test
    void needsNoKeywordForASingleArrayAndListsThoseOfADeck() throws IOException {
        assertThat(read("PERMX\n1 2 3 4\n/", "")).containsExactly(1, 2, 3, 4);
        assertThatThrownBy(() -> read(DECK, "keyword: PERM"))
                .hasMessageContaining("it holds ACTNUM, PERMX_HISTORY_MATCHED, PERMX, PORO, NTG, PERMY, PERMZ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MULTIPLY   history match of March\\n PERMX 2 /\\n/            | 2 4 6 8
            MULTIPLY kv/kh of 1/2/2024\\n PERMX 2 /\\n/                   | 2 4 6 8
            PERMX  in mD, from the logs\\n 4*7 /                         | 7 7 7 7
            PERMX 2019\\n 4*7 /                                          | 7 7 7 7
            BOX top layer\\n 1 2 1 1 1 1 /\\nADD\\nPERMX 5 /\\n/\\nENDBOX of it\\nADD\\nPERMX 1 /\\n/ | 7 8 4 5
            END of the file\\nPERMX\\n4*9 /                               | 1 2 3 4
            ENDINC\\nPERMX\\n4*9 /                                        | 1 2 3 4
            SKIP100\\nMULTIPLY\\nPERMX 10 /\\n/\\nENDSKIP                   | 1 2 3 4
            SKIP300\\nMULTIPLY\\nPERMX 10 /\\n/\\nENDSKIP                   | 10 20 30 40
            SKIP since 3/2020\\nINCLUDE\\n'gone.inc' /\\nENDSKIP           | 1 2 3 4
            MULTIPLY\\n 'PERMX', 3.0 /\\n/                                | 3 6 9 12
            MULTIPLY\\n PERMX,3,1,1,1,1,1,2 /\\n/                         | 3 2 9 4
            PERMX\\n5,6,7\\n8, /                                          | 5 6 7 8
            PERMX\\n5.5,6.5,\\n7,8 /                                      | 5.5 6.5 7 8
            RPTGRID\\n PERMX\\n PORO /\\nADD\\nPERMX 1 /\\n/                 | 2 3 4 5
            RPTGRID\\n COPY\\n MULTIPLY=1\\n/                              | 1 2 3 4
            MULTIPLY\\n PERMX 2 1 2 1 1 1 2 /\\n/                         | 2 4 6 8
            MULTIPLY\\n PORO 2 1 1 1 1 1 1 /\\n PERMX 2 /\\n/\\nADD\\nPERMX 1 /\\n/ | 3 3 4 5
            MULTIPLY\\n PERMX 2 4* 2 2 /\\n/                              | 1 2 6 8
            GRID\\nBOX\\n1 1 1 1 1 1 /\\nEDIT\\nADD\\nPERMX 1 /\\n/           | 2 3 4 5
            BOX\\n2 2 1 1 1 2 /\\nPERMX\\n8 1* /                           | 1 8 3 4
            MINVALUE\\nPERMX 2 /\\n/\\nMAXVALUE\\nPERMX 3 /\\n/              | 2 2 3 3
            COPYBOX\\nPERMX 1 2 1 1 1 1 1 2 1 1 2 2 /\\n/                 | 1 2 1 2
            MULTNUM\\n1 2 2 1 /\\nMULTIREG\\nPERMX 10 2 M /\\n/\\nADDREG\\nPERMX 1 1 /\\n/ | 2 20 30 5
            FLUXNUM\\n1 2 2 1 /\\nPORO\\n4*9 /\\nCOPYREG\\nPORO PERMX 2 /\\n/\\nEQUALREG\\nPERMX 7 1 F /\\n/ | 7 9 9 7
            PORO\\n4*0.25 /\\nOPERATE\\nPERMX 1 1 4* SLOG PORO 1 4 /\\n/    | 100 2 100 4
            OPERNUM\\n1 1 1 2 /\\nOPERATER\\nPERMX 2 MULTP PERMX 3 2 /\\n/  | 1 2 3 48
            PERMR\\n4*6 /\\nMULTIPLY\\nPERMR 2 /\\n/                        | 12 12 12 12
            SCHEDULE\\nMULTIPLY\\nPERMX 2 /\\n/                            | 1 2 3 4
            """)
    void readsAsEclipseDoes(String more, String expected) throws IOException {
        assertThat(read("PERMX\n1 2 3 4 /\n" + more.translateEscapes(), "keyword: PERMX"))
                .containsExactly(Arrays.stream(expected.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void followsPathsAndLeavesAFileAtEndinc() throws IOException {
        Files.createDirectory(folder.resolve("rock"));
        Files.writeString(folder.resolve("rock/perm.inc"), "PERMX\n1 2 3 4 /\nENDINC\nPERMX\n4*999 /\n");
        String text = "PATHS\n 'ROCK' 'rock' /\n B ./rock /\n/\nINCLUDE the rock\n '$%s/perm.inc' /\nADD\nPERMX 1 /\n/";
        for (String alias : List.of("ROCK", "B")) {
            assertThat(read(text.formatted(alias), "")).containsExactly(2, 3, 4, 5);
        }
    }

    @Test
    void givesLowerLayersTheRockOfTheTopOne() throws IOException {
        assertThat(read("BOX\n1 2 1 1 1 1 /\nPERMX\n5 6 /\nENDBOX", "")).containsExactly(5, 6, 5, 6);
    }

    @Test
    void multipliesTheMultipliersOfTheEditSectionIntoThoseOfTheGrid() throws IOException {
        assertThat(read("GRID\nMULTX\n4*9 /\nMULTX\n4*2 /\nEDIT\nBOX\n1 1 4* /\nMULTX\n3 5 /", "keyword: MULTX"))
                .containsExactly(6, 2, 10, 2);
    }

    @Test
    void laysBoxesOnTheLayersOfAFileThatIsReadInTwoDimensions() throws IOException {
        Files.writeString(folder.resolve("data"), "PERMX\n1 2 3 4 5 6 /\nADD\nPERMX 10 2 2 1 1 3 3 /\n/");
        assertThat(Cases.field(folder, "layer: 3", Cases.grid(2, 1, 0), Cases.into(notes)))
                .containsExactly(5, 16);
        assertThat(notes).anyMatch(note -> note.contains("boxes are laid on 2 x 1 x 3 cells"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TRANX\\n4*1 /                        | does not use its TRANX
            EDIT\\nMULTIPLY\\nPORV 2 /\\n/         | does not use its PORV
            NNC\\n1 1 1 2 1 2 5 /\\n/             | does not use its NNC
            MINPV\\n10 /                         | does not use its MINPV
            RADIAL                              | does not use its RADIAL
            SPECGRID\\n2 1 2 1 T /               | does not use its RADIAL
            ACTNUM\\n1 0 0 1 /                   | 2 cells inactive, but the case solves in them
            EQUALS\\nACTNUM 0 1 1 1 1 1 1 /\\n/   | domain.active: {file: data, keyword: ACTNUM}
            DZ\\n4*1 /                           | domain.grid: {file: data}
            ADD PERMX 0 /\\n/                    | ECLIPSE and Flow take it for a remark
            """)
    void saysWhatTheCaseDoesNotUse(String more, String note) throws IOException {
        assertThat(read("PERMX\n4*1 /\n" + more.translateEscapes(), "keyword: PERMX"))
                .containsOnly(1);
        assertThat(notes).anyMatch(found -> found.contains(note));
    }

    @Test
    void saysNothingOfInactiveCellsThatTheCaseLeavesOut() throws IOException {
        Files.writeString(folder.resolve("data"), "ACTNUM\n1 0 1 1 /\nK\n1 2 3 4 /");
        Grid grid = Cases.grid(2, 1, 2).without(BitSet.valueOf(new long[] {0b10}));
        Cases.field(folder, "keyword: K", grid, Cases.into(notes));
        assertThat(notes).hasSize(1).noneMatch(note -> note.contains("domain.active"));
    }

    @Test
    void agreesWithACellByCellAccountOfRandomEdits() throws IOException {
        for (int seed = 0; seed < 100; seed++) {
            RandomEdits edits = new RandomEdits(seed);
            Files.deleteIfExists(folder.resolve("data"));
            Files.writeString(folder.resolve("data"), edits.text);
            String keys = "keyword: " + RandomEdits.NAMES.get(seed % 3);
            assertThat(Cases.field(folder, keys, Cases.grid(4, 3, 2), Cases.into(notes)))
                    .as("%s", edits.text)
                    .containsExactly(edits.values[seed % 3]);
        }
    }

    @Test
    void followsIncludes() throws IOException {
        Files.createDirectory(folder.resolve("in c"));
        Files.writeString(folder.resolve("in c/perm.inc"), "PERMX\n1 2\nINCLUDE\n rest.inc /\n/\n");
        Files.writeString(folder.resolve("in c/rest.inc"), "3 4");
        assertThat(read("INCLUDE\n 'in c/perm.inc' /\nMULTIPLY\n PERMX 2 /\n/\n", "keyword: PERMX"))
                .containsExactly(2, 4, 6, 8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PERMX\n4*3 /\nSKIP\nPERMX\n4*9 /\nEND\nENDSKIP",
                "SKIP\nINCLUDE\n missing.inc /\nendskip\nPERMX\n4*3 /",
                "PERMX\n2*3\nSKIP -- an old layer\n2*9\nENDSKIP\n2*3 /",
                "PERMX\n4*1 /\nMULTIPLY\nSKIP\nPERMX 2 /\nENDSKIP\nPERMX 3 /\n/",
                "FAULTS\n'SKIP' 1 1 1 1 1 2 X /\n/\nPERMX\n4*3 /"
            })
    void dropsWhatStandsBetweenSkipAndEndskipAndNothingElse(String text) throws IOException {
        assertThat(read(text, "keyword: PERMX")).containsExactly(3, 3, 3, 3);
    }

    @Test
    void takesTheSlashOffTheNameOfAnIncludedFile() throws IOException {
        Files.writeString(folder.resolve("perm.inc"), "PERMX\n1 2 3 4 /");
        assertThat(read("INCLUDE\nperm.inc/ PERMX 9\n", "keyword: PERMX")).containsExactly(1, 2, 3, 4);
    }

    @Test
    void boundsTheDepthOfIncludes() throws IOException {
        for (int i = 0; i < 20; i++) {
            Files.writeString(folder.resolve("f" + i), "INCLUDE\nf" + (i + 1) + " /\n");
        }
        assertThatThrownBy(() -> read("INCLUDE\nf0 /", "keyword: PERMX")).hasMessageContaining("16 levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PERMX\\n4*1 /\\nIMPORT\\nmore.bin /                 | IMPORT
            COPY\\nPERMY PERMX /\\n/                            | uses PERMY before it is given
            PERMX\\n3*1 /                                       | expected 4 values (2 x 1 x 2 cells), found 3
            DIMENS\\n4 1 1 /\\nPERMX\\n3*1 /                    | found 3
            PERMX\\n4*1                                         | ends after 4 values with no slash
            PERMX\\n4*1\\nPORO\\n4*1 /                          | line 3: in PERMX, 'PORO' is not a number
            PERMX\\n1 3* /                                      | PERMX has no value in 3 cells
            PERMX\\n0*1 4*1 /                                   | '0*1' is not a repeat
            PERMX\\n4*1 /\\nMULTIPLY\\nPERMX 0,5 /\\n/          | '0,5' in MULTIPLY has a comma
            PERMX\\n4*1 /\\nMULTIPLY\\nPERMX 2 /\\nENDBOX       | line 5: MULTIPLY is not closed
            PERMX\\n4*1 /\\nADD\\nPERMX 2 1 3 1 1 1 1 /\\n/     | outside the grid of 2 x 1 x 2 cells
            PERMX\\n4*1 /\\nADD\\nPERMX 2 2 1 1 1 1 1 /\\n/     | '1', item 4 of ADD, is not a whole number from 2 to 2
            BOX\\n1 1 1 1 1 1 /\\nPERMX\\n4*1 /                 | has 4 values, and the BOX of data, line 2 has 1 cells
            EQUALS\\nPERMX 5 1 1 1 1 1 1 /\\n/                  | PERMX has no value in 3 cells
            DIMENS\\n9999 9999 9999 /\\nEQUALS\\nPERMX 5 /\\n/  | the limit of 150000000 cells
            PERMX\\n4*1 /\\nADD\\nPERMX 2000000000* /\\n/       | limited to 1000000 items
            INCLUDE\\n'$ROCK/perm.inc' /                        | no PATHS before this line defines '$ROCK'
            PERMX\\n1,5 3*1 /                                   | has a comma
            PERMX\\n2000000000*1 /                              | the limit is 150000000
            PERMX\\n4*1 /\\nCARFIN\\nLGR 1 1 1 1 1 1 2 2 2 / | CARFIN (a local grid)
            INCLUDE\\nother\\nPERMX\\n4*1 /                     | a file name in quotes and then a slash
            INCLUDE\\n'.' /                                     | is not a regular file
            INCLUDE\\ndata /                                    | includes itself
            INCLUDE\\nother /                                   | other does not exist
            """)
    void refusesByNameWhatWouldChangeTheValues(String text, String message) {
        assertThatThrownBy(() -> read(text.translateEscapes(), "keyword: PERMX"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
