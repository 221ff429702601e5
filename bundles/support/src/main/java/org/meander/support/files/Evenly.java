package org.meander.support.files;

import java.util.ArrayList;
import java.util.List;

/** Chooses which of too many steps or times to show. */
public final class Evenly {
    private Evenly() {}

    /** All numbers below {@code count}, or {@code most} of them evenly spread from the first to the last. */
    public static List<Integer> spread(int count, int most) {
        List<Integer> chosen = new ArrayList<>();
        for (int i = 0; i < Math.min(count, most); i++) {
            chosen.add(count <= most ? i : (int) (i * (count - 1L) / (most - 1)));
        }
        return chosen;
    }
}
