package org.meander.engine.stages.problem;

import org.meander.api.Workers;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Timeline;

/** Counts, once, the steps of a medium whose equations are not those of the step before. Each costs a factorisation. */
final class Changes {
    private final Medium medium;
    private int count = -1;

    Changes(Medium medium) {
        this.medium = medium;
    }

    synchronized int over(Timeline time) {
        if (count < 0) {
            int found = 0;
            Conductivity before = medium.conductivity(0);
            for (int step = 1; step < time.steps(); step++) {
                Workers.SERIAL.checkCancelled();
                Conductivity now = medium.conductivity(step);
                found += now.sameAs(before) ? 0 : 1;
                before = now;
            }
            count = found;
        }
        return count;
    }
}
