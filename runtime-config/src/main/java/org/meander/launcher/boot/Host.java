package org.meander.launcher.boot;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * All that the choice of a virtual machine's options depends on.
 *
 * @param home the installation
 * @param java the program that starts a virtual machine like this one
 * @param hugePages whether Linux gives huge pages to the processes that ask, and to no others
 * @param encoding that of file names and of command lines
 */
public record Host(
        Path home,
        Path java,
        Runtime.Version version,
        Map<String, String> environment,
        boolean hugePages,
        Charset encoding) {
    static Host current() throws IOException {
        Path modes = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");
        return new Host(
                installation(),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                Runtime.version(),
                System.getenv(),
                Files.isReadable(modes) && Files.readString(modes).contains("[madvise]"),
                Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")));
    }

    /** The distribution whose {@code lib} holds this class. */
    public static Path installation() throws IOException {
        try {
            Path jar = Path.of(Host.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return jar.resolve("../..").normalize();
        } catch (URISyntaxException e) {
            throw new IOException("cannot tell where Meander is installed", e);
        }
    }

    /** The value of an environment variable, which is empty if it is not set. */
    String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    /** The archive of classes for this version of Java, which need not exist. */
    Path classArchive() {
        return home.resolve(
                "lib/classes-" + version.feature() + "." + version.interim() + "." + version.update() + ".jsa");
    }
}
