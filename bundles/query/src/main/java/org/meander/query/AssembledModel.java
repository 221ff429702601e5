package org.meander.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.TiledBasis;
import org.meander.api.model.BuiltModel;
import org.meander.api.model.ListedPart;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.Queries;

/**
 * A model that has just been built, with the response of its probes to each amplitude.
 *
 * <p>A response costs one coarse solve for each amplitude, and the histories' grow with the square of the steps. Past the
 * {@link Limits} they are left out, and queries solve the coarse problem themselves.
 */
final class AssembledModel implements BuiltModel {
    private final ModelOutline outline;
    private final List<ReducedSlab> slabs;
    private final Map<Integer, Matrix> conductivity;
    private final List<Matrix> histories = new ArrayList<>();
    private final @Nullable ListedPart listed;
    private @Nullable Matrix last;

    /**
     * How large the responses may be.
     *
     * @param amplitudes the most for which any response is computed
     * @param historyEntries the most numbers in the responses of the histories
     */
    record Limits(int amplitudes, long historyEntries) {
        static final Limits DEFAULT = new Limits(4096, 1 << 22);
    }

    AssembledModel(
            ModelOutline outline,
            List<ReducedSlab> slabs,
            Map<Integer, Matrix> conductivity,
            Queries.Means means,
            Limits limits,
            @Nullable ListedPart listed) {
        this.listed = listed;
        this.outline = outline;
        this.slabs = List.copyOf(slabs);
        this.conductivity = Map.copyOf(conductivity);
        CoarseModel coarse = new CoarseModel(outline, slabs::get, means);
        int amplitudes = coarse.amplitudesBefore(slabs.size());
        if (multiscale() && amplitudes <= limits.amplitudes() && outline.gauges() > 0) {
            allocateHistories(coarse, limits);
            last = respond(coarse, amplitudes, means);
        }
    }

    private void allocateHistories(CoarseModel coarse, Limits limits) {
        int rows = slabs.get(0).probes().offset().rows();
        int[] columns = IntStream.rangeClosed(1, slabs.size())
                .map(coarse::amplitudesBefore)
                .toArray();
        if (rows * IntStream.of(columns).asLongStream().sum() <= limits.historyEntries()) {
            IntStream.of(columns).forEach(count -> histories.add(new Matrix(rows, count)));
        }
    }

    private Matrix respond(CoarseModel coarse, int amplitudes, Queries.Means means) {
        // The case is solved alone, as a run solves it, so that both round alike.
        int[] starts = IntStream.concat(
                        IntStream.of(LoadCase.DATA, LoadCase.CASE),
                        IntStream.iterate(LoadCase.SHAPES, at -> at < amplitudes, at -> at + CoarseModel.BATCH))
                .toArray();
        Matrix response = new Matrix(outline.gauges(), amplitudes);
        coarse.prepare();
        means.workers().forEach(starts.length, batch -> {
            int end = batch + 1 < starts.length ? starts[batch + 1] : amplitudes;
            List<LoadCase> loadCases = IntStream.range(starts[batch], end)
                    .mapToObj(amplitude -> LoadCase.unit(amplitude, amplitudes))
                    .toList();
            fill(coarse, loadCases, starts[batch], response);
        });
        return response;
    }

    private void fill(CoarseModel coarse, List<LoadCase> loadCases, int first, Matrix response) {
        Matrix coefficients = coarse.solve(loadCases);
        for (int slab = 0; slab < histories.size(); slab++) {
            int count = Math.min(loadCases.size(), histories.get(slab).columns() - first);
            if (count > 0) {
                Matrix values = coarse.read(slabs.get(slab).probes(), loadCases, coefficients);
                histories.get(slab).columns(first, count).copyFrom(values.columns(0, count));
            }
        }
        Matrix values = coarse.read(slabs.get(slabs.size() - 1).probes(), loadCases, coefficients);
        response.columns(first, loadCases.size())
                .copyFrom(values.rows(values.rows() - response.rows(), response.rows()));
    }

    @Override
    public ModelOutline outline() {
        return outline;
    }

    @Override
    public Optional<ListedPart> listed() {
        return Optional.ofNullable(listed);
    }

    @Override
    public boolean multiscale() {
        return !slabs.isEmpty();
    }

    @Override
    public ReducedSlab slab(int slab) {
        return slabs.get(slab);
    }

    @Override
    public TiledBasis snapshot(int step) {
        ReducedSlab slab = slabs.get(step / outline.mesh().time().stepsPerSlab());
        return Objects.requireNonNull(slab.snapshots().get(step), "the basis kept no snapshot of an output step");
    }

    @Override
    public Matrix conductivity(int step) {
        return Objects.requireNonNull(conductivity.get(step));
    }

    @Override
    public Optional<Matrix> finalResponse() {
        return Optional.ofNullable(last);
    }

    @Override
    public List<Matrix> historyResponses() {
        return List.copyOf(histories);
    }

    @Override
    public void close() {}
}
