package org.meander.output.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.output.picture.Canvas.Anchor;
import org.meander.support.files.Landmark;

/** What is drawn on top of each field of a figure: the edges of blocks, probes and wells. */
final class Overlay {
    private static final int WHITE = 0xFFFFFF;
    private static final int WELL = 0xE0338A;
    private static final int ELSEWHERE = 0x9AA3AD;
    private static final int BLOCK_EDGE = 0x7B8794;
    private static final double RADIUS = 5.5;

    /** With more marks than this, names would hide the field. */
    private static final int MOST_NAMED = 30;

    private static final int LONGEST_NAME = 130;
    private static final int NAME_HEIGHT = 20;

    private final Section section;
    private final Scale across;
    private final Scale up;
    private final List<Landmark> landmarks;

    /** The mesh whose blocks are drawn, if they are. */
    private final @Nullable Mesh mesh;

    /** A rectangle of pixels. */
    private record Room(int left, int top, int width, int height) {
        boolean meets(Room other) {
            return left < other.left + other.width
                    && other.left < left + width
                    && top < other.top + other.height
                    && other.top < top + height;
        }
    }

    Overlay(Section section, List<Landmark> landmarks, @Nullable Mesh mesh) {
        this.section = section;
        this.mesh = mesh;
        across = section.extent(0);
        up = section.extent(1);
        this.landmarks = landmarks.stream()
                .filter(landmark -> !places(landmark).isEmpty())
                .sorted(Comparator.comparing(this::inLayer))
                .toList();
    }

    void draw(Canvas canvas, Frame frame, Raster raster, boolean named) {
        if (mesh != null) {
            drawBlocks(canvas, frame, raster, mesh);
        }
        List<Room> taken = new ArrayList<>();
        for (Landmark landmark : landmarks) {
            List<Landmark.Place> places = places(landmark);
            int colour = !inLayer(landmark) ? ELSEWHERE : landmark.well() ? WELL : WHITE;
            for (Landmark.Place place : places.subList(1, places.size())) {
                canvas.disc(x(frame, place), y(frame, place), 2.8, WHITE);
                canvas.disc(x(frame, place), y(frame, place), 1.8, colour);
            }
            int x = x(frame, places.get(0));
            int y = y(frame, places.get(0));
            drawSign(canvas, x, y, landmark.well(), colour);
            taken.add(new Room(x - 7, y - 7, 15, 15));
        }
        // A probe in a well often has its name, which is then drawn once.
        Set<Map.Entry<String, Integer>> drawn = new HashSet<>();
        for (int i = landmarks.size() - 1; i >= 0 && named && landmarks.size() <= MOST_NAMED; i--) {
            Landmark landmark = landmarks.get(i);
            if (drawn.add(Map.entry(landmark.name(), places(landmark).get(0).cell()))) {
                drawName(canvas, frame, landmark, taken);
            }
        }
    }

    /** The signs in use. */
    List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        for (boolean well : List.of(true, false)) {
            for (boolean here : List.of(true, false)) {
                if (landmarks.stream().anyMatch(landmark -> landmark.well() == well && inLayer(landmark) == here)) {
                    int colour = !here ? ELSEWHERE : well ? WELL : WHITE;
                    keys.add(new Key(
                            (well ? "well" : "probe") + (here ? "" : " in another layer"),
                            (canvas, x, y) -> drawSign(canvas, x, y, well, colour)));
                }
            }
        }
        if (mesh != null) {
            keys.add(new Key("coarse blocks", (canvas, x, y) -> {
                canvas.fill(x - 8, y, 17, 1, BLOCK_EDGE);
                canvas.fill(x, y - 8, 1, 17, BLOCK_EDGE);
            }));
        }
        return keys;
    }

    /** A diamond for a well and a disc for a probe, with a dark rim that shows on any colour. */
    private static void drawSign(Canvas canvas, int x, int y, boolean well, int colour) {
        if (well) {
            canvas.diamond(x, y, RADIUS + 4, WHITE);
            canvas.diamond(x, y, RADIUS + 2.5, Canvas.INK);
            canvas.diamond(x, y, RADIUS + 1, colour);
        } else {
            canvas.disc(x, y, RADIUS, Canvas.INK);
            canvas.disc(x, y, RADIUS - 1.7, colour);
        }
    }

    /** Beside its mark, on the first side that is free and within the frame. It is left out if there is none. */
    private void drawName(Canvas canvas, Frame frame, Landmark landmark, List<Room> taken) {
        String name = Typeface.LABEL.fit(landmark.name(), LONGEST_NAME);
        int width = Typeface.LABEL.width(name) + 6;
        int x = x(frame, places(landmark).get(0));
        int y = y(frame, places(landmark).get(0));
        for (int top : List.of(y - NAME_HEIGHT / 2, y - NAME_HEIGHT - 2, y + 2)) {
            for (int left : List.of(x + 11, x - 11 - width)) {
                Room room = new Room(left, top, width, NAME_HEIGHT);
                boolean within = left >= frame.left()
                        && left + width <= frame.left() + frame.width()
                        && top >= frame.top()
                        && top + NAME_HEIGHT <= frame.top() + frame.height();
                if (within && taken.stream().noneMatch(room::meets)) {
                    canvas.tint(left, top, width, NAME_HEIGHT, WHITE, 0.78);
                    canvas.text(Typeface.LABEL, name, left + 3, top + NAME_HEIGHT / 2 - 1, Anchor.START);
                    taken.add(room);
                    return;
                }
            }
        }
    }

    /** Marks each pixel whose neighbour to the left or below shows another block. */
    private void drawBlocks(Canvas canvas, Frame frame, Raster raster, Mesh blocked) {
        int[] blocks = new int[section.cells()];
        for (int block = 0; block < blocked.blocks().stride(2); block++) {
            Box box = blocked.cellsOf(block);
            for (int row = box.low(1); row < box.high(1); row++) {
                Arrays.fill(blocks, row * section.nx() + box.low(0), row * section.nx() + box.high(0), block);
            }
        }
        for (int row = 1; row < frame.height(); row++) {
            for (int column = 1; column < frame.width(); column++) {
                int cell = raster.cell(column, row);
                if (apart(blocks, cell, raster.cell(column - 1, row))
                        || apart(blocks, cell, raster.cell(column, row - 1))) {
                    canvas.fill(frame.left() + column, frame.top() + frame.height() - 1 - row, 1, 1, BLOCK_EDGE);
                }
            }
        }
    }

    private static boolean apart(int[] blocks, int cell, int other) {
        return cell != Raster.NO_CELL && other != Raster.NO_CELL && blocks[cell] != blocks[other];
    }

    private boolean inLayer(Landmark landmark) {
        return landmark.places().stream().anyMatch(place -> section.holds(place.cell()));
    }

    /** Those in the layer, or else all that lie over or under the picture. */
    private List<Landmark.Place> places(Landmark landmark) {
        boolean here = inLayer(landmark);
        return landmark.places().stream()
                .filter(place -> here
                        ? section.holds(place.cell())
                        : across.covers(place.at().x()) && up.covers(place.at().y()))
                .toList();
    }

    private int x(Frame frame, Landmark.Place place) {
        return (int) Math.round(frame.x(across.fraction(place.at().x())));
    }

    private int y(Frame frame, Landmark.Place place) {
        return (int) Math.round(frame.y(up.fraction(place.at().y())));
    }
}
