package org.meander.numerics.fine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.FineField;
import org.meander.api.method.Region;
import org.meander.api.method.TimeElement;
import org.meander.api.problem.Box;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.Elements;

/** Sums the norms of a reference solution and of the error of another, over all space and step by step. */
public final class ErrorNorms {
    /** A change below this share of the solution cannot be told from rounding. */
    public static final double LEAST_CHANGE = 1e-8;

    private final Mesh mesh;
    private final TimeElement element;
    private final Matrix mass;
    private final Sums error = new Sums();
    private final Sums reference = new Sums();
    private final double[] initial;
    private int step;
    private double changeL2;
    private @Nullable FineField previous;
    private double[] previousReference;

    /** Starts at time 0, where both solutions are the problem's initial state. */
    public ErrorNorms(Problem problem, TimeElement element) {
        mesh = problem.mesh();
        this.element = element;
        mass = Elements.mass(mesh.grid());
        initial = problem.initial().copy().data();
        previousReference = initial;
    }

    /**
     * Takes the next step. A solution has the same pieces at every step.
     *
     * @param coefficients the step's conductivity, and the weight κ̃ if the V-norm is wanted
     */
    public void add(Region.Step coefficients, FineField solution, double[] fine) {
        Grid grid = mesh.grid();
        for (int i = 0; i < solution.pieces().size(); i++) {
            Box box = solution.pieces().get(i).cells();
            int[] nodes = grid.nodesOf(box);
            double[] end = Vectors.gather(fine, nodes);
            double[] start = element.continuous() ? Vectors.gather(previousReference, nodes) : end;
            double[] endError = difference(solution, i, end);
            double[] startError = endError;
            if (element.continuous()) {
                startError = previous == null ? new double[nodes.length] : difference(previous, i, start);
            }
            addPiece(reference, coefficients, box, start, end);
            addPiece(error, coefficients, box, startError, endError);
        }
        addChange(fine);
        previous = solution;
        previousReference = fine;
        step++;
    }

    /** The relative error in {@code sqrt(∫∫ κ |∇u|²)}, in percent. */
    public double energyPercent() {
        return percent(error.energy, referenceEnergy());
    }

    /** A flat solution counts as one that changes by {@link #LEAST_CHANGE} across the domain, and not by its rounding. */
    private double referenceEnergy() {
        double slope = LEAST_CHANGE / mesh.grid().length(0);
        return Math.max(reference.energy, slope * slope * reference.conducted);
    }

    /** The relative error in {@code sqrt(∫∫ u²)}, in percent. */
    public double l2Percent() {
        return percent(error.l2, reference.l2);
    }

    /**
     * The error in L2 against the L2 norm of the reference less its initial state, in percent. Unlike
     * {@link #l2Percent()} it does not shrink when a constant is added to the solution. A smaller change than
     * {@link #LEAST_CHANGE} counts as that, so that a state at rest does not compare rounding with rounding.
     */
    public double changePercent() {
        return percent(error.l2, Math.max(changeL2, LEAST_CHANGE * LEAST_CHANGE * reference.l2));
    }

    /** The relative error in the V-norm {@code sqrt(∫∫ κ |∇u|² + (∂u/∂t)² / κ̃)}, in percent. */
    public double vPercent() {
        return percent(error.energy + error.rate, referenceEnergy() + reference.rate);
    }

    /** A reference of norm zero is met exactly or not at all. */
    private static double percent(double error, double reference) {
        if (error <= 0) {
            return 0;
        }
        return reference > 0 ? 100 * Math.sqrt(error / reference) : 100;
    }

    private static double[] difference(FineField solution, int piece, double[] fine) {
        double[] values = solution.pieces().get(piece).values().copy().data();
        Vectors.add(-1, fine, values);
        return values;
    }

    /** For u with mean m and change d over a step, {@code ∫ q(u) dt = dt (q(m) + variance q(d))}. */
    private void addPiece(Sums sums, Region.Step coefficients, Box box, double[] start, double[] end) {
        Grid part = mesh.grid().part(box);
        int[] cells = box.indicesIn(mesh.grid().cells());
        int[] corners = part.cornerOffsets();
        double[] mean = new double[corners.length];
        double[] change = new double[corners.length];
        Matrix weight = coefficients.weight();
        Conductivity conductivity = coefficients.conductivity();
        List<CellTerm> terms = Elements.conduction(part, conductivity);
        double stretch = mesh.time().stretch(step);
        double dt = mesh.time().dt();
        for (int cell = 0; cell < cells.length; cell++) {
            int first = part.firstNode(cell);
            for (int corner = 0; corner < corners.length; corner++) {
                mean[corner] = element.mean(start[first + corners[corner]], end[first + corners[corner]]);
                change[corner] = end[first + corners[corner]] - start[first + corners[corner]];
            }
            addCell(sums, conductivity, terms, cells[cell], stretch, mean);
            if (element.continuous()) {
                if (weight != null) {
                    sums.rate += form(mass, change) / (dt * dt * weight.get(cells[cell], 0));
                }
                addCell(sums, conductivity, terms, cells[cell], stretch * element.variance(), change);
            }
        }
    }

    private void addChange(double[] fine) {
        double[] mean = new double[fine.length];
        Arrays.setAll(mean, node -> element.mean(previousReference[node] - initial[node], fine[node] - initial[node]));
        changeL2 += squared(mean);
        if (element.continuous()) {
            double[] change = fine.clone();
            Vectors.add(-1, previousReference, change);
            changeL2 += element.variance() * squared(change);
        }
    }

    /** {@code ∫ u²} over the domain. */
    private double squared(double[] nodal) {
        Grid grid = mesh.grid();
        int[] corners = grid.cornerOffsets();
        double[] values = new double[corners.length];
        double sum = 0;
        for (int cell = 0; cell < grid.cells().size(); cell++) {
            int first = grid.firstNode(cell);
            for (int corner = 0; corner < corners.length; corner++) {
                values[corner] = nodal[first + corners[corner]];
            }
            sum += grid.relativeVolume(cell) * form(mass, values);
        }
        return mesh.time().stretch(step) * sum;
    }

    /** Overwrites the values. */
    private void addCell(
            Sums sums, Conductivity conductivity, List<CellTerm> terms, int cell, double factor, double[] values) {
        double square = factor * mesh.grid().relativeVolume(cell) * form(mass, values);
        sums.l2 += square;
        sums.conducted += conductivity.values()[cell] * square;
        // A large constant part would cancel badly in the stiffness.
        for (int corner = values.length - 1; corner >= 0; corner--) {
            values[corner] -= values[0];
        }
        for (int i = 0; i < terms.size(); i++) {
            CellTerm term = terms.get(i);
            sums.energy += factor * term.weights().data()[cell] * form(term.element(), values);
        }
    }

    private static double form(Matrix cell, double[] values) {
        double[] entries = cell.data();
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double row = entries[i * values.length + i] / 2 * values[i];
            for (int j = 0; j < i; j++) {
                row += entries[i * values.length + j] * values[j];
            }
            sum += row * values[i];
        }
        return 2 * sum;
    }

    /** Squared norms, over the mean length of a step. */
    private static final class Sums {
        double l2;
        double energy;
        double rate;

        /** {@code ∫ κ u²}. */
        double conducted;
    }
}
