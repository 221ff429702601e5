package org.meander.engine.stages.problem;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.meander.api.Progress;
import org.meander.api.input.CellCorners;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.MeshBuilder;
import org.meander.engine.cache.StageKey;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;

/** Has the mesh built, and notices whether fields went into it. */
final class MeshStage implements FieldReader {
    private final Session session;
    private boolean readFields;

    private MeshStage(Session session) {
        this.session = session;
    }

    /** A mesh that was read from fields is not cached, since their files may include others that its key misses. */
    static Mesh build(Session session, StageKey key, Offer<MeshBuilder> builder, Setting root) {
        MeshStage stage = new MeshStage(session);
        Mesh mesh = session.catalog().call(builder, provider -> provider.build(root, stage, session));
        if (!stage.readFields) {
            Grid grid = mesh.grid();
            long arrays = grid.isRectilinear() ? 0 : grid.dimension() + 1;
            session.cache().put(key, mesh, arrays * Double.BYTES * grid.nodes().size());
        }
        return mesh;
    }

    /** The mesh without the cells for which a file of the medium has no data. */
    static Mesh without(BitSet gaps, Mesh mesh, Setting root, Progress progress) {
        if (gaps.isEmpty()) {
            return mesh;
        }
        Grid grid = mesh.grid().without(gaps);
        if (IntStream.range(0, grid.cells().size()).noneMatch(grid::active)) {
            throw root.get("conductivity").error("no cell has data in all of the medium's files");
        }
        progress.note("Cells without data are inactive: " + gaps.cardinality() + " of "
                + grid.cells().size() + ".");
        return mesh.with(grid);
    }

    @Override
    public double[] read(Setting field, Grid grid, double time, Progress progress) {
        return reader().read(field, grid, time, progress);
    }

    @Override
    public double[] readWithGaps(Setting field, Grid grid, double time, Progress progress) {
        return reader().readWithGaps(field, grid, time, progress);
    }

    @Override
    public CellCorners corners(Setting file, Progress progress) {
        return reader().corners(file, progress);
    }

    private FieldReader reader() {
        readFields = true;
        return session.catalog().first(Kind.FIELDS).get();
    }
}
