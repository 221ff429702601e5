package org.meander.itests.container;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackage;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.inject.Inject;
import net.bytebuddy.ByteBuddy;
import org.assertj.core.api.Assertions;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;
import org.junit.runner.RunWith;
import org.meander.api.Provider;
import org.meander.api.algebra.Matrix;
import org.meander.api.result.Result;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import org.meander.itests.SmallCase;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.FrameworkWiring;

/** Tests that run inside a Felix with the distribution's core bundles, all but the GMRES solver. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class InFelix {
    private static final Path HOME = org.meander.itests.Meander.HOME;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** Guards against a hang; it measures nothing. */
    @Rule
    public final Timeout patience = Timeout.seconds(600);

    @Inject
    protected BundleContext context;

    @Inject
    protected Meander meander;

    /** The small case. */
    protected Job job;

    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    @Configuration
    public Option[] container() throws Exception {
        List<Path> jars = new ArrayList<>(List.of(HOME.resolve("lib/meander-api.jar")));
        jars.addAll(jarsOf("configuration"));
        jars.addAll(jarsOf("core"));
        jars.remove(jar("solver-gmres"));
        for (Class<?> library : List.of(Assertions.class, ByteBuddy.class)) {
            jars.add(Path.of(
                    library.getProtectionDomain().getCodeSource().getLocation().toURI()));
        }
        List<Option> options = new ArrayList<>();
        jars.forEach(jar -> options.add(bundle(jar.toUri().toString())));
        options.add(junitBundles());
        options.add(
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"));
        options.add(systemPackage("jdk.incubator.vector"));
        options.add(frameworkProperty("felix.bootdelegation.implicit").value("false"));
        return options.toArray(Option[]::new);
    }

    @Before
    public void writeCase() throws IOException {
        job = Job.of(Files.writeString(folder.newFile("small.yaml").toPath(), SmallCase.YAML));
    }

    /** Puts the container back as it was. */
    @After
    public void restore() throws Exception {
        withdrawAll();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getSymbolicName().equals("org.meander.solver.gmres")) {
                bundle.uninstall();
            } else if (bundle.getSymbolicName().startsWith("org.meander")) {
                bundle.start();
            }
        }
    }

    private static List<Path> jarsOf(String group) throws IOException {
        try (Stream<Path> files = Files.list(HOME.resolve("bundles").resolve(group))) {
            return files.sorted().toList();
        }
    }

    private static Path jar(String module) {
        return HOME.resolve("bundles/core/meander-" + module + "-" + System.getProperty("meander.version") + ".jar");
    }

    /** Installs and starts one of the distribution's bundles. */
    protected Bundle install(String module) throws BundleException {
        Bundle bundle = context.installBundle(jar(module).toUri().toString());
        bundle.start();
        return bundle;
    }

    protected Bundle installed(String module) {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.meander." + module.replace('-', '.')))
                .findFirst()
                .orElseThrow();
    }

    /** Discards the classes of bundles that were updated or uninstalled. */
    protected void refresh() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
        done.await();
    }

    /** The best-ranked provider of a kind. */
    protected <T> T provider(Class<T> kind) {
        return context.getService(context.getServiceReference(kind));
    }

    /** Registers a provider from this test's own bundle, ranked below all others. */
    protected <T> void offer(Class<T> kind, String name, T provider) {
        Map<String, Object> properties = Map.of(Provider.NAME, name, "service.ranking", -1000);
        registrations.add(context.registerService(kind, provider, FrameworkUtil.asDictionary(properties)));
    }

    /** Offers the best provider of a kind again as {@code spy}, and reports each call that does its work. */
    protected <T> void offerSpy(Class<T> kind, Runnable onCall) {
        T real = provider(kind);
        InvocationHandler handler = (self, method, arguments) -> {
            if (method.getDeclaringClass() == kind) {
                onCall.run();
            }
            try {
                return method.invoke(real, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        };
        offer(kind, "spy", kind.cast(Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, handler)));
    }

    /** The same, and counts the calls. */
    protected AtomicInteger countCalls(Class<?> kind) {
        AtomicInteger calls = new AtomicInteger();
        offerSpy(kind, calls::incrementAndGet);
        return calls;
    }

    protected void withdrawAll() {
        registrations.forEach(ServiceRegistration::unregister);
        registrations.clear();
    }

    protected Result solve(Job variant) {
        return meander.run(variant, Meander.Mode.MULTISCALE);
    }

    /** The value at the probe at the end. */
    protected static double centre(Result result) {
        Matrix history = result.probes().get(0).values();
        return history.get(history.rows() - 1, 0);
    }

    /** The name of the provider of a kind that a result reports. */
    protected static Object used(Result result, String kind) {
        return ((Map<?, ?>) result.summary().get("services")).get(kind);
    }
}
