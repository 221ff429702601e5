package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meander.api.InputException;
import org.meander.api.input.Expression;

class ExpressionTest {
    private static Expression compile(String text) {
        return new YamlCaseReader().expression(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2                          | -4
            2^3^2                         | 512
            2**-1                         | 0.5
            (-2)^2                        | 4
            8/4/2 - 3 - 1                 | -3
            x + 10*y + 100*z + 1000*t     | 4321
            1D2 + .5e1 + 2.               | 107
            SIN(PI/2) + Ln(exp(Y))        | 3
            min(t, y, z) + max(x, z)      | 5
            if(x < y, 7, 1/0)             | 7
            3 > y > 1                     | 1
            0 < t < 3                     | 0
            x == 1 and y != 2 or z >= 3   | 1
            not(x <= 0)                   | 1
            mod(-x, z) + round(2.5)       | 5
            hypot(z, t) + atan2(x, 0)/pi  | 5.5
            log10(100) * sqrt(t) * abs(-x)| 4
            floor(-0.5) + 3*ceil(0.5) + sign(-t) | 1
            cosh(x)^2 - sinh(x)^2 + tanh(x)*cosh(x)/sinh(x) | 2
            asin(x) + acos(0) - 4*atan(x) + tan(x)*cos(x)/sin(x) | 1
            """)
    void evaluatesAsMathematicsDoes(String text, double expected) {
        assertThat(compile(text).at(1, 2, 3, 4)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x          | unexpected 'x' at character 2; put an operator
            0,5         | write decimals with a point
            sinn(x)     | did you mean 'sin'?
            x*q         | unknown name 'q'
            (x          | close the bracket
            x+          | ends too soon
            if(x=1,1,0) | compare with ==
            if(x,1)     | if takes 3 arguments, not 2
            1e999       | too large
            """)
    void explainsWhatItRefuses(String text, String message) {
        assertThatThrownBy(() -> compile(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesLongSeriesAndRefusesDeepNesting() {
        assertThat(compile("x+".repeat(20_000) + "x").at(1, 0, 0, 0)).isEqualTo(20_001);
        for (String deep : List.of("(".repeat(5000) + "x", "-".repeat(5000) + "x", "x^".repeat(5000) + "x")) {
            assertThatThrownBy(() -> compile(deep)).hasMessageContaining("100 levels");
        }
        assertThatThrownBy(() -> compile("x+".repeat(60_000) + "x")).hasMessageContaining("100000 characters");
        assertThatThrownBy(() -> compile("0<(".repeat(60) + "x" + ")<1".repeat(60)))
                .hasMessageContaining("'and'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x*y*t                       | x*y
            3*x*y*sin(2*t)              | x*y
            -(Y * 2) * t / 7 * (-x)     | x*y
            t*y/x + y*cos(t)/x          | y/x
            (x + 2*y)*t                 | x y
            (x + t)*(y - t)             | x*y x y 1
            x*(1-x)*t                   | (1-x)*x
            x/(t*(1+y))                 | x/(1+y)
            if(t < 0.5, x*y, 0)         | x*y
            if(x < 0.5, t, 0)           | if(x<0.5,1,0)
            if(x < 0.5, 3, 0)           | if(x<0.5,1,0)
            sin(pi*y/480)*0.05          | sin(pi*y/480)
            1 + t                       | 1
            """)
    void findsTheShapes(String text, String shapes) {
        assertThat(compile(text).separate().orElseThrow())
                .extracting(term -> term.shape().text())
                .containsExactly(shapes.split(" "));
    }

    @Test
    void zeroHasNoTermsAndATravellingWaveNoShapes() {
        assertThat(compile("0").separate()).contains(List.of());
        assertThat(compile("x-x").separate()).contains(List.of());
        assertThat(compile("sin(x-t)").separate()).isEmpty();
        assertThat(compile("1/(x+t)").separate()).isEmpty();
        assertThat(compile("(x+t)*".repeat(40) + "1").separate()).isEmpty();
    }

    @Test
    void textAndTermsKeepTheValueOfRandomExpressions() {
        Random random = new Random(3);
        int separated = 0;
        for (int trial = 0; trial < 3000; trial++) {
            Expression expression = compile(randomText(random, 4));
            double value = expression.at(0.31, 0.73, 0.57, 0.43);
            Expression again = compile(expression.text());
            if (!(Math.abs(value) < 1e6)) {
                continue;
            }
            assertThat(again.at(0.31, 0.73, 0.57, 0.43)).as(expression.text()).isCloseTo(value, within(1e-9));
            assertThat(again.text()).isEqualTo(compile(again.text()).text());
            Optional<List<Expression.Term>> terms = expression.separate();
            if (terms.isPresent()) {
                separated++;
                // A factor that read the other's variables would be NaN.
                double sum = terms.get().stream()
                        .mapToDouble(term -> term.shape().at(0.31, 0.73, 0.57, Double.NaN)
                                * term.schedule().at(Double.NaN, Double.NaN, Double.NaN, 0.43))
                        .sum();
                assertThat(sum).as(expression.text()).isCloseTo(value, within(1e-8));
                assertThat(terms.get()).extracting(term -> term.shape().text()).doesNotHaveDuplicates();
            }
        }
        assertThat(separated).isGreaterThan(1000);
    }

    private static String randomText(Random random, int depth) {
        List<String> forms = depth == 0 || random.nextInt(5) == 0
                ? List.of("x", "y", "z", "t", "t", "2", "0.5", "pi")
                : List.of(
                        "#+#",
                        "#-#",
                        "#*#",
                        "#*#",
                        "#/(3+(#)^2)",
                        "(#)",
                        "-#",
                        "sin(#)",
                        "(#)^2",
                        "if(#<#,#,#)",
                        "max(#,#)");
        return Pattern.compile("#")
                .matcher(forms.get(random.nextInt(forms.size())))
                .replaceAll(hole -> randomText(random, depth - 1));
    }
}
