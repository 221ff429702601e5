package org.meander.engine.stages.problem;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.engine.providers.Capabilities;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;

/** Finds what a problem has beyond a box of equal cells, and refuses it for a provider that cannot take that. */
public final class Features {
    private Features() {}

    /** Those that a mesh alone shows. */
    public static Set<Feature> of(Mesh mesh) {
        return Capabilities.neededBy(mesh);
    }

    /** Those of a problem whose medium is not yet discretised. */
    static Set<Feature> of(Problem given) {
        Set<Feature> found = of(given.mesh());
        Grid grid = given.mesh().grid();
        Medium medium = given.medium();
        Conductivity first = medium.conductivity(0);
        add(
                found,
                Feature.ZERO_COEFFICIENTS,
                hasZero(grid, medium.capacity())
                        || IntStream.range(0, grid.dimension()).anyMatch(axis -> hasZero(grid, first.along(axis))));
        add(found, Feature.TENSOR, !first.offDiagonal().isEmpty());
        add(found, Feature.MULTIPLIERS, !medium.multipliers().isEmpty());
        add(found, Feature.REACTION, medium.reaction().isPresent());
        add(found, Feature.WELLBORES, !given.wellbores().isEmpty());
        return found;
    }

    /** Those of a case. */
    public static Set<Feature> of(Setup setup) {
        return of(setup.problem().with(setup.medium()));
    }

    /** Refuses a case that the chosen provider of one of some kinds cannot take. */
    public static void require(Setup setup, List<Kind<? extends Provider>> kinds) {
        Set<Feature> features = of(setup);
        kinds.forEach(
                kind -> require(setup.session().catalog(), setup.selection().offer(kind), setup.method(), features));
    }

    /** Refuses features that a provider cannot take, and names those of its kind that can. */
    public static void require(
            Catalog catalog, Offer<? extends Provider> provider, Setting method, Set<Feature> features) {
        List<String> missing = missing(catalog, provider, features);
        if (missing.isEmpty()) {
            return;
        }
        Kind<? extends Provider> kind = provider.kind();
        List<String> able = catalog.distinct(kind).stream()
                .filter(other -> missing(catalog, other, features).isEmpty())
                .map(Offer::name)
                .toList();
        String remedy = able.isEmpty()
                ? "no " + kind.noun() + " that is installed can take this case"
                : "set method." + kind.key() + " to " + String.join(" or ", able);
        throw method.get(kind.key())
                .error("the " + kind.noun() + " " + provider.name() + " cannot take " + String.join(", or ", missing)
                        + "; " + remedy);
    }

    /** In words, those of some features that a provider does not support. */
    public static List<String> missing(Catalog catalog, Offer<? extends Provider> provider, Set<Feature> features) {
        return Capabilities.missing(catalog, provider, features);
    }

    private static boolean hasZero(Grid grid, double[] values) {
        for (int cell = 0; cell < values.length; cell++) {
            if (values[cell] == 0 && grid.active(cell)) {
                return true;
            }
        }
        return false;
    }

    private static void add(Set<Feature> found, Feature feature, boolean present) {
        if (present) {
            found.add(feature);
        }
    }
}
