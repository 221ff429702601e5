package org.meander.model.file;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.Readout;
import org.meander.api.method.ReducedSlab;
import org.meander.api.model.ModelOutline;
import org.meander.api.problem.Mesh;

/** A section {@code slab/N}: the coarse problem and its readouts, to the last bit. */
final class SlabCodec {
    private SlabCodec() {}

    static void write(ReducedSlab slab, Encoder out) throws IOException {
        out.int32(slab.first());
        out.integers(
                IntStream.range(0, slab.size()).mapToObj(slab.matrix()::blockOf).toList());
        out.sparse(slab.matrix().entries());
        out.sparse(slab.history());
        out.dense(slab.dataLoad());
        out.dense(slab.sourceLoad());
        out.dense(slab.shapeLoads());
        out.sparse(slab.auxiliaryLoads());
        writeReadout(slab.probes(), out);
        writeReadout(slab.moments(), out);
    }

    static ReducedSlab read(Decoder in, ModelOutline outline, AuxiliarySlab auxiliary) throws IOException {
        Mesh mesh = outline.mesh();
        long steps = mesh.time().stepsPerSlab();
        int first = in.index(0, Integer.MAX_VALUE);
        int[] blockOf = in.indices(CoarseMatrix.EVERYWHERE, mesh.blocks().size()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        int size = blockOf.length;
        int unknowns = Math.addExact(first, size);
        return new ReducedSlab(
                first,
                new CoarseMatrix(in.sparse(size, size), mesh.blocks(), blockOf),
                in.sparse(size, first),
                in.dense(size, 1),
                in.dense(size, 1),
                in.dense(size, steps * outline.sources().loads()),
                in.sparse(size, auxiliary.size()),
                auxiliary,
                readReadout(in, steps * outline.gauges(), unknowns),
                readReadout(in, auxiliary.size(), unknowns),
                Map.of());
    }

    private static void writeReadout(Readout readout, Encoder out) throws IOException {
        out.sparse(readout.weights());
        out.dense(readout.offset());
    }

    private static Readout readReadout(Decoder in, long rows, int unknowns) throws IOException {
        SparseMatrix weights = in.sparse(rows, Decoder.ANY);
        Decoder.require(weights.columns() <= unknowns, "a readout uses the unknowns of a later slab");
        return new Readout(weights, in.dense(rows, 1));
    }
}
