package org.meander.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meander.benchmarks.Bench.Run;

/** How a build grows with its size, on a medium where no two patches are alike. */
record ScalingRows(Bench bench, Table table) {
    private static final int CELLS_PER_BLOCK = 8;
    private static final int STEPS_PER_SLAB = 5;
    private static final Size WIDE = new Size(50, 51, 2);

    private record Size(int nx, int ny, int slabs) {}

    /** The command that builds the case with most blocks. */
    Object[] widest() {
        return arguments(WIDE);
    }

    void sizes() throws IOException {
        compare("2550 blocks, against 256", WIDE, new Size(16, 16, 2));
        compare("50 slabs, against 5", new Size(10, 10, 50), new Size(10, 10, 5));
    }

    private void compare(String work, Size large, Size small) throws IOException {
        table.compare("Build and coarse solve, " + work, seconds(large), seconds(small), "s");
        table.compare("Peak live heap, " + work, liveHeap(large), liveHeap(small), "MiB");
    }

    private double seconds(Size size) throws IOException {
        Run run = bench.meanderOnce(Map.of(), arguments(size));
        return run.number("/seconds/build") + run.number("/seconds/query");
    }

    private double liveHeap(Size size) throws IOException {
        return bench.liveHeap(arguments(size));
    }

    private Object[] arguments(Size size) {
        Stream<String> settings = Stream.of(
                "domain.size=" + List.of(size.nx(), size.ny()),
                "domain.blocks=" + List.of(size.nx(), size.ny()),
                "domain.cells=" + List.of(CELLS_PER_BLOCK * size.nx(), CELLS_PER_BLOCK * size.ny()),
                "time={end: " + size.slabs() + ", slabs: " + size.slabs() + ", steps: " + STEPS_PER_SLAB * size.slabs()
                        + "}");
        return Stream.<Object>concat(
                        Stream.of("run", bench.benchmarkCase("no-two-alike"), "--unchecked"),
                        settings.flatMap(setting -> Stream.of("--set", setting)))
                .toArray();
    }
}
