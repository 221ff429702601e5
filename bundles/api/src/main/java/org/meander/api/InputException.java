package org.meander.api;

import java.io.Serial;

/** Bad input. The message names the cause and the remedy, and is all that the user sees. */
public final class InputException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
