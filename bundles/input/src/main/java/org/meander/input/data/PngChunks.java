package org.meander.input.data;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Verifies the checksums of a PNG file. ImageIO does not, and would decode a damaged file into other pixels. */
final class PngChunks {
    private static final int SIGNATURE = 8;
    private static final int PIECE = 1 << 16;

    private PngChunks() {}

    static void check(FileRequest file) throws IOException {
        CRC32 sum = new CRC32();
        try (DataInputStream in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file.path())), sum))) {
            in.skipNBytes(SIGNATURE);
            byte[] piece = new byte[PIECE];
            String type = "";
            while (!type.equals("IEND")) {
                long length = Integer.toUnsignedLong(in.readInt());
                sum.reset();
                type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                for (long left = length; left > 0; left -= PIECE) {
                    in.readFully(piece, 0, (int) Math.min(left, PIECE));
                }
                if ((int) sum.getValue() != in.readInt()) {
                    throw new IOException("a checksum is wrong");
                }
                if (type.equals("acTL")) {
                    throw file.error("an animated PNG is not read; save the stack as TIFF, or list its images");
                }
            }
        }
    }
}
