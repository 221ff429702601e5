package org.meander.input.deck;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckKeyword;
import org.meander.input.grdecl.DeckRecord;

/** The one phase of the case, as the deck's first PVT table describes it: water if the deck has any, and otherwise oil. */
final class Fluid {
    private final Deck deck;
    private final UnitSystem units;
    private final List<String> phases;

    /** 1/B: the volume at the surface for one in the rock. */
    private final DoubleUnaryOperator shrinkage;

    /** 1/(B μ). */
    private final DoubleUnaryOperator mobility;

    private final double surfaceDensity;

    Fluid(Deck deck, UnitSystem units, Remarks remarks) {
        this.deck = deck;
        this.units = units;
        phases = Runspec.phases(deck);
        if (phases.isEmpty() || phase().equals("GAS")) {
            throw deck.error(
                    phases.isEmpty()
                            ? "it names no phase; give a whole deck, with WATER or OIL in its RUNSPEC section"
                            : "GAS alone is far from linear, and is not supported; give a deck with WATER or OIL");
        }
        Optional<DeckKeyword> constant = deck.last(isWater() ? "PVTW" : "PVCDO");
        if (constant.isPresent()) {
            DeckRecord pvt = constant.get().first();
            double reference = pvt.number(1);
            double factor = pvt.given(2) ? pvt.positive(2) : 1;
            double compressibility = pvt.number(3, 4e-10 * units.pascals());
            double viscosity = pvt.given(4) ? pvt.positive(4) : 0.5;
            double viscosibility = pvt.number(5, 0);
            shrinkage = p -> growth(compressibility * (p - reference)) / factor;
            mobility = p -> growth((compressibility - viscosibility) * (p - reference)) / (factor * viscosity);
            if (viscosibility != 0) {
                remarks.warn(pvt, "the viscosity keeps its value at the initial pressure, so item 5 is not honoured.");
            }
        } else if (!isWater() && deck.has("PVDO")) {
            DeckRecord table = deck.last("PVDO").orElseThrow().first();
            shrinkage = interpolation(table, false);
            mobility = interpolation(table, true);
            remarks.warn(table, "the oil keeps the properties that it has at the initial pressure.");
        } else {
            throw deck.error(
                    isWater()
                            ? "its water has no properties; add PVTW"
                            : "live oil with no water is not supported; describe the oil with PVCDO or PVDO");
        }
        surfaceDensity = surfaceDensity();
    }

    /** The first terms of exp(x), which is how simulators let a constant compressibility act. */
    static double growth(double x) {
        return 1 + x + x * x / 2;
    }

    /** WATER or OIL. */
    String phase() {
        return phases.get(0);
    }

    String name() {
        return phase().toLowerCase(Locale.ROOT);
    }

    boolean isAlone() {
        return phases.size() == 1;
    }

    private boolean isWater() {
        return phase().equals("WATER");
    }

    double volumeFactor(double pressure) {
        return 1 / shrinkage.applyAsDouble(pressure);
    }

    double viscosity(double pressure) {
        return shrinkage.applyAsDouble(pressure) / mobility.applyAsDouble(pressure);
    }

    double compressibility(double pressure) {
        double step = units.atmosphere();
        return (shrinkage.applyAsDouble(pressure + step) - shrinkage.applyAsDouble(pressure - step))
                / (2 * step * shrinkage.applyAsDouble(pressure));
    }

    /** ρ g in the rock. */
    double gradient(double pressure) {
        return deck.has("NOGRAV") ? 0 : units.gradient(surfaceDensity * shrinkage.applyAsDouble(pressure));
    }

    /** The volume of this phase at the surface that fills as much of the rock as a unit of gas does. */
    double gasEquivalent(double pressure, DeckRecord user) {
        if (deck.has("PVDG")) {
            DoubleUnaryOperator gas =
                    interpolation(deck.last("PVDG").orElseThrow().first(), false);
            return shrinkage.applyAsDouble(pressure) / gas.applyAsDouble(pressure);
        }
        List<DeckRecord> rows = deck.last("PVTG").map(DeckKeyword::records).orElse(List.of()).stream()
                .takeWhile(row -> row.size() > 0)
                .toList();
        if (rows.isEmpty()) {
            throw user.error(user.keyword() + " gives a rate of gas, whose volume is not known; add PVDG or PVTG");
        }
        DoubleUnaryOperator gas = interpolation(
                rows.stream().mapToDouble(row -> row.number(1)).toArray(),
                rows.stream().mapToDouble(row -> 1 / row.positive(3)).toArray(),
                rows.get(0));
        return shrinkage.applyAsDouble(pressure) / gas.applyAsDouble(pressure);
    }

    private double surfaceDensity() {
        if (deck.has("GRAVITY") && !deck.has("DENSITY")) {
            DeckRecord gravity = deck.last("GRAVITY").orElseThrow().first();
            return units.density(1000 * (isWater() ? gravity.number(2, 1) : 141.5 / (gravity.number(1, 45.5) + 131.5)));
        }
        DeckRecord density = deck.last("DENSITY")
                .orElseThrow(() -> deck.error("its " + name() + " has no density; add DENSITY"))
                .first();
        return isWater() ? density.number(2, units.density(999.014)) : density.number(1, units.density(600));
    }

    /** 1/B or 1/(B μ) from rows of a pressure, B and μ. */
    private static DoubleUnaryOperator interpolation(DeckRecord table, boolean withViscosity) {
        int rows = (table.size() + 2) / 3;
        return interpolation(
                IntStream.range(0, rows)
                        .mapToDouble(row -> table.number(3 * row + 1))
                        .toArray(),
                IntStream.range(0, rows)
                        .mapToDouble(row ->
                                1 / (table.positive(3 * row + 2) * (withViscosity ? table.positive(3 * row + 3) : 1)))
                        .toArray(),
                table);
    }

    private static DoubleUnaryOperator interpolation(double[] pressures, double[] values, DeckRecord table) {
        if (pressures.length < 2
                || IntStream.range(1, pressures.length).anyMatch(row -> pressures[row] <= pressures[row - 1])) {
            throw table.error(table.keyword() + " needs two or more rows with rising pressures; correct it");
        }
        return p -> {
            int row = 1;
            while (row < pressures.length - 1 && pressures[row] < p) {
                row++;
            }
            double share = (p - pressures[row - 1]) / (pressures[row] - pressures[row - 1]);
            return values[row - 1] + share * (values[row] - values[row - 1]);
        };
    }
}
