package org.meander.input.data;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.filter.Filter;
import io.jhdf.filter.FilterManager;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.meander.input.text.Words;
import org.meander.support.input.Wording;

/** Reads a matrix, or one in a structure, from a MATLAB file of version 7.3, which is HDF5 with the axes reversed. */
final class Mat73File {
    private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int\\d+");
    private static final int LARGEST_CHUNK = 64 << 20;
    private static final int MOST_NODES = 100_000;
    private static final int DEEPEST = 32;

    /** HDF5's numbers for deflate, shuffle and Fletcher's checksum, which are all that MATLAB uses. */
    private static final Set<Integer> FILTERS = Set.of(1, 2, 3);

    static {
        FilterManager.addFilter(new BoundedInflation());
    }

    private final FileRequest request;
    private final Map<String, Node> arrays = new TreeMap<>();
    private int nodes;

    private Mat73File(FileRequest request) {
        this.request = request;
    }

    static DataArray read(FileRequest request) {
        try (HdfFile file = new HdfFile(request.path())) {
            return new Mat73File(request).read(file);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // The array is known to fit. But the library trusts a damaged index, which may loop or claim any length.
            throw request.damaged("MATLAB file", e);
        }
    }

    private DataArray read(HdfFile file) {
        collect(file, "", 0);
        String name = request.pick(arrays.keySet());
        if (!(arrays.get(name) instanceof Dataset dataset)) {
            throw request.error(Words.quote(name) + " is sparse; save full(" + Words.brief(name) + ")");
        }
        List<Integer> shape = new ArrayList<>();
        Arrays.stream(dataset.getDimensions()).forEach(extent -> shape.add(0, extent));
        double[] values = new double[request.admit(shape)];
        checkStorage(dataset);
        Object data = dataset.getDataFlat();
        Arrays.setAll(
                values,
                data instanceof Number[] numbers ? i -> numbers[i].doubleValue() : i -> Array.getDouble(data, i));
        return DataArray.ofColumns(values, shape);
    }

    /** Links are not followed, since they may lead to other files. Groups such as {@code #refs#} are MATLAB's own. */
    private void collect(Group group, String prefix, int depth) {
        for (Node node : group.getChildren().values()) {
            if (++nodes > MOST_NODES || depth > DEEPEST) {
                throw request.error("it has more than " + MOST_NODES + " variables and fields, or more than " + DEEPEST
                        + " levels; save the array by itself");
            }
            if (node.isLink() || node.getName().startsWith("#")) {
                continue;
            }
            if (isMatrix(node)) {
                arrays.put(prefix + node.getName(), node);
            } else if (node instanceof Group inner) {
                collect(inner, prefix + node.getName() + ".", depth + 1);
            }
        }
    }

    private static boolean isMatrix(Node node) {
        if (!(node instanceof Dataset dataset)) {
            return node.getAttribute("MATLAB_sparse") != null;
        }
        Attribute kind = node.getAttribute("MATLAB_class");
        return (kind == null || NUMERIC.matcher(String.valueOf(kind.getData())).matches())
                && node.getAttribute("MATLAB_empty") == null
                && !dataset.isCompound()
                && dataset.getDataType().getSize() <= Double.BYTES;
    }

    private void checkStorage(Dataset dataset) {
        if (dataset instanceof ChunkedDataset chunked) {
            double chunk = DataArray.count(
                    Arrays.stream(chunked.getChunkDimensions()).boxed().toList());
            if (chunk * dataset.getDataType().getSize() > LARGEST_CHUNK) {
                throw request.error("its chunks are larger than the limit of " + Wording.bytes(LARGEST_CHUNK)
                        + "; save it with -v7, or as .npy");
            }
        }
        if (!dataset.getFilters().stream().allMatch(filter -> FILTERS.contains(filter.getId()))) {
            throw request.error("it is compressed in a way that MATLAB does not use; save it with gzip, or as .npy");
        }
    }

    /** Takes the place of the library's filter, which unpacks without a limit. */
    private static final class BoundedInflation implements Filter {
        @Override
        public int getId() {
            return 1;
        }

        @Override
        public String getName() {
            return "deflate";
        }

        @Override
        public byte[] decode(byte[] packed, int[] options) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                byte[] chunk = in.readNBytes(LARGEST_CHUNK + Integer.BYTES);
                if (in.read() >= 0) {
                    throw new IOException("a chunk unpacks to more than " + Wording.bytes(LARGEST_CHUNK));
                }
                return chunk;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
