package org.meander.model.file;

import java.io.IOException;

/**
 * An entry of a model file's directory.
 *
 * @param stored the bytes that the section takes in the file
 * @param length its bytes once inflated
 * @param checksum the CRC-32C of the stored bytes
 */
record Section(String name, boolean deflated, long offset, long stored, long length, int checksum) {
    /** The most that zlib expands its input. */
    private static final long EXPANSION = 1032;

    void write(Encoder out) throws IOException {
        out.text(name);
        out.flag(deflated);
        out.int64(stored);
        out.int64(length);
        out.int32(checksum);
    }

    /** Reads the entry of a section that starts at {@code offset} and must end by {@code limit}. */
    static Section read(Decoder in, long offset, long limit) throws IOException {
        Section section = new Section(in.text(), in.flag(), offset, in.int64(), in.int64(), in.int32());
        long most = section.deflated ? EXPANSION * section.stored : section.stored;
        Decoder.require(
                section.stored >= 0
                        && section.stored <= limit - offset
                        && section.length >= 0
                        && section.length <= most,
                "a section does not fit the file");
        return section;
    }
}
