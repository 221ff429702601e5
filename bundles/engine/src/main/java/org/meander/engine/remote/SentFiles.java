package org.meander.engine.remote;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meander.support.input.Wording;

/** Finds out which files cases read, and packs each once, however many cases read it. */
public final class SentFiles {
    /** They must fit in a task, and in a share of the heap. */
    private final long room = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 16);

    private final Map<String, int[]> packed = new HashMap<>();
    private long bytes;

    /** A folder that stands for a real one, and adds to a set the name of every file that is reached from it. */
    public static Path recording(Path folder, Set<String> names) {
        CaseFiles files = new CaseFiles(name -> {
            Path real = folder.getFileSystem().getPath(name);
            if (Files.isRegularFile(real)) {
                names.add(name);
            }
            return real;
        });
        return files.getPath(folder.toString());
    }

    /** A name with slashes, which Windows reads too, so that a job and its workers may run on different systems. */
    public static String portable(String name) {
        return name.replace(File.separatorChar, '/');
    }

    /**
     * The contents of the files that were recorded from a folder, by their names.
     *
     * @throws IOException if one cannot be read, or all so far are too large to send
     */
    public Map<String, int[]> pack(Path folder, Set<String> names) throws IOException {
        Map<String, int[]> contents = new TreeMap<>();
        for (String name : names) {
            if (!packed.containsKey(name)) {
                Path file = folder.getFileSystem().getPath(name);
                bytes += Files.size(file);
                if (bytes > room) {
                    throw new IOException("the data files take more than " + Wording.bytes((double) room));
                }
                packed.put(name, Values.packBytes(Files.readAllBytes(file)));
            }
            contents.put(portable(name), packed.get(name));
        }
        return contents;
    }
}
