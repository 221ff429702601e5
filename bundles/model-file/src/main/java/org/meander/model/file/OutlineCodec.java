package org.meander.model.file;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.model.ModelOutline;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Point;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Timeline;

/** The section {@code outline}. */
final class OutlineCodec {
    private OutlineCodec() {}

    static void write(ModelOutline outline, Encoder out) throws IOException {
        out.text(outline.title());
        out.text(outline.settings());
        out.list(List.copyOf(outline.labels().entrySet()), (label, to) -> {
            to.text(label.getKey());
            to.text(label.getValue());
        });
        writeMesh(outline.mesh(), out);
        out.list(outline.probes(), OutlineCodec::writePlace);
        writeSources(outline.sources(), out);
        out.integers(outline.outputSteps());
    }

    static ModelOutline read(Decoder in) throws IOException {
        String title = in.text();
        String settings = in.text();
        Map<String, String> labels = new LinkedHashMap<>();
        in.list(from -> Map.entry(from.text(), from.text()))
                .forEach(label -> labels.put(label.getKey(), label.getValue()));
        Mesh mesh = readMesh(in);
        List<Probe> probes = in.list(OutlineCodec::readPlace);
        ModelOutline.Sources sources = readSources(in, mesh);
        List<Integer> outputSteps = in.indices(0, mesh.time().steps());
        return new ModelOutline(title, settings, labels, mesh, probes, sources, outputSteps);
    }

    private static void writeMesh(Mesh mesh, Encoder out) throws IOException {
        out.int32(mesh.grid().dimension());
        out.lattice(mesh.grid().cells());
        for (int axis = 0; axis < 3; axis++) {
            out.real(mesh.grid().spacing(axis));
        }
        out.lattice(mesh.blocks());
        out.real(mesh.time().end());
        out.int32(mesh.time().steps());
        out.int32(mesh.time().slabs());
    }

    private static Mesh readMesh(Decoder in) throws IOException {
        Grid grid = new Grid(in.int32(), in.lattice(), in.real(), in.real(), in.real());
        return new Mesh(grid, in.lattice(), new Timeline(in.real(), in.int32(), in.int32()));
    }

    private static void writePlace(Probe place, Encoder out) throws IOException {
        out.text(place.name());
        for (int axis = 0; axis < 3; axis++) {
            out.real(place.at().coordinate(axis));
        }
    }

    private static Probe readPlace(Decoder in) throws IOException {
        return new Probe(in.text(), new Point(in.real(), in.real(), in.real()));
    }

    private static void writeSources(ModelOutline.Sources sources, Encoder out) throws IOException {
        out.text(sources.expression());
        out.flag(sources.separable());
        out.list(sources.shapes(), (shape, to) -> {
            to.text(shape.name());
            to.sparse(shape.density());
        });
        out.list(sources.wells(), OutlineCodec::writePlace);
        out.dense(sources.schedules());
    }

    private static ModelOutline.Sources readSources(Decoder in, Mesh mesh) throws IOException {
        int cells = mesh.grid().cells().size();
        return new ModelOutline.Sources(
                in.text(),
                in.flag(),
                in.list(from -> new Shape(from.text(), from.sparse(1, cells))),
                in.list(OutlineCodec::readPlace),
                in.dense(mesh.time().steps(), Decoder.ANY));
    }
}
