package org.meander.itests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Jars that go wrong in the ways that plugins do. */
final class BrokenPlugins {
    private static final String COMPONENT = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.Picky">
              <implementation class="java.lang.Object"/>
              <reference name="licence" interface="org.example.Licence"/>
            </scr:component>
            """;

    private BrokenPlugins() {}

    /** Writes a bundle that does not resolve, and one whose component lacks a service. */
    static void writeTo(Path folder) throws IOException {
        write(folder, "unresolved", "org.meander.api,org.example.absent");
        write(folder, "unsatisfied", "org.meander.api");
    }

    private static void write(Path folder, String name, String imports) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "org.example." + name);
        manifest.getMainAttributes().putValue("Import-Package", imports);
        manifest.getMainAttributes().putValue("Service-Component", "component.xml");
        try (JarOutputStream jar =
                new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest)) {
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(COMPONENT.getBytes(StandardCharsets.UTF_8));
        }
    }
}
