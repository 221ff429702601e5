package org.meander.engine.providers;

import java.io.Serial;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;

/** A failure whose provider is known. It leaves the engine as a {@link SolveException}. */
public final class ProviderFailure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final boolean stopped;
    private final boolean updated;

    /** The problem completes a sentence that starts with the provider. */
    public ProviderFailure(Offer<?> provider, String problem) {
        this(provider, problem, null);
    }

    public ProviderFailure(Offer<?> provider, String problem, @Nullable Throwable cause) {
        super(
                provider + (provider.withdrawn() ? " was stopped or updated during the job, and " : " ") + problem,
                cause);
        stopped = provider.withdrawn();
        updated = provider.updated();
    }

    /** Whether the provider's bundle was updated, so that the job may succeed on its new version. */
    public boolean updated() {
        return updated;
    }

    /** Whether the provider's bundle had gone, which explains any failure. */
    public boolean stopped() {
        return stopped;
    }
}
