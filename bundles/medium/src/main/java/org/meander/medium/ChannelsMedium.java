package org.meander.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private final double[] capacity;
    private final List<Background> backgrounds;
    private final double[] anisotropy;
    private final Epochs epochs;
    private final long mostCached;
    private final Map<Integer, Conductivity> recent = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable ContentKey key;

    /** Takes one background for all axes, or one for each. */
    ChannelsMedium(Mesh mesh, double[] capacity, List<Background> backgrounds, double[] anisotropy, Epochs epochs) {
        this.mesh = mesh;
        this.capacity = capacity;
        this.backgrounds = backgrounds;
        this.anisotropy = anisotropy;
        this.epochs = epochs;
        long budget = Math.min(MOST_CACHED_BYTES, Runtime.getRuntime().maxMemory() / 32);
        mostCached = Math.max(2, budget / (256 + 8L * capacity.length * anisotropy.length));
    }

    @Override
    public double[] capacity() {
        return capacity;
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
        for (Background background : backgrounds) {
            double[] values = footprints.isEmpty()
                    ? background.at(step)
                    : background.at(step).clone();
            footprints.forEach(footprint -> footprint.paint(values));
            painted.add(values);
        }
        List<double[]> axes = new ArrayList<>();
        for (int axis = 0; axis < anisotropy.length; axis++) {
            double[] values = scaled(painted.get(Math.min(axis, painted.size() - 1)), anisotropy[axis]);
            // Equal axes share one array, which saves memory here and work in the kernels.
            axes.add(axes.stream()
                    .filter(other -> Arrays.equals(other, values))
                    .findFirst()
                    .orElse(values));
        }
        return new Conductivity(axes);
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
                        cells.nx(), cells.ny(), cells.nz(), mesh.time().steps(), backgrounds.size()
                    })
                    .add(capacity)
                    .add(anisotropy);
            backgrounds.forEach(background -> background.describe(builder));
            epochs.describe(builder);
            key = builder.build();
        }
        return key;
    }
}
