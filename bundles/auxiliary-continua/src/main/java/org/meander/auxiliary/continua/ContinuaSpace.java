package org.meander.auxiliary.continua;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.Feature;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.AuxiliarySpace;
import org.meander.api.method.Tools;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.numerics.discretisation.Weight;
import org.osgi.service.component.annotations.Component;

/**
 * Within one block and slab, each connected set of channel cells is a continuum, each well's cell is one, and the other
 * cells are one more, or one for each part into which holes cut the block. Each has its indicator as an auxiliary function, and by the degrees a few linear ones.
 */
@Component(property = {Provider.NAME + "=continua", "service.ranking:Integer=100"})
public final class ContinuaSpace implements AuxiliarySpace {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option("time-degree", "1", "1 adds a function linear in time to each continuum; 0 does not."),
                new Option("space-degree", "0", "1 adds x, y and z to the matrix continuum; 0 does not."),
                new Option("threshold", "auto", "Cells whose conductivity is above it are channel cells."),
                Weight.OPTION);
    }

    @Override
    public void validate(Setting method) {
        degrees(method);
        givenThreshold(method);
        Weight.of(method);
    }

    @Override
    public Slabs prepare(Problem problem, Setting method, Tools tools) {
        ContinuumFunctions functions = degrees(method);
        OptionalDouble given = givenThreshold(method);
        Threshold threshold = new Threshold(given.orElseGet(() -> ChannelThreshold.of(problem)), given.isEmpty());
        Weight weight = Weight.of(method);
        Map<Pattern, AuxiliaryBlock> unweighted = new ConcurrentHashMap<>();
        return slab -> build(problem, slab, threshold, functions, weight, unweighted, tools);
    }

    /** Without a weight, blocks with equal labels share their functions, through {@code unweighted}. */
    private static AuxiliarySlab build(
            Problem problem,
            int slab,
            Threshold threshold,
            ContinuumFunctions functions,
            Weight weight,
            Map<Pattern, AuxiliaryBlock> unweighted,
            Tools tools) {
        Mesh mesh = problem.mesh();
        List<Conductivity> steps = IntStream.range(0, mesh.time().stepsPerSlab())
                .mapToObj(k -> problem.medium().conductivity(mesh.time().firstStep(slab) + k))
                .toList();
        BitSet wells = problem.wellCells();
        AuxiliaryBlock[] blocks = new AuxiliaryBlock[mesh.blocks().size()];
        tools.workers().forEach(blocks.length, block -> {
            Continua continua = new Continua(mesh.grid(), mesh.cellsOf(block), steps, threshold.value(), wells);
            if (threshold.automatic()) {
                continua.dropSpecks();
            }
            if (weight == Weight.NONE) {
                blocks[block] = unweighted.computeIfAbsent(
                        new Pattern(continua.cells(), IntBuffer.wrap(continua.labels())),
                        labels -> new AuxiliaryBlock(functions.on(continua), null, continua.shown()));
                return;
            }
            double[] weights = weight.onBlock(mesh.grid(), mesh.cellsOf(block), steps, tools.kernel()).stream()
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            blocks[block] = new AuxiliaryBlock(functions.on(continua), weights, continua.shown());
        });
        return new AuxiliarySlab(List.of(blocks));
    }

    private record Threshold(double value, boolean automatic) {}

    /** Written out, because linking a record's own forms costs a fresh process about 10 ms. */
    private record Pattern(Lattice cells, IntBuffer labels) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pattern that && cells.equals(that.cells) && labels.equals(that.labels);
        }

        @Override
        public int hashCode() {
            return labels.hashCode();
        }
    }

    private static ContinuumFunctions degrees(Setting method) {
        return new ContinuumFunctions(
                method.get("time-degree").integer(0, 1, 1),
                method.get("space-degree").integer(0, 1, 0));
    }

    private static OptionalDouble givenThreshold(Setting method) {
        Setting threshold = method.get("threshold");
        if (!threshold.present() || threshold.text().equalsIgnoreCase("auto")) {
            return OptionalDouble.empty();
        }
        if (threshold.number() <= 0) {
            throw threshold.error("must be a positive conductivity, or auto");
        }
        return OptionalDouble.of(threshold.number());
    }
}
