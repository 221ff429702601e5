package org.meander.input.expression;

import java.util.List;
import java.util.Locale;
import org.meander.api.InputException;
import org.meander.input.text.Words;

/** Cuts an expression into numbers, names and symbols, in lower case. */
final class Lexer {
    private static final List<String> PAIRS = List.of("**", "<=", ">=", "==", "!=", "&&", "||");

    private final String text;
    private int start;
    private int end;
    private String token = "";

    Lexer(String text) {
        // The minus sign, dash, times sign and no-break space that word processors put in.
        this.text = text.toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00D7', '*')
                .replace('\u00A0', ' ');
        advance();
    }

    /** The current token, which is empty at the end. */
    String token() {
        return token;
    }

    boolean atNumber() {
        return startsNumber(start);
    }

    boolean atName() {
        return Character.isLetter(charAt(start));
    }

    /** Moves on if the current token is the given one. */
    boolean take(String expected) {
        boolean found = token.equals(expected);
        if (found) {
            advance();
        }
        return found;
    }

    void advance() {
        start = end;
        while (Character.isWhitespace(charAt(start))) {
            start++;
        }
        end = start;
        if (atNumber()) {
            scanNumber();
        } else if (atName()) {
            while (Character.isLetterOrDigit(charAt(end)) || charAt(end) == '_') {
                end++;
            }
        } else if (start < text.length()) {
            end += start + 2 <= text.length() && PAIRS.contains(text.substring(start, start + 2)) ? 2 : 1;
        }
        token = text.substring(start, end);
    }

    private void scanNumber() {
        skipDigits();
        if (charAt(end) == '.') {
            end++;
            skipDigits();
        }
        if (charAt(end) == 'e' || charAt(end) == 'd') {
            int digits = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
            if (isDigit(digits)) {
                end = digits;
                skipDigits();
            }
        }
    }

    private void skipDigits() {
        while (isDigit(end)) {
            end++;
        }
    }

    private boolean startsNumber(int at) {
        return isDigit(at) || (charAt(at) == '.' && isDigit(at + 1));
    }

    private boolean isDigit(int at) {
        return charAt(at) >= '0' && charAt(at) <= '9';
    }

    private char charAt(int at) {
        return at < text.length() ? text.charAt(at) : 0;
    }

    /** An error about the current token. */
    InputException unexpected(String remedy) {
        String found = token.isEmpty()
                ? "the expression ends too soon"
                : "unexpected " + Words.quote(token) + " at character " + (start + 1);
        return new InputException(found + "; " + remedy);
    }
}
