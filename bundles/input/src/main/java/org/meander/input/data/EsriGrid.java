package org.meander.input.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.meander.input.text.Numerals;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/** Reads an ESRI ASCII grid: a header of keys and numbers, and then the rows from north to south. */
final class EsriGrid {
    private static final String NO_DATA = "nodata_value";
    private static final Set<String> KEYS = Set.of(
            "ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize", "dx", "dy", NO_DATA);

    private static final Pattern PUNCTUATED = Pattern.compile("(?i)n(cols|rows) ?[,;:=] ?\\d+[,; ]*");

    /** The format's mark where the header gives none. */
    private static final double USUAL_NO_DATA = -9999;

    /** How many lines of titles may stand above the header. */
    private static final int MOST_TITLES = 10;

    private final TextFile file;
    private final Map<String, Double> header = new HashMap<>();

    private EsriGrid(TextFile file) {
        this.file = file;
    }

    static boolean recognises(Path path) {
        try (TextFile file = TextFile.open(path)) {
            return isHeader(afterTitles(file));
        }
    }

    static DataArray read(FileRequest request) {
        try (TextFile file = TextFile.open(request.path())) {
            return new EsriGrid(file).values(request);
        }
    }

    /** Refuses GRASS's grids and those saved as CSV, which would pass for a table and be read upside down. */
    private static List<String> afterTitles(TextFile file) {
        List<String> words = Tokens.next(file, false);
        for (int title = 0; title < MOST_TITLES && !words.isEmpty() && !isHeader(words); title++) {
            if (words.size() == 2 && words.get(0).equalsIgnoreCase("north:")) {
                throw file.error("GRASS's ASCII grids are not read; export it as an ESRI grid");
            }
            if (PUNCTUATED.matcher(String.join(" ", words)).matches()) {
                throw file.error("an ESRI grid has only spaces or tabs between its words and numbers; save it so");
            }
            if (Numerals.isNumber(words.get(0))) {
                break;
            }
            words = Tokens.next(file, false);
        }
        return words;
    }

    private static boolean isHeader(List<String> words) {
        return words.size() == 2 && KEYS.contains(Words.fold(words.get(0))) && Numerals.isNumber(words.get(1));
    }

    private DataArray values(FileRequest request) {
        List<String> words = afterTitles(file);
        for (; isHeader(words); words = Tokens.next(file, false)) {
            String text = words.get(1);
            double number = Numerals.parse(text.replace(',', '.'))
                    .orElseThrow(() -> file.error(Words.quote(text) + " is not a plain number; correct the header"));
            if (header.put(Words.fold(words.get(0)), number) != null) {
                throw file.error("the header gives " + words.get(0) + " twice; remove one");
            }
        }
        List<Integer> shape = List.of(extent("nrows"), extent("ncols"));
        double[] values = new double[request.admit(shape)];
        boolean comma = Tokens.haveDecimalCommas(request, file.line() - 1);
        double noData = header.getOrDefault(NO_DATA, USUAL_NO_DATA);
        int count = 0;
        int lines = 0;
        boolean transposed = true;
        for (; !words.isEmpty(); words = Tokens.next(file, false)) {
            if (count + words.size() > values.length) {
                throw file.error("there are more values than the header's " + extents(shape) + "; correct the header");
            }
            for (String word : words) {
                values[count++] = value(Tokens.pointed(word, comma, file), noData);
            }
            lines++;
            transposed &= words.size() == shape.get(0);
        }
        if (count < values.length) {
            throw request.error("the header promises " + extents(shape) + ", and " + count
                    + " values were found; copy or save the file again");
        }
        if (transposed && lines > 1 && shape.get(1) % shape.get(0) != 0) {
            throw request.error("the header promises " + extents(shape) + ", and " + lines + " rows of " + shape.get(0)
                    + " were found; swap ncols and nrows");
        }
        frame(shape.get(1), shape.get(0)).ifPresent(frame -> frame.compareWith(request));
        return DataArray.map(values, shape);
    }

    private double value(String word, double noData) {
        double value = Numerals.parse(word)
                .orElseThrow(() -> file.error(
                        Words.quote(word) + " is not a number; give a number or the NODATA_value in every cell"));
        return Legend.marks(noData, value) ? Double.NaN : value;
    }

    private static String extents(List<Integer> shape) {
        return shape.get(0) + " rows of " + shape.get(1);
    }

    private int extent(String key) {
        double extent = header.getOrDefault(key, 0.0);
        if (!(extent >= 1 && extent <= Integer.MAX_VALUE && extent == Math.rint(extent))) {
            throw file.error("the header above needs " + key + ", a whole number of at least 1; add or correct it");
        }
        return (int) extent;
    }

    private Optional<MapFrame> frame(int columns, int rows) {
        double size = header.getOrDefault("cellsize", Double.NaN);
        double dx = header.getOrDefault("dx", size);
        double dy = header.getOrDefault("dy", size);
        double west = header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", dx / 2) - dx / 2);
        double south = header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", dy / 2) - dy / 2);
        return dx > 0 && dy > 0 ? Optional.of(new MapFrame(columns, rows, west, south, dx, dy)) : Optional.empty();
    }
}
