package org.meander.output.picture;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.InflaterInputStream;

/**
 * Ready-drawn letters of one size: Latin, Greek, Cyrillic and a few signs. Any other shows as U+FFFD. The test class
 * {@code GlyphFileWriter} makes the files.
 */
final class Typeface {
    static final Typeface LABEL = new Typeface("label.glyphs");
    static final Typeface TITLE = new Typeface("title.glyphs");

    private static final int REPLACEMENT = 0xFFFD;

    /**
     * A letter's picture.
     *
     * @param left from the pen to the first column
     * @param top from the middle of a digit's height to the first row, downwards
     * @param coverage unsigned, row by row
     */
    record Glyph(int advance, int left, int top, int width, byte[] coverage) {}

    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private Typeface(String resource) {
        try (InputStream file =
                new InflaterInputStream(Objects.requireNonNull(Typeface.class.getResourceAsStream(resource)))) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(file.readAllBytes()));
            while (in.available() > 0) {
                int character = in.readChar();
                glyphs.put(
                        character,
                        new Glyph(
                                in.readByte(),
                                in.readByte(),
                                in.readByte(),
                                in.readByte(),
                                in.readNBytes(in.readShort())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the bundle's " + resource + " is damaged", e);
        }
    }

    List<Glyph> glyphs(String text) {
        List<Glyph> line = new ArrayList<>();
        Glyph replacement = Objects.requireNonNull(glyphs.get(REPLACEMENT));
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            line.add(glyphs.getOrDefault(text.codePointAt(at), replacement));
        }
        return line;
    }

    int width(String text) {
        int width = 0;
        for (Glyph glyph : glyphs(text)) {
            width += glyph.advance();
        }
        return width;
    }

    /** The text, or as much of its start as fits with an ellipsis. */
    String fit(String text, int width) {
        if (width(text) <= width) {
            return text;
        }
        int length = Math.min(text.length(), width);
        while (length > 0 && width(text.substring(0, length)) + width("…") > width) {
            length--;
        }
        return text.substring(0, length) + "…";
    }
}
