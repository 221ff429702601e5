package org.meander.input.grdecl;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The form of the data of each keyword that Meander reads. Any other keyword is skipped line by line. */
public final class Keywords {
    /** The keywords that give the positions of cells. */
    public static final Set<String> GEOMETRY = names("COORD ZCORN GDFILE DX DY DZ DXV DYV DZV TOPS DEPTHZ");

    /** The arrays that multiply transmissibilities and pore volumes. */
    public static final Set<String> MULTIPLIERS = names("MULTX MULTY MULTZ MULTX- MULTY- MULTZ- MULTPV");

    /** What follows a keyword. */
    enum Form {
        SECTION,
        FLAG,
        /** One record. */
        RECORD,
        /** Records, and an empty one after the last. */
        LIST,
        /** Records of numbers, as many as another keyword says. */
        TABLES,
        /** One record of names, which may be those of keywords. */
        MNEMONICS,
        ARRAY,
        EDIT,
        UNKNOWN
    }

    private static final Map<String, Form> FORMS = new HashMap<>();

    static {
        define(Form.SECTION, "RUNSPEC GRID EDIT PROPS REGIONS SOLUTION SUMMARY SCHEDULE");
        define(
                Form.FLAG,
                "END ENDBOX TITLE ACTIONX METRIC FIELD LAB PVT-M WATER OIL GAS NOGRAV RADIAL SPIDER PINCHOUT");
        define(Form.RECORD, "DIMENS SPECGRID BOX START GRIDOPTS GRIDUNIT MINPV PINCH GDFILE TSTEP");
        define(Form.LIST, """
                FAULTS MULTFLT NNC DATES WELSPECS COMPDAT COMPORD COMPLUMP WCONINJE WCONPROD WCONHIST WCONINJH
                WELOPEN WELTARG WPIMULT WEFAC WLIST""");
        define(Form.TABLES, "PVTW PVCDO PVDO PVDG PVTG ROCK DENSITY GRAVITY EQUIL");
        define(Form.MNEMONICS, """
                RPTRUNSP RPTGRID RPTGRIDL RPTINIT RPTISOL RPTPROPS RPTREGS RPTSOL RPTRST RPTSCHED OUTSOL""");
        define(Form.ARRAY, """
                COORD ZCORN DX DY DZ DXV DYV DZV TOPS DEPTHZ DEPTH ACTNUM PERMX PERMY PERMZ PORO NTG MULTX MULTY MULTZ
                MULTX- MULTY- MULTZ- MULTPV MINPVV PORV TRANX TRANY TRANZ PRESSURE SWAT SGAS MULTNUM FLUXNUM OPERNUM
                FIPNUM SATNUM PVTNUM EQLNUM ROCKNUM""");
        define(Form.EDIT, """
                EQUALS ADD MULTIPLY COPY MINVALUE MAXVALUE COPYBOX EQUALREG ADDREG MULTIREG COPYREG OPERATE
                OPERATER""");
    }

    private Keywords() {}

    /** The words of a text. */
    public static Set<String> names(String text) {
        return Set.of(text.strip().split("\\s+"));
    }

    /** The usual name of a keyword in capitals. The arrays of radial grids have second names. */
    public static String canonical(String name) {
        return switch (name) {
            case "PERMR" -> "PERMX";
            case "PERMTHT" -> "PERMY";
            case "MULTR" -> "MULTX";
            case "MULTTHT" -> "MULTY";
            case "MULTR-" -> "MULTX-";
            case "MULTTHT-" -> "MULTY-";
            case "TRANR" -> "TRANX";
            case "TRANTHT" -> "TRANY";
            case "MINPORV" -> "MINPV";
            default -> name;
        };
    }

    /** Whether a word is, letter for letter, a keyword that Meander reads. */
    public static boolean isKnown(String word) {
        return form(word) != Form.UNKNOWN;
    }

    static Form form(String name) {
        return FORMS.getOrDefault(canonical(name), Form.UNKNOWN);
    }

    static boolean isArray(String name) {
        return form(name) == Form.ARRAY;
    }

    private static void define(Form form, String names) {
        names(names).forEach(name -> FORMS.put(name, form));
    }
}
