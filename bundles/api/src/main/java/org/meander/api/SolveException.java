package org.meander.api;

import java.io.Serial;

/** A computation on valid input that gave no result, such as a solver that did not converge. */
public final class SolveException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    public SolveException(String message) {
        super(message);
    }

    public SolveException(String message, Throwable cause) {
        super(message, cause);
    }
}
