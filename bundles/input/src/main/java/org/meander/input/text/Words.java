package org.meander.input.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Helps messages to quote users' text and to suggest what was meant. */
public final class Words {
    private static final int LONGEST_QUOTE = 70;

    private Words() {}

    /** The form in which names are compared. */
    public static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** Text on one line, cut short if it is long. */
    public static String brief(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE - 3) + "..." : text;
        return cut.replaceAll("\\p{Cc}", " ");
    }

    public static String quote(String text) {
        return "'" + brief(text) + "'";
    }

    /** The remedy for a name that is not known: the nearest one if any is near, and otherwise all of them. */
    public static String suggest(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "remove it";
        }
        return nearest(name, known)
                .map(near -> "did you mean '" + near + "'?")
                .orElseGet(() -> "use one of " + String.join(", ", known));
    }

    /** The known name that a slip of the keyboard most likely turned into the given one. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String folded = fold(brief(name));
        int allowed = Math.max(1, (folded.length() + 1) / 3);
        return known.stream()
                .filter(other -> distance(folded, fold(other)) <= allowed || startAlike(folded, fold(other)))
                .min(Comparator.comparingInt((String other) -> distance(folded, fold(other)))
                        .thenComparing(other -> !folded.startsWith(fold(other))));
    }

    private static boolean startAlike(String a, String b) {
        return Math.min(a.length(), b.length()) >= 4 && (a.startsWith(b) || b.startsWith(a));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
