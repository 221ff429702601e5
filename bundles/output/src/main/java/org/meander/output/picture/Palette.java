package org.meander.output.picture;

/** Colours for the fractions from 0 to 1. */
final class Palette {
    /** Viridis, by Stéfan van der Walt and Nathaniel Smith (CC0): dark to light, also without colour vision. */
    static final Palette SEQUENTIAL =
            new Palette(0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725);

    /** Pale to dark brown, so that thin channels stand out as dark lines. */
    static final Palette MEDIUM = new Palette(0xF7F1E3, 0xEBCB8B, 0xD08C45, 0x9A4A22, 0x3D1A12);

    /** Blue, white and red, for a range that is centred on zero. */
    static final Palette DIVERGING = new Palette(0x17407A, 0x4A8FC4, 0xB4D5E8, 0xF8F8F8, 0xF6C0A4, 0xD5604C, 0x7A1022);

    private static final int SHADES = 256;

    private final int[] shades = new int[SHADES];

    private Palette(int... stops) {
        for (int i = 0; i < SHADES; i++) {
            double position = i * (stops.length - 1.0) / (SHADES - 1);
            int stop = Math.min((int) position, stops.length - 2);
            for (int shift = 0; shift <= 16; shift += 8) {
                int from = (stops[stop] >> shift) & 0xFF;
                int to = (stops[stop + 1] >> shift) & 0xFF;
                shades[i] |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
            }
        }
    }

    /** Fractions past either end get that end's colour, and NaN the first. */
    int colour(double fraction) {
        return shades[Math.max(0, Math.min(SHADES - 1, (int) (fraction * SHADES)))];
    }
}
