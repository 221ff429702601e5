package org.meander.engine.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;

/**
 * Has the threads and processes that change a folder take turns. The system releases the lock of a process that dies.
 *
 * <p>The holder removes the lock's file when it has done, and then writes a byte to it. Whoever was waiting on that file
 * sees the byte, and starts again with a new one.
 */
final class FolderLock {
    private static final String NAME = ".meander-lock";
    private static final int ATTEMPTS_TO_OPEN = 100;
    private static final long PAUSE_NANOS = 50_000_000;

    /** Changes a folder. */
    interface Change {
        void make() throws IOException;
    }

    private FolderLock() {}

    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // Only a class of the platform is one in all containers.
    static void holding(Path folder, Change change) throws IOException {
        // A process has one lock on a file, so its threads share a monitor, even if they belong to different
        // containers.
        synchronized (FileLock.class) {
            boolean done = false;
            while (!done) {
                done = attempt(folder.resolve(NAME), change);
            }
        }
    }

    private static boolean attempt(Path file, Change change) throws IOException {
        try (FileChannel lock = open(file)) {
            acquire(lock);
            if (lock.size() > 0 && file.toFile().length() == 0) {
                return false;
            }
            try {
                change.make();
            } finally {
                retire(lock, file);
            }
            return true;
        }
    }

    /** Access is denied while another user holds the lock, and on Windows while its file is being removed. */
    private static FileChannel open(Path file) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return FileChannel.open(
                        file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            } catch (AccessDeniedException e) {
                if (attempt == ATTEMPTS_TO_OPEN) {
                    throw new IOException("another user holds " + file + "; remove it if no command is running", e);
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static void acquire(FileChannel lock) throws FileLockInterruptionException {
        try {
            lock.lock();
        } catch (FileLockInterruptionException cancelled) {
            throw cancelled;
        } catch (IOException noLocks) {
            // Some network file systems have none, and results must be written there too.
        }
    }

    /** An interrupted thread would close the channel instead of writing to it. */
    private static void retire(FileChannel lock, Path file) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            if (Files.deleteIfExists(file) && lock.size() == 0) {
                lock.write(ByteBuffer.allocate(1));
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
