package org.meander.numerics.fine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.CellShape;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Point;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.BoxSide;
import org.meander.numerics.discretisation.Elements;

/**
 * The flux −κ∇u at the centres of the cells, with a row for each cell and a column for each axis. It is NaN in holes.
 *
 * <p>A solution that is constant in each cell has no gradient there. Its flux is the mean over the cell that the flows F out
 * through its faces imply, {@code Σ F (x_face − x_cell) / volume}, so it honours barriers and the conditions on the sides.
 */
public final class Flux {

    private static final Point MIDDLE = new Point(0.5, 0.5, 0.5);

    private Flux() {}

    /** Computes the flux at the end of a step when it is asked for. Until then it holds the coefficients, and not the problem. */
    public static Supplier<Matrix> of(Problem problem, int step, double[] nodal) {
        Grid grid = problem.mesh().grid();
        Conductivity conductivity = problem.medium().conductivity(step);
        if (grid.placement() == Placement.NODES) {
            Conductivity tensor = new Conductivity(
                    IntStream.range(0, grid.dimension())
                            .mapToObj(conductivity::along)
                            .toList(),
                    conductivity.offDiagonal());
            return () -> fromGradients(grid, tensor, nodal);
        }
        List<CellTerm> conduction = Elements.conduction(grid, conductivity);
        Map<Side, double[]> inflows = new EnumMap<>(Side.class);
        Side.of(grid).forEach(side -> inflows.put(side, inflows(problem, step, side, nodal)));
        return () -> fromFlows(grid, conduction, inflows, nodal);
    }

    /** The flux of a solution whose unknowns are at the nodes. */
    public static Matrix fromGradients(Grid grid, Conductivity tensor, double[] nodal) {
        int[] corners = grid.cornerOffsets();
        Matrix flux = new Matrix(grid.cells().size(), grid.dimension());
        double[] rises = new double[grid.dimension()];
        for (int cell = 0; cell < flux.rows(); cell++) {
            if (grid.active(cell)) {
                measureRises(nodal, grid.firstNode(cell), corners, rises);
                setFlux(tensor, cell, gradient(grid, cell, rises), flux.data());
            }
        }
        return withHoles(grid, flux);
    }

    /** The mean rise of the solution across a cell along each of its own axes. */
    private static void measureRises(double[] nodal, int first, int[] corners, double[] rises) {
        for (int axis = 0; axis < rises.length; axis++) {
            int across = 1 << axis;
            double rise = 0;
            for (int corner = across; corner < corners.length; corner = (corner + 1) | across) {
                rise += nodal[first + corners[corner]] - nodal[first + corners[corner - across]];
            }
            rises[axis] = rise * 2 / corners.length;
        }
    }

    private static void setFlux(Conductivity tensor, int cell, double[] gradient, double[] flux) {
        for (int row = 0; row < gradient.length; row++) {
            double sum = 0;
            for (int column = 0; column < gradient.length; column++) {
                sum -= tensor.entry(cell, row, column) * gradient[column];
            }
            flux[cell * gradient.length + row] = sum;
        }
    }

    private static double[] gradient(Grid grid, int cell, double[] rises) {
        double[] gradient = new double[rises.length];
        if (grid.isRectilinear()) {
            for (int axis = 0; axis < gradient.length; axis++) {
                gradient[axis] = rises[axis] / grid.width(cell, axis);
            }
            return gradient;
        }
        CellShape shape = grid.shape(cell);
        for (int along = 0; along < rises.length; along++) {
            Point direction = shape.gradient(MIDDLE, along);
            for (int axis = 0; axis < gradient.length; axis++) {
                gradient[axis] += rises[along] * direction.coordinate(axis);
            }
        }
        return gradient;
    }

    /** The rate at which a side feeds each of its cells. */
    private static double[] inflows(Problem problem, int step, Side side, double[] nodal) {
        Grid grid = problem.mesh().grid();
        Timeline time = problem.mesh().time();
        BoxSide face = new BoxSide(grid, side.layer(grid.cells()), side);
        double[] u = Vectors.gather(nodal, grid.nodesOf(face.box()));
        double[] load = new double[u.length];
        face.addData(problem, step, 0, load);
        double[] transfer = face.transfer(problem, step);
        if (transfer != null) {
            face.addLoad(-time.dt(), transfer, u, load);
        }
        return Arrays.stream(face.nodes())
                .mapToDouble(node -> load[node] / time.dt(step))
                .toArray();
    }

    private static Matrix fromFlows(Grid grid, List<CellTerm> conduction, Map<Side, double[]> inflows, double[] nodal) {
        // The mean of the flows through a cell's two faces along each of its own axes.
        Matrix through = new Matrix(grid.cells().size(), grid.dimension());
        conduction.forEach(term -> addFlows(grid, term, nodal, through));
        inflows.forEach((side, rates) -> {
            int[] cells = side.layer(grid.cells()).indicesIn(grid.cells());
            for (int face = 0; face < cells.length; face++) {
                through.add(cells[face], side.axis(), (side.high() ? -0.5 : 0.5) * rates[face]);
            }
        });
        Matrix flux = new Matrix(through.rows(), through.columns());
        for (int cell = 0; cell < flux.rows(); cell++) {
            CellShape shape = grid.isRectilinear() || !grid.active(cell) ? null : grid.shape(cell);
            for (int along = 0; along < flux.columns() && grid.active(cell); along++) {
                double density = through.get(cell, along) / grid.volume(cell);
                if (shape == null) {
                    flux.set(cell, along, density * grid.width(cell, along));
                } else {
                    Point span = shape.span(along);
                    for (int axis = 0; axis < flux.columns(); axis++) {
                        flux.add(cell, axis, density * span.coordinate(axis));
                    }
                }
            }
        }
        return withHoles(grid, flux);
    }

    /** A term is a conductance between each pair of corners, and a corner stands for the cell that starts there. */
    private static void addFlows(Grid grid, CellTerm term, double[] nodal, Matrix through) {
        for (int to = 1; to < term.element().rows(); to++) {
            for (int from = 0; from < to; from++) {
                if (term.element().get(from, to) != 0) {
                    addFlows(grid, term, from, to, nodal, through);
                }
            }
        }
    }

    private static void addFlows(Grid grid, CellTerm term, int from, int to, double[] nodal, Matrix through) {
        int[] corners = grid.cornerOffsets();
        int giver = grid.cells().index(from & 1, from >> 1 & 1, from >> 2);
        int taker = grid.cells().index(to & 1, to >> 1 & 1, to >> 2);
        double entry = term.element().get(from, to);
        double[] weights = term.weights().data();
        for (int cell = 0; cell < weights.length; cell++) {
            double conductance = -entry * weights[cell];
            if (conductance != 0) {
                int first = grid.firstNode(cell);
                double flow = conductance * (nodal[first + corners[from]] - nodal[first + corners[to]]);
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    double half = ((to >> axis & 1) - (from >> axis & 1)) * flow / 2;
                    through.add(cell + giver, axis, half);
                    through.add(cell + taker, axis, half);
                }
            }
        }
    }

    private static Matrix withHoles(Grid grid, Matrix flux) {
        for (int cell = 0; cell < flux.rows() && grid.hasHoles(); cell++) {
            if (!grid.active(cell)) {
                Arrays.fill(flux.data(), flux.start(cell), flux.start(cell) + flux.columns(), Double.NaN);
            }
        }
        return flux;
    }
}
