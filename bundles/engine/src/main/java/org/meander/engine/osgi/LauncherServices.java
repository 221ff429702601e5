package org.meander.engine.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** What Meander's own launcher offers the engine. Karaf offers none of it, and needs none. */
record LauncherServices(BundleContext context) {
    /** Starts the bundles that the launcher keeps in reserve. */
    void startReserve() {
        call(Runnable.class, "reserve", Runnable::run);
    }

    /** A sentence for each file that should have become a bundle and could not. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        call(
                Supplier.class,
                "problems",
                source -> ((List<?>) source.get()).forEach(problem -> problems.add(problem.toString())));
        return problems;
    }

    private <T> void call(Class<T> type, String role, Consumer<T> use) {
        try {
            for (ServiceReference<T> reference : context.getServiceReferences(type, "(meander.role=" + role + ")")) {
                T service = context.getService(reference);
                if (service != null) {
                    use.accept(service);
                    context.ungetService(reference);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(role, e);
        }
    }
}
