package org.meander.api.algebra;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meander.api.Provider;
import org.meander.api.Workers;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The linear algebra that takes the time: factorising grid matrices, solving with many right sides, and products.
 *
 * <p>Every method may be called from many threads at once. Outputs must not overlap other inputs. Any size may be zero.
 */
@ConsumerType
public interface Kernel extends Provider {
    /** Why this kernel cannot run in this virtual machine, if it cannot. {@code kernel: auto} passes over it. */
    default Optional<String> unavailable() {
        return Optional.empty();
    }

    /**
     * About how many operations one core does in a second, in factorisations and in solves with many right sides. It
     * serves estimates only. The default is the rate of plain Java loops.
     */
    default double operationsPerSecond() {
        return 4.5e9;
    }

    /** Right sides are solved and multiplied fastest when their number is a multiple of this. */
    default int tile() {
        return 1;
    }

    /**
     * A matrix for right sides, at the place in an array where it is solved fastest.
     *
     * @param zeros has room for the matrix and {@link #tile()} more values, which are all zero and stay so
     */
    default Matrix place(double[] zeros, int rows, int columns) {
        return new Matrix(zeros, 0, rows, columns, columns);
    }

    /**
     * Factorises a positive definite matrix. The result does not depend on {@code previous} or {@code workers}.
     *
     * @param previous a factor of a similar matrix whose unchanged parts may be shared; it stays valid
     * @throws org.meander.api.SolveException if the matrix is not positive definite
     */
    Factor factor(StencilMatrix matrix, @Nullable Factor previous, Workers workers);

    /** {@code c += alpha a b}. */
    void multiplyAdd(double alpha, Matrix a, Matrix b, Matrix c);

    /** {@code c += alpha aᵀ b}. */
    void multiplyTransposedAdd(double alpha, Matrix a, Matrix b, Matrix c);

    /** {@code c += alpha a b}. */
    void multiplyAdd(double alpha, StencilMatrix a, Matrix b, Matrix c);

    /** {@code b = alpha a b}. A march that needs no second matrix keeps more in the cache. */
    default void multiplyInPlace(double alpha, StencilMatrix a, Matrix b) {
        Matrix before = b.copy();
        b.clear();
        multiplyAdd(alpha, a, before, b);
    }

    /** {@code c += alpha a b}. */
    void multiplyAdd(double alpha, SparseMatrix a, Matrix b, Matrix c);

    /** A factorised grid matrix. It is immutable, so several threads may solve with it at once. */
    @ConsumerType
    interface Factor {
        /** Overwrites each column of right sides with its solution. Rows are nodes in their lattice's order. */
        void solve(Matrix rightSides, Workers workers);

        /**
         * Gives the factor's values away, so that they can leave the heap.
         *
         * @param shelf takes an array, and returns what fetches it again
         * @return what makes a factor with the same results from the fetched values, and holds little itself; empty if this
         *     factor cannot be shelved
         */
        default Optional<Supplier<Factor>> shelve(Function<double[], Supplier<double[]>> shelf) {
            return Optional.empty();
        }
    }
}
