package org.meander.output.picture;

import java.util.List;
import org.meander.output.picture.Canvas.Anchor;

/** An entry of the line under a figure that says what its signs mean. */
record Key(String meaning, Sign sign) {
    static final int HEIGHT = 34;

    private static final int SIGN_WIDTH = 26;
    private static final int GAP = 24;

    /** Draws itself round a pixel. */
    interface Sign {
        void draw(Canvas canvas, int x, int y);
    }

    static int width(List<Key> keys) {
        return keys.stream()
                .mapToInt(key -> SIGN_WIDTH + Typeface.LABEL.width(key.meaning) + GAP)
                .sum();
    }

    /** Draws keys in a line that has its middle at height {@code y}. */
    static void draw(Canvas canvas, List<Key> keys, int left, int y) {
        for (int i = 0; i < keys.size(); i++) {
            int x = left + width(keys.subList(0, i));
            keys.get(i).sign.draw(canvas, x + 9, y);
            canvas.text(Typeface.LABEL, keys.get(i).meaning, x + SIGN_WIDTH, y, Anchor.START);
        }
    }
}
