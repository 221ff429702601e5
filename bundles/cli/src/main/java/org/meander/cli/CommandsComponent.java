package org.meander.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.meander.api.Commands;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Offers the command line as a service. A command gets the services that it needs for as long as it runs. */
@Component
public final class CommandsComponent implements Commands {
    private final BundleContext context;

    @Activate
    public CommandsComponent(BundleContext context) {
        this.context = context;
    }

    @Override
    public int execute(List<String> arguments, Path directory, PrintStream out, PrintStream err, boolean terminal) {
        try (Lease services = new Lease()) {
            return new Dispatcher(services, context.getBundle().getVersion().toString())
                    .execute(arguments, directory, out, err, terminal);
        }
    }

    /** The services of one command. */
    private final class Lease implements Services, AutoCloseable {
        private final List<ServiceReference<?>> taken = new CopyOnWriteArrayList<>();

        @Override
        public <T> Optional<T> find(Class<T> type) {
            ServiceReference<T> reference = context.getServiceReference(type);
            if (reference == null) {
                startReserve();
                reference = context.getServiceReference(type);
            }
            if (reference == null) {
                return Optional.empty();
            }
            taken.add(reference);
            return Optional.ofNullable(context.getService(reference));
        }

        /** The launcher starts some bundles only when a service is missed. */
        private void startReserve() {
            try {
                for (ServiceReference<Runnable> reserve :
                        context.getServiceReferences(Runnable.class, "(meander.role=reserve)")) {
                    taken.add(reserve);
                    context.getService(reserve).run();
                }
            } catch (InvalidSyntaxException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void close() {
            try {
                taken.forEach(context::ungetService);
            } catch (IllegalStateException stopped) {
                // This bundle was stopped during the command, which released them all.
                taken.clear();
            }
        }
    }
}
