package org.meander.solver.gmres;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.api.algebra.CoarseSolver.Prepared;
import org.meander.api.algebra.Matrix;

/**
 * Solves in a cheap way, and where that fails in a sure one, which is prepared when it is first needed. Every solve starts
 * with the cheap way, so that none depends on those before it.
 */
final class SecondChance implements Prepared {
    private final Prepared cheap;
    private final Function<Workers, Prepared> preparation;
    private @Nullable Prepared sure;

    SecondChance(Prepared cheap, Function<Workers, Prepared> preparation) {
        this.cheap = cheap;
        this.preparation = preparation;
    }

    @Override
    public void solve(Matrix rightSides, Workers workers) {
        Matrix given = rightSides.copy();
        try {
            cheap.solve(rightSides, workers);
        } catch (SolveException stalled) {
            rightSides.copyFrom(given);
            sure(workers).solve(rightSides, workers);
        }
    }

    private synchronized Prepared sure(Workers workers) {
        if (sure == null) {
            sure = preparation.apply(workers);
        }
        return sure;
    }
}
