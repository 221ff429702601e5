package org.meander.query;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Expression;
import org.meander.api.input.Parameter;
import org.meander.api.model.BuiltModel;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ModelWell;
import org.meander.api.model.Queries;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Probe;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Part;
import org.meander.api.query.Scenario;

/** A built model that answers queries, and hands each scenario to the part that is to answer it. */
final class OpenModel implements Model {
    private final BuiltModel built;
    private final ModelOutline outline;
    private final Queries.Means means;
    private final List<String> probes;
    private final List<String> wells;
    private final List<String> wellbores;
    private final List<String> quantities;
    private final @Nullable ListedModel listed;
    private final @Nullable MultiscaleModel multiscale;
    private final SourceResolver resolver;
    private final ModelParameters parameters;
    private volatile boolean closed;

    /** Without a reduction, the multiscale part answers alone. */
    OpenModel(BuiltModel built, Queries.Means means, boolean responses, @Nullable Reduction reduction) {
        this.built = built;
        this.means = means;
        outline = built.outline();
        probes = outline.probes().stream().map(Probe::name).toList();
        wellbores = outline.sources().wellbores().stream().map(ModelWell::name).toList();
        wells = Stream.concat(outline.sources().wells().stream().map(Probe::name), wellbores.stream())
                .toList();
        quantities = Stream.concat(
                        probes.stream(),
                        wellbores.stream().flatMap(well -> Stream.of(well + ModelWell.VALUE, well + ModelWell.RATE)))
                .toList();
        parameters = new ModelParameters(outline, means.reader());
        listed = reduction == null
                ? null
                : new ListedModel(outline, built.listed().orElseThrow(), reduction, parameters.space(), means.kernel());
        multiscale = built.multiscale() ? new MultiscaleModel(built, means, responses) : null;
        resolver = new SourceResolver(outline, multiscale == null ? null : multiscale.projections(), means.workers());
    }

    @Override
    public Mesh mesh() {
        return outline.mesh();
    }

    @Override
    public List<String> probes() {
        return probes;
    }

    @Override
    public List<String> quantities() {
        return quantities;
    }

    @Override
    public double initialValue(String probe) {
        Quantity quantity = quantity(probe);
        if (quantity.ofWell()) {
            return quantity.rate()
                    ? 0
                    : sources().wellbores().get(quantity.wellbore()).initial();
        }
        return built.listed()
                .orElseThrow(() -> new InputException("this model does not keep its initial state; build it again"))
                .start()
                .get(quantity.gauge(), 0);
    }

    @Override
    public List<String> wellbores() {
        return wellbores;
    }

    @Override
    public List<String> wells() {
        return wells;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters.space().list();
    }

    @Override
    public List<Integer> fieldSteps() {
        return outline.fieldSteps();
    }

    @Override
    public ModelScenario scenario() {
        List<Matrix> rates = Stream.concat(
                        IntStream.range(
                                        sources().firstWell(),
                                        sources().shapes().size())
                                .mapToObj(shape -> sources().schedules().columns(shape, 1)),
                        sources().wellbores().stream().map(ModelWell::data))
                .toList();

        return new ModelScenario(this, resolver.own(), rates, Map.of(), listed == null, parameters.own());
    }

    @Override
    public List<Answer> solve(List<Scenario> scenarios) {
        List<ModelAnswer> answers = answers(scenarios);
        for (ModelAnswer answer : answers) {
            means.workers().checkCancelled();
            answer.gauges();
        }
        return List.copyOf(answers);
    }

    @Override
    public List<Answer> solveOnDemand(List<Scenario> scenarios) {
        return List.copyOf(answers(scenarios));
    }

    @Override
    public double[][] finalValues(List<Scenario> scenarios) {
        return answers(scenarios).stream().map(Answer::finalValues).toArray(double[][]::new);
    }

    @Override
    public void close() {
        closed = true;
        built.close();
    }

    ModelOutline.Sources sources() {
        return outline.sources();
    }

    int gauges() {
        return outline.gauges();
    }

    Quantity quantity(String name) {
        return Quantity.of(Names.find(name, quantities, "probe"), probes.size());
    }

    ModelParameters caseParameters() {
        return parameters;
    }

    SourceResolver resolver() {
        return resolver;
    }

    Expression compile(String text) {
        return Sampling.suited(parameters.compile(text), mesh().grid());
    }

    ListedModel listed() {
        if (listed == null) {
            throw new InputException("this model has only a multiscale part, which cannot change the boundary data;"
                    + " build it again, with method.scheme: implicit-euler");
        }
        return listed;
    }

    MultiscaleModel multiscale() {
        if (multiscale == null) {
            throw new InputException("this model has no multiscale part to upscale or export;"
                    + " set model.sources to any in the case, and build again");
        }
        return multiscale;
    }

    void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the model has been closed");
        }
    }

    private List<ModelAnswer> answers(List<Scenario> scenarios) {
        requireOpen();
        List<ModelScenario> own = scenarios.stream().map(this::own).toList();
        List<ModelScenario> coarse = own.stream()
                .filter(scenario -> scenario.part() == Part.MULTISCALE)
                .toList();
        Iterator<ModelAnswer> batch =
                (coarse.isEmpty() ? List.<ModelAnswer>of() : multiscale().answer(coarse)).iterator();
        List<ModelAnswer> answers = new ArrayList<>();
        for (ModelScenario scenario : own) {
            answers.add(scenario.part() == Part.MULTISCALE ? batch.next() : new ListedAnswer(scenario, listed()));
        }
        return answers;
    }

    private ModelScenario own(Scenario scenario) {
        if (scenario instanceof ModelScenario numbers && numbers.model().equals(this)) {
            return numbers;
        }
        throw new IllegalArgumentException("the scenario was not made from this model's scenario()");
    }
}
