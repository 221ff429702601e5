package org.meander.executor.hazelcast;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meander.api.InputException;
import org.meander.api.Option;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.input.Setting;
import org.meander.api.method.Tools;
import org.meander.api.patch.PatchExecutor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Runs tasks on the workers that {@code method.cluster} names, and on those that have joined them. */
@Component(property = Provider.NAME + "=hazelcast")
public final class HazelcastExecutor implements PatchExecutor {
    private static final String CLUSTER = "cluster";

    /** How long a build waits for a first worker, which may still be starting. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final BundleContext context;

    @Activate
    public HazelcastExecutor(BundleContext context) {
        this.context = context;
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(CLUSTER, "none", "Workers as HOST:PORT, in a list or separated by commas."));
    }

    @Override
    public void validate(Setting method) {
        workers(method.get(CLUSTER));
    }

    @Override
    public boolean remote() {
        return true;
    }

    @Override
    public Session open(Setting method, Tools tools, Map<String, String> providers, Progress progress) {
        Roster roster = new Roster(workers(method.get(CLUSTER)), PATIENCE, Inventory.of(context), progress);
        return new ClusterSession(
                roster,
                Objects.requireNonNull(providers.get("scheme")),
                Objects.requireNonNull(providers.get("kernel")),
                tools.workers());
    }

    private static List<Endpoint> workers(Setting cluster) {
        if (!cluster.present() || (cluster.isList() && cluster.items().isEmpty())) {
            throw cluster.error("the hazelcast executor needs workers; give --cluster HOST:PORT");
        }
        List<String> addresses = cluster.isList()
                ? cluster.items().stream().map(Setting::text).toList()
                : Arrays.asList(cluster.text().split(",", -1));
        try {
            return addresses.stream()
                    .map(address -> Endpoint.parse(address, 1))
                    .distinct()
                    .toList();
        } catch (InputException e) {
            throw cluster.error(String.valueOf(e.getMessage()));
        }
    }
}
