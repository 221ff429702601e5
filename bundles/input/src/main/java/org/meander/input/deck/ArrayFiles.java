package org.meander.input.deck;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.meander.api.algebra.Lattice;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.Keywords;
import org.meander.support.files.AtomicFile.Content;
import org.meander.support.input.Wording;

/** The arrays of a case, until they are written. Each method returns the path by which the case names the file. */
final class ArrayFiles {
    private static final int VALUES_ON_A_LINE = 6;

    private final String folder;
    private final Lattice cells;
    private final Map<String, Content> files = new LinkedHashMap<>();
    private final Map<String, double[]> written = new LinkedHashMap<>();

    ArrayFiles(String folder, Lattice cells) {
        this.folder = folder;
        this.cells = cells;
    }

    /** By their names within the folder. */
    Map<String, Content> files() {
        return files;
    }

    /** An array that equals an earlier one shares its file. */
    String numbers(String name, double[] values) {
        for (Map.Entry<String, double[]> earlier : written.entrySet()) {
            if (Arrays.equals(earlier.getValue(), values)) {
                return earlier.getKey();
            }
        }
        String path = add(name + ".npy", out -> {
            header("<f8", out);
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (double value : values) {
                out.write(bytes.putDouble(0, value).array());
            }
        });
        written.put(path, values);
        return path;
    }

    String flags(String name, IntPredicate set) {
        return add(name + ".npy", out -> {
            header("|u1", out);
            for (int cell = 0; cell < cells.size(); cell++) {
                out.write(set.test(cell) ? 1 : 0);
            }
        });
    }

    /** The deck's own description of its cells, after its edits and in its units, with the cells that are active. */
    String grid(Reservoir reservoir) {
        Deck deck = reservoir.deck();
        double scale = reservoir.units().gridScale(deck);
        return add("grid.grdecl", out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
            text.write("SPECGRID\n " + cells.nx() + " " + cells.ny() + " " + cells.nz() + " 1 F /\n");
            for (String name : Keywords.GEOMETRY.stream().sorted().toList()) {
                double[] values = deck.array(name).orElse(null);
                if (values != null) {
                    keyword(name, values.length, at -> values[at] * scale, text);
                }
            }
            keyword("ACTNUM", cells.size(), cell -> reservoir.rock().active(cell) ? 1 : 0, text);
            text.flush();
        });
    }

    private String add(String name, Content content) {
        files.put(name, content);
        return Yaml.word(folder + "/" + name);
    }

    private void header(String type, OutputStream out) throws IOException {
        String keys = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + cells.nz() + ", " + cells.ny()
                + ", " + cells.nx() + "), }";
        // The data start at a multiple of 64 bytes.
        String padded = keys + " ".repeat(63 - (10 + keys.length()) % 64) + "\n";
        out.write(("\u0093NUMPY\1\0" + (char) padded.length() + "\0" + padded).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static void keyword(String name, int length, IntToDoubleFunction values, Writer text) throws IOException {
        text.write(name);
        for (int first = 0, item = 0; first < length; item++) {
            double value = values.applyAsDouble(first);
            int count = 1;
            while (first + count < length && Double.compare(values.applyAsDouble(first + count), value) == 0) {
                count++;
            }
            text.write(item % VALUES_ON_A_LINE == 0 ? "\n " : " ");
            text.write(Double.isNaN(value) ? count + "*" : (count > 1 ? count + "*" : "") + Wording.number(value, 15));
            first += count;
        }
        text.write(" /\n");
    }
}
