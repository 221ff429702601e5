package org.meander.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.problem.Grid;

/** Cases for tests. */
final class Cases {
    private Cases() {}

    static Setting parse(String text) {
        return new YamlCaseReader().parse(text, "case.yaml", Path.of(""));
    }

    /** A grid of unit cells, in 2D if {@code nz} is 0. */
    static Grid grid(int nx, int ny, int nz) {
        return new Grid(nz == 0 ? 2 : 3, new Lattice(nx, ny, Math.max(1, nz)), 1, 1, 1);
    }

    /** Reads the file {@code data} of a folder as a field, with more keys if any are given. */
    static double[] field(Path folder, String keys, Grid grid, Progress progress) {
        Setting root = new YamlCaseReader().parse("field: {file: data, " + keys + "}", "case.yaml", folder);
        return new CaseFieldReader().read(root.get("field"), grid, 0, progress);
    }

    /** Adds notes to a list. */
    static Progress into(List<String> notes) {
        return new Progress() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
    }

    /** A version 1 .npy file. */
    static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': "
                + shape + ", }\n";
        return ByteBuffer.allocate(10 + header.length() + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1))
                .put(data)
                .array();
    }
}
