package org.meander.engine;

import java.util.Map;
import org.meander.api.InputException;
import org.meander.api.run.Job;

/**
 * What holds for all jobs, as configured.
 *
 * @param values by key: the name of the default provider of a kind, {@code threads} and {@code cache.megabytes}
 * @param oneShot whether the process ends after one command, so that keeping a basis for later ones would be waste
 */
public record Configuration(Map<String, String> values, boolean oneShot) {
    public Configuration {
        values = Map.copyOf(values);
    }

    /** The threads of a job that does not say; by default one for each processor. */
    int threads() {
        int given = number("threads", 0, Job.MOST_THREADS);
        return given > 0 ? given : Runtime.getRuntime().availableProcessors();
    }

    /** The size of the cache; by default a quarter of the heap, and at most three. */
    long cacheBytes() {
        long quarter = Runtime.getRuntime().maxMemory() / 4;
        int given = number("cache.megabytes", -1, Integer.MAX_VALUE);
        return given < 0 ? quarter : Math.min((long) given << 20, 3 * quarter);
    }

    /** The least value stands for the default. A bad value fails each job, where the user sees it. */
    private int number(String key, int least, int most) {
        String text = values.getOrDefault(key, "auto");
        if (text.equalsIgnoreCase("auto")) {
            return least;
        }
        if (!text.matches("-?[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new InputException("the configuration org.meander.engine sets " + key + " = " + text
                    + "; give a whole number from 0 to " + most + ", or auto");
        }
        return Integer.parseInt(text);
    }
}
