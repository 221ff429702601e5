package org.meander.engine.stages.basis;

import org.meander.api.method.ReducedSlab;
import org.meander.api.problem.Timeline;
import org.meander.engine.providers.Kind;
import org.meander.engine.stages.problem.FiniteCheck;
import org.meander.engine.stages.problem.Setup;
import org.meander.kit.basis.CoarseMarch;
import org.meander.numerics.discretisation.Gauges;

/** Checks the sizes and values of what a basis delivers, so that its mistakes are not laid on the coarse solver. */
final class SlabCheck {
    private final Setup setup;
    private final Timeline time;
    private int slabs;
    private int unknowns;

    SlabCheck(Setup setup) {
        this.setup = setup;
        time = setup.problem().mesh().time();
    }

    /** Takes note of one more slab. */
    void count() {
        if (++slabs > time.slabs()) {
            end();
        }
    }

    void equations(ReducedSlab slab) {
        expect("unknowns before it", slab.first(), unknowns);
        expect("rows of history", slab.history().rows(), slab.size());
        expect("columns of history", slab.history().columns(), unknowns);
        expect("rows of data load", slab.dataLoad().rows(), slab.size());
        expect("rows of source load", slab.sourceLoad().rows(), slab.size());
        expect("probe values", slab.probes().offset().rows(), time.stepsPerSlab() * Gauges.count(setup.problem()));
        expectFinite("a coarse matrix", slab.matrix().entries().values());
        expectFinite("a history", slab.history().values());
        expectFinite("a load", CoarseMarch.ownLoad(slab).data());
        unknowns += slab.size();
    }

    void end() {
        if (slabs != time.slabs()) {
            throw setup.failure(Kind.BASIS, "gave " + slabs + " slabs for a mesh of " + time.slabs());
        }
    }

    private void expect(String what, int found, int expected) {
        if (found != expected) {
            throw setup.failure(
                    Kind.BASIS, "gave slab " + slabs + " with " + found + " " + what + " in place of " + expected);
        }
    }

    private void expectFinite(String what, double[] values) {
        FiniteCheck.requireFinite(setup, Kind.BASIS, what, values);
    }
}
