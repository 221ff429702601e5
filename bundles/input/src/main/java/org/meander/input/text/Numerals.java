package org.meander.input.text;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads numbers as programs and spreadsheets write them, whatever the locale. */
public final class Numerals {
    private static final Pattern GROUPED_BY_COMMAS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[, ']\\d{3}){1,6}(?:\\.\\d*)?");
    private static final Pattern GROUPED_BY_POINTS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[. ']\\d{3}){1,6}(?:,\\d*)?");

    private Numerals() {}

    /** A number with a decimal point and an exponent marked E or D. NaN and infinities count as numbers. */
    public static OptionalDouble parse(String text) {
        String plain = text.replace('\u2212', '-');
        if (isNumeral(plain)) {
            return OptionalDouble.of(Double.parseDouble(plain.replace('D', 'e').replace('d', 'e')));
        }
        return switch (plain.toLowerCase(Locale.ROOT)) {
            case "nan", "-nan" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    /** A number that may have its thousands separated, with a decimal comma or a decimal point. */
    public static OptionalDouble parse(String text, boolean decimalComma) {
        if (decimalComma ? text.indexOf('.') < 0 : text.indexOf(',') < 0) {
            OptionalDouble plain = parse(text.replace(',', '.'));
            if (plain.isPresent()) {
                return plain;
            }
        }
        if (!(decimalComma ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS)
                .matcher(text)
                .matches()) {
            return OptionalDouble.empty();
        }
        return parse(text.replaceAll(decimalComma ? "[. ']" : "[, ']", "").replace(',', '.'));
    }

    /** Whether text is a number with one decimal mark or the other. */
    public static boolean isNumber(String text) {
        return isNumeral(text)
                || parse(text, false).isPresent()
                || parse(text, true).isPresent();
    }

    /** Java's own parser also takes hexadecimal and type suffixes, so the form is checked first. */
    private static boolean isNumeral(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (text.startsWith(".", at)) {
            start = at + 1;
            at = afterDigits(text, start);
            digits += at - start;
        }
        if (digits > 0 && at < text.length() && "eEdD".indexOf(text.charAt(at)) >= 0) {
            start = afterSign(text, at + 1);
            at = afterDigits(text, start);
            digits = at - start;
        }
        return digits > 0 && at == text.length();
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
