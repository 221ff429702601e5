package org.meander.input.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meander.api.InputException;
import org.meander.input.text.Limits;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;
import org.meander.support.input.Wording;

/** Reads NumPy's {@code .npy} format, versions 1 to 3: integers, floats and booleans in either byte order. */
final class NpyFile {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int CHUNK = 1 << 13;
    private static final int MOST_AXES = 8;
    private static final Pattern TYPE = Pattern.compile("([<>|=])(b1|[iu][1248]|f[248])");

    private final String name;
    private final InputStream in;

    private NpyFile(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    static DataArray read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return read(path.toString(), in, Files.size(path), shape -> {});
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** Reads a stream of so many bytes. Its shape goes to {@code check} before anything is allocated. */
    static DataArray read(String name, InputStream in, long size, Consumer<List<Integer>> check) throws IOException {
        return new NpyFile(name, in).read(size, check);
    }

    private DataArray read(long size, Consumer<List<Integer>> check) throws IOException {
        int version = bytes(MAGIC.length + 2).get(MAGIC.length);
        if (version < 1 || version > 3) {
            throw error("version " + version + " of .npy is not supported; save it in version 1, 2 or 3");
        }
        int length = version == 1 ? Short.toUnsignedInt(bytes(2).getShort()) : bytes(4).getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw damaged();
        }
        String header = new String(bytes(length).array(), StandardCharsets.ISO_8859_1);
        String description = entry(header, "descr", "['\"]?([^'\",]*)");
        Matcher type = TYPE.matcher(description);
        if (!type.matches()) {
            throw error(
                    "the type " + Words.quote(description) + " is not supported; save the array with astype(float)");
        }
        List<Integer> shape = shape(entry(header, "shape", "\\(([^)]*)\\)"));
        double count = DataArray.count(shape);
        int width = description.charAt(2) - '0';
        long found = size - MAGIC.length - (version == 1 ? 4 : 6) - length;
        if (found != count * width) {
            throw error("its shape " + shape + " needs " + Wording.number(count * width) + " bytes of data, and "
                    + found + " were found; copy or save the file again");
        }
        Limits.requireValues(count, this::error);
        check.accept(shape);
        ByteOrder order = description.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        double[] values = values((int) count, description.substring(1), width, order);
        boolean fortran = entry(header, "fortran_order", "(True|False)").equals("True");
        return fortran ? DataArray.ofColumns(values, shape) : new DataArray(values, shape, false, "");
    }

    private String entry(String header, String key, String value) {
        Matcher matcher =
                Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(header);
        if (!matcher.find()) {
            throw damaged();
        }
        return matcher.group(1);
    }

    private List<Integer> shape(String tuple) {
        List<String> extents = Pattern.compile(",")
                .splitAsStream(tuple)
                .map(String::strip)
                .filter(extent -> !extent.isEmpty())
                .toList();
        if (extents.size() > MOST_AXES || !extents.stream().allMatch(extent -> extent.matches("\\d{1,9}L?"))) {
            throw error(
                    "the shape " + Words.quote(tuple) + " is not that of a field; save an array with up to three axes");
        }
        return extents.stream()
                .map(extent -> Integer.valueOf(extent.replace("L", "")))
                .toList();
    }

    private double[] values(int count, String type, int width, ByteOrder order) throws IOException {
        double[] values = new double[count];
        for (int from = 0; from < count; from += CHUNK) {
            int to = Math.min(count, from + CHUNK);
            ByteBuffer chunk = bytes((to - from) * width).order(order);
            if (type.equals("f8")) {
                chunk.asDoubleBuffer().get(values, from, to - from);
            } else {
                for (int i = from; i < to; i++) {
                    values[i] = next(chunk, type);
                }
            }
        }
        return values;
    }

    private static double next(ByteBuffer data, String type) {
        return switch (type) {
            case "f4" -> data.getFloat();
            case "f2" -> half(data.getShort());
            case "i1" -> data.get();
            case "i2" -> data.getShort();
            case "i4" -> data.getInt();
            case "i8" -> (double) data.getLong();
            case "u2" -> Short.toUnsignedInt(data.getShort());
            case "u4" -> (double) Integer.toUnsignedLong(data.getInt());
            case "u8" -> Double.parseDouble(Long.toUnsignedString(data.getLong()));
            default -> Byte.toUnsignedInt(data.get());
        };
    }

    /** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        double fraction = bits & 0x3FF;
        double size = switch (exponent) {
            case 0 -> Math.scalb(fraction, -24);
            case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024 + fraction, exponent - 25);
        };
        return bits < 0 ? -size : size;
    }

    private ByteBuffer bytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw error("the file is cut short; copy or save it again");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private InputException damaged() {
        return error("the .npy header is damaged; copy or save the file again");
    }

    private InputException error(String problem) {
        return new InputException(name + ": " + problem);
    }
}
