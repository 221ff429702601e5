package org.meander.reduction.reachable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.NamedArrays;
import org.meander.api.model.Reduction;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.kit.algebra.Vectors;
import org.meander.kit.local.Regions;
import org.meander.numerics.discretisation.Gauges;
import org.meander.numerics.fine.Balance;
import org.meander.numerics.fine.FineSolver;

/** A fine solution that a model keeps, for data that no schedule scales. */
final class FineResponse {
    private final NamedArrays arrays;
    private final String name;
    private final Matrix histories;

    /** The storage, the sources, the turnover, and the flow through each side. */
    private final Matrix balance;

    private FineResponse(NamedArrays arrays, String name, Reduction.Layout layout) {
        this.arrays = arrays;
        this.name = name;
        histories = arrays.get(name + "/histories", layout.mesh().time().steps(), layout.gauges());
        balance = arrays.get(name + "/balance", 1, 3 + Outputs.of(layout).sides());
    }

    static Optional<FineResponse> read(NamedArrays arrays, String name, Reduction.Layout layout) {
        return arrays.names().contains(name + "/histories")
                ? Optional.of(new FineResponse(arrays, name, layout))
                : Optional.empty();
    }

    static void write(Problem problem, Reduction.Request request, String name, Map<String, Matrix> arrays) {
        Grid grid = problem.mesh().grid();
        List<Integer> fieldSteps = request.layout().fieldSteps();
        FineSolver solver = new FineSolver(problem, request.tools());
        Balance balance = new Balance(problem, request.tools());
        Matrix histories = new Matrix(problem.mesh().time().steps(), Gauges.count(problem));
        for (int step = 0; step < histories.rows(); step++) {
            request.progress().update("fixed " + name, step, histories.rows());
            double[] nodal = solver.next();
            balance.add(Regions.step(problem, step), nodal);
            Matrix gauges = new Matrix(histories.columns(), 1);
            request.tools().kernel().multiplyAdd(1, Gauges.during(problem, step), Matrix.column(nodal), gauges);
            histories.rows(step, 1).copyFrom(gauges.transposed());

            if (fieldSteps.contains(step)) {
                arrays.put(name + "/field/" + step, Dense.row(nodal));
            }
        }
        request.progress().update("fixed " + name, histories.rows(), histories.rows());
        Matrix flows =
                Dense.row(Side.of(grid).stream().mapToDouble(balance::flow).toArray());
        arrays.put(name + "/histories", histories);
        arrays.put(
                name + "/balance",
                Dense.join(List.of(Dense.row(balance.storage(), balance.sources(), balance.turnover()), flows)));
    }

    double probe(int step, int probe) {
        return histories.get(step, probe);
    }

    void addField(int step, double[] field) {
        Vectors.add(1, arrays.get(name + "/field/" + step, 1, field.length).data(), field);
    }

    double storage() {
        return balance.get(0, 0);
    }

    double sources() {
        return balance.get(0, 1);
    }

    double turnover() {
        return balance.get(0, 2);
    }

    double flow(Side side) {
        return balance.get(0, 3 + Outputs.number(side));
    }
}
