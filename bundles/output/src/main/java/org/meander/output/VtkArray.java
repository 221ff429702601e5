package org.meander.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.Deflater;

/** An array of tuples as a VTK file holds it, in zlib blocks. One that does not change serves all files of a series. */
final class VtkArray {
    private static final int BLOCK_VALUES = 1 << 15;

    /** The types of numbers, by VTK's names. */
    enum Type {
        REAL("Float64", Double.BYTES),
        INTEGER("Int32", Integer.BYTES),
        BYTE("UInt8", 1);

        final String label;
        private final int width;

        Type(String label, int width) {
            this.label = label;
            this.width = width;
        }
    }

    final String name;
    final Type type;
    final int components;

    /** The number of blocks, the bytes of a full block, those of a partial last block or 0, and then each compressed size. */
    final byte[] header;

    final List<byte[]> blocks = new ArrayList<>();

    /**
     * Compresses the values.
     *
     * @param repetitive whether it is worth compressing, which the digits of a solution are not
     * @param values by their place in the array
     */
    VtkArray(String name, Type type, int tuples, int components, boolean repetitive, IntToDoubleFunction values) {
        this.name = name;
        this.type = type;
        this.components = components;
        int count = Math.multiplyExact(tuples, components);
        for (int from = 0; from < count; from += BLOCK_VALUES) {
            double[] block = new double[Math.min(BLOCK_VALUES, count - from)];
            for (int i = 0; i < block.length; i++) {
                block[i] = values.applyAsDouble(from + i);
            }
            blocks.add(deflate(bytes(block), repetitive));
        }
        ByteBuffer sizes = ByteBuffer.allocate((3 + blocks.size()) * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        sizes.putLong(blocks.size()).putLong((long) BLOCK_VALUES * type.width);
        sizes.putLong((long) (count % BLOCK_VALUES) * type.width);
        blocks.forEach(block -> sizes.putLong(block.length));
        header = sizes.array();
    }

    private byte[] bytes(double[] block) {
        ByteBuffer bytes = ByteBuffer.allocate(block.length * type.width).order(ByteOrder.LITTLE_ENDIAN);
        switch (type) {
            case REAL -> bytes.asDoubleBuffer().put(block);
            case INTEGER -> bytes.asIntBuffer().put(integers(block));
            case BYTE -> {
                for (double value : block) {
                    bytes.put((byte) (int) value);
                }
            }
        }
        return bytes.array();
    }

    private static int[] integers(double[] block) {
        int[] integers = new int[block.length];
        for (int i = 0; i < block.length; i++) {
            integers[i] = (int) block[i];
        }
        return integers;
    }

    private static byte[] deflate(byte[] block, boolean repetitive) {
        Deflater deflater = new Deflater(repetitive ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
        try {
            deflater.setInput(block);
            deflater.finish();
            byte[] deflated = new byte[(repetitive ? block.length / 2 : block.length) + 256];
            int length = deflater.deflate(deflated);
            while (!deflater.finished()) {
                deflated = Arrays.copyOf(deflated, Math.max(deflated.length, 2 * length));
                length += deflater.deflate(deflated, length, deflated.length - length);
            }
            return Arrays.copyOf(deflated, length);
        } finally {
            deflater.end();
        }
    }
}
