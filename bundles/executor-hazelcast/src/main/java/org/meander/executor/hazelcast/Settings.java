package org.meander.executor.hazelcast;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientConnectionStrategyConfig.ReconnectMode;
import com.hazelcast.client.config.RoutingMode;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.config.SerializerConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.spi.MemberAddressProvider;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * All of Hazelcast's configuration. It starts from empty objects, so no file or variable of the machine is read, and it
 * turns off whatever would reach an address that the user did not give.
 */
final class Settings {
    /** The name of the cluster and of its executor service. */
    static final String NAME = "meander";

    /** The executor service of greetings, which must not queue behind tasks. */
    static final String GREETINGS = "greetings";

    static final int SOCKET_MILLIS = 3000;

    /** After how many seconds of silence workers go on without one of them. It may be given as a system property. */
    private static final String MEMBER_SILENCE = "hazelcast.max.no.heartbeat.seconds";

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
    static HazelcastInstance startWorker(
            InetSocketAddress listen, List<Endpoint> members, int threads, Order.Receiver solver) {
        OwnTypes types = new OwnTypes();
        Config config = new Config().setClusterName(NAME).setLiteMember(true);
        config.setClassLoader(types)
                .setManagedContext(types)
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
                .setProperty(MEMBER_SILENCE, System.getProperty(MEMBER_SILENCE, "30"))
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
        config.getExecutorConfig(GREETINGS).setPoolSize(1).setStatisticsEnabled(false);
        network(config.getNetworkConfig(), listen, members);
        serialization(config.getSerializationConfig(), solver);
        HazelcastInstance member = Hazelcast.newHazelcastInstance(config);
        types.started();
        return member;
    }

    /** Connects to one worker, or throws. */
    static HazelcastInstance startClient(Endpoint worker, Duration silence) {
        OwnTypes types = new OwnTypes();
        HazelcastInstance client = HazelcastClient.newHazelcastClient(
                client(worker, silence).setClassLoader(types).setManagedContext(types));
        types.started();
        return client;
    }

    /** A client with few threads that tries one worker once, and ends when it loses that connection. */
    static ClientConfig client(Endpoint worker, Duration silence) {
        ClientConfig config = new ClientConfig().setClusterName(NAME);
        config.setProperty(LOGGING, System.getProperty(LOGGING, "none"))
                .setProperty("hazelcast.discovery.enabled", "false")
                .setProperty("hazelcast.client.io.input.thread.count", "1")
                .setProperty("hazelcast.client.io.output.thread.count", "1")
                .setProperty("hazelcast.client.response.thread.count", "1")
                .setProperty("hazelcast.client.event.thread.count", "1")
                .setProperty(
                        "hazelcast.client.heartbeat.interval", Long.toString(Math.min(2000, silence.toMillis() / 4)))
                .setProperty("hazelcast.client.heartbeat.timeout", Long.toString(silence.toMillis()))
                .setProperty("hazelcast.client.invocation.timeout.seconds", "5");
        config.getMetricsConfig().setEnabled(false);
        config.getNetworkConfig().setAddresses(names(List.of(worker))).setConnectionTimeout(SOCKET_MILLIS);
        config.getNetworkConfig().getClusterRoutingConfig().setRoutingMode(RoutingMode.SINGLE_MEMBER);
        config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
        config.getNetworkConfig().getSocketOptions().setBufferSize(SOCKET_BUFFER_KIB);
        config.getConnectionStrategyConfig()
                .setReconnectMode(ReconnectMode.OFF)
                .getConnectionRetryConfig()
                .setClusterConnectTimeoutMillis(0);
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

    private static void serialization(SerializationConfig config, Order.Receiver solver) {
        config.addSerializerConfig(
                new SerializerConfig().setTypeClass(Order.Call.class).setImplementation(new Order.Serializer(solver)));
        config.addSerializerConfig(
                new SerializerConfig().setTypeClass(Answer.Signed.class).setImplementation(new Answer.Serializer()));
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
