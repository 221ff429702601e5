package org.meander.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.meander.benchmarks.Table.Target;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** A process that starts Felix with no bundle of Meander's, and stops it. */
public final class BareFelix {
    private BareFelix() {}

    /** Takes a folder for the framework's storage, and then the bundles to start. */
    public static void main(String[] arguments) throws BundleException, InterruptedException {
        Framework framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        arguments[0],
                        Constants.FRAMEWORK_STORAGE_CLEAN,
                        Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (int i = 1; i < arguments.length; i++) {
            bundles.add(framework.getBundleContext().installBundle(arguments[i]));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        framework.stop();
        framework.waitForStop(0);
    }

    static void compare(Bench bench, Table table) throws IOException {
        double ours =
                bench.meander(Map.of(), "run", bench.example("experiment-1")).wallSeconds();
        List<String> services;
        try (Stream<Path> files = Files.list(bench.source("runtime-config/target/meander/bundles/core"))) {
            services = files.filter(
                            file -> file.getFileName().toString().matches("org\\.(osgi|apache\\.felix)\\..*\\.jar"))
                    .sorted()
                    .map(file -> file.toUri().toString())
                    .toList();
        }
        String work = "`./meander run` of experiment-1, against Felix ";
        table.compare(work + "with Declarative Services", ours, seconds(bench, services), "s", Target.atMost(3));
        table.compare(work + "with no bundle", ours, seconds(bench, List.of()), "s", Target.atMost(3));
    }

    private static double seconds(Bench bench, List<String> bundles) throws IOException {
        List<Object> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                bench.source("benchmarks/target/classes")
                        + File.pathSeparator
                        + bench.source("benchmarks/target/lib/org.apache.felix.framework.jar"),
                BareFelix.class.getName(),
                bench.file("felix")));
        command.addAll(bundles);
        return bench.median(command, () -> bench.command(Map.of(), command.toArray()))
                .wallSeconds();
    }
}
