package org.meander.api.patch;

import java.nio.file.Path;
import java.util.List;
import org.meander.api.Progress;
import org.osgi.annotation.versioning.ProviderType;

/** Solves the local problems of builds in other processes. */
@ProviderType
public interface PatchWorker {
    /**
     * Serves with the providers that are registered now, and returns when the calling thread is interrupted.
     *
     * @param listen {@code HOST:PORT}, or a port alone for loopback; port 0 takes any free one
     * @param members other workers to join, each as {@code HOST:PORT}
     * @param progress gets a note with the address once builds can connect
     * @throws org.meander.api.InputException if an address is malformed or cannot be listened on
     */
    void serve(String listen, List<String> members, int threads, Progress progress);

    /**
     * The same for only those jobs that sign their tasks with the secret in a file. It signs its results too.
     *
     * @throws org.meander.api.InputException also if the file holds no usable secret
     */
    void serve(String listen, List<String> members, int threads, Path secretFile, Progress progress);
}
