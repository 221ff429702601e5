package org.meander.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.support.files.Json;
import org.osgi.service.component.annotations.Component;

/** Writes {@code summary.json}. */
@Component(property = Provider.NAME + "=summary")
public final class SummaryOutput implements Output {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public void write(Result result, Path folder) throws IOException {
        Files.writeString(folder.resolve("summary.json"), Json.pretty(result.summary()));
    }
}
