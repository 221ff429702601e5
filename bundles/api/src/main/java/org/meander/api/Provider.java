package org.meander.api;

import java.util.List;
import org.meander.api.input.Setting;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that a case can choose by name.
 *
 * <p>Register one as a Declarative Services component under the interface of its kind, with the property
 * {@value #NAME}. The name that the case gives wins; without one the configured default does, and then the highest
 * {@code service.ranking}. Providers are called from several jobs at once, so they keep no state between calls.
 */
@ConsumerType
public interface Provider {
    /** The service property that holds the provider's name. */
    String NAME = "meander.name";

    /** The keys that this provider reads under {@code method}. A key that no chosen provider declares is refused. */
    default List<Option> options() {
        return List.of();
    }

    /**
     * Checks this provider's options before any work starts.
     *
     * @param method the case's {@code method} section
     * @throws InputException if a value is not allowed
     */
    default void validate(Setting method) {}

    /**
     * Whether this provider can take a problem with a feature. The engine asks coefficient models, discretisations, auxiliary
     * spaces, bases, schemes, reductions and outputs, and refuses the case before any work if one that it needs cannot.
     */
    default boolean supports(Feature feature) {
        return false;
    }
}
