package org.meander.input.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.meander.api.InputException;
import org.meander.support.input.Heap;
import org.meander.support.input.Wording;

/** The limits that hold for data files of every format. */
public final class Limits {
    public static final long LARGEST_FILE = 8L << 30;

    /** Enough for the nodes of the largest cube. */
    public static final int MOST_VALUES = 150_000_000;

    private Limits() {}

    /** The size of a file, once it is known to be one that may be read. */
    public static long fileSize(Path path, Function<String, InputException> error) {
        if (!Files.isRegularFile(path)) {
            throw error.apply(
                    Files.exists(path)
                            ? path + " is not a regular file; name one"
                            : path.toAbsolutePath().normalize()
                                    + " does not exist; a relative path starts from the folder of the file that gives it");
        }
        try {
            long size = Files.size(path);
            if (size > LARGEST_FILE) {
                throw error.apply(path + " has " + Wording.bytes((double) size) + ", and the limit is "
                        + Wording.bytes((double) LARGEST_FILE) + "; save the one array that you need as .npy");
            }
            return size;
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** Checks that an array may be read. It is held up to three times while it grows and is laid on the grid. */
    public static void requireValues(double count, Function<String, InputException> error) {
        if (count > MOST_VALUES) {
            throw error.apply("the array has at least " + Wording.number(count) + " values, and the limit is "
                    + MOST_VALUES + "; check its size and repeat counts, or cut out the part that you need");
        }
        Heap.require(32 * count, Wording.number(count) + " values", "cut out the part that you need", error);
    }
}
