package org.meander.support.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The headings of probes in a table that has other columns too. */
public final class ProbeHeadings {
    /** Follows the name of a probe that is also the heading of another column. */
    public static final String MARK = " (probe)";

    /** Follows the name of a probe or a well's quantity in the fine solution. */
    public static final String REFERENCE = " (reference)";

    private ProbeHeadings() {}

    /** The probes' names, each with the {@link #MARK} if it would repeat one of the other headings. */
    public static List<String> beside(Collection<String> others, List<String> probes) {
        Set<String> taken = new HashSet<>(others);
        taken.addAll(probes);
        List<String> headings = new ArrayList<>();
        for (String probe : probes) {
            String heading = probe;
            if (others.contains(probe)) {
                while (!taken.add(heading)) {
                    heading += MARK;
                }
            }
            headings.add(heading);
        }
        return headings;
    }
}
