package org.meander.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.meander.support.files.Markup;

/** Streams the elements of one VTK XML file. Arrays are zlib blocks in Base64, so it is well-formed and loses no digit. */
final class VtkWriter {
    private static final int BLOCK_VALUES = 1 << 15;

    /** The types of numbers, by VTK's names. */
    enum Type {
        REAL("Float64", Double.BYTES),
        INTEGER("Int32", Integer.BYTES),
        BYTE("UInt8", 1);

        private final String label;
        private final int width;

        Type(String label, int width) {
            this.label = label;
            this.width = width;
        }
    }

    private final OutputStream out;
    private final Deque<String> open = new ArrayDeque<>();

    /** Starts a file of one of VTK's types of data set. */
    VtkWriter(OutputStream out, String type) throws IOException {
        this.out = out;
        print("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        begin(
                "VTKFile",
                "type",
                type,
                "version",
                "1.0",
                "byte_order",
                "LittleEndian",
                "header_type",
                "UInt64",
                "compressor",
                "vtkZLibDataCompressor");
    }

    /** Opens an element, with the names and the values of its attributes in turn. */
    void begin(String element, Object... attributes) throws IOException {
        StringBuilder tag = new StringBuilder("<").append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            tag.append(' ').append(attributes[i]).append("=\"");
            tag.append(Markup.escape(attributes[i + 1].toString())).append('"');
        }
        print(tag + ">\n");
        open.push(element);
    }

    /** Closes the element that was opened last. */
    void end() throws IOException {
        print("</" + open.pop() + ">\n");
    }

    /** Closes all elements. */
    void finish() throws IOException {
        while (!open.isEmpty()) {
            end();
        }
    }

    /** One tuple that belongs to the data set as a whole. */
    void metadata(String name, double... tuple) throws IOException {
        begin(
                "DataArray",
                "type",
                Type.REAL.label,
                "Name",
                name,
                "NumberOfTuples",
                1,
                "NumberOfComponents",
                tuple.length,
                "format",
                "ascii");
        for (double value : tuple) {
            print(value + "\n");
        }
        end();
    }

    /**
     * An array of tuples.
     *
     * @param repetitive whether it is worth compressing, which the digits of a solution are not
     * @param values by their place in the array
     */
    void array(String name, Type type, int tuples, int components, boolean repetitive, IntToDoubleFunction values)
            throws IOException {
        int count = Math.multiplyExact(tuples, components);
        int blocks = (count + BLOCK_VALUES - 1) / BLOCK_VALUES;
        // The header: blocks, bytes of a full block, bytes of a partial last block or 0, then each compressed size.
        ByteBuffer header = ByteBuffer.allocate((3 + blocks) * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.putLong(blocks).putLong((long) BLOCK_VALUES * type.width);
        header.putLong((long) (count % BLOCK_VALUES) * type.width);
        List<byte[]> body = new ArrayList<>();
        for (int from = 0; from < count; from += BLOCK_VALUES) {
            byte[] block = deflate(bytes(type, from, Math.min(BLOCK_VALUES, count - from), values), repetitive);
            header.putLong(block.length);
            body.add(block);
        }
        List<Object> attributes = new ArrayList<>(List.of("type", type.label, "Name", name, "format", "binary"));
        if (components > 1) {
            attributes.addAll(List.of("NumberOfComponents", components));
        }
        begin("DataArray", attributes.toArray());
        // VTK decodes the header apart from the body, so each has its own Base64 padding.
        encode(List.of(header.array()));
        encode(body);
        print("\n");
        end();
    }

    private static byte[] bytes(Type type, int from, int count, IntToDoubleFunction values) {
        ByteBuffer bytes = ByteBuffer.allocate(count * type.width).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = from; i < from + count; i++) {
            double value = values.applyAsDouble(i);
            switch (type) {
                case REAL -> bytes.putDouble(value);
                case INTEGER -> bytes.putInt((int) value);
                case BYTE -> bytes.put((byte) (int) value);
            }
        }
        return bytes.array();
    }

    private static byte[] deflate(byte[] block, boolean repetitive) throws IOException {
        Deflater deflater = new Deflater(repetitive ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
        ByteArrayOutputStream deflated = new ByteArrayOutputStream(repetitive ? 1 << 12 : block.length + 256);
        try (OutputStream zlib = new DeflaterOutputStream(deflated, deflater, 1 << 16)) {
            zlib.write(block);
        } finally {
            deflater.end();
        }
        return deflated.toByteArray();
    }

    /** Writes blocks as one run of Base64, which takes three bytes at a time. */
    private void encode(List<byte[]> blocks) throws IOException {
        ByteBuffer pending = ByteBuffer.allocate(3 << 16);
        for (byte[] block : blocks) {
            for (int from = 0; from < block.length; ) {
                int taken = Math.min(pending.remaining(), block.length - from);
                pending.put(block, from, taken);
                from += taken;
                if (!pending.hasRemaining()) {
                    out.write(Base64.getEncoder().encode(pending.array()));
                    pending.clear();
                }
            }
        }
        out.write(Base64.getEncoder().encode(Arrays.copyOf(pending.array(), pending.position())));
    }

    private void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
