package org.meander.launcher.boot;

/** What {@code java -jar} runs. It alone is compiled for Java 8, so that an old Java can be told what is wrong. */
public final class Main {
    private static final int LEAST_VERSION = 17;

    private Main() {}

    public static void main(String[] arguments) {
        String version = System.getProperty("java.specification.version");
        if (Double.parseDouble(version) < LEAST_VERSION) {
            System.err.println("meander: " + System.getProperty("java.home") + " is Java " + version
                    + "; set JAVA_HOME to Java " + LEAST_VERSION + " or later");
            System.exit(1);
        }
        System.exit(Bootstrap.run(arguments));
    }
}
