package org.meander.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Point;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.support.files.GridField;
import org.meander.support.files.SnapshotField;
import org.meander.support.files.StepTime;
import org.osgi.service.component.annotations.Component;

/** Writes {@code solution.pvd} and a {@code solution-N.vti} or {@code .vtu} for each snapshot, where N steps have been taken. */
@Component(property = Provider.NAME + "=vtk")
public final class VtkOutput implements Output {
    private static final String FLUX = "flux";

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
        if (result.snapshots().isEmpty()) {
            return;
        }
        VtkLayout layout =
                VtkLayout.of(result.mesh().grid(), result.presentation().unstructured());
        StringBuilder series = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                <Collection>
                """);
        for (Result.Snapshot snapshot : result.snapshots()) {
            String name = fileName(snapshot.step(), result.mesh().time().steps()) + layout.extension();
            double time = StepTime.endOf(snapshot.step(), result.mesh().time());
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(name)))) {
                writeSnapshot(result, snapshot, layout, new VtkWriter(out, layout.type()));
            }
            series.append("<DataSet timestep=\"").append(time);
            series.append("\" part=\"0\" file=\"").append(name).append("\"/>\n");
        }
        Files.writeString(folder.resolve("solution.pvd"), series.append("</Collection>\n</VTKFile>\n"));
    }

    /** Padded with zeros, so that the names sort by time. */
    private static String fileName(int step, int steps) {
        String taken = Integer.toString(step + 1);
        return "solution-" + "0".repeat(Integer.toString(steps).length() - taken.length()) + taken;
    }

    private static void writeSnapshot(Result result, Result.Snapshot snapshot, VtkLayout layout, VtkWriter file)
            throws IOException {
        Grid grid = result.mesh().grid();
        layout.beginDataSet(file);
        writeMetadata(result, snapshot.step(), file);
        layout.beginPiece(file);
        // Viewers first show the array that is named as the scalars.
        if (SnapshotField.SOLUTION.onNodes(grid)) {
            file.begin("PointData", "Scalars", SnapshotField.SOLUTION.key());
            writeFields(grid, snapshot, true, layout, file);
            file.end();
        }
        SnapshotField shown =
                SnapshotField.SOLUTION.onNodes(grid) ? SnapshotField.CONDUCTIVITY : SnapshotField.SOLUTION;
        List<Object> attributes = new ArrayList<>(List.of("Scalars", shown.key()));
        Supplier<Matrix> flux = snapshot.flux();
        if (flux != null) {
            attributes.addAll(List.of("Vectors", FLUX));
        }
        file.begin("CellData", attributes.toArray());
        writeFields(grid, snapshot, false, layout, file);
        if (flux != null) {
            Matrix vectors = flux.get();
            file.array(new VtkArray(
                    FLUX,
                    VtkArray.Type.REAL,
                    layout.count(false),
                    3,
                    false,
                    i -> i % 3 < vectors.columns() ? vectors.get(layout.inGrid(false, i / 3), i % 3) : 0));
        }
        Optional<VtkArray> positions = layout.positions();
        if (positions.isPresent()) {
            file.array(positions.get());
        }
        file.finish();
    }

    private static void writeMetadata(Result result, int step, VtkWriter file) throws IOException {
        file.begin("FieldData");
        file.metadata("TimeValue", StepTime.endOf(step, result.mesh().time()));
        for (Result.History history : result.probes()) {
            Point at = history.probe().at();
            file.metadata(
                    "probe " + history.probe().name(),
                    at.x(),
                    at.y(),
                    at.z(),
                    history.values().get(step, 0));
        }
        for (WellHistory well : result.wells()) {
            Point at = Point.of(axis -> result.mesh().grid().centre(well.cells().get(0), axis));
            file.metadata(
                    "well " + well.name(),
                    at.x(),
                    at.y(),
                    at.z(),
                    well.values().get(step, 0),
                    well.rates().get(step, 0));
        }
        file.end();
    }

    private static void writeFields(
            Grid grid, Result.Snapshot snapshot, boolean onNodes, VtkLayout layout, VtkWriter file) throws IOException {
        for (SnapshotField field : SnapshotField.presentIn(snapshot)) {
            if (field.onNodes(grid) == onNodes) {
                GridField values = field.on(grid, snapshot);
                boolean counted = field == SnapshotField.CONTINUA;
                file.array(new VtkArray(
                        field.key(),
                        counted ? VtkArray.Type.INTEGER : VtkArray.Type.REAL,
                        layout.count(onNodes),
                        1,
                        counted || field == SnapshotField.CONDUCTIVITY,
                        i -> values.get(layout.inGrid(onNodes, i))));
            }
        }
    }
}
