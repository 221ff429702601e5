package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.Setting;
import org.meander.input.deck.EclipseImporter;

/** What an import writes and says. {@code DeckIT} compares the answers of imported cases with Flow's. */
class DeckImportTest {
    /** Each comment marks a place where a test may add keywords. */
    private static final String DECK = """
            RUNSPEC
            DIMENS
             3 1 2 /
            WATER
            --runspec
            START
             1 JAN 2020 /
            GRID
            DXV
             10 20 40 /
            DYV
             20 /
            DZV
             2 4 /
            TOPS
             3*1000 /
            PORO
             6*0.25 /
            PERMX
             6*100 /
            PERMY
             6*100 /
            PERMZ
             6*10 /
            --grid
            PROPS
            PVTW
             100 1.25 4e-5 0.5 0 /
            ROCK
             100 6e-5 /
            DENSITY
             800 1000 1 /
            --props
            SOLUTION
            EQUIL
             1002.5 100 /
            --solution
            SCHEDULE
            WELSPECS
             W G 2 1 1* WATER /
            /
            COMPDAT
             W 2* 1 2 OPEN 2* 0.2 /
            /
            WCONPROD
             W OPEN WRAT 1* 5 3* 20 /
            /
            --wells
            TSTEP
             2*1 /
            --later
            TSTEP
             2*1 /
            END
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static String with(String place, String keywords) {
        return DECK.replace("--" + place, keywords.translateEscapes());
    }

    private Map<String, Object> write(String deck, boolean force) throws IOException {
        Files.deleteIfExists(folder.resolve("A.DATA"));
        Path file = Files.writeString(folder.resolve("A.DATA"), deck, StandardCharsets.ISO_8859_1);
        return new EclipseImporter().importDeck(file, folder.resolve("a.yaml"), force, new Progress() {
            @Override
            public void note(String message) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
    }

    private String text(String deck) throws IOException {
        write(deck, false);
        return Files.readString(folder.resolve("a.yaml"));
    }

    private Setting read(String deck) throws IOException {
        return new YamlCaseReader().parse(text(deck), "a.yaml", folder);
    }

    private static double[] cells(Setting field) {
        return new CaseFieldReader().read(field, Cases.grid(3, 1, 2), 0, Cases.into(new ArrayList<>()));
    }

    @Test
    void writesAShortCaseWithNoArraysForUniformRock() throws IOException {
        assertThat(text(DECK).lines())
                .hasSizeLessThan(60)
                .contains(
                        "    - [10, 20, 40]",
                        "  origin: [0, 0, 1000]",
                        "  end: 4",
                        "  steps: 4",
                        "      - {cell: [2, 1, 1], to: [2, 1, 2]}",
                        "    rate: -5",
                        "    limits: {min-value: 20}")
                .noneMatch(line -> line.contains("file:"));
        assertThat(warnings).isEmpty();
    }

    /** The constants are those of Darcy's law in the manuals of simulators, and the weight of water. */
    @ParameterizedTest
    @CsvSource({"METRIC, 0.00852702, 1, 0.0980665", "FIELD, 0.00112712, 5.614583, 6.944444"})
    void keepsTheUnitsOfTheDeck(String units, double darcy, double volume, double weight) throws IOException {
        Setting root = read(with("runspec", units));
        assertThat(root.get("conductivity").get("background").get("zz").number())
                .isCloseTo(10 * darcy / (0.5 * 1.25), withinPercentage(0.001));
        assertThat(root.get("capacity").number()).isCloseTo(0.25 * 1e-4 / (1.25 * volume), withinPercentage(0.1));
        // The first connection lies 1.5 above the datum.
        assertThat(root.get("wells").get("W").get("offset").number())
                .isCloseTo(-1.5 * weight / 1.25, withinPercentage(0.05));
    }

    @Test
    void thinsPoresAndSidesByNetToGrossButNotTops() throws IOException {
        Setting root = read(with("grid", "NTG\n3*0.5 3*1 /"));
        Setting background = root.get("conductivity").get("background");
        assertThat(cells(background.get("xx"))[0] / cells(background.get("xx"))[3])
                .isEqualTo(0.5);
        assertThat(cells(root.get("capacity"))[0] / cells(root.get("capacity"))[3])
                .isEqualTo(0.5);
        assertThat(background.get("zz").text()).isEqualTo("10*mobility");
    }

    @Test
    void gathersTheMultipliersOfAFaceOnItsLowerCell() throws IOException {
        Setting root = read(with("grid", """
                MULTX
                 0.5 5*1 /
                MULTX-
                 1 0.25 4*1 /
                FAULTS
                 F1 3 3 1 1 2 2 X- /
                /
                MULTFLT
                 'F*' 0.9 /
                 F1 0.125 /
                /
                EDIT
                MULTIPLY
                 TRANX 2 2 2 1 1 1 2 /
                /"""));
        assertThat(cells(root.get("conductivity").get("multipliers").get("x")))
                .containsExactly(0.125, 2, 1, 1, 0.25, 1);
    }

    @Test
    void leavesOutCellsWithTooFewPores() throws IOException {
        Setting root = read(with("grid", "MINPV\n150 /\nEQUALS\nPORO 0 3 3 1 1 2 2 /\n/"));
        assertThat(cells(root.get("domain").get("active"))).containsExactly(0, 1, 1, 1, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            later | WELOPEN\\nW SHUT /\\n/                        | {from: 2, shut: true}
            later | WELOPEN\\n'W*' STOP /\\n/                     | {from: 2, rate: 0}
            later | WELOPEN\\nW SHUT 0 0 2 /\\n/                  | {cell: [2, 1, 2], during: [0, 2]}
            later | COMPLUMP\\nW 2* 1 1 7 /\\n/\\nWELOPEN\\nW SHUT 3* 7 7 /\\n/ | {cell: [2, 1, 1], during: [0, 2]}
            later | WELTARG\\nW WRAT 30 /\\n/                     | {from: 2, rate: -30}
            later | WCONPROD\\nW OPEN BHP 1* 80 3* 90 /\\n/       | {from: 2, value: 90, limits: {min-rate: -80, max-rate: 0}}
            later | WCONINJE\\nW WAT OPEN RESV 1* 50 300 /\\n/    | {from: 2, rate: 40, limits: {max-value: 300}}
            later | WPIMULT\\nW 3 /\\nW 2 /\\n/                    | factor: 2, during: [2, inf]}
            later | DATES\\n4 JAN 2020 '12:00' /\\n/              | step-sizes: [1, 1, 1.5, 1, 1]
            later | WLIST\\n'*L' NEW W /\\n/\\nWELOPEN\\n'*L' SHUT /\\n/ | {from: 2, shut: true}
            wells | WCONHIST\\nW OPEN LRAT 0 35 0 /\\n/           | rate: -35
            wells | WCONINJH\\nW WATER OPEN 15 /\\n/              | rate: 15
            wells | WEFAC\\nW 0.5 /\\n/                           | rate: -2.5
            wells | COMPDAT\\nW 2* 2 2 OPEN 2* 0.2 1* 4 /\\n/     | {cell: [2, 1, 2], skin: 4}
            wells | COMPDAT\\nW 2* 2 2 OPEN 1* 8.52702 /\\n/      | {cell: [2, 1, 2], index: 1000*mobility}
            """)
    void followsTheSchedule(String place, String keywords, String line) throws IOException {
        assertThat(text(with(place, keywords))).contains(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            grid     | EDIT\\nTRANX\\n6*1 /                        | Not honoured: TRANX (A.DATA, line 26)
            grid     | EDIT\\nEQUALS\\nPORV 5 /\\n/                 | Not honoured: PORV
            grid     | MULTREGT\\n1 2 0.1 /\\n/                    | Not honoured: MULTREGT
            props    | ROCKTAB\\n100 1 1 /                        | one constant compressibility
            props    | REGIONS\\nPVTNUM\\n5*1 2 /                  | PVTNUM is not honoured
            solution | AQUFETP\\n1 1000 100 1e9 1e-4 10 /\\n/      | no aquifers
            later    | GCONPROD\\nFIELD WRAT 1* 10 /\\n/           | whatever its group does
            later    | MULTZ\\n6*0.1 /                            | do not change during the schedule
            later    | ACTIONX\\nA 1 /\\nFPR < 9 /\\n/\\nWELOPEN\\nW SHUT /\\n/\\nENDACTIO | Not honoured: ACTIONX
            later    | WNOVEL\\nW 3 /\\n/                          | WNOVEL (A.DATA, line 51). Meander does not know
            later    | WELOPEN\\n'X*' SHUT /\\n/                   | matches no well
            later    | WCONPROD\\nW OPEN THP 5* 50 10 1 /\\n/      | (THP) is not honoured
            """)
    void namesWhatItDoesNotHonourInAWarningAndInTheCase(String place, String keywords, String warning)
            throws IOException {
        assertThat(text(with(place, keywords)))
                .contains("# Where this case differs from the deck:")
                .doesNotContain("shut: true");
        assertThat(warnings).first().asString().contains(warning);
    }

    @Test
    void keepsAWellWithoutConnectionsShutUntilItIsOpenedAgain() throws IOException {
        String connect = "COMPDAT\nV 2* 1 1 /\n/\n";
        String deck = with("wells", "WELSPECS\nV G 1 1 1* WATER /\n/\nWCONINJH\nV WATER OPEN 7 /\n/");
        assertThat(text(deck.replace("--later", connect))).doesNotContain("rate: 7");
        assertThat(text(deck.replace("--later", connect + "WELOPEN\nV OPEN /\n/")))
                .contains("{from: 2, rate: 7}");
    }

    @Test
    void warnsOfAGapThatMinpvLeavesInAColumn() throws IOException {
        String deck = with("grid", "MINPV\n50 /\nEQUALS\nPORO 0.001 1 1 1 1 2 2 /\n/")
                .replace("3 1 2 /", "3 1 3 /")
                .replace(" 2 4 /", " 2 4 2 /")
                .replace(" 6*", " 9*");
        write(deck, false);
        assertThat(warnings).singleElement().asString().contains("between cell (1, 1, 1) and cell (1, 1, 3)");
    }

    /** The pores hold 2100 m³, and give up 0.168 m³ at the surface for each bar. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WRAT 1* 12 3* 20 | ''
            WRAT 1* 21 3* 20 | by 500 bar or more, over which fluid and pores change by 5 %
            BHP 5* 450       | by 350 bar
            """)
    void warnsWhenThePressureMovesTooFarForConstantProperties(String control, String warning) throws IOException {
        assertThat(text(DECK.replace("WRAT 1* 5 3* 20", control))).contains("moves by more than 300 bar");
        assertThat(String.join("", warnings)).contains(warning);
        assertThat(warnings).hasSize(warning.isEmpty() ? 0 : 1);
    }

    @Test
    void saysNothingOfKeywordsThatChangeNoAnswer() throws IOException {
        write(
                with("solution", "RPTSOL\nPRESSURE SWAT /\nSUMMARY\nFPR\nWBHP\nW /")
                        .replace("--later", "TUNING\n/\n/\n/"),
                false);
        assertThat(warnings).isEmpty();
    }

    @Test
    void saysFirstThatSeveralPhasesBecomeOne() throws IOException {
        String deck = with("runspec", "OIL\nGAS")
                .replace("--grid", "EDIT\nTRANX\n6*1 /")
                .replace("--props", "SWOF\n0 0 1 0\n1 1 0 0 /\nPVDG\n50 0.05 0.01\n100 0.025 0.02 /")
                .replace("--wells", "WCONINJE\nW GAS OPEN RATE 100 /\n/");
        assertThat(read(deck).get("wells").get("W").get("rate").number())
                .isCloseTo(100 * 0.025 / 1.25, withinPercentage(0.001));
        assertThat(warnings)
                .hasSize(2)
                .first()
                .asString()
                .startsWith("The deck has 3 phases")
                .contains("SWOF");
    }

    @Test
    void takesOilWhereThereIsNoWater() throws IOException {
        String deck = DECK.replace("WATER\n", "OIL\n").replace("PVTW", "PVCDO").replace("WRAT 1* 5 3*", "ORAT 5 4*");
        Setting well = read(deck).get("wells").get("W");
        assertThat(well.get("rate").number()).isEqualTo(-5);
        assertThat(well.get("offset").number()).isCloseTo(-1.5 * 0.8 * 0.0980665 / 1.25, withinPercentage(0.001));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            runspec  | LAB                                  | LAB units are not supported
            grid     | TOPS\\n1000 1001 1002 /               | Faults with a throw
            grid     | NNC\\n1 1 1 3 1 2 1 /\\n/              | NNC (connections
            grid     | CARFIN\\nL 1 1 1 1 1 1 2 2 2 /        | a local grid
            grid     | PERMX\\n5*1 -1 /                      | PERMX of cell (3, 1, 2) is -1
            grid     | ACTNUM\\n6*0 /                        | no cell is active
            grid     | MULTFLT\\nF 0.1 /\\n/                  | is no fault of FAULTS
            solution | RESTART\\nBASE 3 /                    | RESTART is not supported
            later    | WELOPEN\\nV SHUT /\\n/                 | is no well of a WELSPECS
            later    | COMPDAT\\nW 2* 1 3 /\\n/               | item 5 of COMPDAT
            later    | COMPDAT\\nW 2* 1 1 OPEN 2* 0.2 1* -9 /\\n/ | no positive well index
            later    | DATES\\n2 JAN 2020 /\\n/               | this date lies before
            later    | DATES\\n30 FEB 2020 /\\n/              | is not a day of that month
            later    | TSTEP\\n999999*1 /                    | 1000000 steps
            later    | TSTEP\\n2000000000*1 /                | limited to 1000000 items
            """)
    void refusesByNameAndWritesNothing(String place, String keywords, String message) throws IOException {
        assertThatThrownBy(() -> write(with(place, keywords), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(folder.resolve("A.DATA"));
        }
    }

    @Test
    void replacesItsOwnFilesButNotThoseThatWereEdited() throws IOException {
        write(with("grid", "NTG\n3*0.5 3*1 /"), false);
        assertThat(folder.resolve("a-arrays/porosity.npy")).exists();
        String edited = text(DECK) + "# mine\n";
        assertThat(folder.resolve("a-arrays/porosity.npy")).doesNotExist();

        Files.writeString(folder.resolve("a.yaml"), edited);
        assertThatThrownBy(() -> write(DECK, false)).hasMessageContaining("--force");
        assertThat(folder.resolve("a.yaml")).content(StandardCharsets.UTF_8).isEqualTo(edited);
        write(DECK, true);
        assertThat(folder.resolve("a.yaml")).content(StandardCharsets.UTF_8).doesNotContain("mine");
    }

    @Test
    @Tag("long")
    void aDamagedDeckGivesACaseThatParsesOrARefusal() throws IOException {
        Mutations.survive(with("later", "WCONINJE\nW WATER OPEN BHP 2* 120 /\n/\nDATES\n1 FEB 2020 /\n/"), bytes -> {
            String text = text(new String(bytes, StandardCharsets.ISO_8859_1));
            assertThat(text.replaceAll("#.*", "")).doesNotContain("NaN", "Infinity");
            try {
                new YamlCaseReader().parse(text, "a.yaml", folder);
            } catch (InputException e) {
                throw new AssertionError(text, e);
            }
        });
    }
}
