package org.meander.output.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.meander.support.files.AtomicFile;

/** A white sheet of pixels, with y downwards. Colours are {@code 0xRRGGBB}. What falls outside is dropped. */
final class Canvas {
    static final int INK = 0x22262B;

    /** Which part of a text lies at its given position. */
    enum Anchor {
        START,
        MIDDLE,
        END;

        int offset(int width) {
            return this == START ? 0 : this == MIDDLE ? width / 2 : width;
        }
    }

    private final int width;
    private final int height;
    private final int rowBytes;
    private final byte[] scanlines;

    Canvas(int width, int height) {
        this.width = width;
        this.height = height;
        rowBytes = 1 + 3 * width;
        scanlines = new byte[Math.multiplyExact(rowBytes, height)];
        Arrays.fill(scanlines, 1, rowBytes, (byte) 0xFF);
        for (int y = 1; y < height; y++) {
            System.arraycopy(scanlines, 0, scanlines, y * rowBytes, rowBytes);
        }
    }

    /** Sets a run of pixels, which must lie on the sheet. */
    void row(int x, int y, int[] colours) {
        int at = y * rowBytes + 1 + 3 * x;
        for (int colour : colours) {
            scanlines[at++] = (byte) (colour >> 16);
            scanlines[at++] = (byte) (colour >> 8);
            scanlines[at++] = (byte) colour;
        }
    }

    void fill(int x, int y, int columns, int rows, int colour) {
        tint(x, y, columns, rows, colour, 1);
    }

    /** Lays a colour over a rectangle, with a cover from 0 to 1. */
    void tint(int x, int y, int columns, int rows, int colour, double cover) {
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                blend(x + i, y + j, colour, cover);
            }
        }
    }

    void disc(double x, double y, double radius, int colour) {
        line(x, y, x, y, radius, colour);
    }

    /** A square that stands on a corner, which is {@code radius} from its centre. */
    void diamond(int x, int y, double radius, int colour) {
        int reach = (int) radius + 1;
        for (int j = -reach; j <= reach; j++) {
            for (int i = -reach; i <= reach; i++) {
                blend(x + i, y + j, colour, Math.max(0, Math.min(1, radius + 0.5 - Math.abs(i) - Math.abs(j))));
            }
        }
    }

    /** A smooth line with round ends; a disc if both ends are one point. */
    void line(double x0, double y0, double x1, double y1, double radius, int colour) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double squaredLength = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
        for (int y = (int) (Math.min(y0, y1) - radius - 1); y <= Math.max(y0, y1) + radius + 1; y++) {
            for (int x = (int) (Math.min(x0, x1) - radius - 1); x <= Math.max(x0, x1) + radius + 1; x++) {
                double along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / squaredLength));
                double cover = radius + 0.5 - Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
                if (cover > 0) {
                    blend(x, y, colour, Math.min(1, cover));
                }
            }
        }
    }

    /** Text whose digits have their middle at height {@code y}. */
    void text(Typeface typeface, String text, int x, int y, Anchor anchor) {
        draw(typeface, text, x - anchor.offset(typeface.width(text)), y, 1, 0);
    }

    /** Text that reads upwards, centred on a point. */
    void textUpwards(Typeface typeface, String text, int x, int y) {
        draw(typeface, text, x, y + typeface.width(text) / 2, 0, -1);
    }

    void save(Path file) throws IOException {
        AtomicFile.write(file, out -> Png.write(width, height, scanlines, out));
    }

    /** Writes along the unit vector (dx, dy). */
    private void draw(Typeface typeface, String text, int x, int y, int dx, int dy) {
        int pen = 0;
        for (Typeface.Glyph glyph : typeface.glyphs(text)) {
            byte[] coverage = glyph.coverage();
            for (int i = 0; i < coverage.length; i++) {
                if (coverage[i] != 0) {
                    int along = pen + glyph.left() + i % glyph.width();
                    int below = glyph.top() + i / glyph.width();
                    blend(x + along * dx - below * dy, y + along * dy + below * dx, INK, (coverage[i] & 0xFF) / 255.0);
                }
            }
            pen += glyph.advance();
        }
    }

    private void blend(int x, int y, int colour, double cover) {
        if (x < 0 || x >= width || y < 0 || y >= height) {
            return;
        }
        int at = y * rowBytes + 1 + 3 * x;
        for (int shift = 16; shift >= 0; shift -= 8) {
            int old = scanlines[at] & 0xFF;
            scanlines[at++] = (byte) (int) (old + cover * (((colour >> shift) & 0xFF) - old) + 0.5);
        }
    }
}
