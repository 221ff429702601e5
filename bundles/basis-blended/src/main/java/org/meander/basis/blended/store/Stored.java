package org.meander.basis.blended.store;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Matrix;

/** A matrix in the heap or on disk. Threads may read it at once, but not while one changes or moves it. */
public final class Stored {

    private final int rows;
    private final int columns;
    private @Nullable Matrix held;
    private @Nullable Spilled spilled;
    private boolean lent;

    private record Spilled(ScratchFile file, ScratchFile.Extent extent) {}

    /** Takes over a matrix, which stays in the heap unless a {@link Store} moves it. */
    public Stored(Matrix matrix) {
        rows = matrix.rows();
        columns = matrix.columns();
        held = matrix;
    }

    /** The matrix itself or a copy; do not change it. */
    public Matrix read() {
        if (held != null) {
            return held;
        }
        Spilled place = Objects.requireNonNull(spilled, "the matrix has been discarded");
        Matrix copy = new Matrix(rows, columns);
        place.file().read(place.extent(), copy.data());
        return copy;
    }

    /** Changes the matrix where it is. */
    public void update(Consumer<Matrix> change) {
        Matrix matrix = read();
        change.accept(matrix);
        if (spilled != null) {
            spilled.file().write(spilled.extent(), matrix.data());
        }
    }

    public boolean onDisk() {
        return spilled != null;
    }

    public long bytes() {
        return (long) Double.BYTES * rows * columns;
    }

    void moveTo(ScratchFile file) {
        Matrix matrix = read();
        spilled = new Spilled(file, file.allocate(rows * columns));
        file.write(spilled.extent(), (matrix.data().length == rows * columns ? matrix : matrix.copy()).data());
        held = null;
    }

    void lend() {
        lent = true;
    }

    void discard() {
        if (lent) {
            return;
        }
        if (spilled != null) {
            spilled.file().free(spilled.extent());
        }
        spilled = null;
        held = null;
    }
}
