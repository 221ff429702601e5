package org.meander.engine.stages.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meander.api.Feature;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.problem.Discretisation;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.run.Meander;
import org.meander.engine.cache.StageKey;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.providers.Selection;
import org.meander.engine.results.PresentationKeys;

/** Turns a case into the problem that it describes: providers, mesh, medium, data, and their discretisation. */
public final class ProblemStage {
    private static final List<String> SECTIONS = List.of(
            "parameters",
            "domain",
            "time",
            "conductivity",
            "capacity",
            "reaction",
            "source",
            "initial",
            "boundary",
            "wells",
            "probes",
            "method",
            "output",
            "model",
            "title",
            "units",
            "$schema");

    private ProblemStage() {}

    /** Sets up the job's own case. */
    public static Setup read(Session session, Meander.Mode mode) {
        Setup setup = of(session, session.readCase(), mode);
        DataWarnings.give(setup);
        return setup;
    }

    /** Validates a case and sets it up. A mesh too large for the mode is refused before any field is read. */
    public static Setup of(Session session, Setting root, Meander.Mode mode) {
        root.allowOnly(SECTIONS);
        PresentationKeys.check(root);
        noteUnusedParameters(session, root);
        Catalog catalog = session.catalog();
        Selection selection = new Selection(catalog, root.get("method"), session);
        Tools tools = new Tools(
                selection.offer(Kind.SCHEME).get(), selection.offer(Kind.KERNEL).get(), session.workers());
        StageKeys keys = new StageKeys(catalog, selection, root);
        List<String> reused = new ArrayList<>();

        Optional<Mesh> known = session.cache().get(keys.mesh(), Mesh.class);
        known.ifPresent(unused -> reused.add("mesh"));
        Mesh built = known.orElseGet(() -> MeshStage.build(session, keys.mesh(), selection.offer(Kind.MESH), root));
        Offer<Discretisation> discretisation = selection.offer(Kind.DISCRETISATION);
        Mesh mesh = built.with(built.grid().with(catalog.call(discretisation, Discretisation::placement)));
        Memory.requireLeast(root, selection, mesh, mode);
        requireMedium(catalog, selection, root, mesh);

        StageKey key = keys.medium(mesh);
        Optional<MediumStage> kept = MediumStage.find(session, key, mesh);
        kept.ifPresent(unused -> reused.add("medium"));
        MediumStage medium =
                kept.orElseGet(() -> MediumStage.build(session, key, selection.offer(Kind.MEDIUM), root, mesh));
        Mesh masked = MeshStage.without(medium.gaps(), mesh, root, session);

        Problem given =
                catalog.call(catalog.first(Kind.PROBLEMS), reader -> reader.read(root, masked, medium, session));
        requireEquations(catalog, selection, root, given);
        Problem problem = DiscreteStage.of(catalog, discretisation, given, session);
        return new Setup(session, root, selection, problem, tools, medium, List.copyOf(reused));
    }

    /** A coefficient model that knows nothing of a reaction would pass over the section in silence. */
    private static void requireMedium(Catalog catalog, Selection selection, Setting root, Mesh mesh) {
        Set<Feature> features = Features.of(mesh);
        features.removeAll(List.of(Feature.UNEQUAL_BLOCKS, Feature.CELL_UNKNOWNS));
        if (root.get("reaction").present()) {
            features.add(Feature.REACTION);
        }
        Features.require(catalog, selection.offer(Kind.MEDIUM), root.get("method"), features);
    }

    /** Blocks play no part in the fine equations. */
    private static void requireEquations(Catalog catalog, Selection selection, Setting root, Problem given) {
        Set<Feature> features = Features.of(given);
        features.remove(Feature.UNEQUAL_BLOCKS);
        Features.require(catalog, selection.offer(Kind.DISCRETISATION), root.get("method"), features);
        Features.require(catalog, selection.offer(Kind.SCHEME), root.get("method"), features);
    }

    private static void noteUnusedParameters(Session session, Setting root) {
        Set<String> used = new HashSet<>();
        for (String section : SECTIONS.subList(1, SECTIONS.size())) {
            root.get(section).parameters().forEach(parameter -> used.add(parameter.name()));
        }
        for (Parameter parameter : root.parameters()) {
            if (!used.contains(parameter.name())) {
                session.note("The parameter " + parameter.name() + " has no effect: nothing in the case uses it.");
            }
        }
    }
}
