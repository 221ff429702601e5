package org.meander.reduction.reachable;

import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.RowOperations;

/** A growing orthonormal basis Q, with a step of each of its functions, {@code Y = R M Q}, and {@code T = Qᵀ M Y}. */
final class KrylovSpace {
    /** A candidate adds nothing when less than this share of it is new. */
    private static final double DEPENDENT = 1e-7;

    /** The arrays grow by half, but on a large grid by only this many values, or an eighth. */
    private static final int SPARE_VALUES = 1 << 23;

    private final StepEquations equations;
    private final MassSpace space;
    private final double besides;
    private Matrix basis;
    private Matrix advanced;
    private Matrix transition = new Matrix(0, 0);

    /** With {@code besides} the number of nodal functions that are held elsewhere meanwhile. */
    KrylovSpace(StepEquations equations, MassSpace space, double besides) {
        this.equations = equations;
        this.space = space;
        this.besides = besides;
        basis = new Matrix(space.nodes(), 0);
        advanced = basis;
    }

    int size() {
        return transition.rows();
    }

    Matrix basis() {
        return basis.columns(0, size());
    }

    Matrix advanced() {
        return advanced.columns(0, size());
    }

    Matrix transition() {
        return transition;
    }

    /** What a step from each of some states loses by its projection: {@code (Y − Q T) x}. */
    Matrix defects(Matrix states) {
        Matrix defects = space.product(advanced(), states);
        space.addProduct(-1, basis(), space.product(transition, states), defects);
        return defects;
    }

    /** Adds what is new in some functions of about norm 1, which it overwrites. Returns whether anything was. */
    boolean extend(Matrix candidates) {
        // The second pass removes what the first one's scaling made of its rounding.
        Matrix fresh = orthonormal(orthonormal(candidates, DEPENDENT), 0.5);
        int old = size();
        int count = fresh.columns();
        reserve(old + count);
        basis.columns(old, count).copyFrom(fresh);
        equations.advance(fresh, advanced.columns(old, count));
        Matrix border = space.inner(basis.columns(0, old + count), advanced.columns(old, count));
        Matrix grown = new Matrix(old + count, old + count);
        grown.rows(0, old).columns(0, old).copyFrom(transition);
        grown.rows(old, count).copyFrom(border.transposed());
        grown.columns(old, count).copyFrom(border);
        transition = grown;
        return count > 0;
    }

    private Matrix orthonormal(Matrix functions, double least) {
        space.addProduct(-1, basis(), space.inner(basis(), functions), functions);
        MassSpace.Directions directions = space.directions(functions, least);
        return space.product(functions, directions.normalising(directions.values().length));
    }

    private void reserve(int columns) {
        if (columns > basis.columns()) {
            int room = columns + Math.min(columns / 2, Math.max(columns / 8, SPARE_VALUES / space.nodes()));
            space.requireRoom(besides + 2.0 * room + basis.columns());
            basis = RowOperations.enlarged(basis(), basis.rows(), room);
            advanced = RowOperations.enlarged(advanced(), advanced.rows(), room);
        }
    }
}
