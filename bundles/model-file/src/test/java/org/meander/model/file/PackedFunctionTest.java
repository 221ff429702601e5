package org.meander.model.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meander.api.algebra.Lattice;

class PackedFunctionTest {
    private static final int BITS = SnapshotCodec.BITS;

    @Test
    void losesNothingButTheRounding() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Lattice nodes = new Lattice(1 + random.nextInt(12), 1 + random.nextInt(9), 1 + random.nextInt(7));
            int scale = random.nextInt(-900, 900);
            int bits = random.nextInt(1, 53);
            double noise = Math.scalb(0.5, -random.nextInt(45));
            double[] values = new double[nodes.size()];
            Arrays.setAll(values, i -> Math.scalb(smooth(nodes, i) / 2 + noise * random.nextDouble(-1, 1), scale));

            double[] read = unpack(pack(values, nodes, scale - bits), nodes);

            double quantum = Math.scalb(1.0, scale - bits);
            for (int i = 0; i < values.length; i++) {
                assertThat(read[i] + 0.0).isEqualTo(Math.rint(values[i] / quantum) * quantum + 0.0);
            }
        }
    }

    @Test
    void aSmoothFunctionTakesFarFewerBitsThanItKeeps() {
        Lattice nodes = new Lattice(60, 60, 1);
        double[] values = new double[nodes.size()];
        Arrays.setAll(values, i -> smooth(nodes, i));
        assertThat(pack(values, nodes, -BITS).length * 8).isLessThan(BITS / 2 * values.length);
    }

    private static double smooth(Lattice nodes, int node) {
        return Math.sin(0.05 * nodes.coordinate(node, 0) + 0.03 * nodes.coordinate(node, 1))
                * Math.cos(0.02 * nodes.coordinate(node, 2));
    }

    private static byte[] pack(double[] values, Lattice nodes, int exponent) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PackedFunction.write(values, nodes, exponent, out);
        return out.toByteArray();
    }

    private static double[] unpack(byte[] bytes, Lattice nodes) throws IOException {
        return PackedFunction.read(new Decoder(new ByteArrayInputStream(bytes), bytes.length), nodes);
    }
}
