package org.meander.kernel.simd;

import org.junit.jupiter.api.Nested;
import org.meander.api.algebra.Kernel;
import org.meander.testkit.KernelContract;

/** Padding and edges depend on the width of a tile, so the contract is run at those of other processors too. */
class TileWidthsTest {
    abstract static class AtWidth extends KernelContract {
        private final Kernel kernel;

        AtWidth(int tile) {
            kernel = new SimdKernel(new PlainMicroKernel(tile));
        }

        @Override
        protected Kernel kernel() {
            return kernel;
        }
    }

    @Nested
    class Scalar extends AtWidth {
        Scalar() {
            super(1);
        }
    }

    @Nested
    class Neon extends AtWidth {
        Neon() {
            super(4);
        }
    }

    @Nested
    class Avx512 extends AtWidth {
        Avx512() {
            super(16);
        }
    }
}
