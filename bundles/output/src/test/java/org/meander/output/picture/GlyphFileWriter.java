package org.meander.output.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DeflaterOutputStream;

/**
 * Makes the glyph files of {@code Typeface} from DejaVu Sans. In {@code bundles/output}:
 *
 * <pre>
 * java src/test/java/org/meander/output/picture/GlyphFileWriter.java \
 *     /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf src/main/resources/org/meander/output/picture
 * </pre>
 */
public final class GlyphFileWriter {
    private static final int[][] RANGES = {
        {0x20, 0x7E},
        {0xA0, 0x17F},
        {0x391, 0x3C9},
        {0x400, 0x45F},
        {0x2013, 0x2026},
        {0x2070, 0x2089},
        {0x2113, 0x2113},
        {0x2202, 0x221E},
        {0x2248, 0x2248},
        {0x2264, 0x2265},
        {0xFFFD, 0xFFFD}
    };
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    private GlyphFileWriter() {}

    public static void main(String[] arguments) throws IOException, FontFormatException {
        Font font = Font.createFont(Font.TRUETYPE_FONT, new File(arguments[0]));
        write(font.deriveFont(17f), Path.of(arguments[1], "label.glyphs"));
        write(font.deriveFont(21f), Path.of(arguments[1], "title.glyphs"));
    }

    private static void write(Font font, Path file) throws IOException {
        int middle = font.createGlyphVector(SMOOTH, "0").getOutline().getBounds().height / 2;
        try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(Files.newOutputStream(file)))) {
            for (int[] range : RANGES) {
                for (int character = range[0]; character <= range[1]; character++) {
                    if (font.canDisplay(character)) {
                        out.writeChar(character);
                        writeGlyph(font.createGlyphVector(SMOOTH, Character.toString(character)), middle, out);
                    }
                }
            }
        }
    }

    private static void writeGlyph(GlyphVector glyph, int middle, DataOutputStream out) throws IOException {
        Rectangle box = glyph.getOutline().getBounds();
        BufferedImage image =
                new BufferedImage(Math.max(1, box.width), Math.max(1, box.height), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.fill(glyph.getOutline(-box.x, -box.y));
        pen.dispose();
        byte[] coverage = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        out.writeByte(Math.round(glyph.getGlyphMetrics(0).getAdvance()));
        out.writeByte(box.x);
        out.writeByte(box.y + middle);
        out.writeByte(image.getWidth());
        out.writeShort(coverage.length);
        out.write(coverage);
    }
}
