package org.meander.input.grdecl;

import java.nio.file.Path;
import org.meander.api.InputException;

/** A line of a deck or of a file that it includes. */
public record Place(Path file, int line) {
    public InputException error(String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }

    /** The place with no folders, for a warning. */
    public String brief() {
        return file.getFileName() + ", line " + line;
    }
}
