package org.meander.input.deck;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meander.input.grdecl.DeckRecord;

/** What an import has to tell, in order. A thing that many records have in common is told once. */
final class Remarks {
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Says how the case's answer may differ from the deck's. */
    void warn(String text) {
        warnings.putIfAbsent(text, text);
    }

    /** The same for a record, after its keyword and place. */
    void warn(DeckRecord record, String text) {
        warnings.putIfAbsent(
                record.keyword() + text,
                record.keyword() + " (" + record.place().brief() + "): " + text);
    }

    void note(String text) {
        notes.add(text);
    }

    List<String> warnings() {
        return List.copyOf(warnings.values());
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
