package org.meander.input.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meander.api.Workers;
import org.meander.api.input.Setting;
import org.meander.input.text.Limits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Reads a matrix, or one in a structure, from a MATLAB file of versions 5 to 7. Other variables are not unpacked. */
final class Mat5File {
    private static final Set<MatlabType> NO_NUMBERS =
            Set.of(MatlabType.Character, MatlabType.Cell, MatlabType.Object, MatlabType.Function, MatlabType.Opaque);

    /** What is charged against the limits for the objects that describe an array, in values. */
    private static final int OVERHEAD = 16;

    private static final int DEEPEST = 32;

    private final FileRequest request;
    private double unpacked;
    private int depth;

    private Mat5File(FileRequest request) {
        this.request = request;
    }

    static DataArray read(FileRequest request) {
        try {
            return new Mat5File(request).read();
        } catch (IOException | RuntimeException e) {
            throw request.damaged("MATLAB file", e);
        }
    }

    private DataArray read() throws IOException {
        Map<String, Mat5Reader.EntryHeader> variables = new LinkedHashMap<>();
        load(header -> {
            if (!NO_NUMBERS.contains(header.getType()) && !header.isComplex()) {
                variables.put(header.getName(), header);
            }
            return false;
        });
        Setting keyword = request.field().get("keyword");
        String structure = keyword.present() ? keyword.text().split("\\.", -1)[0] : "";
        String variable = variables.containsKey(structure)
                ? structure
                : variables.keySet().stream()
                        .filter(name -> name.equalsIgnoreCase(structure)
                                && keyword.text().contains("."))
                        .findFirst()
                        .orElseGet(() -> request.pick(variables.keySet()));
        Mat5Reader.EntryHeader chosen = Objects.requireNonNull(variables.get(variable));
        if (chosen.getType() != MatlabType.Structure) {
            request.admit(shape(chosen.getDimensions()));
        }
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        collect(variable, load(header -> header.getName().equals(variable)).getArray(variable), matrices);
        Matrix matrix = Objects.requireNonNull(matrices.get(request.pick(matrices.keySet())));
        List<Integer> shape = shape(matrix.getDimensions());
        double[] values = new double[request.admit(shape)];
        Arrays.setAll(values, matrix::getDouble);
        return DataArray.ofColumns(values, shape);
    }

    private static List<Integer> shape(int[] dimensions) {
        return Arrays.stream(dimensions).boxed().toList();
    }

    private static void collect(String name, Array array, Map<String, Matrix> matrices) {
        if (array instanceof Matrix matrix && !matrix.isComplex()) {
            matrices.put(name, matrix);
        } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
            struct.getFieldNames().forEach(field -> collect(name + "." + field, struct.get(field), matrices));
        }
    }

    private MatFile load(Mat5Reader.EntryFilter wanted) throws IOException {
        unpacked = 0;
        try (Source source = Sources.openStreamingFile(request.path().toFile())) {
            return new BoundedReader(source, wanted)
                    .disableSubsystemProcessing()
                    .readMat();
        }
    }

    private void charge(double values) {
        Workers.SERIAL.checkCancelled();
        unpacked += Math.abs(values);
        Limits.requireValues(unpacked, request::error);
    }

    /** The library allocates whatever a file declares, so each declaration is charged against the limits first. */
    private final class BoundedReader extends Mat5Reader implements BufferAllocator {
        BoundedReader(Source source, EntryFilter wanted) {
            super(source);
            filter = wanted;
            bufferAllocator = this;
        }

        @Override
        protected Mat5Reader createChildReader(Source inflated) {
            return new BoundedReader(inflated, filter);
        }

        @Override
        public ByteBuffer allocate(int bytes) {
            charge(bytes / (double) Double.BYTES);
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}

        @Override
        protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
            Mat5Tag tag = super.readTagWithExpectedType(expected);
            charge(expected == Mat5Type.Matrix ? OVERHEAD : tag.getNumBytes() / (double) Double.BYTES);
            return tag;
        }

        @Override
        protected Array readCell(EntryHeader header) throws IOException {
            charge(OVERHEAD * DataArray.count(shape(header.getDimensions())));
            return super.readCell(header);
        }

        @Override
        protected Array[][] readValues(EntryHeader header, int fields, String[] names) throws IOException {
            charge(OVERHEAD * DataArray.count(shape(header.getDimensions())) * fields);
            return super.readValues(header, fields, names);
        }

        @Override
        protected Array readNestedArray() throws IOException {
            if (++depth > DEEPEST) {
                throw request.error("it nests more than " + DEEPEST + " levels deep; save the array by itself");
            }
            Array nested = super.readNestedArray();
            depth--;
            return nested;
        }
    }
}
