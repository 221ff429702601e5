package org.meander.engine.stages.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.problem.Problem;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.ProviderFailure;
import org.meander.engine.providers.Selection;
import org.meander.kit.cost.TimeModel;

/**
 * A case that has passed validation, with its providers and its problem.
 *
 * @param problem with its medium discretised
 * @param medium the medium as the case gives it, built or found in the cache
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

    /** The case's {@code method} section. */
    public Setting method() {
        return root.get("method");
    }

    /** The same case with other values under {@code method}, as YAML by their keys. */
    public Setup withMethod(Map<String, String> values) {
        Setting changed = root;
        for (Map.Entry<String, String> value : values.entrySet()) {
            changed = changed.with("method." + value.getKey(), value.getValue());
        }
        Selection chosen = new Selection(session.catalog(), changed.get("method"), session);
        return new Setup(session, changed, chosen, problem, tools, medium, reused);
    }

    /** The options of the basis and of the auxiliary space, which together make the multiscale method. */
    public List<Option> methodOptions() {
        List<Option> options = new ArrayList<>(selection.options(Kind.BASIS));
        options.addAll(selection.options(Kind.AUXILIARY));
        return options;
    }

    /** The estimated seconds of a build that takes so many operations. */
    public double buildSeconds(double operations) {
        return new TimeModel(tools.kernel(), tools.workers().threads()).build(operations);
    }

    /** How many steps have other equations than the one before. Each costs the fine solver a factorisation. */
    public int changes() {
        Changes changes = problem.medium() instanceof DiscreteStage discrete ? discrete.changes() : medium.changes();
        return changes.over(problem.mesh().time());
    }

    /** The estimated seconds of a fine solve. */
    public double fineSeconds() {
        return FineChoice.toMarch(this).cost().seconds();
    }

    /** The estimated heap of the fine solver. */
    public double fineBytes() {
        return FineChoice.toMarch(this).cost().bytes();
    }

    /** The names under which the cache keeps this case's stages. */
    public StageKeys keys() {
        return new StageKeys(session.catalog(), selection, root);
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
