package org.meander.output.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meander.output.picture.Scale.Tick;

class ScaleTest {
    @Test
    void labelsAreRoundAndShort() {
        assertThat(labels(new Scale(0, 0.3, false), 3)).containsExactly("0", "0.1", "0.2", "0.3");
        assertThat(labels(new Scale(-3e-5, 3e-5, false), 4)).containsExactly("−2e−5", "0", "2e−5");
        assertThat(labels(new Scale(1, 1000, true), 8)).containsExactly("1", "10", "100", "1000");
        assertThat(labels(new Scale(1e-18, 1e-12, true), 2)).containsExactly("1e−18", "1e−15", "1e−12");
        assertThat(labels(new Scale(6.1e6, 6.1004e6, false), 2)).containsExactly("6100000", "6100200", "6100400");
        assertThat(labels(new Scale(2e7, 2.0002e7, false), 2)).containsExactly("2e7", "2.0001e7", "2.0002e7");
    }

    @Test
    void everyRangeHasTicksInsideItThatMeanWhatTheySay() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            boolean logarithmic = random.nextBoolean();
            double first = random.nextGaussian() * Math.pow(10, random.nextInt(-40, 40));
            double second = trial % 10 == 0
                    ? first
                    : first * (1 + random.nextGaussian() * Math.pow(10, random.nextInt(-14, 9)));
            Scale scale = Scale.covering(new double[] {first, Double.NaN, second}, logarithmic);
            List<Tick> ticks = scale.ticks(random.nextInt(9));
            assertThat(ticks).as("%s", scale).hasSizeBetween(1, 10).allSatisfy(tick -> {
                assertThat(scale.fraction(tick.value())).isBetween(-1e-3, 1 + 1e-3);
                assertThat(Double.parseDouble(tick.label().replace('−', '-'))).isEqualTo(tick.value());
            });
        }
    }

    private static List<String> labels(Scale scale, int most) {
        return scale.ticks(most).stream().map(Tick::label).toList();
    }
}
