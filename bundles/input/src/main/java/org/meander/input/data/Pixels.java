package org.meander.input.data;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.Locale;

/** Takes the levels of an image's pixels as they are stored, with no correction of gamma or colour. */
final class Pixels {
    private static final int OPAQUE = 0xFF;

    private final FileRequest file;
    private final ColorModel model;
    private final Raster raster;
    private final double[] samples;

    private Pixels(BufferedImage image, FileRequest file) {
        this.file = file;
        model = image.getColorModel();
        raster = image.getRaster();
        samples = new double[raster.getNumBands()];
    }

    /** The {@linkplain Legend#levelOf levels}, from the top row down, with NaN where the image is transparent. */
    static double[] levels(BufferedImage image, FileRequest file) {
        Pixels pixels = new Pixels(image, file);
        int width = image.getWidth();
        double[] levels = new double[width * image.getHeight()];
        Arrays.setAll(levels, pixel -> pixels.level(pixel % width, pixel / width));
        return levels;
    }

    private double level(int x, int y) {
        raster.getPixel(x, y, samples);
        if (model instanceof IndexColorModel palette) {
            int entry = (int) samples[0];
            return isVisible(palette.getAlpha(entry), OPAQUE) ? colour(palette.getRGB(entry)) : Double.NaN;
        }
        int last = samples.length - 1;
        boolean alpha = samples.length % 2 == 0;
        if (alpha && !isVisible(samples[last], Math.scalb(1.0, model.getComponentSize(last)) - 1)) {
            return Double.NaN;
        }
        if (samples.length <= 2 || (samples[0] == samples[1] && samples[1] == samples[2])) {
            return samples[0];
        }
        if (model.getComponentSize(0) != Byte.SIZE) {
            throw file.error("colours are read with 8 bits each only; save it so, or in grey");
        }
        return colour((int) samples[0] << 16 | (int) samples[1] << 8 | (int) samples[2]);
    }

    private boolean isVisible(double alpha, double opaque) {
        if (alpha != 0 && alpha != opaque) {
            throw file.error("it has half-transparent pixels, or a second band; save one band without transparency");
        }
        return alpha != 0;
    }

    private double colour(int rgb) {
        double level = Legend.levelOf(rgb);
        if (Legend.isColour(level) && !file.field().get("values").present()) {
            throw file.error(String.format(
                    Locale.ROOT,
                    "the image has colours; save it in grey, or give each a value, as in values: {'#%06x': 1}",
                    rgb & 0xFFFFFF));
        }
        return level;
    }
}
