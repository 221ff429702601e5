package org.meander.input.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meander.api.input.Expression;
import org.meander.input.expression.Node.Operand;

/**
 * Rewrites an expression as a sum of shape × schedule.
 *
 * <p>A shape's factors are sorted and its constants go to the schedule, so that {@code 3*y*x*sin(t)} and {@code x*y*t}
 * share a shape. A sum in space alone is split if nothing else in its product varies in space: {@code (x+y)*t} has two
 * shapes, and {@code x*(1-x)*t} has one.
 */
final class Separator {
    private static final int MOST_TERMS = 32;
    private static final Node ZERO = new Node.Constant(0);
    private static final Operand MINUS = new Operand(new Node.Constant(-1), false);

    private Separator() {}

    /** A product of factors that do not vary in time and factors that do not vary in space. */
    private record Monomial(List<Operand> space, List<Operand> time) {
        static Monomial of(Node node) {
            List<Operand> factor = List.of(new Operand(node, false));
            return node.uses(Node.SPACE) ? new Monomial(factor, List.of()) : new Monomial(List.of(), factor);
        }

        Monomial times(Monomial other, boolean divide) {
            return new Monomial(joined(space, other.space, divide), joined(time, other.time, divide));
        }

        private static List<Operand> joined(List<Operand> first, List<Operand> second, boolean divide) {
            List<Operand> all = new ArrayList<>(first);
            for (Operand factor : second) {
                all.add(new Operand(factor.node(), factor.inverse() != divide));
            }
            return all;
        }

        Node shape() {
            List<Operand> sorted = new ArrayList<>(space);
            sorted.sort(Comparator.comparing(Operand::inverse)
                    .thenComparing(factor -> factor.node().text()));
            return Node.product(sorted);
        }

        Node schedule() {
            return Node.product(time);
        }
    }

    static Optional<List<Expression.Term>> separate(Node node) {
        List<Monomial> monomials = expand(node, true);
        if (monomials == null) {
            return Optional.empty();
        }
        List<Expression.Term> terms = new ArrayList<>();
        for (Monomial monomial : merged(monomials)) {
            terms.add(new Expression.Term(new Formula(monomial.shape()), new Formula(monomial.schedule())));
        }
        return Optional.of(List.copyOf(terms));
    }

    /** Adds up the schedules of equal shapes, and drops those that are zero. */
    private static List<Monomial> merged(List<Monomial> monomials) {
        Map<String, List<Monomial>> byShape = new LinkedHashMap<>();
        for (Monomial monomial : monomials) {
            byShape.computeIfAbsent(monomial.shape().text(), text -> new ArrayList<>())
                    .add(monomial);
        }
        List<Monomial> merged = new ArrayList<>();
        for (List<Monomial> alike : byShape.values()) {
            List<Operand> schedules = new ArrayList<>();
            alike.forEach(monomial -> schedules.add(new Operand(monomial.schedule(), false)));
            Node schedule = Node.sum(schedules);
            if (!(schedule instanceof Node.Constant constant && constant.value() == 0)) {
                merged.add(new Monomial(alike.get(0).space(), List.of(new Operand(schedule, false))));
            }
        }
        return merged;
    }

    /**
     * The monomials of a node, or null if it has no such form or too many.
     *
     * @param split whether to split a sum that varies in space alone
     */
    private static @Nullable List<Monomial> expand(Node node, boolean split) {
        if (!node.uses(Node.SPACE)) {
            return List.of(Monomial.of(node));
        }
        boolean mixed = node.uses(Node.TIME);
        List<Monomial> monomials = null;
        if (node instanceof Node.Product product) {
            monomials = expandProduct(product, split);
        } else if (node instanceof Node.Sum sum && (mixed || split || sum.terms().length == 1)) {
            monomials = expandSum(sum, split);
        } else if (node instanceof Node.Choice choice && (mixed || split)) {
            monomials = expandChoice(choice);
        }
        if (monomials != null && monomials.size() <= MOST_TERMS) {
            return monomials;
        }
        return mixed ? null : List.of(Monomial.of(node));
    }

    private static @Nullable List<Monomial> expandSum(Node.Sum sum, boolean split) {
        List<Monomial> all = new ArrayList<>();
        for (Operand term : sum.terms()) {
            List<Monomial> part = expand(term.node(), split);
            if (part == null) {
                return null;
            }
            for (Monomial monomial : part) {
                all.add(term.inverse() ? new Monomial(List.of(), List.of(MINUS)).times(monomial, false) : monomial);
            }
        }
        return merged(all);
    }

    private static @Nullable List<Monomial> expandProduct(Node.Product product, boolean split) {
        long inSpace = Arrays.stream(product.factors())
                .filter(factor -> factor.node().uses(Node.SPACE))
                .count();
        List<Monomial> all = List.of(new Monomial(List.of(), List.of()));
        for (Operand factor : product.factors()) {
            List<Monomial> part = expand(factor.node(), split && inSpace == 1 && !factor.inverse());
            if (part == null || (factor.inverse() && part.size() != 1) || all.size() * part.size() > MOST_TERMS) {
                return null;
            }
            List<Monomial> next = new ArrayList<>();
            for (Monomial left : all) {
                part.forEach(right -> next.add(left.times(right, factor.inverse())));
            }
            all = next;
        }
        return all;
    }

    /** A condition in space alone masks the shapes of its branches, and one in time alone their schedules. */
    private static @Nullable List<Monomial> expandChoice(Node.Choice choice) {
        Node condition = choice.condition();
        if (condition.uses(Node.SPACE) && condition.uses(Node.TIME)) {
            return null;
        }
        List<Monomial> then = expand(choice.then(), true);
        List<Monomial> otherwise = expand(choice.otherwise(), true);
        if (then == null || otherwise == null) {
            return null;
        }
        List<Monomial> all = new ArrayList<>();
        merged(then).forEach(monomial -> all.add(masked(monomial, condition, true)));
        merged(otherwise).forEach(monomial -> all.add(masked(monomial, condition, false)));
        return all;
    }

    private static Monomial masked(Monomial monomial, Node condition, boolean holds) {
        boolean inSpace = condition.uses(Node.SPACE);
        Node value = inSpace ? monomial.shape() : monomial.schedule();
        List<Operand> mask =
                List.of(new Operand(Node.choice(condition, holds ? value : ZERO, holds ? ZERO : value), false));
        return inSpace ? new Monomial(mask, monomial.time()) : new Monomial(monomial.space(), mask);
    }
}
