package org.meander.input.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meander.api.input.Setting;
import org.meander.input.text.Limits;
import org.meander.input.text.TextFile;

/** The formats of data files, with the keys that are special to each. */
enum Format {
    NPY("a .npy file"),
    NPZ("an .npz archive", "keyword"),
    MAT5("a MATLAB file", "keyword"),
    MAT73("a MATLAB file", "keyword"),
    PNG("an image"),
    TIFF("an image"),
    ESRI("an ESRI grid", "decimal"),
    MODFLOW("a MODFLOW array", "format"),
    GSLIB("a GSLIB file", "column", "decimal"),
    GRDECL("a GRDECL file", "keyword"),
    TABLE("a table", "column", "decimal");

    private static final int MAT_HEADER = 128;

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> keys;

    Format(String description, String... keys) {
        this.description = description;
        this.keys = List.of(keys);
    }

    /** Tells the format from the content, and refuses keys that it does not take. */
    static Format of(FileRequest request) {
        Setting field = request.field();
        if (Limits.fileSize(request.path(), field.get("file")::error) == 0) {
            throw request.error("the file is empty; copy or save it again");
        }
        Format format = binary(request).orElseGet(() -> text(request));
        for (String key : List.of("keyword", "column", "decimal", "format")) {
            if (field.get(key).present() && !format.keys.contains(key)) {
                throw field.get(key).error("this does not apply to " + format.description + "; remove it");
            }
        }
        return format;
    }

    DataArray read(FileRequest request) {
        return switch (this) {
            case NPY -> NpyFile.read(request.path());
            case NPZ -> NpzFile.read(request);
            case MAT5 -> Mat5File.read(request);
            case MAT73 -> Mat73File.read(request);
            case PNG, TIFF -> ImageStack.read(List.of(request));
            case ESRI -> EsriGrid.read(request);
            case MODFLOW -> ModflowArray.read(request);
            case GSLIB -> GslibFile.read(request);
            case GRDECL -> GrdeclFile.read(request.path(), request.field(), request.grid(), request.progress());
            case TABLE -> TableFile.read(request);
        };
    }

    private static Optional<Format> binary(FileRequest request) {
        String head = head(request.path());
        if (head.startsWith("\u0093NUMPY")) {
            return Optional.of(NPY);
        }
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return Optional.of(NPZ);
        }
        if (head.startsWith("\u0089PNG")) {
            return Optional.of(PNG);
        }
        if (head.startsWith("II*\0") || head.startsWith("MM\0*")) {
            return Optional.of(TIFF);
        }
        if (head.endsWith("\0\1IM") || head.endsWith("\1\0MI")) {
            return Optional.of(MAT5);
        }
        if (head.endsWith("\0\2IM") || head.endsWith("\2\0MI")) {
            return Optional.of(MAT73);
        }
        if (head.startsWith("II+\0") || head.startsWith("MM\0+")) {
            throw request.error("BigTIFF is not read; save it as a classic TIFF or as .npy");
        }
        if (head.startsWith("\u00ff\u00d8\u00ff")) {
            throw request.error("JPEG blurs the levels of an image and is not read; save the original as PNG or TIFF");
        }
        if (head.startsWith("\u0089HDF") || head.startsWith("CDF\1") || head.startsWith("CDF\2")) {
            throw request.error("HDF5 and NetCDF files are not read, but for MATLAB's; save the array as .npy");
        }
        return Optional.empty();
    }

    private static Format text(FileRequest request) {
        Path path = request.path();
        if (request.field().get("format").choice(List.of("modflow"), "").equals("modflow")) {
            return MODFLOW;
        }
        if (EsriGrid.recognises(path)) {
            return ESRI;
        }
        if (request.field().get("keyword").present()) {
            return GRDECL;
        }
        if (ModflowArray.recognises(path)) {
            return MODFLOW;
        }
        if (GslibFile.recognises(path)) {
            return GSLIB;
        }
        return GrdeclFile.recognises(path) ? GRDECL : TABLE;
    }

    /** The first bytes, with a character for each. */
    private static String head(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(MAT_HEADER), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }
}
