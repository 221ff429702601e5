package org.meander.input.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.meander.api.Workers;

/** Reads PNG and TIFF images as the layers of one array. The pages of a TIFF file are layers too. */
final class ImageStack {
    private final List<double[]> layers = new ArrayList<>();
    private int columns;
    private int rows;

    private ImageStack() {}

    static DataArray read(List<FileRequest> files) {
        ImageStack stack = new ImageStack();
        for (FileRequest file : files) {
            Format format = Format.of(file);
            if (format != Format.PNG && format != Format.TIFF) {
                throw file.error("this is no PNG or TIFF image; only images make a stack, so name one file");
            }
            try {
                stack.add(file, format);
            } catch (IOException | RuntimeException e) {
                throw file.damaged(format + " image", e);
            }
        }
        int size = stack.columns * stack.rows;
        double[] values = new double[size * stack.layers.size()];
        for (int layer = 0; layer < stack.layers.size(); layer++) {
            System.arraycopy(stack.layers.get(layer), 0, values, layer * size, size);
        }
        return DataArray.map(values, stack.shape(stack.layers.size()));
    }

    private List<Integer> shape(int count) {
        return count == 1 ? List.of(rows, columns) : List.of(count, rows, columns);
    }

    private void add(FileRequest file, Format format) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
        try (ImageInputStream in = new FileImageInputStream(file.path().toFile())) {
            reader.setInput(in, false, true);
            if (format == Format.PNG) {
                PngChunks.check(file);
                admit(file, reader, 0, 1);
                layers.add(Pixels.levels(reader.read(0), file));
            } else {
                addPages(file, reader);
            }
        } finally {
            reader.dispose();
        }
    }

    private void addPages(FileRequest file, ImageReader reader) throws IOException {
        List<TiffPage> pages = TiffPage.read(file);
        if (pages.isEmpty()) {
            throw file.error("it holds no image; save it again");
        }
        boolean first = layers.isEmpty();
        for (TiffPage page : pages) {
            Workers.SERIAL.checkCancelled();
            if (!page.hasPlainSamples()) {
                throw file.error("its kind of sample is not read; save it with 8 or 16 bits, or as 32-bit floats");
            }
            admit(file, reader, page.index(), page.index() == pages.get(0).index() ? pages.size() : 1);
            double[] levels = Pixels.levels(reader.read(page.index()), file);
            Arrays.setAll(levels, pixel -> Double.isNaN(levels[pixel]) ? Double.NaN : page.value(levels[pixel]));
            layers.add(levels);
        }
        pages.get(0).frame(columns, rows).filter(unused -> first).ifPresent(frame -> frame.compareWith(file));
    }

    /** Checks the size of an image, and that of the stack with so many more, before the image is decoded. */
    private void admit(FileRequest file, ImageReader reader, int index, int more) throws IOException {
        int width = reader.getWidth(index);
        int height = reader.getHeight(index);
        if (!layers.isEmpty() && (width != columns || height != rows)) {
            throw file.error("layer " + (layers.size() + 1) + " has " + width + " x " + height
                    + " pixels, and those before have " + columns + " x " + rows + "; give all layers one size");
        }
        columns = width;
        rows = height;
        file.admit(shape(layers.size() + more));
    }
}
