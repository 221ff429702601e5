package org.meander.launcher;

import java.io.Serial;

/** A mistake in the command line or the configuration files, which ends the process with status 2. */
final class UsageException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
