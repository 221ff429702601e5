package org.meander.output.picture;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The PNG container for 8-bit RGB. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte[] EIGHT_BIT_RGB_NOT_INTERLACED = {8, 2, 0, 0, 0};
    private static final int COMPRESSION = 3;

    private Png() {}

    /** Takes the rows from the top, each a zero byte (no filter) and then red, green and blue of each pixel. */
    static void write(int width, int height, byte[] scanlines, OutputStream stream) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(COMPRESSION);
        try (OutputStream zlib = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
            zlib.write(scanlines);
        } finally {
            deflater.end();
        }
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).put(EIGHT_BIT_RGB_NOT_INTERLACED);
        DataOutputStream out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        chunk("IHDR", header.array(), out);
        chunk("IDAT", compressed.toByteArray(), out);
        chunk("IEND", new byte[0], out);
    }

    private static void chunk(String type, byte[] data, DataOutputStream out) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
