package org.meander.basis.blended.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.meander.api.InputException;

/**
 * A file of arrays, which threads may read and write at once.
 *
 * <p>It is opened to be deleted on closing. On Unix that removes its name at once, so the system takes the space back however
 * the process ends, also if it is killed.
 */
final class ScratchFile implements AutoCloseable {

    /** Arrays pass through buffers of so many values, which stay in the processor's cache. */
    private static final int BUFFER = 1 << 15;

    private final Path folder;
    private final FileChannel channel;
    private final Queue<ByteBuffer> buffers = new ConcurrentLinkedQueue<>();

    /** The starts of the extents that are free again, by their lengths. */
    private final TreeMap<Integer, Deque<Long>> free = new TreeMap<>();

    private long end;

    /** A place in the file. Both numbers count values. */
    record Extent(long start, int length) {}

    ScratchFile(Path folder) {
        this(folder, open(folder));
    }

    ScratchFile(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    private static FileChannel open(Path folder) {
        try {
            return FileChannel.open(
                    Files.createTempFile(folder, "meander-", ".scratch"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(
                    folder, Files.isDirectory(folder) ? "no file can be made there" : "there is no such folder", e);
        }
    }

    /** The smallest free extent that is long enough and not far too long, or else a new one. */
    synchronized Extent allocate(int length) {
        Map.Entry<Integer, Deque<Long>> fitting = free.ceilingEntry(length);
        if (fitting == null || fitting.getKey() / 2 > length) {
            end += length;
            return new Extent(end - length, length);
        }
        Extent extent = new Extent(fitting.getValue().pop(), fitting.getKey());
        if (fitting.getValue().isEmpty()) {
            free.remove(extent.length());
        }
        return extent;
    }

    synchronized void free(Extent extent) {
        free.computeIfAbsent(extent.length(), length -> new ArrayDeque<>()).push(extent.start());
    }

    /** The size that the file has, or will have once its extents are written. */
    synchronized long bytes() {
        return Double.BYTES * end;
    }

    void write(Extent extent, double[] values) {
        ByteBuffer buffer = borrow();
        try {
            for (int done = 0; done < values.length; done += BUFFER) {
                int count = Math.min(BUFFER, values.length - done);
                buffer.clear().limit(Double.BYTES * count).asDoubleBuffer().put(values, done, count);
                while (buffer.hasRemaining()) {
                    channel.write(buffer, Double.BYTES * (extent.start() + done) + buffer.position());
                }
            }
        } catch (IOException e) {
            throw failure(folder, "writing failed at " + (bytes() >> 20) + " MiB (" + e.getMessage() + ")", e);
        }
        buffers.add(buffer);
    }

    void read(Extent extent, double[] values) {
        ByteBuffer buffer = borrow();
        try {
            for (int done = 0; done < values.length; done += BUFFER) {
                int count = Math.min(BUFFER, values.length - done);
                buffer.clear().limit(Double.BYTES * count);
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, Double.BYTES * (extent.start() + done) + buffer.position()) < 0) {
                        throw new EOFException("the file is cut short");
                    }
                }
                buffer.flip().asDoubleBuffer().get(values, done, count);
            }
        } catch (IOException e) {
            throw failure(folder, "reading failed (" + e.getMessage() + ")", e);
        }
        buffers.add(buffer);
    }

    private ByteBuffer borrow() {
        ByteBuffer idle = buffers.poll();
        return idle == null ? ByteBuffer.allocateDirect(Double.BYTES * BUFFER).order(ByteOrder.nativeOrder()) : idle;
    }

    /** An interruption of any thread closes the channel for all. */
    private static RuntimeException failure(Path folder, String what, IOException cause) {
        if (cause instanceof ClosedChannelException) {
            return new CancellationException("interrupted");
        }
        return new InputException(
                "the basis does not fit the heap and goes to disk in " + folder + ", but " + what
                        + "; make room there, set " + Storage.VARIABLE
                        + " to another folder, or set a larger MEANDER_HEAP",
                cause);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // Nothing in the file is wanted any more.
        }
    }
}
