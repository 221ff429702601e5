package org.meander.engine.remote;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meander.api.patch.Parcel;
import org.meander.kit.patch.ParcelReader;
import org.meander.kit.patch.ParcelWriter;

/** Packs nested mappings, lists, texts and numbers into a parcel, and gives them back with their order and their types. */
public final class Values {
    private enum Type {
        MAPPING,
        LIST,
        TEXT,
        BOOLEAN,
        INTEGER,
        LONG,
        DOUBLE,
        INTEGERS
    }

    private Values() {}

    public static Parcel pack(Map<String, ?> values) {
        ParcelWriter out = new ParcelWriter();
        write(values, out);
        return out.build();
    }

    public static Map<String, Object> unpack(Parcel parcel) {
        return mapping(read(new ParcelReader(parcel)));
    }

    /** An unpacked value that is a mapping. */
    public static Map<String, Object> mapping(@Nullable Object value) {
        Map<String, Object> entries = new LinkedHashMap<>();
        ((Map<?, ?>) Objects.requireNonNull(value)).forEach((key, entry) -> entries.put((String) key, entry));
        return entries;
    }

    /** An unpacked value that is a list of texts, or is absent. */
    public static List<String> texts(@Nullable Object value) {
        return value == null
                ? List.of()
                : ((List<?>) value).stream().map(String.class::cast).toList();
    }

    /** The number of bytes, and then four of them in each integer. */
    static int[] packBytes(byte[] bytes) {
        int[] packed = new int[1 + (bytes.length + Integer.BYTES - 1) / Integer.BYTES];
        packed[0] = bytes.length;
        ByteBuffer.wrap(Arrays.copyOf(bytes, (packed.length - 1) * Integer.BYTES))
                .asIntBuffer()
                .get(packed, 1, packed.length - 1);
        return packed;
    }

    static byte[] unpackBytes(int[] packed) {
        ByteBuffer bytes = ByteBuffer.allocate((packed.length - 1) * Integer.BYTES);
        bytes.asIntBuffer().put(packed, 1, packed.length - 1);
        return Arrays.copyOf(bytes.array(), Math.min(packed[0], bytes.capacity()));
    }

    private static void write(Object value, ParcelWriter out) {
        if (value instanceof Map<?, ?> mapping) {
            start(Type.MAPPING, out).integers(mapping.size());
            mapping.forEach((key, entry) -> write(entry, text(key.toString(), out)));
        } else if (value instanceof List<?> list) {
            start(Type.LIST, out).integers(list.size());
            list.forEach(item -> write(item, out));
        } else if (value instanceof Boolean truth) {
            start(Type.BOOLEAN, out).integers(truth ? 1 : 0);
        } else if (value instanceof Integer number) {
            start(Type.INTEGER, out).integers(number);
        } else if (value instanceof Long number) {
            text(number.toString(), start(Type.LONG, out));
        } else if (value instanceof Number number) {
            start(Type.DOUBLE, out).reals(number.doubleValue());
        } else if (value instanceof int[] numbers) {
            start(Type.INTEGERS, out).integers(numbers);
        } else {
            text(String.valueOf(value), start(Type.TEXT, out));
        }
    }

    private static Object read(ParcelReader in) {
        return switch (Type.values()[in.integer()]) {
            case MAPPING -> {
                Map<String, Object> mapping = new LinkedHashMap<>();
                for (int left = in.integer(); left > 0; left--) {
                    mapping.put(text(in), read(in));
                }
                yield mapping;
            }
            case LIST -> in.list(() -> read(in));
            case TEXT -> text(in);
            case BOOLEAN -> in.integer() == 1;
            case INTEGER -> in.integer();
            case LONG -> Long.valueOf(text(in));
            case DOUBLE -> in.reals()[0];
            case INTEGERS -> in.integers();
        };
    }

    @SuppressWarnings("EnumOrdinal") // Only equal versions exchange parcels.
    private static ParcelWriter start(Type type, ParcelWriter out) {
        return out.integers(type.ordinal());
    }

    private static ParcelWriter text(String text, ParcelWriter out) {
        return out.integers(packBytes(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String text(ParcelReader in) {
        return new String(unpackBytes(in.integers()), StandardCharsets.UTF_8);
    }
}
