package org.meander.input.grdecl;

import java.util.List;

/**
 * A keyword of a deck, or the name of an array that an edit changes.
 *
 * @param section the name of the section that it stands in; empty in a file without sections
 * @param records none unless they were asked for
 */
public record DeckKeyword(String name, String section, Place place, List<DeckRecord> records) {
    /** The first record, or one in which every item is defaulted. */
    public DeckRecord first() {
        return records.isEmpty() ? new DeckRecord(name, List.of(), place) : records.get(0);
    }
}
