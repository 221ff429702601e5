package org.meander.input.data;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.input.text.Numerals;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/**
 * Reads arrays as MODFLOW keeps them: the rows from north to south, each on one line or several, and the layers from the top.
 * A line {@code INTERNAL} with a factor, or {@code CONSTANT} with a value, may start each layer.
 */
final class ModflowArray {
    private static final String REMEDY = "keep only the numbers of the array";

    /** Fixed formats leave no space before a minus sign. */
    private static final Pattern BEFORE_MINUS = Pattern.compile("(?<=[\\d.])(?=-)");

    private static final Pattern IMPLIED_DECIMALS = Pattern.compile("(?i)\\(.*[FEGD][SN]?\\d+\\.0*[1-9].*");

    private final FileRequest request;
    private final TextFile file;
    private final Values values;

    /** The factor that holds from each place in the array on. */
    private final Map<Integer, Double> factors = new TreeMap<>(Map.of(0, 1.0));

    /** The places in the array at which a line ends. */
    private final BitSet lineEnds = new BitSet();

    private boolean impliedDecimals;
    private boolean constants;

    private ModflowArray(FileRequest request, TextFile file) {
        this.request = request;
        this.file = file;
        values = new Values(file::error);
    }

    /** Numbers alone look like any table, so only a control line shows the format. */
    static boolean recognises(Path path) {
        try (TextFile file = TextFile.open(path)) {
            List<String> words = Tokens.next(file, true);
            String first = words.isEmpty() ? "" : Words.fold(words.get(0));
            boolean factor = words.size() > 1
                    && (Numerals.isNumber(words.get(1)) || words.get(1).matches("(?i)factor|iprn"));
            return first.equals("open/close")
                    || (first.equals("internal") && (factor || words.size() == 1))
                    || (first.equals("constant") && factor);
        }
    }

    static DataArray read(FileRequest request) {
        try (TextFile file = TextFile.open(request.path())) {
            return new ModflowArray(request, file).read();
        }
    }

    private DataArray read() {
        for (List<String> words = Tokens.next(file, true); !words.isEmpty(); words = Tokens.next(file, true)) {
            switch (Words.fold(words.get(0))) {
                case "internal" -> internal(words);
                case "constant" -> constant(words);
                case "open/close", "external" ->
                    throw file.error("this line refers to another file; name that one, with 'format: modflow' and"
                            + " its factor as 'scale'");
                default -> numbers(words);
            }
        }
        double[] array = values.toArray();
        double factor = 1;
        for (int place = 0; place < array.length; place++) {
            factor = factors.getOrDefault(place, factor);
            array[place] *= factor;
        }
        int width = rowLength();
        List<Integer> shape = width == 0 ? List.of() : List.of(array.length / width, width);
        return new DataArray(array, shape, true, "", DataArray.Kind.NORTH_FIRST);
    }

    /** {@code INTERNAL FACTOR 2 IPRN 1} in MODFLOW 6, and {@code INTERNAL 2 (10E12.4) 1} before it. There 0 means 1. */
    private void internal(List<String> words) {
        int keyword = words.stream().map(Words::fold).toList().indexOf("factor");
        double factor = 1;
        if (keyword > 0) {
            factor = number(words, keyword + 1);
        } else if (words.size() > 1 && !words.get(1).equalsIgnoreCase("iprn")) {
            factor = number(words, 1);
        }
        factors.put(values.size(), factor == 0 ? 1 : factor);
        impliedDecimals = IMPLIED_DECIMALS
                .matcher(String.join(",", words).replace("'", ""))
                .find();
    }

    private void constant(List<String> words) {
        Lattice cells = request.grid().cells();
        factors.put(values.size(), 1.0);
        values.add(cells.nx() * cells.ny() + "*" + number(words, 1), false, REMEDY);
        constants = true;
    }

    private double number(List<String> words, int index) {
        return Numerals.parse(index < words.size() ? words.get(index) : "")
                .orElseThrow(() -> file.error("a number must follow " + words.get(index - 1) + "; add it"));
    }

    private void numbers(List<String> words) {
        for (String word : words) {
            for (String number : BEFORE_MINUS.split(word, -1)) {
                values.add(number, false, REMEDY);
                if (impliedDecimals && !number.contains(".") && !number.matches("[-+]?0+")) {
                    throw file.error("the array's Fortran format would put a decimal point into " + Words.quote(number)
                            + "; write the point");
                }
            }
        }
        lineEnds.set(values.size());
    }

    /**
     * The length of a row as far as the lines show it, or 0. A row starts a line, so it is the shortest length after which the
     * breaks repeat. Full lines that make up the grid's rows show nothing, unless they would also fit the grid turned round.
     */
    private int rowLength() {
        int count = values.size();
        int line = lineEnds.nextSetBit(0);
        if (constants || line <= 0) {
            return 0;
        }
        int start = 0;
        while (lineEnds.nextSetBit(start + 1) == start + line) {
            start += line;
        }
        int length = start == count ? line : lineEnds.nextSetBit(start + 1);
        Lattice cells = request.grid().cells();
        boolean wrapped = length == line && cells.nx() % line == 0 && line != cells.ny();
        boolean repeats = count % length == 0
                && IntStream.rangeClosed(1, count / length).allMatch(row -> lineEnds.get(row * length));
        return repeats && !wrapped ? length : 0;
    }
}
