package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.DeckImporter;
import org.meander.api.run.Inventory;
import org.meander.api.run.Job;
import org.meander.api.run.ModelJobs;
import org.meander.launcher.Embedded;

/** The schema of a case says what Meander takes: the same keys, the same choices, and every case that is known to be good. */
class SchemaIT {
    private static final String CUBE = """
            domain: {size: [1, 1, 1], cells: [2, 2, 2], blocks: [1, 1, 1]}
            time: {end: 1, steps: 2, slabs: 1}
            conductivity: {background: 1}
            """;

    /**
     * For each list of keys or of choices in the schema, a change to the cube with a wrong one there, which is written as ?.
     * Meander refuses it with its own list.
     */
    private static final String SLIPS = """
            case                    | ?=1
            domain                  | domain.?=1
            widthRun                | domain={widths: [{?: 1}, [1]]}
            grid                    | domain={grid: {?: 1}}
            time                    | time.?=1
            stepRun                 | time={step-sizes: {?: 1}}
            conductivity            | conductivity.?=1
            series                  | conductivity.background={series: [], ?: 1}
            series.interpolation    | conductivity.background={series: [{time: 0, field: 1}], interpolation: ?}
            seriesEntry             | conductivity.background={series: [{?: 1}]}
            tensor                  | conductivity.background={xx: 1, ?: 1}
            multipliers             | conductivity.multipliers={?: 1}
            channel                 | conductivity.channels=[{?: 1}]
            move                    | conductivity.channels=[{value: 2, box: [[0, 1], [0, 1], [0, 1]], move: {?: 1}}]
            dataFile                | capacity={file: field.txt, ?: 1}
            dataFile.first-row      | capacity={file: field.txt, first-row: ?}
            dataFile.decimal        | capacity={file: field.txt, decimal: ?}
            dataFile.format         | capacity={file: field.txt, format: ?}
            table                   | boundary.xmin.value={file: table.csv, ?: 1}
            table.interpolation     | boundary.xmin.value={file: table.csv, interpolation: ?}
            boundary                | boundary.?={value: 1}
            condition               | boundary.xmin={?: 1}
            well                    | wells.w={?: 1}
            connection              | wells.w={rate: 1, connections: [{?: 1}]}
            connection.axis         | wells.w={rate: 1, connections: [{axis: ?}]}
            control                 | wells.w={at: [0.2, 0.2, 0.2], radius: 0.001, controls: [{?: 1}]}
            limits                  | wells.w={at: [0.2, 0.2, 0.2], radius: 0.001, rate: 1, limits: {?: 1}}
            parameter               | parameters.k={?: 1}
            output                  | output.?=1
            output.vtk              | output.vtk=?
            units                   | units.?=1
            model                   | model.?=1
            model.sources           | model.sources=?
            allOrFixed              | model.boundary=?
            changingSides           | model.boundary={?: []}
            """;

    @TempDir
    static Path folder;

    private static Embedded container;
    private static JsonNode schema;
    private static Schema validator;

    @BeforeAll
    static void start() throws IOException {
        String text = Meander.in(folder).run("schema").succeeded().out();
        schema = new ObjectMapper().readTree(text);
        validator =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);
        container = Embedded.start(Meander.HOME);
    }

    @AfterAll
    static void stop() throws IOException {
        container.close();
    }

    @Test
    void itsKeysAndChoicesAreThoseThatMeanderLists() throws IOException {
        Files.writeString(folder.resolve("field.txt"), "1 2 3 4 5 6 7 8\n");
        Files.writeString(folder.resolve("table.csv"), "time,value\n0,1\n");
        Job cube = Job.of(Files.writeString(folder.resolve("cube.yaml"), CUBE)).model(folder.resolve("cube.model"));
        Map<String, Set<String>> taken = new TreeMap<>();
        for (String line : SLIPS.replace("?", "qqqqqqqq").lines().toList()) {
            String[] parts = line.split(" *\\| |=", 3);
            InputException refusal = catchThrowableOfType(
                    InputException.class,
                    () -> container.service(ModelJobs.class).build(cube.set(parts[1], parts[2])));
            assertThat(refusal).as(line).hasMessageContaining("use one of ");
            taken.put(
                    parts[0],
                    Set.of(refusal.getMessage()
                            .replaceFirst(".*use one of ", "")
                            .split(", ", -1)));
        }

        Map<String, Set<String>> listed = new TreeMap<>();
        collect("case", schema, listed);
        schema.get("definitions").properties().forEach(entry -> collect(entry.getKey(), entry.getValue(), listed));

        assertThat(listed).containsExactlyEntriesOf(taken);
    }

    private static void collect(String name, JsonNode node, Map<String, Set<String>> lists) {
        if (node.has("enum")) {
            lists.put(name, texts(node.get("enum")));
        }
        if (node.path("additionalProperties").isBoolean()) {
            lists.put(name, keys(node.get("properties")));
        }
        node.path("properties")
                .properties()
                .forEach(entry -> collect(name + "." + entry.getKey(), entry.getValue(), lists));
    }

    @Test
    void itsMethodHasTheInstalledProvidersAndTheirOptions() {
        JsonNode method = schema.at("/definitions/method/properties");
        Map<String, Set<String>> names = new TreeMap<>();
        Set<String> keys = new HashSet<>(Set.of("tolerance"));
        for (Inventory.Item provider :
                container.service(org.meander.api.run.Meander.class).services().providers()) {
            if (!provider.kind().equals("output")) {
                names.computeIfAbsent(provider.kind(), unused -> new HashSet<>())
                        .add(provider.name());
                keys.add(provider.kind());
                provider.options().forEach(option -> keys.add(option.key()));
            }
        }

        assertThat(keys(method)).containsExactlyInAnyOrderElementsOf(keys);
        names.forEach((kind, installed) -> assertThat(texts(method.get(kind).get("examples")))
                .filteredOn(name -> !name.equals("auto"))
                .containsExactlyInAnyOrderElementsOf(installed));
    }

    @Test
    void itAcceptsEveryExampleAndTemplate() throws IOException {
        List<Path> cases = new ArrayList<>();
        for (String part : List.of("examples", "benchmarks/cases", "bundles/cli/src/main/resources")) {
            try (Stream<Path> files = Files.walk(Meander.ROOT.resolve(part))) {
                files.filter(file -> file.toString().endsWith(".yaml")).forEach(cases::add);
            }
        }
        assertThat(cases).hasSizeGreaterThan(20);
        for (Path file : cases) {
            assertThat(validator.validate(Files.readString(file), InputFormat.YAML))
                    .as("%s", file)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dome", "graded", "history"})
    void itAcceptsAnImportedDeck(String name) throws IOException {
        Path deck = Meander.ROOT.resolve("itests/src/test/resources/decks/" + name + ".DATA");
        Path imported = folder.resolve(name + ".yaml");
        container.service(DeckImporter.class).importDeck(deck, imported, false, Progress.NONE);

        assertThat(validator.validate(Files.readString(imported), InputFormat.YAML))
                .isEmpty();
    }

    @Test
    void itAcceptsTheFormsThatNoExampleHasAndRefusesWrongOnes() throws IOException {
        Files.writeString(folder.resolve("codes.txt"), "1 2 1 2 1 2 1 2\n");
        Files.writeString(folder.resolve("rates.csv"), "time,w\n0,1\n");
        String rare = """
                $schema: meander.schema.json
                title: 2024
                units: {length: m}
                domain: {widths: [[1, {count: 1, width: 2}], {count: 2, width: 1, growth: 2}, [1, 1]], origin: [0, 0, -1], active: x > 0}
                time: {step-sizes: [0.5, {count: 2, size: 1/4}]}
                conductivity:
                  background: {xx: {series: [{time: 0, field: 1}]}, yy: 1, zz: {file: codes.txt, values: {1: 5, 2: 1e3}}}
                  multipliers: {z: 0.5}
                reaction: 0.1
                wells:
                  w:
                    connections: [{cell: [1, 1, 1], to: [1, 1, 2], index: 2, during: [0, inf]}]
                    controls: [{from: 0, rate: {file: rates.csv, column: w}, limits: {max-value: 9}}, {from: 0.5, shut: true}]
                output: {npy: true, blocks: true, vtk: vtu}
                method: {discretisation: two-point}
                """;
        container
                .service(org.meander.api.run.Meander.class)
                .check(Job.of(Files.writeString(folder.resolve("rare.yaml"), rare)));

        assertThat(validator.validate(rare, InputFormat.YAML)).isEmpty();
        Map.of("growth:", "grow:", "vtk: vtu", "vtk: vtr", "origin: [0, 0, -1]", "origin: 0", "cell: [1, 1, 1],", "")
                .forEach((right, wrong) -> assertThat(validator.validate(rare.replace(right, wrong), InputFormat.YAML))
                        .as(right)
                        .isNotEmpty());
    }

    private static Set<String> keys(JsonNode object) {
        Set<String> keys = new HashSet<>();
        object.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    private static Set<String> texts(JsonNode list) {
        Set<String> texts = new HashSet<>();
        list.forEach(item -> texts.add(item.asText()));
        return texts;
    }
}
