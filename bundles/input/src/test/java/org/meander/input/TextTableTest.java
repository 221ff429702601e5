package org.meander.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.input.CaseReader.Row;

class TextTableTest {
    @TempDir
    Path folder;

    private List<Row> read(String text) throws IOException {
        return new YamlCaseReader().table(Files.writeString(folder.resolve("table.csv"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,rate,source\nlow,1.5,0.5*x\n",
                "\uFEFFname;rate;source\r\n;;\r\nlow;1,5;0,5*x\r\n",
                "sep=;\nname;rate;source;;\nlow;1,5;0.5*x;;\n",
                "Runs of May,,\n\n\"name\", \"rate\", source\nlow ,\"1,5\",0.5*x",
                "# comment\nname\trate\tsource\nlow\t1,5\t0,5*x\n"
            })
    void readsTheSameTableHoweverItWasSaved(String text) throws IOException {
        assertThat(read(text))
                .extracting(Row::cells)
                .containsExactly(List.of("name", "rate", "source"), List.of("low", "1.5", "0.5*x"));
    }

    @Test
    void keepsQuotedTextAndCountsLines() throws IOException {
        assertThat(read("name,source\n\"<b>&\"\"\n=1+1\",\"min(x,1)\"\n\nb,\n"))
                .containsExactly(
                        new Row(1, List.of("name", "source")),
                        new Row(2, List.of("<b>&\"\n=1+1", "min(x,1)")),
                        new Row(5, List.of("b", "")));
    }

    @Test
    void aSingleColumnKeepsItsCommas() throws IOException {
        assertThat(read("rate\n0,5\n2\n")).flatExtracting(Row::cells).containsExactly("rate", "0.5", "2");
        assertThat(read("source\nmin(x,t)\n")).flatExtracting(Row::cells).containsExactly("source", "min(x,t)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a;b\\n1,5;1.234          | '1.234' in line 2 may have a decimal mark or a separator of thousands
            a;b\\n1,5;2.5            | has a decimal point, but '1,5' in line 2 has a decimal comma
            a;b\\n1,5;min(0,5;1)\\n1;max(0,5,x) | line 3: a comma in 'max(0,5,x)'
            a,b\\n1,"2               | line 2: a quote is not closed
            """)
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        assertThatThrownBy(() -> read(text.translateEscapes()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
