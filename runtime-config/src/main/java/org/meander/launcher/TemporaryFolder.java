package org.meander.launcher;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds out whether a failed start is the fault of the temporary folder. Felix would blame the bundle that it was at. */
final class TemporaryFolder {
    /** More than a start writes, since a failed one may have freed its own part again. */
    private static final int TRIAL_BYTES = 2 << 20;

    private TemporaryFolder() {}

    /** What is wrong with the folder and what to do, if it cannot be written. */
    static Optional<String> problem() {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            Path trial = Files.createTempFile(folder, "meander-", "");
            try {
                Files.write(trial, new byte[TRIAL_BYTES]);
            } finally {
                Files.delete(trial);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("cannot write in the temporary folder " + folder + ": " + reason(e)
                    + "; name another with MEANDER_OPTS=-Djava.io.tmpdir=DIR");
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
    }
}
