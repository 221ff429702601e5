package org.meander.input.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.input.grdecl.DeckGrid;
import org.meander.input.text.Words;
import org.meander.support.files.Json;
import org.meander.support.input.Wording;

/**
 * Writes the case of a deck, section by section. The mass balance is divided by the surface density, so that rates are
 * volumes at the surface, and both coefficients carry 1/B.
 */
final class CaseText {
    /** A width is a difference of sums, whose later digits are rounding. */
    private static final int WIDTH_DIGITS = 9;

    private final Reservoir reservoir;
    private final Schedule schedule;
    private final ArrayFiles arrays;
    private final UnitSystem units;
    private final Rock rock;
    private final Lattice cells;
    private final Yaml yaml = new Yaml();

    private CaseText(Reservoir reservoir, Schedule schedule, ArrayFiles arrays) {
        this.reservoir = reservoir;
        this.schedule = schedule;
        this.arrays = arrays;
        units = reservoir.units();
        rock = reservoir.rock();
        cells = reservoir.grid().cells();
    }

    /** The text, whose arrays are added to the given ones. */
    static String of(Reservoir reservoir, Schedule schedule, List<String> warnings, ArrayFiles arrays) {
        CaseText text = new CaseText(reservoir, schedule, arrays);
        text.head(warnings);
        text.parameters();
        text.domain();
        text.time();
        text.medium();
        new WellsText(text.yaml, reservoir).write(schedule.wells());
        return text.yaml.line("").line("method: {discretisation: two-point}").toString();
    }

    private void head(List<String> warnings) {
        String deck = String.valueOf(reservoir.deck().path().getFileName());
        InitialPotential initial = reservoir.initial();
        yaml.comment(" ", "Imported from " + deck + ", in its " + units.name() + " units.");
        if (!warnings.isEmpty()) {
            yaml.line("#").line("# Where this case differs from the deck:");
            warnings.forEach(warning -> yaml.comment(" - ", warning));
        }
        yaml.line("#")
                .comment(
                        " ",
                        "The field u is the potential p - rho g (depth - datum), which is the same everywhere in a fluid"
                                + " at rest. Pictures and probes show u, and wells report the pressure p itself:")
                .line("#")
                .line("#   p = u + " + Yaml.rounded(initial.gradient()) + " " + units.pressure() + "/" + units.length()
                        + " * (z - " + Yaml.rounded(initial.datum()) + " " + units.length() + "), where z is the depth")
                .line("")
                .line("title: "
                        + Json.ascii(Words.brief(
                                reservoir.deck().title().isEmpty()
                                        ? deck
                                        : reservoir.deck().title())))
                .line("units: {length: " + units.length() + ", time: day, value: " + units.pressure() + ", rate: "
                        + units.volume() + "/day, amount: " + units.volume() + ", conductivity: " + units.volume()
                        + "/(day " + units.pressure() + " " + units.length() + ")}");
    }

    private void parameters() {
        String fluid = reservoir.fluid().name();
        double range = PressureRange.of(reservoir);
        yaml.line("")
                .comment(
                        " ",
                        "The properties are constant, as at the mean initial pressure of "
                                + Yaml.rounded(reservoir.initial().pressure()) + " " + units.pressure() + "."
                                + (Double.isFinite(range)
                                        ? " That is good to about 1.5 % while no pressure moves by more than "
                                                + Wording.number(range, 2) + " " + units.pressure() + "."
                                        : ""))
                .line("parameters:")
                .line("  viscosity: " + Yaml.rounded(reservoir.viscosity()), "of the " + fluid + ", in cP")
                .line(
                        "  volume_factor: " + Yaml.rounded(reservoir.volumeFactor()),
                        "its volume in the rock over that at the surface")
                .line(
                        "  compressibility: " + Yaml.rounded(reservoir.compressibility()),
                        "of " + fluid + " and rock together, in 1/" + units.pressure())
                .line(
                        "  mobility: " + Yaml.rounded(units.darcy()) + "/(viscosity*volume_factor)",
                        "turns mD into a conductivity")
                .line(
                        "  storage: compressibility/"
                                + (units.cubicLengths() == 1
                                        ? "volume_factor"
                                        : "(" + Yaml.rounded(units.cubicLengths()) + "*volume_factor)"),
                        "turns a porosity into a capacity");
    }

    private void domain() {
        long active = rock.activeCells().count();
        yaml.line("")
                .line(
                        "domain:",
                        cells.nx() + " x " + cells.ny() + " x " + cells.nz() + " cells"
                                + (active < cells.size() ? ", of which " + active + " are active" : ""));
        Optional<List<double[]>> planes = planes();
        if (planes.isEmpty()) {
            yaml.line("  grid: {file: " + arrays.grid(reservoir) + "}");
            return;
        }
        yaml.line("  widths:");
        for (double[] along : planes.get()) {
            List<String> widths = IntStream.range(1, along.length)
                    .mapToObj(plane -> Wording.number(along[plane] - along[plane - 1], WIDTH_DIGITS))
                    .toList();
            if (widths.stream().distinct().count() == 1) {
                yaml.line("    - {count: " + widths.size() + ", width: " + widths.get(0) + "}");
            } else {
                yaml.list("    - ", runs(widths, "width"));
            }
        }
        yaml.list(
                "  origin: ",
                planes.get().stream().map(along -> Yaml.exact(along[0])).toList());
        if (active < cells.size()) {
            yaml.line("  active: {file: " + arrays.flags("active", rock::active) + "}");
        }
    }

    /** The planes of nodes along each axis, if every active cell is a box between them. */
    private Optional<List<double[]>> planes() {
        DeckGrid grid = reservoir.grid();
        List<double[]> planes = new ArrayList<>();
        for (int along = 0; along < 3; along++) {
            int axis = along;
            double[] at = IntStream.rangeClosed(0, cells.extent(axis))
                    .mapToDouble(plane -> plane == 0
                            ? grid.corner(0, 0, axis)
                            : grid.corner((plane - 1) * cells.stride(axis), 1 << axis, axis))
                    .toArray();
            boolean fits = IntStream.range(1, at.length).allMatch(plane -> at[plane] > at[plane - 1])
                    && rock.activeCells().allMatch(cell -> liesBetween(cell, axis, at));
            if (!fits) {
                return Optional.empty();
            }
            planes.add(at);
        }
        return Optional.of(planes);
    }

    private boolean liesBetween(int cell, int axis, double[] planes) {
        int low = cells.coordinate(cell, axis);
        for (int corner = 0; corner < 8; corner++) {
            double miss = reservoir.grid().corner(cell, corner, axis) - planes[low + (corner >> axis & 1)];
            if (Math.abs(miss) > 1e-8 * (planes[low + 1] - planes[low])) {
                return false;
            }
        }
        return true;
    }

    private void time() {
        List<String> sizes = schedule.steps().stream().map(Yaml::exact).toList();
        yaml.line("")
                .line(
                        "time:",
                        "the deck's report steps, from " + schedule.start().toLocalDate());
        if (sizes.stream().distinct().count() == 1) {
            yaml.line("  end: " + Yaml.exact(schedule.steps().get(0) * sizes.size()))
                    .line("  steps: " + sizes.size());
            return;
        }
        yaml.list("  step-sizes: ", runs(sizes, "size"));
    }

    /** The numbers, with four or more equal ones in a row written as their count and, under a key, their value. */
    private static List<String> runs(List<String> numbers, String key) {
        List<String> runs = new ArrayList<>();
        for (int first = 0; first < numbers.size(); ) {
            String number = numbers.get(first);
            int count = 1;
            while (first + count < numbers.size() && numbers.get(first + count).equals(number)) {
                count++;
            }
            count = count < 4 ? 1 : count;
            runs.add(count == 1 ? number : "{count: " + count + ", " + key + ": " + number + "}");
            first += count;
        }
        return runs;
    }

    private void medium() {
        boolean net = rock.activeCells().anyMatch(cell -> rock.netToGross(cell) != 1);
        yaml.line("")
                .line("conductivity:")
                .line("  background:", "permeability in mD" + (net ? ", times NTG along x and y" : ""));
        for (int along = 0; along < 3; along++) {
            int axis = along;
            char letter = "xyz".charAt(axis);
            double[] values = new double[cells.size()];
            Arrays.setAll(values, cell -> rock.netPermeability(cell, axis));
            yaml.line("    " + letter + letter + ": " + field("perm" + letter, values, "mobility"));
        }
        multipliers();
        yaml.line(
                        "capacity: " + field("porosity", rock.pores(), "storage"),
                        "PORO" + (net ? " times NTG" : "")
                                + (reservoir.deck().array("MULTPV").isPresent() ? " times MULTPV" : ""))
                .line("initial: " + field("initial", reservoir.initial().values(), ""))
                .line("boundary: {all: {flux: 0}}");
    }

    private void multipliers() {
        boolean begun = false;
        for (int axis = 0; axis < 3; axis++) {
            double[] values = reservoir.multipliers().get(axis);
            if (rock.activeCells().allMatch(cell -> values[cell] == 1)) {
                continue;
            }
            if (!begun) {
                yaml.line("  multipliers:", "on the face between a cell and the next");
                begun = true;
            }
            yaml.line("    " + "xyz".charAt(axis) + ": " + field("mult" + "xyz".charAt(axis), values, ""));
        }
    }

    /** A number if all active cells have the same, and otherwise a file. */
    private String field(String name, double[] values, String scale) {
        double first = values[rock.activeCells().findFirst().orElseThrow()];
        if (rock.activeCells().allMatch(cell -> Math.abs(values[cell] - first) <= 1e-13 * Math.abs(first))) {
            return Yaml.exact(first) + (scale.isEmpty() ? "" : "*" + scale);
        }
        return "{file: " + arrays.numbers(name, values) + (scale.isEmpty() ? "" : ", scale: " + scale) + "}";
    }
}
