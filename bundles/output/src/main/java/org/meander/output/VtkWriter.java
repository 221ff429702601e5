package org.meander.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import org.meander.support.files.Markup;

/** Streams the elements of one VTK XML file. Arrays are zlib blocks in Base64, so it is well-formed and loses no digit. */
final class VtkWriter {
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
                VtkArray.Type.REAL.label,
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

    void array(VtkArray array) throws IOException {
        List<Object> attributes =
                new ArrayList<>(List.of("type", array.type.label, "Name", array.name, "format", "binary"));
        if (array.components > 1) {
            attributes.addAll(List.of("NumberOfComponents", array.components));
        }
        begin("DataArray", attributes.toArray());
        // VTK decodes the header apart from the body, so each has its own Base64 padding.
        encode(List.of(array.header));
        encode(array.blocks);
        print("\n");
        end();
    }

    /** Writes blocks as one run of Base64, which takes three bytes at a time. */
    private void encode(List<byte[]> blocks) throws IOException {
        ByteBuffer pending = ByteBuffer.allocate(3 << 13);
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
