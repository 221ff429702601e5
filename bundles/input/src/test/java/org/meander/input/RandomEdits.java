package org.meander.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;

/** Writes random arrays, boxes and edits in random layouts, and works out cell by cell what they give. */
final class RandomEdits {
    static final List<String> NAMES = List.of("PERMX", "PERMY", "PERMZ");

    private static final int[] SIZE = {4, 3, 2};
    private static final int[] WHOLE = {1, 4, 1, 3, 1, 2};
    private static final List<String> EDITS = List.of("EQUALS", "ADD", "MULTIPLY", "MINVALUE", "MAXVALUE", "COPY");

    final StringBuilder text = new StringBuilder();
    final double[][] values = new double[3][24];

    private final Random random;
    private int[] open = WHOLE;

    RandomEdits(long seed) {
        random = new Random(seed);
        for (int array = 0; array < 3; array++) {
            array(array);
        }
        for (int step = 0; step < 8; step++) {
            switch (random.nextInt(8)) {
                case 0 -> array(random.nextInt(3));
                case 1 -> {
                    open = box();
                    keyword("BOX");
                    items(open);
                    slash();
                }
                case 2 -> {
                    open = WHOLE;
                    keyword("ENDBOX");
                }
                case 3 ->
                    text.append(pick(
                            "SKIP\nMULTIPLY\n PERMX 7 /\n/\nENDSKIP\n", "RPTGRID\n PERMX\n PERMZ /\n", "NOECHO\n"));
                default -> edit(EDITS.get(random.nextInt(EDITS.size())));
            }
        }
    }

    private void array(int array) {
        keyword(NAMES.get(array));
        within(open, cell -> {
            values[array][cell] = 1 + random.nextInt(99);
            item(pick("", "1*") + (int) values[array][cell] + pick("", ".0", "E0", "D+00"));
        });
        slash();
    }

    private void edit(String name) {
        keyword(name);
        int[] box = open;
        for (int record = random.nextInt(3); record >= 0; record--) {
            int target = random.nextInt(3);
            int source = random.nextInt(3);
            double number = (1 + random.nextInt(40)) / 4.0;
            String quote = pick("", "'");
            text.append(' ').append(quote + NAMES.get(name.equals("COPY") ? source : target) + quote + " ");
            item(name.equals("COPY") ? NAMES.get(target) : Double.toString(number));
            if (random.nextBoolean()) {
                box = box();
                items(box);
            } else {
                text.append(pick("", "6* "));
            }
            slash();
            double[] to = values[target];
            within(
                    box,
                    cell -> to[cell] = switch (name) {
                        case "EQUALS" -> number;
                        case "ADD" -> to[cell] + number;
                        case "MULTIPLY" -> to[cell] * number;
                        case "MINVALUE" -> Math.max(to[cell], number);
                        case "MAXVALUE" -> Math.min(to[cell], number);
                        default -> values[source][cell];
                    });
        }
        text.append("/\n");
    }

    private int[] box() {
        int[] box = new int[6];
        for (int axis = 0; axis < 3; axis++) {
            box[2 * axis] = 1 + random.nextInt(SIZE[axis]);
            box[2 * axis + 1] = box[2 * axis] + random.nextInt(SIZE[axis] - box[2 * axis] + 1);
        }
        return box;
    }

    private static void within(int[] box, IntConsumer action) {
        for (int k = box[4]; k <= box[5]; k++) {
            for (int j = box[2]; j <= box[3]; j++) {
                for (int i = box[0]; i <= box[1]; i++) {
                    action.accept(i - 1 + 4 * (j - 1) + 12 * (k - 1));
                }
            }
        }
    }

    private void keyword(String name) {
        text.append(random.nextInt(5) == 0 ? name.toLowerCase(Locale.ROOT) : name)
                .append(pick("", "", "  -- a / comment", "   as in March"))
                .append(pick("\n", "\r\n", "\n\n"));
    }

    private void items(int[] numbers) {
        Arrays.stream(numbers).forEach(number -> item(Integer.toString(number)));
    }

    private void item(String item) {
        text.append(item).append(pick(" ", " ", "\t", ", ", "\n ", " -- 5 /\n "));
    }

    private void slash() {
        text.append(pick("/\n", "/ 3 more\n", "\n/\n"));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
