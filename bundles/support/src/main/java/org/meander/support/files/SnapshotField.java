package org.meander.support.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.result.Result;

/** The fields that outputs show of a snapshot, with their names in files. */
public enum SnapshotField {
    CONDUCTIVITY("kappa", false),
    CONTINUA("continua", false),
    SOLUTION("u", true),
    REFERENCE("reference", true),
    /** The solution less the reference. */
    ERROR("error", true);

    private final String key;
    private final boolean unknowns;

    SnapshotField(String key, boolean unknowns) {
        this.key = key;
        this.unknowns = unknowns;
    }

    /** The fields that a snapshot has, in order. */
    public static List<SnapshotField> presentIn(Result.Snapshot snapshot) {
        List<SnapshotField> fields = new ArrayList<>(List.of(values()));
        if (snapshot.continua() == null) {
            fields.remove(CONTINUA);
        }
        if (snapshot.reference() == null) {
            fields.removeAll(List.of(REFERENCE, ERROR));
        }
        return fields;
    }

    public String key() {
        return key;
    }

    /** Whether there is a value for each node, and not for each cell. */
    public boolean onNodes(Grid grid) {
        return unknowns && grid.placement() == Placement.NODES;
    }

    /** This field, which the snapshot must have, as files and pictures give it. */
    public GridField on(Grid grid, Result.Snapshot snapshot) {
        return GridField.of(grid, of(snapshot));
    }

    /** This field, which the snapshot must have, as one column. */
    public Matrix of(Result.Snapshot snapshot) {
        return switch (this) {
            case CONDUCTIVITY -> snapshot.conductivity();
            case CONTINUA -> Objects.requireNonNull(snapshot.continua(), key);
            case SOLUTION -> snapshot.solution();
            case REFERENCE -> Objects.requireNonNull(snapshot.reference(), key);
            case ERROR -> difference(snapshot.solution(), REFERENCE.of(snapshot));
        };
    }

    private static Matrix difference(Matrix a, Matrix b) {
        double[] difference = new double[a.rows()];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = a.get(i, 0) - b.get(i, 0);
        }
        return Matrix.column(difference);
    }
}
