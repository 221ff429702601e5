package org.meander.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meander.engine.tests.Bench.at;
import static org.meander.engine.tests.Bench.number;
import static org.meander.engine.tests.Bench.reused;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.result.Result;
import org.meander.api.run.Meander.Mode;
import org.meander.auxiliary.continua.ContinuaSpace;
import org.meander.engine.cache.StageCache;
import org.meander.engine.cache.StageKey;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.solver.direct.DirectSolver;

class CacheTest {
    private Path folder;
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        bench = new Bench(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method.layers=1", "method.layers=all"})
    void anotherSolverReusesTheBasisAndTheFineSolution(String layers) {
        bench.offer(Kind.SOLVER, "other", new DirectSolver());
        Result first = bench.run(Mode.REFERENCE, layers);
        Result second = bench.run(Mode.REFERENCE, layers, "method.solver=other");
        assertThat(reused(first)).isEmpty();
        assertThat(reused(second)).containsExactly("mesh", "medium", "auxiliary", "basis", "fine");
        for (String key : List.of("probes", "final", "errors", "balance")) {
            assertThat(at(second, key)).isNotNull().isEqualTo(at(first, key));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method.auxiliary=other             | mesh medium fine",
                "method.space-degree=1              | mesh medium fine",
                "method.layers=1                    | mesh medium auxiliary fine",
                "probes.centre=[0.2, 0.3]           | mesh medium auxiliary fine",
                "output.times=[0.5]                 | mesh medium auxiliary basis fine",
                "domain.blocks=[2, 2]               | fine",
                "source=x*y*t+1                     | mesh medium auxiliary",
                "initial=1                          | mesh medium auxiliary",
                "boundary.xmin={value: 1}           | mesh medium auxiliary",
                "wells.w={at: [0.2, 0.2], rate: 1}  | mesh medium",
                "method.scheme=space-time-q1        | mesh medium",
                "capacity=2                         | mesh",
                "conductivity.background=2-1        | mesh auxiliary basis fine",
                "time.end=2                         | ''"
            })
    void aChangeKeepsWhatItDoesNotTouchAndGivesTheAnswerOfAFreshEngine(String change, String stages) {
        Bench fresh = new Bench(folder);
        fresh.offer(Kind.AUXILIARY, "other", new ContinuaSpace());
        bench.offer(Kind.AUXILIARY, "other", new ContinuaSpace());
        bench.run(Mode.REFERENCE);
        Result changed = bench.run(Mode.REFERENCE, change);
        Result expected = fresh.run(Mode.REFERENCE, change);
        assertThat(String.join(" ", reused(changed))).isEqualTo(stages);
        assertThat(at(changed, "probes")).isEqualTo(at(expected, "probes"));
        assertThat(at(changed, "errors")).isEqualTo(at(expected, "errors"));
    }

    @Test
    void anIncludedFileCountsByItsContent() {
        String field = "conductivity.background={file: top.grdecl, keyword: PERMX}";
        bench.write("top.grdecl", "INCLUDE\n'part.inc' /\n");
        bench.write("part.inc", "PERMX\n144*1 /\n");
        Result first = bench.run(field);
        Result again = bench.run(field);
        assertThat(reused(again)).contains("medium", "basis");
        assertThat(again.notes()).isNotEmpty().isEqualTo(first.notes());

        bench.write("part.inc", "PERMX\n144*2 /\n");
        Result changed = bench.run(field);
        assertThat(reused(changed)).containsExactly("mesh");
        assertThat(number(changed, "conductivity.min")).isEqualTo(2);
    }

    @Test
    void withRoomForTheReducedBasisOnlyTheFieldsAreTheSameAndTheBalanceIsMissed() {
        bench.configure("cache.megabytes", "3");
        String[] large = {"domain.cells=[24, 24]", "time.steps=40", "method.layers=1", "output.times=[0.25]"};
        Result first = bench.run(large);
        Result second = bench.run(large);
        assertThat(reused(second)).contains("basis");
        assertThat(second.summary()).doesNotContainKey("balance");
        assertThat(second.notes()).anyMatch(note -> note.contains("no balance"));
        assertThat(second.snapshots()).hasSize(1);
        assertThat(second.snapshots().get(0).solution().data())
                .containsExactly(first.snapshots().get(0).solution().data(), within(1e-12));
        assertThat(number(second, "final.max")).isCloseTo(number(first, "final.max"), within(1e-12));
        assertThat(reused(bench.run(Mode.REFERENCE, large))).doesNotContain("basis");
    }

    @Test
    void theCacheDoesNotKeepAWithdrawnProviderAlive() throws InterruptedException {
        List<WeakReference<Object>> gone =
                List.of(useOnce(Kind.AUXILIARY, new ContinuaSpace()), useOnce(Kind.SOLVER, new DirectSolver()));
        for (int round = 0; round < 20 && gone.stream().anyMatch(provider -> provider.get() != null); round++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(gone).allMatch(provider -> provider.get() == null);
        assertThat(reused(bench.run())).contains("basis");
    }

    private <T> WeakReference<Object> useOnce(Kind<T> kind, T provider) {
        Offer<T> offer = bench.offer(kind, "passing", 1, provider);
        assertThat(at(bench.run(), "services." + kind.key())).isEqualTo("passing");
        bench.engine.withdraw(offer);
        return new WeakReference<>(provider);
    }

    @Test
    void theLeastRecentlyUsedEntryGoesFirstAndAWithdrawnProvidersIsNotTaken() {
        StageCache cache = new StageCache();
        cache.resize(2_100_000);
        List<StageKey> keys = Stream.of("a", "b", "c")
                .map(name -> new StageKey.Builder(name).build())
                .toList();
        cache.put(keys.get(0), "a", 1_000_000);
        cache.put(keys.get(1), "b", 1_000_000);
        assertThat(cache.get(keys.get(0), String.class)).contains("a");
        cache.put(keys.get(2), "c", 1_000_000);
        assertThat(keys).map(key -> cache.get(key, String.class).orElse("-")).containsExactly("a", "-", "c");

        Offer<?> offer = bench.offer(Kind.SOLVER, "passing", new DirectSolver());
        StageKey late = new StageKey.Builder("late").computedBy(offer).build();
        bench.engine.withdraw(offer);
        cache.put(late, "late", 0);
        assertThat(cache.get(late, String.class)).isEmpty();
    }
}
