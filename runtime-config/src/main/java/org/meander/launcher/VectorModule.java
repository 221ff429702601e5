package org.meander.launcher;

/**
 * Adds the Vector API to the running virtual machine.
 *
 * <p>{@code --add-modules} would do the same, but the JVM then prints a warning on every start, and cannot use its
 * archived module graph. The launcher's manifest opens the JDK's own late loader to this class. If a JDK lacks that
 * loader, the SIMD kernel says that it is unavailable, and {@code --add-modules} in {@code MEANDER_OPTS} still works.
 */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the module is there now. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        if ("off".equals(System.getenv("MEANDER_VECTOR"))) {
            return false;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
