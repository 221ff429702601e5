package org.meander.api.result;

/**
 * The names of a case's units, for axes and legends. They convert nothing. A name that is not given is empty.
 *
 * @param value of the solution u
 * @param rate of a well's rate
 * @param amount of what is stored, which is a rate times a time
 */
public record Units(String length, String time, String value, String conductivity, String rate, String amount) {
    public static final Units NONE = new Units("", "", "", "", "", "");

    /** A quantity with its unit, such as {@code x (m)}. */
    public static String label(String quantity, String unit) {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }

    /** A number with its unit, such as {@code 20 m}. */
    public static String measure(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
