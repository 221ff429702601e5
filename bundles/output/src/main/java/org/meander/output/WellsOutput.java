package org.meander.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.algebra.Matrix;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.api.result.WellHistory;
import org.meander.support.files.ProbeHeadings;
import org.osgi.service.component.annotations.Component;

/** Writes {@code wells.csv}, if there are wells: their values and rates at each step, and then those of the reference. */
@Component(property = Provider.NAME + "=wells")
public final class WellsOutput implements Output {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public void write(Result result, Path folder) throws IOException {
        if (result.wells().isEmpty()) {
            return;
        }
        Map<String, Matrix> columns = new LinkedHashMap<>();
        for (WellHistory well : result.wells()) {
            columns.put(well.name() + ".value", well.values());
            columns.put(well.name() + ".rate", well.rates());
        }
        for (WellHistory well : result.wells()) {
            if (well.referenceValues() != null && well.referenceRates() != null) {
                columns.put(well.name() + ".value" + ProbeHeadings.REFERENCE, well.referenceValues());
                columns.put(well.name() + ".rate" + ProbeHeadings.REFERENCE, well.referenceRates());
            }
        }
        StepTable.write(
                result.mesh().time(),
                List.copyOf(columns.keySet()),
                List.copyOf(columns.values()),
                folder.resolve("wells.csv"));
    }
}
