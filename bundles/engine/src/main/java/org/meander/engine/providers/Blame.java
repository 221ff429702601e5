package org.meander.engine.providers;

import java.util.List;
import org.meander.api.SolveException;

/**
 * Finds the provider in which a failure arose. Providers call each other (a basis calls the scheme, which calls the
 * kernel), so the stack is read from the top. That costs nothing while all goes well, unlike a wrapper round the kernel.
 */
final class Blame {
    private Blame() {}

    /**
     * A failure that names its provider.
     *
     * @param called the provider that the engine called, which is blamed unless the stack shows another
     */
    static ProviderFailure of(Throwable thrown, Offer<?> called, List<Offer<?>> offers) {
        String what = thrown instanceof SolveException ? thrown.getMessage() : thrown.toString();
        return new ProviderFailure(culprit(thrown, called, offers), "failed: " + what, thrown);
    }

    private static Offer<?> culprit(Throwable thrown, Offer<?> called, List<Offer<?>> offers) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            Offer<?> best = called;
            for (Offer<?> offer : offers) {
                if (kinship(offer, frame) > kinship(best, frame)) {
                    best = offer;
                }
            }
            if (kinship(best, frame) > 0) {
                return best;
            }
        }
        return called;
    }

    /** 2 for a frame in the provider's own class or one nested in it, 1 in its package or below, and otherwise 0. */
    private static int kinship(Offer<?> offer, StackTraceElement frame) {
        String own = offer.className().orElse("");
        String other = frame.getClassName();
        if (other.equals(own) || other.startsWith(own + "$")) {
            return 2;
        }
        int dot = own.lastIndexOf('.');
        return dot > 0 && other.startsWith(own.substring(0, dot + 1)) ? 1 : 0;
    }
}
