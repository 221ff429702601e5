package org.meander.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.algebra.Matrix;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.support.files.ProbeHeadings;
import org.osgi.service.component.annotations.Component;

/** Writes {@code probes.csv}: a row for each step, with its time, each probe, and then each probe's reference. */
@Component(property = Provider.NAME + "=probes")
public final class ProbesOutput implements Output {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public void write(Result result, Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        List<Matrix> columns = new ArrayList<>();
        for (Result.History history : result.probes()) {
            names.add(history.probe().name());
            columns.add(history.values());
        }
        List<String> references = new ArrayList<>();
        for (Result.History history : result.probes()) {
            if (history.reference() != null) {
                references.add(history.probe().name() + ProbeHeadings.REFERENCE);
                columns.add(history.reference());
            }
        }
        List<String> others = new ArrayList<>(references);
        others.add(StepTable.TIME);
        List<String> headings = new ArrayList<>(ProbeHeadings.beside(others, names));
        headings.addAll(references);
        StepTable.write(result.mesh().time(), headings, columns, folder.resolve("probes.csv"));
    }
}
