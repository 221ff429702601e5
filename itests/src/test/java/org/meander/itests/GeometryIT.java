package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The providers that the engine's own tests lack, on graded cells with a hole and a well through several blocks. */
@Tag("long")
class GeometryIT {
    private static final String CASE = """
            domain:
              widths: [{count: 23, width: 2, growth: 1.06}, {count: 19, width: 5}]
              origin: [1000, -100]
              blocks: [5, 4]
              active: hypot(x-1045, y+50) > 20
            time: {step-sizes: {count: 8, size: 1, growth: 1.3}, slabs: 2}
            conductivity: {background: 100*exp(2*sin(x/11)*cos(y/14))}
            initial: 100
            boundary: {all: {flux: 0}, xmin: {value: 101}}
            wells:
              drain: {connections: [{cell: [3, 2], to: [22, 2]}], radius: 0.05, rate: -500}
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{auxiliary: spectral}",
                "{auxiliary: spectral, discretisation: two-point, solver: gmres, fine-solver: multigrid}"
            })
    void approachesTheFineSolution(String method, @TempDir Path folder) {
        Meander meander = Meander.in(folder);
        meander.write("case.yaml", CASE);

        JsonNode errors = meander.run("run", "case.yaml", "--set", "method=" + method, "--out", "results")
                .succeeded()
                .summary("results")
                .at("/errors");

        assertThat(errors.required("change_percent").asDouble()).isPositive().isLessThan(2);
        assertThat(errors.required("well_percent").asDouble()).isPositive().isLessThan(2);
    }
}
