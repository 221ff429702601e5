package org.meander.shell;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;

/**
 * Runs a command on a thread of its own, while the calling thread writes its output.
 *
 * <p>Gogo's streams are interruptible channels. A cancelled command that wrote to one itself would close it, and silence
 * the session for good.
 */
final class Relay {
    private final BlockingQueue<Runnable> writes = new LinkedBlockingQueue<>();
    private boolean ended;

    /** A stream for the command, whose bytes reach {@code target} during {@link #run}. */
    PrintStream to(PrintStream target) {
        OutputStream queued = new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
                writes.add(() -> {
                    target.writeBytes(copy);
                    target.flush();
                });
            }
        };
        return new PrintStream(queued, true, StandardCharsets.UTF_8);
    }

    /** Returns the command's status, or 1 if it throws. An interruption of the calling thread is passed on to it. */
    int run(IntSupplier command) {
        AtomicInteger status = new AtomicInteger(1);
        Thread thread = new Thread(
                () -> {
                    try {
                        status.set(command.getAsInt());
                    } finally {
                        writes.add(() -> ended = true);
                    }
                },
                "meander-job");
        thread.start();
        while (!ended) {
            next(thread).run();
        }
        return status.get();
    }

    private Runnable next(Thread command) {
        while (true) {
            try {
                return writes.take();
            } catch (InterruptedException e) {
                command.interrupt();
            }
        }
    }
}
