package org.meander.engine.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.meander.api.InputException;
import org.meander.api.input.CaseReader;
import org.meander.api.input.Expression;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.api.problem.Side;
import org.meander.api.query.Model;
import org.meander.api.query.Scenario;

/** The keys of a case that a query can change, and what an expression for each does to a scenario. */
final class QueryKeys {
    private final Map<String, BiFunction<Scenario, String, Scenario>> changes = new LinkedHashMap<>();

    QueryKeys(Model model, Setting root, CaseReader reader) {
        changes.put("source", Scenario::withSource);
        for (WellKey key : WellKey.of(root)) {
            changes.put(key.key(), key::change);
        }

        for (Side side : Side.of(model.mesh().grid())) {
            changes.put(SideRule.of(root, side).key(), (scenario, data) -> scenario.withBoundary(side, data));
        }
        for (Parameter parameter : model.parameters()) {
            changes.put(
                    ParameterChanges.key(parameter.name()),
                    (scenario, value) -> scenario.withParameter(parameter.name(), number(reader.expression(value))));
        }
    }

    List<String> all() {
        return List.copyOf(changes.keySet());
    }

    /** The key is one of {@link #all}. */
    Scenario change(Scenario scenario, String key, String expression) {
        return Objects.requireNonNull(changes.get(key)).apply(scenario, expression);
    }

    private static double number(Expression value) {
        if (value.variesInSpace() || value.variesInTime()) {
            throw new InputException("a parameter cannot vary in space or time; give a number");
        }
        return value.at(0, 0, 0, 0);
    }
}
