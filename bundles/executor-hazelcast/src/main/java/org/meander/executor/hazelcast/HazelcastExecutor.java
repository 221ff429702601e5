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

    private static final String SECRET = "cluster-secret-file";
    private static final String SILENCE = "cluster-silence";
    private static final String WAIT = "cluster-wait";
    private static final int MOST_SECONDS = 1_000_000;

    private final BundleContext context;

    @Activate
    public HazelcastExecutor(BundleContext context) {
        this.context = context;
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option(CLUSTER, "none", "Workers as HOST:PORT, in a list or separated by commas."),
                new Option(SECRET, "none", "A file with the secret that signs tasks and results."),
                new Option(SILENCE, "30", "The seconds of silence after which a worker's tasks go to others."),
                new Option(
                        WAIT,
                        "auto",
                        "The seconds to wait when there is no worker: 10, or 120 for one that went silent."));
    }

    @Override
    public void validate(Setting method) {
        workers(method.get(CLUSTER));
        terms(method);
    }

    @Override
    public boolean remote() {
        return true;
    }

    @Override
    public Session open(Setting method, Tools tools, Map<String, String> providers, Progress progress) {
        Roster roster = new Roster(workers(method.get(CLUSTER)), terms(method), Inventory.of(context), progress);
        return new ClusterSession(
                roster,
                Objects.requireNonNull(providers.get("scheme")),
                Objects.requireNonNull(providers.get("kernel")),
                tools.workers());
    }

    private static Terms terms(Setting method) {
        Terms terms = Terms.USUAL;
        if (method.get(SILENCE).present()) {
            terms = terms.withSilence(Duration.ofSeconds(method.get(SILENCE).integer(1, MOST_SECONDS)));
        }
        Setting wait = method.get(WAIT);
        if (wait.present() && !wait.text().equalsIgnoreCase("auto")) {
            terms = terms.withWait(Duration.ofSeconds(wait.integer(0, MOST_SECONDS)));
        }
        return method.get(SECRET).present()
                ? terms.withSecret(Secret.read(method.get(SECRET).path()))
                : terms;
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
