package org.meander.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VtkArrayTest {
    /** Random digits hardly compress, so they outgrow the room that a repetitive array is given at first. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void severalBlocksInflateToTheValues(boolean repetitive) throws IOException {
        double[] values = new Random(1).doubles(70_000).toArray();
        VtkArray array = new VtkArray("u", VtkArray.Type.REAL, 35_000, 2, repetitive, i -> values[i]);

        ByteBuffer header = ByteBuffer.wrap(array.header).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(new long[] {header.getLong(), header.getLong(), header.getLong()})
                .containsExactly(3, 8 * 32_768, 8 * (70_000 - 2 * 32_768));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte[] block : array.blocks) {
            assertThat(header.getLong()).isEqualTo(block.length);
            new InflaterInputStream(new ByteArrayInputStream(block)).transferTo(bytes);
        }
        double[] read = new double[bytes.size() / Double.BYTES];
        ByteBuffer.wrap(bytes.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(read);
        assertThat(read).isEqualTo(values);
    }
}
