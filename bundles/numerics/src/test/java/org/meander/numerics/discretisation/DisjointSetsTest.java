package org.meander.numerics.discretisation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DisjointSetsTest {
    @Test
    void agreesWithRelabellingEveryMember() {
        Random random = new Random(3);
        int size = 200;
        DisjointSets sets = new DisjointSets(size);
        int[] least = IntStream.range(0, size).toArray();
        for (int join = 0; join < 300; join++) {
            int one = random.nextInt(size);
            int other = random.nextInt(size);
            int kept = Math.min(least[one], least[other]);
            int dropped = Math.max(least[one], least[other]);
            assertThat(sets.join(one, other)).isEqualTo(kept != dropped);
            Arrays.setAll(least, member -> least[member] == dropped ? kept : least[member]);
            if (join % 50 == 49) {
                assertThat(sets.labels()).isEqualTo(least);
            }
        }
    }
}
