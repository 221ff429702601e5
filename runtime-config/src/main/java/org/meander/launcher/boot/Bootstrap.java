package org.meander.launcher.boot;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;

/** The work of the first virtual machine. */
final class Bootstrap {
    private Bootstrap() {}

    /** Returns the exit status. */
    static int run(String[] arguments) {
        try {
            Host host = Host.current();
            if (Boolean.getBoolean("meander.line")) {
                System.out.writeBytes(ShellLine.now(host));
                System.out.flush();
                return 0;
            }
            if (List.of(arguments).equals(List.of(ClassArchive.OPTION))) {
                ClassArchive.write(host);
                return 0;
            }
            return ChildProcess.run(host, givenOptions(host), Arguments.asTyped(arguments));
        } catch (IllegalArgumentException e) {
            System.err.println("meander: " + e.getMessage());
            return 2;
        } catch (IOException e) {
            System.err.println("meander: " + e.getMessage());
            return 1;
        } catch (InterruptedException e) {
            return 1;
        }
    }

    /**
     * The management beans do not start if the locale cannot spell the working folder, so they are shown another. The
     * command still inherits the real one.
     */
    private static List<String> givenOptions(Host host) {
        System.setProperty("user.dir", host.home().toString());
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
}
