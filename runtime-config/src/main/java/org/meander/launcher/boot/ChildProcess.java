package org.meander.launcher.boot;

import java.io.IOException;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Runs a command in a second virtual machine, which has this one's streams and ends when this one does. */
public final class ChildProcess {
    private static final String PARENT = "meander.parent";

    private ChildProcess() {}

    /**
     * Returns the command's exit status.
     *
     * @param given the options that this virtual machine was started with
     */
    static int run(Host host, List<String> given, List<String> arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = builder(host, given, arguments).inheritIO();
        // The given options hold those of these variables already.
        builder.environment().keySet().removeAll(JavaOptions.READ_BY_JAVA);
        Process child = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread("meander-shutdown") {
            @Override
            public void run() {
                // Windows can only kill a process, but there Ctrl-C has reached the child too.
                if (child.supportsNormalTermination()) {
                    child.destroy();
                }
                child.onExit().join();
            }
        });
        if (arguments.contains("shell") && Terminal.interactive()) {
            leaveCtrlCToTheChild();
        }
        return child.waitFor();
    }

    static ProcessBuilder builder(Host host, List<String> given, List<String> arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(host.java().toString()));
        line.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        line.addAll(JavaOptions.choose(host, given));
        line.addAll(Arguments.encode(arguments));
        ProcessBuilder builder = new ProcessBuilder(line);
        // Java cannot name a file outside ASCII in the C locale, to which it also falls back from one that is missing.
        if (host.encoding().equals(StandardCharsets.US_ASCII)) {
            builder.environment().put("LC_ALL", "C.UTF-8");
        }
        return builder;
    }

    /** In the shell Ctrl-C cancels one job. The JDK's signals are called by name, since javac warns of any other use. */
    private static void leaveCtrlCToTheChild() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object nothing = MethodHandleProxies.asInterfaceInstance(
                    handler, MethodHandles.empty(MethodType.methodType(void.class, signal)));
            signal.getMethod("handle", signal, handler)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), nothing);
        } catch (ReflectiveOperationException e) {
            System.err.println("meander: warning: Ctrl-C will end the shell, since this Java cannot catch it: " + e);
        }
    }

    /** The child's side: returns the arguments as they were typed, and has the process end if its parent is killed. */
    public static List<String> join(List<String> arguments) {
        Long parent = Long.getLong(PARENT);
        if (parent == null) {
            return arguments;
        }
        Thread watch = new Thread("meander-parent") {
            @Override
            public void run() {
                ProcessHandle.of(parent).ifPresent(process -> process.onExit().join());
                System.exit(1);
            }
        };
        watch.setDaemon(true);
        watch.start();
        return Arguments.decode(arguments);
    }
}
