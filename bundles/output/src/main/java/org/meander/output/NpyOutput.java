package org.meander.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.support.files.SnapshotField;
import org.meander.support.files.StepTime;
import org.osgi.service.component.annotations.Component;

/** If the case asks for them, writes each field as {@code solution-NAME.npy}, with the output times and the nodes' places. */
@Component(property = Provider.NAME + "=npy")
public final class NpyOutput implements Output {
    /** The signature, and version 1.0 of the format. */
    private static final String MAGIC = "\u0093NUMPY\1\0";

    private static final int ALIGNMENT = 64;

    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public boolean writesFieldsOnly() {
        return true;
    }

    @Override
    public void write(Result result, Path folder) throws IOException {
        List<Result.Snapshot> snapshots = result.snapshots();
        if (!result.presentation().arrays() || snapshots.isEmpty()) {
            return;
        }
        Grid grid = result.mesh().grid();
        int times = snapshots.size();
        write(
                folder,
                "times",
                List.of(times),
                1,
                unused -> column(
                        times,
                        i -> StepTime.endOf(
                                snapshots.get(i).step(), result.mesh().time())));
        for (int axis : IntStream.range(0, grid.dimension()).toArray()) {
            write(
                    folder,
                    "xyz".substring(axis, axis + 1),
                    shape(grid, grid.nodes()),
                    1,
                    unused -> column(grid.nodes().size(), node -> grid.corner(node, axis)));
        }
        for (SnapshotField field : SnapshotField.presentIn(snapshots.get(0))) {
            List<Integer> shape = shape(grid, field.onNodes(grid) ? grid.nodes() : grid.cells());
            shape.add(0, times);
            write(
                    folder,
                    field.key(),
                    shape,
                    times,
                    i -> field.on(grid, snapshots.get(i)).values());
        }
        if (snapshots.get(0).flux() != null) {
            List<Integer> shape = shape(grid, grid.cells());
            shape.add(0, times);
            shape.add(grid.dimension());
            write(
                    folder,
                    "flux",
                    shape,
                    times,
                    i -> Objects.requireNonNull(snapshots.get(i).flux()).get());
        }
    }

    /** The slowest axis first. */
    private static List<Integer> shape(Grid grid, Lattice lattice) {
        return new ArrayList<>(List.of(lattice.nz(), lattice.ny(), lattice.nx()).subList(3 - grid.dimension(), 3));
    }

    private static Matrix column(int rows, IntToDoubleFunction value) {
        return Matrix.column(IntStream.range(0, rows).mapToDouble(value).toArray());
    }

    /** Writes the rows of several matrices, one after the other, as one array. */
    private static void write(Path folder, String name, List<Integer> shape, int parts, IntFunction<Matrix> part)
            throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("solution-" + name + ".npy"))) {
            out.write(header(shape));
            for (int i = 0; i < parts; i++) {
                Matrix values = part.apply(i).copy();
                ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(values.data().length, Double.BYTES));
                bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values.data());
                out.write(bytes.array());
            }
        }
    }

    private static byte[] header(List<Integer> shape) {
        String extents = shape.stream().map(extent -> extent + ", ").collect(Collectors.joining());
        String layout = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + extents + ")}";
        int before = MAGIC.length() + Short.BYTES;
        String padded = layout + " ".repeat(Math.floorMod(-before - layout.length() - 1, ALIGNMENT)) + "\n";
        return ByteBuffer.allocate(before + padded.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC.getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) padded.length())
                .put(padded.getBytes(StandardCharsets.US_ASCII))
                .array();
    }
}
