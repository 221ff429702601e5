package org.meander.api.input;

import java.nio.file.Path;
import java.util.Map;
import org.meander.api.Progress;
import org.osgi.annotation.versioning.ProviderType;

/** Writes a case for a deck of ECLIPSE or OPM Flow. */
@ProviderType
public interface DeckImporter {
    /**
     * Writes the case in the deck's units, with its arrays in a folder beside it. A deck that is refused writes nothing.
     *
     * @param force whether to replace files other than those of an earlier import that nobody has changed since
     * @param progress takes a warning for each part of the deck that would change the answer and is not honoured
     * @return what {@code import --json} prints: {@code case}, {@code arrays}, {@code units}, {@code phase}, {@code cells},
     *     {@code active_cells}, {@code wells}, {@code steps}, {@code end} and {@code warnings}
     */
    Map<String, Object> importDeck(Path deck, Path caseFile, boolean force, Progress progress);
}
