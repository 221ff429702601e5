package org.meander.auxiliary.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.kit.algebra.Vectors;
import org.meander.numerics.discretisation.Assembly;

/**
 * The lowest eigenfunctions of {@code −∇·(κ ∇φ) = λ w φ} on a block with no flux through its rim: {@code A φ = λ M φ}.
 *
 * <p>They are found by subspace iteration with {@code T = (A + σ M)⁻¹ M}, whose largest eigenvalues are
 * {@code θ = 1 / (λ + σ)}. The constant, with λ = 0, is known and is kept out of the iteration.
 */
final class Eigenfunctions {
    /** Iterated vectors beyond twice those wanted. They speed convergence, and hold the rest of a cluster. */
    private static final int SPARE = 6;

    private static final double RESIDUAL = 1e-7;

    /** Reached only in a tight cluster, where any of its combinations serves as well as an eigenfunction. */
    private static final int MOST_ITERATIONS = 60;

    /** Eigenvalues this close, relatively, count as equal. */
    private static final double CLUSTER = 1e-6;

    /** The least shift relative to the largest eigenvalues, which keeps the factorisation safe at any contrast. */
    private static final double LEAST_SHIFT = 1e-11;

    private final Kernel kernel;
    private final StencilMatrix mass;
    private final Kernel.Factor factor;
    private final int nodes;
    private final int rank;

    /** An approximate eigenvector x of T as its image {@code T x}, with θ and the relative residual. */
    private record Ritz(double[] image, double value, double residual) {}

    private Eigenfunctions(Grid block, Conductivity conductivity, double[] weight, Kernel kernel) {
        this.kernel = kernel;
        nodes = block.nodes().size();
        rank = rank(block, weight);
        mass = new StencilMatrix(block.nodes());
        Assembly.addMass(mass, block, 1, weight);
        StencilMatrix shifted = new StencilMatrix(block.nodes());
        Assembly.addStiffness(shifted, block, 1, conductivity);
        Assembly.addMass(shifted, block, shift(block, conductivity, weight), weight);
        factor = kernel.factor(Assembly.decouple(shifted, new int[0]), null, Workers.SERIAL);
    }

    /**
     * The nodal values of the lowest eigenfunctions, the constant first. Equal eigenvalues are never parted, since
     * rounding would choose between them, so there may be more than asked for.
     */
    static List<double[]> lowest(Grid block, Conductivity conductivity, double[] weight, int count, Kernel kernel) {
        List<double[]> functions = new ArrayList<>();
        functions.add(Vectors.filled(block.nodes().size(), 1));
        int wanted = Math.min(count, rank(block, weight)) - 1;
        if (wanted > 0 && Double.isFinite(shift(block, conductivity, weight))) {
            List<Ritz> pairs = new Eigenfunctions(block, conductivity, weight, kernel).iterate(wanted);
            withCluster(pairs, wanted).forEach(pair -> functions.add(pair.image()));
        }
        return functions;
    }

    /** The number of unknowns that have mass. */
    private static int rank(Grid block, double[] weight) {
        return (int) Arrays.stream(Assembly.load(block, 1, weight, 0))
                .filter(mass -> mass > 0)
                .count();
    }

    /** A shift below the first nonzero eigenvalue, where rounding allows it. It is infinite if nothing conducts. */
    private static double shift(Grid block, Conductivity conductivity, double[] weight) {
        double total = Arrays.stream(weight).sum();
        double heaviest = Arrays.stream(weight).max().orElseThrow();
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        for (int axis = 0; axis < block.dimension(); axis++) {
            double[] along = conductivity.along(axis);
            lowest = Math.min(
                    lowest,
                    Arrays.stream(along).filter(value -> value > 0).min().orElse(Double.POSITIVE_INFINITY)
                            / (heaviest * Math.pow(block.length(axis), 2)));
            highest += Arrays.stream(along).sum() / (total * Math.pow(block.spacing(axis), 2));
        }
        return Math.max(lowest, LEAST_SHIFT * highest);
    }

    private List<Ritz> iterate(int wanted) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> vectors = Stream.generate(
                        () -> random.doubles(nodes, -1, 1).toArray())
                .limit(Math.min(rank - 1, 2 * wanted + SPARE))
                .toList();
        for (int iteration = 1; ; iteration++) {
            List<Ritz> pairs = ritzPairs(orthonormal(vectors));
            if (iteration == MOST_ITERATIONS
                    || withCluster(pairs, wanted).stream().allMatch(pair -> pair.residual() < RESIDUAL)) {
                return pairs;
            }
            vectors = pairs.stream().map(Ritz::image).toList();
        }
    }

    private static List<Ritz> withCluster(List<Ritz> pairs, int wanted) {
        int count = Math.min(wanted, pairs.size());
        double last = pairs.get(count - 1).value();
        while (count < pairs.size() && pairs.get(count).value() > last * (1 - CLUSTER)) {
            count++;
        }
        return pairs.subList(0, count);
    }

    /** Columns that span the vectors, orthonormal against M and orthogonal to the constant. Gram–Schmidt, twice. */
    private Matrix orthonormal(List<double[]> vectors) {
        List<double[]> basis = new ArrayList<>();
        List<double[]> duals = new ArrayList<>();
        for (double[] vector : Stream.concat(Stream.of(Vectors.filled(nodes, 1)), vectors.stream())
                .toList()) {
            for (int pass = 0; pass < 2; pass++) {
                for (int i = 0; i < basis.size(); i++) {
                    Vectors.add(-Vectors.dot(duals.get(i), vector), basis.get(i), vector);
                }
            }
            double[] dual = timesMass(Matrix.column(vector)).data();
            double norm = Math.sqrt(Vectors.dot(dual, vector));
            if (norm > 0) {
                basis.add(Arrays.stream(vector).map(value -> value / norm).toArray());
                duals.add(Arrays.stream(dual).map(value -> value / norm).toArray());
            }
        }
        Matrix columns = new Matrix(nodes, basis.size() - 1);
        for (int j = 0; j < columns.columns(); j++) {
            columns.columns(j, 1).copyFrom(Matrix.column(basis.get(j + 1)));
        }
        return columns;
    }

    private Matrix timesMass(Matrix columns) {
        Matrix product = new Matrix(nodes, columns.columns());
        kernel.multiplyAdd(1, mass, columns, product);
        return product;
    }

    /** The Rayleigh–Ritz step in the span of orthonormal columns X, from {@code Xᵀ M T X}, largest θ first. */
    private List<Ritz> ritzPairs(Matrix basis) {
        int size = basis.columns();
        Matrix loads = timesMass(basis);
        Matrix images = loads.copy();
        factor.solve(images, Workers.SERIAL);
        Matrix projected = new Matrix(size, size);
        kernel.multiplyTransposedAdd(1, loads, images, projected);
        // Units could put θ anywhere in the range of doubles.
        double scale = Arrays.stream(projected.data()).max().orElseThrow();
        DMatrixRMaj symmetric = new DMatrixRMaj(size, size);
        Arrays.setAll(
                symmetric.data,
                at -> (projected.get(at / size, at % size) + projected.get(at % size, at / size)) / (2 * scale));
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(symmetric)) {
            throw new SolveException(
                    "the eigenvalue problem of a block did not converge; use fewer modes, or the continua");
        }
        List<Ritz> pairs = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            Matrix rotation = Matrix.column(eigen.getEigenVector(j).data);
            pairs.add(
                    ritz(basis, images, rotation, scale * eigen.getEigenvalue(j).getReal(), scale));
        }
        pairs.sort(Comparator.comparingDouble(Ritz::value).reversed());
        return pairs;
    }

    private Ritz ritz(Matrix basis, Matrix images, Matrix rotation, double value, double scale) {
        Matrix image = new Matrix(nodes, 1);
        kernel.multiplyAdd(1 / scale, images, rotation, image);
        Matrix residual = image.copy();
        kernel.multiplyAdd(-value / scale, basis, rotation, residual);
        double norm = Math.sqrt(Vectors.dot(residual.data(), timesMass(residual).data()));
        return new Ritz(image.data(), value, norm / Math.abs(value / scale));
    }
}
