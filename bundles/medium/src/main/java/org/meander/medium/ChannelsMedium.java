package org.meander.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Lattice;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;

/** Paints the conductivity of an epoch when it is asked for, and keeps the most recent ones. */
final class ChannelsMedium implements Medium {
    private static final long MOST_CACHED_BYTES = 128L << 20;

    private final Mesh mesh;
    private final Tensor background;
    private final Epochs epochs;
    private final double[] capacity;
    private final List<double[]> reaction;
    private final List<double[]> multipliers;
    private final BitSet holes;
    private final long mostCached;
    private final Map<Integer, Conductivity> recent = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable ContentKey key;

    /** The coefficients that do not change. The reaction is one array or none. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to the constructor.
    record Fixed(double[] capacity, List<double[]> reaction, List<double[]> multipliers) {}

    /** Nothing conducts or stores in the holes. */
    ChannelsMedium(Mesh mesh, Tensor background, Epochs epochs, Fixed fixed, BitSet holes) {
        this.mesh = mesh;
        this.background = background;
        this.epochs = epochs;
        this.holes = holes;
        capacity = fixed.capacity();
        holes.stream().forEach(cell -> fixed.capacity()[cell] = 0);
        reaction = fixed.reaction();
        multipliers = fixed.multipliers();
        long budget = Math.min(MOST_CACHED_BYTES, Runtime.getRuntime().maxMemory() / 32);
        mostCached =
                Math.max(2, budget / (256 + 8L * capacity.length * mesh.grid().dimension()));
    }

    @Override
    public double[] capacity() {
        return capacity;
    }

    @Override
    public Optional<double[]> reaction() {
        return reaction.stream().findFirst();
    }

    @Override
    public List<double[]> multipliers() {
        return multipliers;
    }

    @Override
    public synchronized Conductivity conductivity(int step) {
        Conductivity conductivity = recent.computeIfAbsent(epochs.startOf(step), this::paint);
        if (recent.size() > mostCached) {
            recent.remove(recent.keySet().iterator().next());
        }
        return conductivity;
    }

    private Conductivity paint(int step) {
        List<Epochs.Footprint> footprints = epochs.footprints(step);
        List<double[]> painted = new ArrayList<>();
        for (Background entry : background.diagonal()) {
            painted.add(painted(entry.at(step), footprints));
        }
        List<double[]> axes = new ArrayList<>();
        for (int axis = 0; axis < mesh.grid().dimension(); axis++) {
            double[] values = scaled(
                    painted.get(Math.min(axis, painted.size() - 1)),
                    background.anisotropy().get(axis));
            // Equal axes share one array, which saves memory here and work in the kernels.
            axes.add(axes.stream()
                    .filter(other -> Arrays.equals(other, values))
                    .findFirst()
                    .orElse(values));
        }
        // A channel is isotropic.
        List<Epochs.Footprint> cleared = footprints.stream()
                .map(footprint -> new Epochs.Footprint(footprint.runs(), 0))
                .toList();
        Conductivity conductivity = new Conductivity(
                axes,
                background.offDiagonal().stream()
                        .map(entry -> painted(entry, cleared))
                        .toList());
        background.requireSemidefinite(conductivity, mesh.grid());
        return conductivity;
    }

    private double[] painted(double[] under, List<Epochs.Footprint> footprints) {
        if (footprints.isEmpty() && holes.isEmpty()) {
            return under;
        }
        double[] values = under.clone();
        footprints.forEach(footprint -> footprint.paint(values));
        holes.stream().forEach(cell -> values[cell] = 0);
        return values;
    }

    private static double[] scaled(double[] values, double factor) {
        return factor == 1
                ? values
                : Arrays.stream(values).map(value -> value * factor).toArray();
    }

    @Override
    public synchronized ContentKey key() {
        if (key == null) {
            Lattice cells = mesh.grid().cells();
            ContentKey.Builder builder = ContentKey.of("channels medium")
                    .add(new int[] {
                        cells.nx(),
                        cells.ny(),
                        cells.nz(),
                        mesh.time().steps(),
                        background.diagonal().size()
                    })
                    .add(capacity)
                    .add(background.anisotropy().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
            background.diagonal().forEach(entry -> entry.describe(builder));
            epochs.describe(builder);
            // What a medium does not have adds nothing, so that saved models still know their medium.
            background.offDiagonal().forEach(entry -> builder.add("entry").add(entry));
            reaction.forEach(values -> builder.add("reaction").add(values));
            multipliers.forEach(values -> builder.add("multiplier").add(values));
            holes.stream().forEach(builder::add);
            key = builder.build();
        }
        return key;
    }
}
