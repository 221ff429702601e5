package org.meander.input.deck;

import static org.meander.input.grdecl.Keywords.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckKeyword;
import org.meander.input.grdecl.Keywords;
import org.meander.input.text.Words;

/** Names the keywords that the case leaves out. A keyword is passed over in silence only if it is listed as harmless. */
final class Omissions {
    private static final Set<String> BEFORE_THE_SCHEDULE = names("""
            METRIC FIELD WATER OIL GAS NOGRAV START GRIDUNIT ACTNUM PERMX PERMY PERMZ PORO NTG MINPV MINPVV PINCH
            PINCHOUT NNC FAULTS MULTFLT PVTW PVCDO PVDO ROCK DENSITY GRAVITY EQUIL PRESSURE PVTNUM EQLNUM ROCKNUM""");

    private static final Set<String> IN_THE_SCHEDULE = names("""
            WELSPECS COMPDAT COMPORD COMPLUMP WCONPROD WCONINJE WCONHIST WCONINJH WELTARG WELOPEN WPIMULT WEFAC WLIST
            TSTEP DATES""");

    /** Sizes of tables, output, labels, and the settings of a simulator's own solvers. */
    private static final Set<String> HARMLESS = names("""
            ECHO NOECHO MESSAGES MESSAGE MSGFILE NOWARN WARN COLUMNS DEBUG FORMFEED MEMORY NOSIM MONITOR NOMONITO
            NOINSPEC NORSSPEC UNIFIN UNIFOUT UNIFOUTS MULTIN MULTOUT FMTIN FMTOUT INIT GRIDFILE NOGGF SAVE PARALLEL
            BLACKOIL NEWTRAN NONNC CPR NSTACK NUPCOL IMPLICIT TUNING TUNINGDP TUNINGL TUNINGS NEXTSTEP NEXT ZIPPY2
            MAPAXES MAPUNITS COORDSYS NUMRES GDORIENT TABDIMS EQLDIMS WELLDIMS REGDIMS FAULTDIM AQUDIMS VFPPDIMS
            VFPIDIMS WSEGDIMS SMRYDIMS UDQDIMS UDADIMS ACTDIMS UDQPARAM EQLOPTS FIPNUM FIPSEP FLUXNUM MULTNUM OPERNUM
            SATNUM IMBNUM GRUPTREE DATUM DATUMR WRFT WRFTPLT WPAVE WPAVEDEP SKIPREST SUMTHIN RPTONLY RPTONLYO RPTSMRY
            EXCEL SEPARATE RUNSUM VFPPROD VFPINJ VFPCHK TRACERS TRACER WTRACER FILEUNIT""");

    /** These change nothing where there is one phase. */
    private static final Set<String> OF_SEVERAL_PHASES = names("""
            DISGAS VAPOIL SWOF SGOF SLGOF SWFN SGFN SOF2 SOF3 SGWFN STONE STONE1 STONE2 PVTO PVTG PVDG RSCONST RSCONSTT
            RSVD RVVD PBVD PDVD RS RV PBUB PDEW SWAT SGAS SOIL SWATINIT DRSDT DRVDT VAPPARS SATOPTS EHYSTR ENDSCALE
            SCALECRS SWL SWCR SWU SGL SGCR SGU SOWCR SOGCR KRW KRO KRG KRWR KRORW KRORG KRGR PCW PCG FILLEPS JFUNC""");

    private static final List<Map.Entry<String, Set<String>>> KINDS = List.of(
            Map.entry(
                    "The case has no aquifers, and its sides are closed",
                    names("AQUCT AQUFETP AQUFLUX AQUANCON AQUCHWAT AQUNUM AQUCON AQUTAB BC BCCON BCPROP SOURCE")),
            Map.entry(
                    "Flow between cells, their pore volumes and their depths follow from the grid and the rock alone",
                    names("""
                            TRANX TRANY TRANZ PORV DEPTH MULTREGT MULTREGP EDITNNC EDITNNCR THPRES THPRESFT OLDTRAN
                            OLDTRANR PINCHREG PINCHNUM PINCHXY PERMXY PERMYZ PERMZX""")),
            Map.entry("The rock has one constant compressibility", names("ROCKCOMP ROCKTAB ROCKOPTS ROCK2D OVERBURD")),
            Map.entry(
                    "Each well keeps to its own controls, whatever its group does",
                    names(
                            "GCONPROD GCONINJE GCONSUMP GCONSALE GRUPTARG GEFAC WGRUPCON GUIDERAT GPMAINT GRUPNET NETWORK")),
            Map.entry(
                    "Wells open, shut and change only at the times that the schedule gives",
                    names(
                            "ACTIONX ACTION ACTIONW ACTIONG UDQ PYACTION WECON CECON GECON WTEST WHISTCTL WTMULT WELCNTL")),
            Map.entry(
                    "A wellbore has no friction, and the indices of COMPDAT",
                    names("WELSEGS COMPSEGS WSEGVALV WSEGSICD WSEGAICD WFRICTN WELPI CSKIN WDFAC COMPTRAJ WELTRAJ")),
            Map.entry(
                    "The fluid is the same everywhere and at all times",
                    names("THERMAL TEMP POLYMER BRINE SOLVENT FOAM CO2STORE API WPOLYMER WSALT WTEMP")));

    private static final String SCHEDULED = "The rock and the grid do not change during the schedule";
    private static final String UNKNOWN = "Meander does not know whether these change the answer";

    private Omissions() {}

    /** Starts with the phases, since they matter most. */
    static void report(Deck deck, Remarks remarks) {
        List<String> phases = Runspec.phases(deck);
        Map<String, Map<String, DeckKeyword>> found = new LinkedHashMap<>();
        List<String> ofPhases = new ArrayList<>();
        for (DeckKeyword keyword : deck.keywords()) {
            String name = keyword.name();
            boolean ofOil = phases.contains("WATER") && (name.equals("PVDO") || name.equals("PVCDO"));
            if (OF_SEVERAL_PHASES.contains(name) || ofOil) {
                ofPhases.add(name);
            } else if (!HARMLESS.contains(name) && !isHonoured(keyword)) {
                found.computeIfAbsent(kind(keyword), kind -> new LinkedHashMap<>())
                        .putIfAbsent(name, keyword);
            }
        }
        if (phases.size() > 1) {
            remarks.warn(phases(phases, ofPhases.stream().distinct().toList()));
        }
        found.forEach((kind, keywords) -> remarks.warn("Not honoured: "
                + keywords.values().stream()
                        .map(keyword -> Words.brief(keyword.name()) + " ("
                                + keyword.place().brief() + ")")
                        .collect(Collectors.joining(", "))
                + ". " + kind + "."));
    }

    private static String phases(List<String> phases, List<String> keywords) {
        String own = phases.get(0).toLowerCase(Locale.ROOT);
        return "The deck has " + phases.size() + " phases (" + String.join(", ", phases) + "), and the case has one: "
                + own + " fills the pores. So its answer is not the deck's. A rate of liquid is taken as one of " + own
                + (phases.contains("GAS") ? ", and a rate of gas as the " + own + " that fills as much rock." : ".")
                + (keywords.isEmpty() ? "" : " Not honoured: " + String.join(", ", keywords) + ".");
    }

    private static boolean isHonoured(DeckKeyword keyword) {
        return IN_THE_SCHEDULE.contains(keyword.name())
                || (isOfTheReservoir(keyword.name()) && !keyword.section().equals("SCHEDULE"))
                // Here it names a group, in a record that goes on over a line's end.
                || keyword.name().equals("FIELD");
    }

    private static boolean isOfTheReservoir(String name) {
        return BEFORE_THE_SCHEDULE.contains(name)
                || Keywords.GEOMETRY.contains(name)
                || Keywords.MULTIPLIERS.contains(name);
    }

    private static String kind(DeckKeyword keyword) {
        return KINDS.stream()
                .filter(kind -> kind.getValue().contains(keyword.name()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(isOfTheReservoir(keyword.name()) ? SCHEDULED : UNKNOWN);
    }
}
