package org.meander.input.deck;

import java.util.List;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckRecord;

/**
 * The units of a deck, which its case keeps. Time is in days, permeability in mD and viscosity in cP in both.
 *
 * @param metres the unit of length
 * @param cubicLengths the unit of a liquid's volume, in cubes of the unit of length
 * @param pascals the unit of pressure
 * @param kilograms the unit of mass
 */
record UnitSystem(
        String name,
        String length,
        String pressure,
        String volume,
        double metres,
        double cubicLengths,
        double pascals,
        double kilograms) {
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.45359237;
    private static final double GRAVITY = 9.80665;
    private static final double MILLIDARCY = 9.869233e-16;

    private static final UnitSystem METRIC = new UnitSystem("METRIC", "m", "bar", "m³", 1, 1, 1e5, 1);

    /** A barrel is 42 gallons of 231 cubic inches. */
    private static final UnitSystem FIELD = new UnitSystem(
            "FIELD", "ft", "psi", "stb", FOOT, 42 * 231 / 1728.0, POUND * GRAVITY * 144 / (FOOT * FOOT), POUND);

    static UnitSystem of(Deck deck) {
        for (String other : List.of("LAB", "PVT-M")) {
            if (Runspec.has(deck, other)) {
                throw deck.error(other, other + " units are not supported; convert the deck to METRIC or FIELD");
            }
        }
        if (Runspec.has(deck, "FIELD") && Runspec.has(deck, "METRIC")) {
            throw deck.error("FIELD", "the deck has both METRIC and FIELD units; remove one");
        }
        return Runspec.has(deck, "FIELD") ? FIELD : METRIC;
    }

    /** The rate for 1 mD, 1 cP, and a unit of area and of the gradient of pressure. */
    double darcy() {
        return MILLIDARCY * pascals * 86_400 / (1e-3 * metres * metres * cubicLengths);
    }

    /** The rise of pressure with depth in a fluid at rest. */
    double gradient(double density) {
        return density * kilograms * GRAVITY / (metres * metres * pascals);
    }

    double atmosphere() {
        return 101_325 / pascals;
    }

    /** A density in kg/m³, in these units. */
    double density(double kilogramsPerCubicMetre) {
        return kilogramsPerCubicMetre * metres * metres * metres / kilograms;
    }

    /** A well's diameter where COMPDAT gives none. */
    double defaultDiameter() {
        return FOOT / metres;
    }

    /** The factor that turns the lengths of the grid into these units. */
    double gridScale(Deck deck) {
        if (!deck.has("GRIDUNIT")) {
            return 1;
        }
        DeckRecord unit = deck.last("GRIDUNIT").orElseThrow().first();
        return switch (unit.choice(1, "METRES", "METERS", "FEET", "CM")) {
            case "FEET" -> FOOT / metres;
            case "CM" -> 0.01 / metres;
            default -> 1 / metres;
        };
    }
}
