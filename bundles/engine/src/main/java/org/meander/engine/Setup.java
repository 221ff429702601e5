package org.meander.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.run.Meander;
import org.meander.engine.cache.StageKey;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.ProviderFailure;
import org.meander.engine.providers.Selection;

/**
 * A case that has passed validation, with its providers and its problem.
 *
 * @param medium the medium as it was built or found in the cache
 * @param reused the stages that came from the cache
 */
public record Setup(
        Session session,
        Setting root,
        Selection selection,
        Problem problem,
        Tools tools,
        MediumStage medium,
        List<String> reused) {
    private static final List<String> SECTIONS = List.of(
            "domain",
            "time",
            "conductivity",
            "capacity",
            "source",
            "initial",
            "boundary",
            "wells",
            "probes",
            "method",
            "output",
            "model");

    /** Runs the stages up to the problem. A mesh too large for the mode is refused before any field is read. */
    public static Setup of(Session session, Setting root, Meander.Mode mode) {
        root.allowOnly(SECTIONS);
        Catalog catalog = session.catalog();
        Setting method = root.get("method");
        Selection selection = new Selection(catalog, method, session);
        Tolerance.target(method);
        Tools tools = new Tools(
                selection.offer(Kind.SCHEME).get(), selection.offer(Kind.KERNEL).get(), session.workers());
        Keys keys = new Keys(catalog, selection, root);
        List<String> reused = new ArrayList<>();

        Optional<Mesh> known = session.cache().get(keys.mesh(), Mesh.class);
        known.ifPresent(unused -> reused.add("mesh"));
        Mesh mesh = known.orElseGet(() -> catalog.call(selection.offer(Kind.MESH), builder -> builder.build(root)));
        session.cache().put(keys.mesh(), mesh, 0);
        Memory.requireLeast(root, mesh, mode);

        StageKey key = keys.medium();
        Optional<MediumStage> kept = MediumStage.find(session, key, mesh);
        kept.ifPresent(unused -> reused.add("medium"));
        MediumStage medium =
                kept.orElseGet(() -> MediumStage.build(session, key, selection.offer(Kind.MEDIUM), root, mesh));
        Problem problem =
                catalog.call(catalog.first(Kind.PROBLEMS), reader -> reader.read(root, mesh, medium, session));
        return new Setup(session, root, selection, problem, tools, medium, List.copyOf(reused));
    }

    /** The case's {@code method} section. */
    public Setting method() {
        return root.get("method");
    }

    /** The same case with other values under {@code method}, as YAML by their keys. */
    Setup withMethod(Map<String, String> values) {
        Setting changed = root;
        for (Map.Entry<String, String> value : values.entrySet()) {
            changed = changed.with("method." + value.getKey(), value.getValue());
        }
        Selection chosen = new Selection(session.catalog(), changed.get("method"), session);
        return new Setup(session, changed, chosen, problem, tools, medium, reused);
    }

    Keys keys() {
        return new Keys(session.catalog(), selection, root);
    }

    /** Calls the chosen provider of a kind: see {@link Catalog#call}. */
    public <T extends Provider, R> R call(Kind<T> kind, Function<T, R> work) {
        return session.catalog().call(selection.offer(kind), work);
    }

    /** The same for work with no result. */
    public <T extends Provider> void run(Kind<T> kind, Consumer<T> work) {
        session.catalog().run(selection.offer(kind), work);
    }

    /** A failure of the chosen provider of a kind, to be thrown. */
    public ProviderFailure failure(Kind<? extends Provider> kind, String problem) {
        return new ProviderFailure(selection.offer(kind), problem);
    }
}
