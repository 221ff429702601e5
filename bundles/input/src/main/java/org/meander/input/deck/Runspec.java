package org.meander.input.deck;

import java.util.List;
import java.util.stream.Stream;
import org.meander.input.grdecl.Deck;

/** The switches of a deck's first section. Elsewhere FIELD and WATER may be the names of groups. */
final class Runspec {
    private Runspec() {}

    static boolean has(Deck deck, String name) {
        return deck.all(name).stream()
                .anyMatch(keyword ->
                        keyword.section().equals("RUNSPEC") || keyword.section().isEmpty());
    }

    /** The phases, of which the case takes the first. */
    static List<String> phases(Deck deck) {
        return Stream.of("WATER", "OIL", "GAS")
                .filter(phase -> has(deck, phase))
                .toList();
    }
}
