package org.meander.support.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.locks.LockSupport;

/** The steps by which a new file takes the place of an old one, on POSIX systems and on Windows. */
public final class Replacement {
    private static final int ATTEMPTS = 10;
    private static final long PAUSE_NANOS = 50_000_000;

    private Replacement() {}

    /** Gives a file the mode of the one that it is to replace, and its owner and group as far as this user may. */
    public static void inheritAccess(Path fresh, Path old) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        if (view == null || !Files.isRegularFile(old)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        whereAllowed(() -> view.setGroup(wanted.group()));
        whereAllowed(() -> view.setPermissions(wanted.permissions()));
        whereAllowed(() -> view.setOwner(wanted.owner()));
    }

    /** Waits until a file's content is on the disk. Windows does that only for a file that is open for writing. */
    public static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    /** Waits until the names in a folder are on the disk. Windows cannot open a folder, and keeps a journal of them. */
    public static void forceNames(Path folder) {
        whereAllowed(() -> {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        });
    }

    /** Renames in one step. Windows refuses while a virus scanner or an indexer has either file open, so this retries. */
    public static void move(Path fresh, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void whereAllowed(Step step) {
        try {
            step.run();
        } catch (IOException refused) {
            // Not every user and file system can, and the content is whole without it.
        }
    }
}
