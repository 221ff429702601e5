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
            List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
            return ChildProcess.run(host, given, Arguments.asTyped(arguments));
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
}
