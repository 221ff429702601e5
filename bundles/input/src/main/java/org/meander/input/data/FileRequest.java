package org.meander.input.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.input.text.Limits;
import org.meander.input.text.Words;

/**
 * What a case asks of one data file.
 *
 * @param field the mapping that names the file
 */
record FileRequest(Path path, Setting field, Grid grid, Progress progress) {
    private static final int MOST_NAMES_SHOWN = 12;

    /**
     * Checks the shape that a file declares before its values are read, so that a small file cannot unpack into an array that
     * is of no use.
     *
     * @return the number of values
     */
    int admit(List<Integer> shape) {
        if (shape.stream().anyMatch(extent -> extent <= 0)) {
            throw error("the array has the shape " + Words.brief(shape.toString()) + "; save one that holds values");
        }
        double count = DataArray.count(shape);
        Limits.requireValues(count, this::error);
        if (!field.get("layer").present() && count > grid.nodes().size()) {
            throw new Layout(field, grid.dimension()).tooMany(shape, grid.cells());
        }
        return (int) count;
    }

    /** The array that {@code keyword} names, or the only one. Letter case counts only where it tells two names apart. */
    String pick(Collection<String> names) {
        Setting keyword = field.get("keyword");
        if (names.isEmpty()) {
            throw error("it holds no array of real numbers; save one");
        }
        List<String> matching = names.stream()
                .filter(name -> !keyword.present() || name.equalsIgnoreCase(keyword.text()))
                .toList();
        if (matching.size() == 1) {
            return matching.get(0);
        }
        if (!keyword.present()) {
            throw field.error(path + " holds " + listed(names) + "; pick one with 'keyword'");
        }
        if (matching.contains(keyword.text())) {
            return keyword.text();
        }
        throw keyword.error(path + " has no array of real numbers by this name; pick one of " + listed(names));
    }

    static String listed(Collection<String> names) {
        return names.stream().limit(MOST_NAMES_SHOWN).map(Words::brief).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_SHOWN ? " and " + (names.size() - MOST_NAMES_SHOWN) + " more" : "");
    }

    InputException error(String problem) {
        return new InputException(path + ": " + problem);
    }

    /** The error for whatever a library throws on a file that it cannot decode. */
    RuntimeException damaged(String format, Throwable failure) {
        Workers.SERIAL.checkCancelled();
        Throwable cause = failure;
        while (!(cause instanceof InputException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof InputException refusal) {
            return refusal;
        }
        String detail = cause instanceof IOException && cause.getMessage() != null
                ? " (" + Words.brief(cause.getMessage()) + ")"
                : "";
        return new InputException(
                path + ": this " + format + " is damaged, cut short or of a kind that cannot be read" + detail
                        + "; copy or save it again",
                failure);
    }
}
