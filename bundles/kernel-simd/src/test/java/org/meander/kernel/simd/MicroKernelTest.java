package org.meander.kernel.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meander.kernel.simd.MicroKernel.STRIP;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.Workers;
import org.meander.api.algebra.Kernel;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.StencilMatrix;
import org.meander.testkit.Matrices;

class MicroKernelTest {
    @Test
    void theVectorLoopsEqualThePlainOnes() {
        checkAgainstPlain();
    }

    /** The width of a vector is fixed when a virtual machine starts. 16 bytes is that of NEON. */
    @ParameterizedTest
    @CsvSource({"-XX:MaxVectorSize=16, 4", "-XX:UseAVX=2, 8"})
    void soTheyDoOnNarrowerVectors(String flag, int widestTile) throws Exception {
        String printed =
                launch(Narrow.class, "-XX:+IgnoreUnrecognizedVMOptions", flag, "--add-modules=jdk.incubator.vector");
        assertThat(Integer.parseInt(printed.replaceAll("(?s).*tile ", "").strip()))
                .isLessThanOrEqualTo(widestTile);
    }

    /** Where Java emulates an operation it makes objects, which tells without a clock that the path is a slow one. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "-XX:+TieredCompilation, Vector",
        "-XX:-UseFMA, Vector",
        "-XX:UseAVX=1, Vector",
        "-XX:UseAVX=0, Vector",
        "-XX:MaxVectorSize=16, Vector",
        "-XX:MaxVectorSize=8, Plain",
        "-XX:TieredStopAtLevel=1, Plain",
        "-Xint, Plain"
    })
    void theChosenLoopsAreNotEmulated(String flag, String kind) throws Exception {
        String printed = launch(
                Chosen.class,
                "-XX:+IgnoreUnrecognizedVMOptions",
                flag,
                "-Xbatch",
                "--add-modules=jdk.incubator.vector");
        assertThat(printed).contains(kind + "MicroKernel makes no objects");
    }

    @Test
    void withoutTheVectorModuleTheKernelSaysSoAndThrowsNoLinkageError() throws Exception {
        assertThat(launch(WithoutModule.class)).contains("--add-modules jdk.incubator.vector");
    }

    static final class Narrow {
        public static void main(String[] arguments) {
            checkAgainstPlain();
            System.out.println("tile " + new VectorMicroKernel().tile());
        }
    }

    static final class Chosen {
        private static final int CALLS = 500;
        private static final int MOST_ROUNDS = 100;

        public static void main(String[] arguments) {
            checkAgainstPlain();
            MicroKernel micro = Processor.MICRO_KERNEL;
            int tile = micro.tile();
            double[] strip = new Random(1).doubles(STRIP * STRIP, 0, 1e-6).toArray();
            Rows rows = new Rows(new Random(2).doubles(tile).toArray(), new int[STRIP], STRIP);
            int[] starts = new int[MicroKernel.TERMS];
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            for (int round = 0; round < MOST_ROUNDS; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int call = 0; call < CALLS; call++) {
                    micro.multiplyAdd(strip, 0, STRIP, rows, rows, 0, tile);
                    micro.multiplyTransposedAdd(strip, 0, rows, 1, rows, tile);
                    micro.combine(strip, rows.data(), starts, rows.data(), 0, tile);
                }
                if (threads.getCurrentThreadAllocatedBytes() - before < CALLS) {
                    System.out.println(micro.getClass().getSimpleName() + " makes no objects");
                    return;
                }
            }
        }
    }

    static final class WithoutModule {
        public static void main(String[] arguments) {
            Kernel kernel = new SimdKernel();
            StencilMatrix matrix = Matrices.diffusion(new Lattice(9, 9, 1), 1, node -> 1);
            Matrix solution = Matrices.random(81, 5, new Random(1));
            Matrix x = Matrices.product(Matrices.sparse(matrix), solution);
            kernel.factor(matrix, null, Workers.SERIAL).solve(x, Workers.SERIAL);
            assertThat(Matrices.relativeError(x, solution)).isLessThan(1e-12);
            System.out.println(kernel.unavailable().orElseThrow());
        }
    }

    private static void checkAgainstPlain() {
        Random random = new Random(6);
        MicroKernel vector = new VectorMicroKernel();
        for (int trial = 0; trial < 30; trial++) {
            int depth = 1 + random.nextInt(20);
            int rows = 1 + trial % STRIP;
            int columns = vector.tile() * (1 + trial % 3);
            double[] strip = IntStream.range(0, (1 + depth) * STRIP)
                    .mapToDouble(i -> i % STRIP < rows ? random.nextGaussian() : 0)
                    .toArray();
            int[] anywhere = random.ints(depth + 2, 0, 130).toArray();
            Rows b = new Rows(random.doubles(500).toArray(), 3, anywhere, 2, depth + 2, 3);
            int[] apart = IntStream.range(0, 1 + rows).map(i -> 400 - 70 * i).toArray();
            double[] actual = random.doubles(500).toArray();
            double[] expected = actual.clone();
            vector.multiplyAdd(strip, STRIP, depth, b, new Rows(actual, apart, 1 + rows).from(0, 1), 1, columns);
            new PlainMicroKernel(1)
                    .multiplyAdd(strip, STRIP, depth, b, new Rows(expected, apart, 1 + rows).from(0, 1), 1, columns);
            assertThat(actual).containsExactly(expected, within(1e-13));

            Rows targets = new Rows(actual, 3, anywhere, 2, depth + 2, 3);
            for (double keep : new double[] {1, 0}) {
                int[] own = IntStream.range(0, rows).map(i -> 50 * i).toArray();
                double[] pivots = random.doubles(500).toArray();
                double[] same = pivots.clone();
                vector.multiplyTransposedAdd(strip, STRIP, new Rows(pivots, own, rows), keep, targets, columns);
                new PlainMicroKernel(1)
                        .multiplyTransposedAdd(
                                strip,
                                STRIP,
                                new Rows(same, own, rows),
                                keep,
                                new Rows(expected, 3, anywhere, 2, depth + 2, 3),
                                columns);
                assertThat(actual).containsExactly(expected, within(1e-13));
                assertThat(pivots).isEqualTo(same);
            }

            double[] weights = random.doubles(MicroKernel.TERMS).toArray();
            int[] starts = random.ints(MicroKernel.TERMS, 0, 400).toArray();
            vector.combine(weights, b.data(), starts, actual, 7, trial);
            new PlainMicroKernel(1).combine(weights, b.data(), starts, expected, 7, trial);
            assertThat(actual).containsExactly(expected, within(1e-13));
        }
    }

    private static String launch(Class<?> main, String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(flags));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
