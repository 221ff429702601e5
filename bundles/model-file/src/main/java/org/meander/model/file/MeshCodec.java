package org.meander.model.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Timeline;

/** The section {@code mesh}: what a mesh has beyond the uniform lattice and the equal steps of the outline. */
final class MeshCodec {
    private MeshCodec() {}

    static void write(Mesh mesh, Encoder out) throws IOException {
        Geometry geometry = mesh.grid().geometry();
        out.flag(mesh.grid().placement() == Placement.CELLS);
        out.flag(geometry != null);
        if (geometry != null) {
            out.flag(geometry.isRectilinear());
            for (int axis = 0; axis < geometry.dimension(); axis++) {
                out.dense(Matrix.column(geometry.coordinates(axis)));
            }
            out.integers(geometry.holes().stream().boxed().toList());
        }
        Timeline time = mesh.time();
        out.dense(Matrix.column(IntStream.range(0, time.hasEqualSteps() ? 0 : time.steps())
                .mapToDouble(time::dt)
                .toArray()));
    }

    /** Completes the mesh of the outline. */
    static Mesh read(Decoder in, Mesh plain) throws IOException {
        Grid lattice = plain.grid();
        Placement placement = in.flag() ? Placement.CELLS : Placement.NODES;
        Geometry geometry = in.flag() ? readGeometry(in, lattice) : null;
        Grid grid = new Grid(
                lattice.dimension(), lattice.cells(), lattice.hx(), lattice.hy(), lattice.hz(), geometry, placement);
        return new Mesh(grid, plain.blocks(), readSteps(in, plain.time()));
    }

    private static Geometry readGeometry(Decoder in, Grid lattice) throws IOException {
        boolean rectilinear = in.flag();
        Lattice nodes = lattice.nodes();
        List<double[]> coordinates = new ArrayList<>();
        for (int axis = 0; axis < lattice.dimension(); axis++) {
            coordinates.add(
                    in.dense(rectilinear ? nodes.extent(axis) : nodes.size(), 1).data());
        }
        BitSet holes = new BitSet();
        in.indices(0, lattice.cells().size()).forEach(holes::set);
        Decoder.require(holes.cardinality() < lattice.cells().size(), "no cell is active");
        return (rectilinear ? Geometry.rectilinear(coordinates) : Geometry.mapped(lattice.cells(), coordinates))
                .without(holes);
    }

    private static Timeline readSteps(Decoder in, Timeline equal) throws IOException {
        double[] lengths = in.dense(Decoder.ANY, 1).data();
        if (lengths.length == 0) {
            return equal;
        }
        Decoder.require(
                lengths.length == equal.steps() && Arrays.stream(lengths).allMatch(length -> length > 0),
                "the steps are wrong");
        return Timeline.of(lengths, equal.slabs());
    }
}
