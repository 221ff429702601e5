package org.meander.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.TiledBasis;
import org.meander.api.model.BuiltModel;
import org.meander.api.model.ListedPart;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Timeline;

/** A model as the sections of a file, each of which is read when it is asked for. */
final class SavedModel implements BuiltModel {
    private static final String OUTLINE = "outline";
    private static final String MESH = "mesh";
    private static final String WELLBORES = "wellbores";
    private static final String FINAL_RESPONSE = "response/final";
    private static final String HISTORY_RESPONSES = "response/history";
    private static final String SLAB = "slab/";
    private static final String AUXILIARY = "auxiliary/";
    private static final String SNAPSHOT = "snapshot/";
    private static final String CONDUCTIVITY = "conductivity/";

    private final Archive archive;
    private final ModelOutline outline;
    private final Optional<ListedPart> listed;

    /** Takes the archive over. */
    SavedModel(Archive archive) {
        this.archive = archive;
        outline = readOutline(archive);
        listed = ListedCodec.read(archive, outline);
    }

    /** Formats 1 and 2 have equal cells and steps, and no wellbores. */
    private static ModelOutline readOutline(Archive archive) {
        ModelOutline plain = archive.read(OUTLINE, OutlineCodec::read);
        Mesh mesh = archive.has(MESH) ? archive.read(MESH, in -> MeshCodec.read(in, plain.mesh())) : plain.mesh();
        List<ModelWell> wellbores = archive.has(WELLBORES)
                ? archive.read(WELLBORES, in -> in.list(from -> WellCodec.read(from, mesh)))
                : List.of();
        ModelOutline.Sources own = plain.sources();
        return new ModelOutline(
                plain.title(),
                plain.settings(),
                plain.labels(),
                mesh,
                plain.probes(),
                new ModelOutline.Sources(
                        own.expression(), own.separable(), own.shapes(), own.wells(), own.schedules(), wellbores),
                plain.outputSteps());
    }

    static void write(BuiltModel model, Matrix solution, OutputStream stream, Workers workers) throws IOException {
        ModelOutline outline = model.outline();
        ArchiveWriter archive = new ArchiveWriter(stream);
        archive.deflated(OUTLINE, out -> OutlineCodec.write(outline, out));
        archive.deflated(MESH, out -> MeshCodec.write(outline.mesh(), out));
        archive.deflated(WELLBORES, out -> out.list(outline.sources().wellbores(), WellCodec::write));
        Optional<ListedPart> listed = model.listed();
        if (listed.isPresent()) {
            ListedCodec.write(listed.get(), outline, archive, workers);
        }
        for (int step : outline.fieldSteps()) {
            archive.deflated(CONDUCTIVITY + step, out -> out.dense(model.conductivity(step)));
        }
        if (model.multiscale()) {
            writeMultiscale(model, solution, archive, workers);
        }
        workers.checkCancelled();
        archive.finish();
    }

    private static void writeMultiscale(BuiltModel model, Matrix solution, ArchiveWriter archive, Workers workers)
            throws IOException {
        ModelOutline outline = model.outline();
        writeResponses(model, archive);
        for (int number = 0; number < outline.mesh().time().slabs(); number++) {
            workers.checkCancelled();
            ReducedSlab slab = model.slab(number);
            archive.deflated(AUXILIARY + number, out -> AuxiliaryCodec.write(slab.auxiliary(), out));
            archive.inPieces(SLAB + number, out -> SlabCodec.write(slab, out));
        }
        Grid grid = outline.mesh().grid();
        for (int step : outline.fieldSteps()) {
            archive.inPieces(
                    SNAPSHOT + step, out -> SnapshotCodec.write(model.snapshot(step), solution, grid, workers, out));
        }
    }

    private static void writeResponses(BuiltModel model, ArchiveWriter archive) throws IOException {
        Optional<Matrix> last = model.finalResponse();
        if (last.isPresent()) {
            archive.plain(FINAL_RESPONSE, out -> out.dense(last.get()));
        }
        List<Matrix> histories = model.historyResponses();
        if (!histories.isEmpty()) {
            archive.plain(HISTORY_RESPONSES, out -> {
                for (Matrix response : histories) {
                    out.dense(response);
                }
            });
        }
    }

    @Override
    public ModelOutline outline() {
        return outline;
    }

    @Override
    public Optional<ListedPart> listed() {
        return listed;
    }

    /** A file with neither part is damaged, which shows as soon as a slab is read. */
    @Override
    public boolean multiscale() {
        return listed.isEmpty() || archive.has(SLAB + 0);
    }

    @Override
    public AuxiliarySlab auxiliary(int slab) {
        return archive.read(AUXILIARY + slab, in -> AuxiliaryCodec.read(in, outline.mesh()));
    }

    @Override
    public ReducedSlab slab(int slab) {
        AuxiliarySlab auxiliary = auxiliary(slab);
        return archive.read(SLAB + slab, in -> SlabCodec.read(in, outline, auxiliary));
    }

    @Override
    public TiledBasis snapshot(int step) {
        return archive.read(
                SNAPSHOT + step, in -> SnapshotCodec.read(in, outline.mesh().grid()));
    }

    @Override
    public Matrix conductivity(int step) {
        return archive.read(
                CONDUCTIVITY + step,
                in -> in.dense(outline.mesh().grid().cells().size(), 1));
    }

    @Override
    public Optional<Matrix> finalResponse() {
        if (!archive.has(FINAL_RESPONSE)) {
            return Optional.empty();
        }
        long columns = amplitudes(outline.mesh().time().steps());
        return Optional.of(archive.read(FINAL_RESPONSE, in -> in.dense(outline.gauges(), columns)));
    }

    @Override
    public List<Matrix> historyResponses() {
        if (!archive.has(HISTORY_RESPONSES)) {
            return List.of();
        }
        Timeline time = outline.mesh().time();
        long rows = (long) time.stepsPerSlab() * outline.gauges();
        return archive.read(HISTORY_RESPONSES, in -> {
            List<Matrix> responses = new ArrayList<>();
            for (int slab = 0; slab < time.slabs(); slab++) {
                responses.add(in.dense(rows, amplitudes(time.firstStep(slab + 1))));
            }
            return responses;
        });
    }

    @Override
    public void close() {
        archive.close();
    }

    private long amplitudes(long steps) {
        return 2 + steps * outline.sources().loads();
    }
}
