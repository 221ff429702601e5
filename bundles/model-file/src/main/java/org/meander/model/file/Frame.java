package org.meander.model.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The two ends of a model file.
 *
 * <pre>
 * header    mark (8 bytes), version (4)
 * sections  one after another, with no gaps
 * directory
 * footer    where the directory starts (8), CRC-32C of header, directory and that number (4), mark (8)
 * </pre>
 */
final class Frame {
    /** Rises only when an older reader would misread a file. Readers pass over sections that they do not know. */
    static final int VERSION = 3;

    /** The byte 0x89 and "MEANDER", which no text file starts with. */
    static final long MARK = 0x5245_444E_4145_4D89L;

    static final int HEADER_BYTES = 12;
    static final int FOOTER_BYTES = 20;

    private Frame() {}

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
