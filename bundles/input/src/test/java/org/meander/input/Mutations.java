package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.meander.api.InputException;

/** Damages samples at random, and checks that a reader ends in a result or a refusal on one line. */
final class Mutations {
    /** {@code -Dmeander.fuzz=100} runs a hundred times as many. */
    private static final int TRIALS = 500 * Integer.getInteger("meander.fuzz", 1);

    private static final String[] PIECES =
            ("[ ] { } ( ) , ; : - -- / * & ! # ' \" \\ ^ < = . \n \r \t \0 \u00ff \u00c3 0 -1 1e999 1e-320"
                            + " 99999999999 nan null x t e &a *a <<: ? | % --- \\U \\x BOX COPY INCLUDE END sep=")
                    .split(" ", -1);

    private Mutations() {}

    /** Reads damaged bytes. */
    interface Target {
        void read(byte[] bytes) throws IOException;
    }

    /** Takes a sample with one character for each byte. */
    static void survive(String sample, Target target) throws IOException {
        target.read(sample.getBytes(StandardCharsets.ISO_8859_1));
        Random random = new Random(sample.hashCode());
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            StringBuilder text = new StringBuilder(sample);
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                mutate(text, random);
            }
            try {
                target.read(text.toString().getBytes(StandardCharsets.ISO_8859_1));
            } catch (InputException e) {
                refused++;
                assertThat(e.getMessage())
                        .as("%s", text)
                        .doesNotContain("Exception", "\n")
                        .containsAnyOf(": ", "; ")
                        .hasSizeLessThan(900);
            } catch (RuntimeException e) {
                throw new AssertionError("a crash on:\n" + text, e);
            }
        }
        assertThat(refused).as("refusals").isStrictlyBetween(0, TRIALS);
    }

    private static void mutate(StringBuilder text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(6));
        switch (random.nextInt(12)) {
            case 0 -> text.setLength(from);
            case 1, 2 -> text.delete(from, to);
            case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
            case 4 -> text.replace(from, to, String.valueOf((char) random.nextInt(256)));
            case 5 -> text.insert(from, ' ');
            default -> text.replace(from, random.nextBoolean() ? from : to, PIECES[random.nextInt(PIECES.length)]);
        }
    }
}
