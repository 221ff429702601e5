package org.meander.executor.hazelcast;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientConnectionStrategyConfig.ReconnectMode;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.config.SerializerConfig;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.MemberAddressProvider;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * All of Hazelcast's configuration. It starts from empty objects, so no file or variable of the machine is read, and it
 * turns off whatever would reach an address that the user did not give.
 */
final class Settings {
    /** The name of the cluster and of its executor service. */
    static final String NAME = "meander";

    /** The member attribute with a worker's number of threads. */
    static final String THREADS = "threads";

    /** A worker that sends nothing for this long, not even a heartbeat, counts as lost. */
    static final Duration SILENCE = Duration.ofSeconds(30);

    private static final int SOCKET_MILLIS = 3000;
    private static final int SOCKET_BUFFER_KIB = 1024;
    private static final String LOGGING = "hazelcast.logging.type";

    /** Held here because the log manager forgets the level of a logger that nobody holds. */
    private static final Logger LOG = Logger.getLogger("com.hazelcast");

    static {
        if (System.getProperty(LOGGING) == null) {
            LOG.setLevel(Level.OFF);
        }
    }

    private Settings() {}

    /** A lite member: it stores no data, so nothing migrates when workers come and go. */
    static Config worker(
            InetSocketAddress listen, List<Endpoint> members, int threads, Function<Order, Answer> solver) {
        Config config = new Config().setClusterName(NAME).setLiteMember(true);
        config.setClassLoader(Config.class.getClassLoader())
                .setProperty(LOGGING, System.getProperty(LOGGING, "none"))
                .setProperty("hazelcast.phone.home.enabled", "false")
                .setProperty("hazelcast.discovery.enabled", "false")
                .setProperty("hazelcast.socket.bind.any", "false")
                .setProperty("hazelcast.socket.server.bind.any", "false")
                .setProperty("hazelcast.socket.client.bind.any", "false")
                .setProperty("hazelcast.shutdownhook.enabled", "false")
                .setProperty("hazelcast.health.monitoring.level", "OFF")
                .setProperty("hazelcast.socket.receive.buffer.size", Integer.toString(SOCKET_BUFFER_KIB))
                .setProperty("hazelcast.socket.send.buffer.size", Integer.toString(SOCKET_BUFFER_KIB))
                .setProperty("hazelcast.wait.seconds.before.join", "0")
                .setProperty("hazelcast.max.no.heartbeat.seconds", Long.toString(SILENCE.toSeconds()))
                // Workers that start in any order find each other soon.
                .setProperty("hazelcast.merge.first.run.delay.seconds", "5")
                .setProperty("hazelcast.merge.next.run.delay.seconds", "5");
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getManagementCenterConfig()
                .setScriptingEnabled(false)
                .setConsoleEnabled(false)
                .setDataAccessEnabled(false);
        config.getExecutorConfig(NAME).setPoolSize(threads).setStatisticsEnabled(false);
        config.getMemberAttributeConfig().setAttribute(THREADS, Integer.toString(threads));
        network(config.getNetworkConfig(), listen, members);
        serialization(config.getSerializationConfig(), solver);
        return config;
    }

    /** A client that tries the addresses for a while, and ends when it has lost its last connection. */
    static ClientConfig build(List<Endpoint> workers, Duration patience) {
        ClientConfig config = new ClientConfig().setClusterName(NAME);
        config.setClassLoader(Config.class.getClassLoader())
                .setProperty(LOGGING, System.getProperty(LOGGING, "none"))
                .setProperty("hazelcast.discovery.enabled", "false")
                .setProperty("hazelcast.client.shuffle.member.list", "false")
                .setProperty("hazelcast.client.heartbeat.interval", "2000")
                .setProperty("hazelcast.client.heartbeat.timeout", Long.toString(SILENCE.toMillis()))
                .setProperty("hazelcast.client.invocation.timeout.seconds", "5");
        config.getMetricsConfig().setEnabled(false);
        config.getNetworkConfig().setAddresses(names(workers)).setConnectionTimeout(SOCKET_MILLIS);
        config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
        config.getNetworkConfig().getSocketOptions().setBufferSize(SOCKET_BUFFER_KIB);
        config.getConnectionStrategyConfig()
                .setReconnectMode(ReconnectMode.OFF)
                .getConnectionRetryConfig()
                .setInitialBackoffMillis(200)
                .setClusterConnectTimeoutMillis(patience.toMillis());
        serialization(config.getSerializationConfig(), Order.NO_WORKER);
        return config;
    }

    private static void network(NetworkConfig network, InetSocketAddress listen, List<Endpoint> members) {
        network.setPort(listen.getPort()).setPortAutoIncrement(false);
        network.getMemberAddressProviderConfig().setEnabled(true).setImplementation(new FixedAddress(listen));
        network.getJoin().getAutoDetectionConfig().setEnabled(false);
        network.getJoin().getMulticastConfig().setEnabled(false);
        network.getJoin().getTcpIpConfig().setEnabled(true).setMembers(names(members));
    }

    private static void serialization(SerializationConfig config, Function<Order, Answer> solver) {
        config.addSerializerConfig(
                new SerializerConfig().setTypeClass(Order.Call.class).setImplementation(new Order.Serializer(solver)));
        config.addSerializerConfig(
                new SerializerConfig().setTypeClass(Answer.class).setImplementation(new Answer.Serializer()));
        config.setJavaSerializationFilterConfig(noClass());
        config.getCompactSerializationConfig().setZeroConfigFilter(noClass());
    }

    /** Every class name starts with the empty prefix. */
    private static JavaSerializationFilterConfig noClass() {
        JavaSerializationFilterConfig filter = new JavaSerializationFilterConfig().setDefaultsDisabled(true);
        filter.getBlacklist().addPrefixes("");
        return filter;
    }

    private static List<String> names(List<Endpoint> endpoints) {
        return endpoints.stream().map(Endpoint::toString).toList();
    }

    /** Keeps Hazelcast from choosing among the machine's interfaces. */
    private record FixedAddress(InetSocketAddress address) implements MemberAddressProvider {
        @Override
        public InetSocketAddress getBindAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getBindAddress(EndpointQualifier qualifier) {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress() {
            return address;
        }

        @Override
        public InetSocketAddress getPublicAddress(EndpointQualifier qualifier) {
            return address;
        }
    }
}
