package org.meander.cli;

import java.util.Optional;

/** Finds the services that commands call. */
public interface Services {
    /** The preferred service of a type, if there is one. */
    <T> Optional<T> find(Class<T> type);
}
