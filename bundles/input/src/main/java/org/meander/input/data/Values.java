package org.meander.input.data;

import java.util.Arrays;
import java.util.function.Function;
import org.meander.api.InputException;
import org.meander.input.text.Limits;
import org.meander.input.text.Numerals;
import org.meander.input.text.Words;

/** A growing list of numbers that refuses to outgrow the limit or the heap. */
final class Values {
    private final Function<String, InputException> error;
    private double[] values = new double[256];
    private int size;

    /** Takes what makes an error at the place being read. */
    Values(Function<String, InputException> error) {
        this.error = error;
    }

    /** Adds a number, or a repeated one written as {@code 20*1.5}. */
    void add(String token, boolean decimalComma, String remedy) {
        int star = token.indexOf('*');
        double count = 1;
        if (star >= 0) {
            String repeat = token.substring(0, star);
            count = repeat.chars().allMatch(Character::isDigit)
                    ? Numerals.parse(repeat).orElse(0)
                    : 0;
            if (count == 0 || star == token.length() - 1) {
                throw error.apply(
                        Words.quote(token) + " is not a repeat with a value; write a positive count, * and a number");
            }
        }
        double value = Numerals.parse(token.substring(star + 1), decimalComma)
                .orElseThrow(() -> error.apply(
                        (token.isEmpty() ? "an empty cell" : Words.quote(token)) + " is not a number; " + remedy));
        if (size + count > values.length) {
            Limits.requireValues(size + count, error);
            values = Arrays.copyOf(values, (int) Math.min(Limits.MOST_VALUES, Math.max(size + count, 1.5 * size)));
        }
        Arrays.fill(values, size, size + (int) count, value);
        size += (int) count;
    }

    int size() {
        return size;
    }

    double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
