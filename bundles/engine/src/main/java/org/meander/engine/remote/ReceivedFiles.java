package org.meander.engine.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The files that came with a case, in a temporary folder. A name that was sent is only a key: the copies are numbered, and a
 * case can reach no other file of this machine.
 */
public final class ReceivedFiles implements AutoCloseable {
    private final Path store;
    private final Map<String, Path> copies = new HashMap<>();

    /** @param contents from {@link SentFiles#pack} */
    public ReceivedFiles(Map<?, ?> contents) throws IOException {
        store = Files.createTempDirectory("meander-case-");
        try {
            for (Map.Entry<?, ?> file : contents.entrySet()) {
                Path copy = store.resolve(Integer.toString(copies.size()));
                copies.put((String) file.getKey(), copy);
                Files.write(copy, Values.unpackBytes((int[]) file.getValue()));
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The folder that had this name where the files were recorded. */
    public Path folder(String name) {
        return new CaseFiles(file -> copies.getOrDefault(SentFiles.portable(file), store.resolve("absent")))
                .getPath(name);
    }

    @Override
    public void close() throws IOException {
        for (Path copy : copies.values()) {
            Files.deleteIfExists(copy);
        }
        Files.delete(store);
    }
}
