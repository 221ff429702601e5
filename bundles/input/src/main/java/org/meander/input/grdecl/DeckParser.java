package org.meander.input.grdecl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.input.grdecl.Deck.Scope;
import org.meander.input.grdecl.Keywords.Form;
import org.meander.support.input.Heap;

/** One pass through a deck. It tells keywords from data, and hands each keyword's data to whoever keeps them. */
final class DeckParser {
    private static final int MOST_NAMES = 10_000;
    private static final int MOST_ITEMS = 20_000_000;
    private static final Set<String> LOCAL_GRIDS = Keywords.names("CARFIN RADFIN RADFIN4 REFINE");
    private static final Set<String> OF_THE_GRID = Keywords.names("NNC PINCH GRIDUNIT");

    /** Keywords of no form that is known, whose numbers are not those of cells. */
    private static final Set<String> NO_PROPERTY = Keywords.names("MAPAXES COORDSYS GRIDFILE");

    private static final Map<String, String> MULTIPLIER_OF =
            Map.of("TRANX", "MULTX", "TRANY", "MULTY", "TRANZ", "MULTZ", "PORV", "MULTPV");

    private final DeckText text;
    private final Set<String> needed;
    private final Scope scope;
    private final CellArrays arrays;
    private final Edits edits;
    private final List<DeckKeyword> keywords = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final Set<String> properties = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private String title = "";
    private String section = "";
    private @Nullable CellBox box;
    private long items;

    DeckParser(DeckText text, Set<String> needed, Scope scope, CellArrays arrays) {
        this.text = text;
        this.needed = needed;
        this.scope = scope;
        this.arrays = arrays;
        edits = new Edits(arrays, needed);
    }

    /** Reads to the end, and returns the arrays that another pass must keep too. */
    Set<String> parse() {
        for (DeckLine line = text.next(); line != null; line = text.next()) {
            String name = Keywords.canonical(line.word());
            Form form = Keywords.form(name);
            if (form == Form.UNKNOWN && needed.contains(name)) {
                form = Form.ARRAY;
            }
            if (name.isEmpty() || !isKeyword(line, name, form)) {
                continue;
            }
            if (name.equals("END") || (scope != Scope.WHOLE && (name.equals("SUMMARY") || name.equals("SCHEDULE")))) {
                break;
            }
            read(name, form, line);
        }
        arrays.endEdit();
        return edits.lacking();
    }

    /** A line that starts with a word may also be a record of a keyword that is being skipped. */
    private boolean isKeyword(DeckLine line, String name, Form form) {
        if (section.equals("SUMMARY")) {
            return name.equals("SCHEDULE") || name.equals("END");
        }
        if (!line.closed()) {
            return true;
        }
        return switch (form) {
            case SECTION, FLAG -> !line.restIsRecord();
            case UNKNOWN -> line.restIsNumbers() && !section.equals("SCHEDULE");
            default -> true;
        };
    }

    private void read(String name, Form form, DeckLine line) {
        Place place = line.place();
        if (LOCAL_GRIDS.contains(name)) {
            throw place.error(name + " (a local grid) is not supported; remove it, or refine whole rows of cells");
        }
        if (name.equals("IMPORT")) {
            throw place.error("IMPORT of a binary file is not supported; export its arrays as text");
        }
        switch (form) {
            case SECTION -> begin(name);
            case FLAG -> flag(name, place);
            case EDIT -> edit(name, new DeckData(text, line, name, form), place);
            case ARRAY, UNKNOWN -> array(name, new DeckData(text, line, name, form), place);
            case MNEMONICS -> new DeckData(text, line, name, form).skipRecord();
            case RECORD, LIST, TABLES -> records(name, form, new DeckData(text, line, name, form), place);
        }
    }

    /** A box ends with its section. */
    private void begin(String name) {
        section = name;
        box = null;
        arrays.endEdit();
        if (name.equals("EDIT")) {
            arrays.beginEdit();
        }
    }

    private void flag(String name, Place place) {
        switch (name) {
            case "TITLE" -> title = text.freeText();
            case "ENDBOX" -> box = null;
            case "ACTIONX" -> {
                // The keywords of an action hold only once its condition is met.
                mention(name, place);
                DeckLine line = text.next();
                while (line != null && !line.word().equals("ENDACTIO")) {
                    line = text.next();
                }
                if (line == null) {
                    throw place.error("ACTIONX is not closed; end it with ENDACTIO");
                }
            }
            default -> mention(name, place);
        }
    }

    private void array(String name, DeckData data, Place place) {
        mention(name, place);
        if (section.equals("SCHEDULE")) {
            return;
        }
        if (!Keywords.GEOMETRY.contains(name) && !NO_PROPERTY.contains(name) && data.startsWithNumber()) {
            properties.add(name);
        }
        if (needed.contains(name) && edits.lacking().isEmpty()) {
            arrays.assign(name, data.array(arrays.expected(name, box)), box, place);
        }
    }

    private void edit(String name, DeckData data, Place place) {
        boolean inline = data.startsInline();
        CellBox within = box;
        for (DeckRecord record = data.nextRecord(); record != null; record = data.nextRecord()) {
            String target = Edits.target(record);
            if (scope == Scope.WHOLE && (name.equals("MULTIPLY") || name.equals("MULTIREG"))) {
                target = MULTIPLIER_OF.getOrDefault(target, target);
            }
            if (inline && needed.contains(target) && warnings.isEmpty()) {
                warnings.add(place.brief() + ": the record on the line of " + name + " is applied, but ECLIPSE and"
                        + " Flow take it for a remark. Move it to the next line, or remove it.");
            }
            inline = false;
            mention(target, record.place());
            within = Edits.box(record, within);
            if (!section.equals("SCHEDULE")) {
                properties.add(target);
                edits.apply(record, target, within);
            }
        }
    }

    private void records(String name, Form form, DeckData data, Place place) {
        switch (name) {
            case "BOX" -> box = new CellBox(data.record(), 1);
            case "GRIDOPTS" -> edits.gridOptions(data.record());
            case "DIMENS", "SPECGRID" -> {
                DeckRecord record = data.record();
                arrays.declare(record);
                if (name.equals("SPECGRID") && record.word(5, "F").startsWith("T")) {
                    mention("RADIAL", place);
                }
            }
            default -> {
                if (scope == Scope.WHOLE || (scope == Scope.GRID && OF_THE_GRID.contains(name))) {
                    keep(name, form, data, place);
                } else {
                    mention(name, place);
                    if (form == Form.LIST) {
                        data.skipList();
                    }
                }
            }
        }
    }

    private void keep(String name, Form form, DeckData data, Place place) {
        List<DeckRecord> records = new ArrayList<>();
        DeckRecord record = form == Form.RECORD ? data.record() : data.nextRecord();
        count(1, place);
        while (record != null) {
            count(record.size() + 1, record.place());
            records.add(record);
            record = form == Form.RECORD ? null : data.nextRecord();
        }
        keywords.add(new DeckKeyword(name, section, place, records));
    }

    private void count(int more, Place place) {
        items += more;
        if (items > MOST_ITEMS) {
            throw place.error("the records of a deck are limited to " + MOST_ITEMS + " items; shorten its schedule");
        }
        Heap.require(200.0 * items, "the records up to here", "shorten the schedule", place::error);
    }

    private void mention(String name, Place place) {
        if (seen.add(section + " " + name)) {
            keywords.add(new DeckKeyword(name, section, place, List.of()));
        }
        if (seen.size() > MOST_NAMES) {
            throw place.error("a file is limited to " + MOST_NAMES + " different keywords; check that it is GRDECL");
        }
    }

    String title() {
        return title;
    }

    CellArrays arrays() {
        return arrays;
    }

    Set<String> properties() {
        return properties;
    }

    List<DeckKeyword> keywords() {
        return keywords;
    }

    List<String> warnings() {
        return warnings;
    }
}
