package org.meander.medium;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.meander.api.ContentKey;
import org.meander.api.Progress;
import org.meander.api.Workers;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.support.input.Wording;

/** Groups the steps into epochs: runs of steps during which no cell's conductivity changes. */
final class Epochs {
    private final Mesh mesh;
    private final List<Channel> channels;
    private final BitSet starts = new BitSet();

    /** The cells that a channel covers, as {@link Outline#runs}, and their value. */
    record Footprint(int[] runs, double value) {
        private static final Footprint NONE = new Footprint(new int[0], 0);

        boolean sameAs(Footprint other) {
            return value == other.value && Arrays.equals(runs, other.runs);
        }

        void paint(double[] cells) {
            for (int i = 0; i < runs.length; i += 2) {
                Arrays.fill(cells, runs[i], runs[i + 1], value);
            }
        }
    }

    /** Follows every channel through every step, which also checks its values. */
    Epochs(Mesh mesh, List<Background> backgrounds, List<Channel> channels, Progress progress) {
        this.mesh = mesh;
        this.channels = channels;
        starts.set(0);
        for (Background background : backgrounds) {
            IntStream.range(1, mesh.time().steps())
                    .filter(background::changesAt)
                    .forEach(starts::set);
        }
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (!markChanges(channel)) {
                progress.note(
                        "Channel " + (i + 1) + " has no effect: it holds no cell's centre at any step's mid-time.");
            } else if (channel.outline() instanceof PathOutline path
                    && path.width() < widestCell(channel) * (1 - Channel.TIE)) {
                progress.note("Channel " + (i + 1) + " is narrower than a cell (" + Wording.number(widestCell(channel))
                        + "), so it may have gaps.");
            }
        }
    }

    /** Of those that the channel covers in the first or the last step, if the cells differ. */
    private double widestCell(Channel channel) {
        Grid grid = mesh.grid();
        IntStream cells = grid.hasEqualCells()
                ? IntStream.of(0)
                : IntStream.of(0, mesh.time().steps() - 1)
                        .mapToObj(step -> footprint(channel, step).runs())
                        .flatMapToInt(runs -> IntStream.range(0, runs.length / 2)
                                .flatMap(run -> IntStream.range(runs[2 * run], runs[2 * run + 1])));
        return cells.mapToObj(cell -> IntStream.range(0, grid.dimension()).mapToDouble(axis -> grid.width(cell, axis)))
                .flatMapToDouble(widths -> widths)
                .max()
                .orElse(0);
    }

    /** Starts an epoch wherever a channel changes, and tells whether it ever covers a cell. */
    private boolean markChanges(Channel channel) {
        Channel.Placement placement = null;
        Footprint footprint = Footprint.NONE;
        boolean seen = false;
        for (int step = 0; step < mesh.time().steps(); step++) {
            Channel.Placement next = channel.at(mesh.time(), step).orElse(null);
            if (next == null || placement == null || !next.sameAs(placement)) {
                Workers.SERIAL.checkCancelled();
                Footprint moved = footprint(channel, step);
                if (!moved.sameAs(footprint)) {
                    starts.set(step);
                    seen = true;
                }
                placement = next;
                footprint = moved;
            }
        }
        return seen;
    }

    private Footprint footprint(Channel channel, int step) {
        return channel.at(mesh.time(), step)
                .map(placement ->
                        new Footprint(channel.outline().runs(mesh.grid(), placement.shift()), placement.value()))
                .filter(footprint -> footprint.runs().length > 0)
                .orElse(Footprint.NONE);
    }

    /** The first step of the epoch that holds a step. */
    int startOf(int step) {
        return starts.previousSetBit(Objects.checkIndex(step, mesh.time().steps()));
    }

    /** The channels that cover cells during a step, in the order in which they are painted. */
    List<Footprint> footprints(int step) {
        return channels.stream()
                .map(channel -> footprint(channel, step))
                .filter(footprint -> footprint.runs().length > 0)
                .toList();
    }

    /** Adds the channels' cells and values at all steps. */
    void describe(ContentKey.Builder key) {
        starts.stream().forEach(step -> {
            List<Footprint> footprints = footprints(step);
            key.add(step).add(footprints.size());
            footprints.forEach(footprint -> key.add(footprint.runs()).add(new double[] {footprint.value()}));
        });
    }
}
