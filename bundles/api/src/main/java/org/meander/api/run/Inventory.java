package org.meander.api.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.Option;

/**
 * The installed providers, and what keeps others from working.
 *
 * @param providers by kind, and within a kind from the highest ranking down
 * @param problems a sentence for each repeated name, unsatisfied component and unresolved bundle
 */
public record Inventory(List<Item> providers, List<String> problems) {
    public Inventory {
        providers = List.copyOf(providers);
        problems = List.copyOf(problems);
    }

    /**
     * One provider.
     *
     * @param kind its key under {@code method}, or {@code output}
     * @param bundle the symbolic name and version of its bundle
     * @param byDefault whether a case that names no provider of this kind gets it
     * @param unavailable why it cannot be used, if it cannot
     */
    public record Item(
            String kind,
            String name,
            String bundle,
            boolean byDefault,
            List<Option> options,
            @Nullable String unavailable) {
        public Item {
            options = List.copyOf(options);
        }
    }
}
