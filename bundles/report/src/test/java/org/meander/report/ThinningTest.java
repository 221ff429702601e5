package org.meander.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Grid;

class ThinningTest {
    private static final Grid PLANE = new Grid(2, new Lattice(5, 3, 1), 1, 1, 1);

    @Test
    void mergesAlongTheAxisWithTheMostBinsUntilTheBudgetIsMet() {
        Grid tall = new Grid(3, new Lattice(4, 6, 12), 1, 1, 1);

        assertThat(Thinning.toFit(tall, 288).bins()).isEqualTo(tall.cells());
        assertThat(Thinning.toFit(tall, 287).bins()).isEqualTo(new Lattice(4, 6, 6));
        assertThat(Thinning.toFit(tall, 143).bins()).isEqualTo(new Lattice(4, 3, 6));
        assertThat(Thinning.toFit(tall, 1).bins()).isEqualTo(new Lattice(1, 1, 1));
    }

    @Test
    void aBinShowsItsLargestCellEvenIfItIsShort() {
        double[] cells = {1, 9, 1, 1, 2, 1, 1, 8, 1, 1, 3, 1, 1, 1, 7};

        assertThat(new Thinning(PLANE, new Lattice(2, 2, 1)).strongest(Matrix.column(cells)))
                .containsExactly(9, 8, 2, 3, 1, 7);
    }

    @Test
    void theLastCornersLieOnTheBoundary() {
        double[] numbers = IntStream.range(0, 24).asDoubleStream().toArray();

        assertThat(new Thinning(PLANE, new Lattice(2, 2, 1)).nodes(Matrix.column(numbers)))
                .containsExactly(0, 2, 4, 5, 12, 14, 16, 17, 18, 20, 22, 23);
    }
}
