package org.meander.engine.remote;

import java.io.File;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A read-only file system in which each path is a name that is looked up. Every path that a reader derives from a case's folder
 * stays in that folder's file system, be it absolute or an include. So the lookup hears of every file that a case reads, and
 * decides what the case gets.
 */
final class CaseFiles extends FileSystem {
    private final CaseFileAccess access;

    /** @param lookup gives the real file for a name, or a path at which there is none */
    CaseFiles(Function<String, Path> lookup) {
        access = new CaseFileAccess(lookup);
    }

    @Override
    public Path getPath(String first, String... more) {
        return new CasePath(this, Path.of(first, more));
    }

    @Override
    public CaseFileAccess provider() {
        return access;
    }

    @Override
    public String getSeparator() {
        return File.separator;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic");
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }
}
