package org.meander.input.text;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;

/** Gathers what the numbers of a table show about its decimal mark. {@code 1,234} alone shows nothing. */
public final class DecimalMark {
    private @Nullable String onlyPoint;
    private @Nullable String onlyComma;
    private @Nullable String eitherWithPoint;
    private @Nullable String eitherWithComma;
    private boolean grouped;

    /** Takes a cell; one that is no number is ignored. */
    public void see(String cell, int line) {
        boolean point = cell.indexOf('.') >= 0;
        boolean comma = cell.indexOf(',') >= 0;
        if (!comma && (!point || (onlyPoint != null && onlyComma == null))) {
            return;
        }
        boolean asPoint = Numerals.parse(cell, false).isPresent();
        boolean asComma = Numerals.parse(cell, true).isPresent();
        String example = Words.quote(cell) + " in line " + line;
        grouped |= point && comma && (asPoint || asComma);
        if (asPoint && asComma && comma) {
            eitherWithComma = Objects.requireNonNullElse(eitherWithComma, example);
        } else if (asPoint && asComma) {
            eitherWithPoint = Objects.requireNonNullElse(eitherWithPoint, example);
        } else if (asPoint) {
            onlyPoint = Objects.requireNonNullElse(onlyPoint, example);
        } else if (asComma) {
            onlyComma = Objects.requireNonNullElse(onlyComma, example);
        }
    }

    /**
     * Whether the mark is a comma.
     *
     * @param semicolons whether cells are separated by semicolons, as they are where the comma is the decimal mark
     * @param error makes the error for a file that leaves this open, from a description of the doubt
     */
    public boolean isComma(boolean semicolons, Function<String, InputException> error) {
        if (onlyPoint != null && onlyComma != null) {
            throw error.apply(onlyPoint + " has a decimal point, but " + onlyComma + " has a decimal comma");
        }
        boolean comma = onlyComma != null || (semicolons && onlyPoint == null && eitherWithComma != null);
        String doubt = comma ? eitherWithPoint : eitherWithComma;
        if (doubt != null && !grouped) {
            throw error.apply(doubt + " may have a decimal mark or a separator of thousands");
        }
        return comma;
    }
}
