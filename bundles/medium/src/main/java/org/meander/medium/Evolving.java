package org.meander.medium;

import java.util.Arrays;
import java.util.BitSet;
import org.meander.api.ContentKey;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.support.input.Wording;

/** A background given by an expression in t. It is evaluated on demand, and once at the start to check every step. */
final class Evolving implements Background {
    private static final double MOST_EVALUATIONS = 1e10;

    private final Setting field;
    private final Fields reader;
    private final BitSet changes = new BitSet();

    Evolving(Setting field, Fields reader) {
        this.field = field;
        this.reader = reader;
        Mesh mesh = reader.mesh();
        int steps = mesh.time().steps();
        double evaluations = (double) steps * mesh.grid().cells().size();
        if (evaluations > MOST_EVALUATIONS) {
            throw field.error("a conductivity that varies in t is limited to 1e10 cells times steps, and this case has "
                    + Wording.number(evaluations) + "; use fewer, or give a series of fields");
        }
        double[] previous = at(0);
        for (int step = 1; step < steps; step++) {
            Workers.SERIAL.checkCancelled();
            double[] values = at(step);
            changes.set(step, !Arrays.equals(values, previous));
            previous = values;
        }
    }

    @Override
    public double[] at(int step) {
        return reader.at(field, reader.mesh().time().middleOf(step));
    }

    @Override
    public boolean changesAt(int step) {
        return changes.get(step);
    }

    @Override
    public void describe(ContentKey.Builder key) {
        Grid grid = reader.mesh().grid();
        double[] spacing = {
            grid.hx(), grid.hy(), grid.hz(), reader.mesh().time().dt()
        };
        key.add("expression").add(field.expression().text()).add(spacing);
    }
}
