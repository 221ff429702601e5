package org.meander.input.data;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.meander.api.InputException;
import org.meander.input.text.TextFile;
import org.meander.input.text.Words;

/** Reads one array of a NumPy {@code .npz} archive, and unpacks no other. */
final class NpzFile {
    private static final String SUFFIX = ".npy";

    private NpzFile() {}

    static DataArray read(FileRequest request) {
        try (ZipFile archive = new ZipFile(request.path().toFile())) {
            List<String> names = archive.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(SUFFIX) && !name.startsWith("__MACOSX/"))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .toList();
            if (names.isEmpty()) {
                throw notArrays(request, "with no NumPy array");
            }
            String name = request.pick(names);
            ZipEntry entry = archive.getEntry(name + SUFFIX);
            try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
                DataArray array =
                        NpyFile.read(request.path() + ", " + Words.brief(name), in, entry.getSize(), request::admit);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw request.error("the checksum of " + Words.quote(name) + " is wrong; copy or save it again");
                }
                return array;
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw notArrays(request, "that is damaged or cut short");
        } catch (IOException e) {
            throw TextFile.unreadable(request.path(), e);
        }
    }

    private static InputException notArrays(FileRequest request, String fault) {
        return new InputException(
                request.path() + " is an archive or a workbook " + fault + "; save the field as CSV, .npy or .npz");
    }
}
