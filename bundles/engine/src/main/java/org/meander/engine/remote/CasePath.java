package org.meander.engine.remote;

import java.io.File;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.jspecify.annotations.Nullable;

/**
 * A path of {@link CaseFiles}.
 *
 * @param name lends its rules for joining and splitting names, and is never opened
 */
record CasePath(CaseFiles files, Path name) implements Path {

    @Override
    public FileSystem getFileSystem() {
        return files;
    }

    @Override
    public boolean isAbsolute() {
        return name.isAbsolute();
    }

    @Override
    public @Nullable Path getRoot() {
        return optional(name.getRoot());
    }

    @Override
    public @Nullable Path getFileName() {
        return optional(name.getFileName());
    }

    @Override
    public @Nullable Path getParent() {
        return optional(name.getParent());
    }

    @Override
    public int getNameCount() {
        return name.getNameCount();
    }

    @Override
    public Path getName(int index) {
        return with(name.getName(index));
    }

    @Override
    public Path subpath(int first, int end) {
        return with(name.subpath(first, end));
    }

    @Override
    public boolean startsWith(Path other) {
        return name.startsWith(other.toString());
    }

    @Override
    public boolean endsWith(Path other) {
        return name.endsWith(other.toString());
    }

    @Override
    public Path normalize() {
        return with(name.normalize());
    }

    @Override
    public Path resolve(Path other) {
        return with(name.resolve(other.toString()));
    }

    @Override
    public Path relativize(Path other) {
        return with(name.relativize(Path.of(other.toString())));
    }

    /** There is no working folder, which would differ between the processes. */
    @Override
    public Path toAbsolutePath() {
        return this;
    }

    @Override
    public Path toRealPath(LinkOption... options) {
        return normalize();
    }

    @Override
    public File toFile() {
        return files.provider().real(this).toFile();
    }

    @Override
    public URI toUri() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int compareTo(Path other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return name.toString();
    }

    private Path with(Path other) {
        return new CasePath(files, other);
    }

    private @Nullable Path optional(@Nullable Path other) {
        return other == null ? null : with(other);
    }
}
