package org.meander.query;

import java.util.ArrayList;
import java.util.List;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.BuiltModel;
import org.meander.kit.algebra.Tiles;

/** The values at the probes and the other gauges: from a model's responses where they suffice, and otherwise from the coarse problem. */
final class ProbeValues {
    private final CoarseModel coarse;
    private final Workers workers;
    private final int probes;
    private final int steps;
    private final Memo<List<Matrix>> finalResponse;
    private final Memo<List<Matrix>> historyResponses;

    ProbeValues(BuiltModel model, boolean responses, CoarseModel coarse, Workers workers) {
        this.coarse = coarse;
        this.workers = workers;
        probes = model.outline().gauges();
        steps = model.outline().mesh().time().steps();
        finalResponse =
                new Memo<>(() -> responses ? model.finalResponse().stream().toList() : List.of());
        historyResponses = new Memo<>(() -> responses ? model.historyResponses() : List.of());
    }

    /** For each load case, the value of each probe at the end time. */
    double[][] finals(List<LoadCase> loadCases) {
        return values(loadCases, finalResponse.get(), probes);
    }

    /** For each load case, the value of a probe at the end of a step at {@code step * probes + probe}. */
    double[][] histories(List<LoadCase> loadCases) {
        return values(loadCases, historyResponses.get(), steps * probes);
    }

    /** The last {@code count} values of each history, which are the rows of the responses if there are any. */
    private double[][] values(List<LoadCase> loadCases, List<Matrix> responses, int count) {
        double[][] values = new double[loadCases.size()][count];
        List<Integer> marched = new ArrayList<>();
        for (int i = 0; i < loadCases.size() && count > 0; i++) {
            if (responses.isEmpty() || loadCases.get(i).projected()) {
                marched.add(i);
            } else {
                workers.checkCancelled();
                multiply(responses, loadCases.get(i).amplitudes(), values[i]);
            }
        }
        if (!marched.isEmpty()) {
            coarse.prepare();
            int batch = CoarseModel.BATCH;
            workers.forEach(
                    Tiles.count(marched.size(), batch),
                    at -> march(
                            loadCases,
                            marched.subList(at * batch, Math.min(marched.size(), (at + 1) * batch)),
                            values));
        }
        for (double[] row : values) {
            requireFinite(row);
        }
        return values;
    }

    /** Returns the values if all are finite. */
    static double[] requireFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new SolveException(
                        "the solution of a scenario is " + value + "; its source or rates are too large");
            }
        }
        return values;
    }

    private static void multiply(List<Matrix> responses, double[] amplitudes, double[] values) {
        int at = 0;
        for (Matrix response : responses) {
            for (int row = 0; row < response.rows(); row++) {
                values[at++] = Rows.dot(response, row, amplitudes);
            }
        }
    }

    private void march(List<LoadCase> all, List<Integer> chosen, double[][] values) {
        List<LoadCase> loadCases = chosen.stream().map(all::get).toList();
        Matrix coefficients = coarse.solve(loadCases);
        int left = values[0].length;
        for (int slab = coarse.slabs().size() - 1; left > 0; slab--) {
            Matrix read = coarse.read(coarse.slabs().get(slab).probes(), loadCases, coefficients);
            for (int row = read.rows() - 1; row >= 0 && left > 0; row--) {
                left--;
                for (int column = 0; column < loadCases.size(); column++) {
                    values[chosen.get(column)][left] = read.get(row, column);
                }
            }
        }
    }
}
