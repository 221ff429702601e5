package org.meander.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meander.api.InputException;
import org.meander.api.algebra.Matrix;
import org.meander.api.input.Expression;
import org.meander.api.input.Setting;
import org.meander.api.model.Input;
import org.meander.api.model.Inputs;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.ParameterSpace;
import org.meander.api.problem.BoundaryCondition;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;

/** Collects the inputs that a case's model is built with: its sources, and the shapes of the data on each side. */
final class CaseInputs {
    private CaseInputs() {}

    static Inputs of(Problem problem, ModelOutline.Sources sources, Setting root) {
        Mesh mesh = problem.mesh();
        Inputs inputs = Inputs.of(sources, mesh.grid());

        Setting listed = root.get("model").get("boundary");
        for (Side side : listed.present() || ParameterSpace.rangedIn(root).isEmpty()
                ? changing(listed, mesh.grid())
                : driving(problem, root)) {
            Optional<List<Expression.Term>> own = ownTerms(root.get("boundary"), side);
            if (own.isPresent()) {
                List<Expression.Term> terms = new ArrayList<>(own.get());
                if (listed.isMapping()) {
                    listed.get(side.key()).items().forEach(extra -> terms.addAll(termsOf(extra, mesh.grid(), side)));
                }
                boolean fixed = problem.condition(side) instanceof BoundaryCondition.Value;
                BoundaryShapes shapes = BoundaryShapes.of(mesh, side, fixed, terms);
                Optional<Matrix> factors = shapes.schedules(own.get());
                if (factors.isPresent()) {
                    inputs = inputs.followedBy(
                            shapes.shapes().stream()
                                    .map(shape -> new Input(shape, side, fixed))
                                    .toList(),
                            factors.get());
                }
            }
        }
        return inputs;
    }

    /** The sides whose data queries may change. */
    private static List<Side> changing(Setting listed, Grid grid) {
        if (!listed.isMapping()) {
            return listed.choice(List.of("all", "fixed"), "all").equals("all") ? Side.of(grid) : List.of();
        }
        listed.allowOnly(Side.of(grid).stream().map(Side::key).toList());
        return Side.of(grid).stream()
                .filter(side -> listed.get(side.key()).present())
                .toList();
    }

    /** Each input adds to the cost of a model with parameters, so that leaves out closed sides and those left unsaid. */
    private static List<Side> driving(Problem problem, Setting root) {
        Setting boundary = root.get("boundary");
        return Side.of(problem.mesh().grid()).stream()
                .filter(side -> boundary.get(side.key()).present()
                        || boundary.get("all").present())
                .filter(side -> !(problem.condition(side) instanceof BoundaryCondition.Flux
                        && ownTerms(boundary, side).filter(List::isEmpty).isPresent()))
                .toList();
    }

    /** The case's data on a side, if they are a sum of shape × schedule. */
    private static Optional<List<Expression.Term>> ownTerms(Setting boundary, Side side) {
        Setting rule = boundary.get(side.key()).present() ? boundary.get(side.key()) : boundary.get("all");
        for (String kind : List.of("value", "flux", "ambient")) {
            Setting data = rule.get(kind);
            if (data.present()) {
                return data.isMapping() ? Optional.empty() : data.expression().separate();
            }
        }
        return Optional.of(List.of());
    }

    private static List<Expression.Term> termsOf(Setting extra, Grid grid, Side side) {
        List<Expression.Term> terms = CaseSources.termsOf(extra);
        try {
            terms.forEach(term -> Sampling.onSide(Sampling.suited(term.shape(), grid), grid, side));
        } catch (InputException e) {
            throw extra.error(String.valueOf(e.getMessage()));
        }
        return terms;
    }
}
