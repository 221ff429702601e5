package org.meander.input.deck;

/** The patterns that stand for several wells or faults: {@code *} is any text, and {@code ?} any one letter. */
final class NamePattern {
    private NamePattern() {}

    static boolean isPattern(String name) {
        return name.contains("*") || name.contains("?");
    }

    /** Only the last star need ever take more letters, so this never takes exponential time, as a regex may. */
    static boolean matches(String pattern, String name) {
        int at = 0;
        int star = -1;
        int resume = 0;
        for (int letter = 0; letter < name.length(); ) {
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                star = at++;
                resume = letter;
            } else if (at < pattern.length()
                    && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(letter))) {
                at++;
                letter++;
            } else if (star >= 0) {
                at = star + 1;
                letter = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(at).chars().allMatch(c -> c == '*');
    }
}
