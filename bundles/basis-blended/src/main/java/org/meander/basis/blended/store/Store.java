package org.meander.basis.blended.store;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;

/**
 * Keeps matrices in the heap until its room is full, and the later ones in a file. Where a matrix lies changes none of its
 * bits. Threads may add to it at once.
 */
public final class Store implements AutoCloseable {

    /** Finished matrices may fill this share of the room. The rest is for sums that still grow, which cost more on disk. */
    public static final double FINISHED = 0.75;

    private final double room;
    private final Path folder;
    private final Progress progress;
    private final Set<Stored> entries = new HashSet<>();
    private @Nullable ScratchFile file;
    private long used;
    private boolean closed;
    private boolean lent;

    /** There are {@code room} bytes in the heap. The file is made when it is first needed, with a note. */
    public Store(double room, Path folder, Progress progress) {
        this.room = room;
        this.folder = folder;
        this.progress = progress;
    }

    /** A store that never uses the disk, and need not be closed. */
    public static Store inHeap() {
        return new Store(Double.POSITIVE_INFINITY, Path.of(""), Progress.NONE);
    }

    /** Takes over a matrix that will not change. */
    public Stored put(Matrix matrix) {
        Stored entry = add(matrix);
        finish(entry);
        return entry;
    }

    /** A matrix of zeros, to be summed into and then {@link #finish finished}. */
    public Stored begin(int rows, int columns) {
        Stored entry = add(new Matrix(rows, columns));
        spillBeyond(room, entry);
        return entry;
    }

    /** Says that a matrix will not change any more. */
    public void finish(Stored entry) {
        spillBeyond(FINISHED * room, entry);
    }

    private synchronized Stored add(Matrix matrix) {
        Stored entry = new Stored(matrix);
        if (!closed) {
            entries.add(entry);
            used += entry.bytes();
        }
        return entry;
    }

    private void spillBeyond(double limit, Stored entry) {
        ScratchFile target;
        synchronized (this) {
            if (used <= limit || entry.onDisk() || !entries.contains(entry)) {
                return;
            }
            if (file == null) {
                progress.note("The basis does not fit the heap, so a part of it goes to disk in " + folder
                        + " until the run ends.");
                file = new ScratchFile(folder);
            }
            target = file;
            used -= entry.bytes();
        }
        entry.moveTo(target);
    }

    /** Says that others may read the present matrices for as long as they like, so that none is ever discarded. */
    public synchronized void lend() {
        entries.forEach(Stored::lend);
        lent |= entries.stream().anyMatch(Stored::onDisk);
    }

    /** Gives the room of all other matrices to those that come. */
    public synchronized void retainOnly(Set<Stored> wanted) {
        for (Stored entry : entries) {
            if (!wanted.contains(entry)) {
                used -= entry.onDisk() ? 0 : entry.bytes();
                entry.discard();
            }
        }
        entries.retainAll(wanted);
    }

    /** The size of the file. */
    synchronized long diskBytes() {
        return file == null ? 0 : file.bytes();
    }

    /**
     * Removes the file. If a part of it was lent, the garbage collector does that after the last reader. What is added from
     * now on stays in the heap.
     */
    @Override
    public synchronized void close() {
        closed = true;
        entries.clear();
        if (file != null && !lent) {
            file.close();
        }
        file = null;
    }
}
