package org.meander.input.data;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.meander.input.text.Numerals;

/**
 * The tags of one page of a TIFF file that ImageIO does not act on: limits, orientation, and GeoTIFF's frame and no-data mark.
 *
 * @param index its number among all pages, from 0
 * @param tags the first few numbers of each tag
 */
record TiffPage(int index, Map<Integer, double[]> tags) {
    static final int MOST_PAGES = 10_000;

    private static final int SUBFILE_TYPE = 254;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int ORIENTATION = 274;
    private static final int SAMPLES = 277;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_LENGTH = 323;
    private static final int SAMPLE_FORMAT = 339;
    private static final int BITS = 258;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int NO_DATA = 42113;

    /** The size in bytes of each type of value, by its number. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8};

    private static final int ENTRY = 12;
    private static final int MOST_NUMBERS = 8;
    private static final int LONGEST_TEXT = 64;
    private static final int LARGEST_TILE = 1 << 24;

    /** None, the three of fax machines, LZW, Deflate twice, and PackBits. */
    private static final Set<Integer> LOSSLESS = Set.of(1, 2, 3, 4, 5, 8, 32946, 32773);

    /** The pages that are layers, without the smaller copies that serve as previews. */
    static List<TiffPage> read(FileRequest request) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(request.path().toFile())) {
            in.setByteOrder(in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            in.seek(4);
            List<TiffPage> pages = new ArrayList<>();
            for (long start = in.readUnsignedInt(); start != 0; start = in.readUnsignedInt()) {
                if (pages.size() == MOST_PAGES) {
                    throw request.error("it has more than " + MOST_PAGES + " pages; cut out those that you need");
                }
                pages.add(new TiffPage(pages.size(), directory(in, start)));
            }
            pages.removeIf(page -> ((int) page.number(SUBFILE_TYPE, 0, 0) & 1) != 0);
            pages.forEach(page -> page.check(request));
            return pages;
        }
    }

    /** Leaves the stream at the place of the next directory's offset. */
    private static Map<Integer, double[]> directory(ImageInputStream in, long start) throws IOException {
        Map<Integer, double[]> tags = new HashMap<>();
        in.seek(start);
        int entries = in.readUnsignedShort();
        for (int entry = 0; entry < entries; entry++) {
            in.seek(start + 2 + (long) ENTRY * entry);
            int tag = in.readUnsignedShort();
            int type = in.readUnsignedShort();
            long count = in.readUnsignedInt();
            long bytes = count * (type < SIZES.length ? SIZES[type] : 0);
            if (bytes > in.length()) {
                throw new EOFException("a tag is longer than the file");
            }
            if (bytes > Integer.BYTES) {
                in.seek(in.readUnsignedInt());
            }
            tags.put(tag, tag == NO_DATA ? text(in, count) : numbers(in, type, count));
        }
        in.seek(start + 2 + (long) ENTRY * entries);
        return tags;
    }

    private static double[] text(ImageInputStream in, long count) throws IOException {
        byte[] text = new byte[(int) Math.min(count, LONGEST_TEXT)];
        in.readFully(text);
        return Numerals.parse(new String(text, StandardCharsets.ISO_8859_1).trim()).stream()
                .toArray();
    }

    private static double[] numbers(ImageInputStream in, int type, long count) throws IOException {
        double[] numbers = new double[(int) Math.min(count, MOST_NUMBERS)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = switch (type) {
                case 3 -> in.readUnsignedShort();
                case 4 -> (double) in.readUnsignedInt();
                case 12 -> in.readDouble();
                default -> Double.NaN;
            };
        }
        return numbers;
    }

    private double number(int tag, int place, double fallback) {
        double[] numbers = tags.get(tag);
        return numbers != null && place < numbers.length ? numbers[place] : fallback;
    }

    private void check(FileRequest request) {
        String fault = "";
        if (number(ORIENTATION, 0, 1) != 1 || number(PIXEL_SCALE, 1, 1) < 0 || !isNorthUp()) {
            fault = "it is stored turned or mirrored; save it with its top row first";
        } else if (!LOSSLESS.contains((int) number(COMPRESSION, 0, 1))) {
            fault = "its compression is not read; save it with none, LZW, Deflate or PackBits";
        } else if (number(PREDICTOR, 0, 1) > (number(BITS, 0, 1) == 8 ? 2 : 1)) {
            fault = "a predictor is read for 8 bits only; save it without one";
        } else if (number(SAMPLES, 0, 1) > 4 || (number(SAMPLES, 0, 1) > 2 && number(PHOTOMETRIC, 0, 2) != 2)) {
            fault = "it has several bands that are not red, green and blue; save the one that you need";
        } else if (number(PHOTOMETRIC, 0, 1) == 0 && number(BITS, 0, 1) > 8) {
            fault = "its levels run from white to black; save it with 0 for black";
        } else if (((int) number(SUBFILE_TYPE, 0, 0) & 4) != 0) {
            fault = "it has a mask; save it with a no-data value instead";
        } else if (!(number(TILE_WIDTH, 0, 0) * number(TILE_LENGTH, 0, 0) <= LARGEST_TILE)) {
            fault = "its tiles have more than " + LARGEST_TILE + " pixels; save it in strips";
        }
        if (!fault.isEmpty()) {
            throw request.error(fault);
        }
    }

    private boolean isNorthUp() {
        return number(TRANSFORMATION, 0, 1) > 0
                && number(TRANSFORMATION, 1, 0) == 0
                && number(TRANSFORMATION, 4, 0) == 0
                && number(TRANSFORMATION, 5, -1) < 0;
    }

    /** The number that a sample stands for. ImageIO gives bytes no sign, and 32-bit integers always one. */
    double value(double sample) {
        double bits = number(BITS, 0, 1);
        double format = number(SAMPLE_FORMAT, 0, 1);
        double value = sample;
        if (format == 2 && bits == 8) {
            value = (byte) sample;
        } else if (format == 1 && bits == 32) {
            value = (double) Integer.toUnsignedLong((int) sample);
        }
        double mark = number(NO_DATA, 0, Double.NaN);
        return Legend.marks(format == 3 && bits == 32 ? (float) mark : mark, value) ? Double.NaN : value;
    }

    /** Whether the samples are of a kind whose numbers ImageIO keeps. */
    boolean hasPlainSamples() {
        int bits = (int) number(BITS, 0, 1);
        return number(SAMPLE_FORMAT, 0, 1) == 3 ? bits == 32 || bits == 64 : bits <= 32 && Integer.bitCount(bits) == 1;
    }

    Optional<MapFrame> frame(int columns, int rows) {
        double dx = number(PIXEL_SCALE, 0, 0);
        double dy = number(PIXEL_SCALE, 1, 0);
        double west = number(TIE_POINT, 3, 0) - dx * number(TIE_POINT, 0, 0);
        double south = number(TIE_POINT, 4, dy * rows) + dy * (number(TIE_POINT, 1, 0) - rows);
        return dx > 0 && dy > 0 ? Optional.of(new MapFrame(columns, rows, west, south, dx, dy)) : Optional.empty();
    }
}
