package org.meander.engine.stages.problem;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.Progress;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Problem;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Offer;

/** The medium that a discretisation made, with its failures laid on that provider. */
final class DiscreteStage implements Medium {
    private final Catalog catalog;
    private final Offer<Discretisation> discretisation;
    private final Medium medium;
    private final Changes changes = new Changes(this);
    private @Nullable ContentKey key;

    private DiscreteStage(Catalog catalog, Offer<Discretisation> discretisation, Medium medium) {
        this.catalog = catalog;
        this.discretisation = discretisation;
        this.medium = medium;
    }

    /** The problem that later stages solve. */
    @SuppressWarnings("ReferenceEquality") // A medium that needs no pulling back is handed back itself.
    static Problem of(Catalog catalog, Offer<Discretisation> discretisation, Problem given, Progress progress) {
        Medium medium = catalog.call(
                discretisation,
                provider -> Objects.requireNonNull(provider.discretise(given, progress), "it returned no medium"));
        return medium == given.medium() ? given : given.with(new DiscreteStage(catalog, discretisation, medium));
    }

    Changes changes() {
        return changes;
    }

    @Override
    public double[] capacity() {
        return medium.capacity();
    }

    @Override
    public Conductivity conductivity(int step) {
        return catalog.call(discretisation, unused -> medium.conductivity(step));
    }

    @Override
    public synchronized ContentKey key() {
        if (key == null) {
            key = catalog.call(discretisation, unused -> medium.key());
        }
        return key;
    }
}
