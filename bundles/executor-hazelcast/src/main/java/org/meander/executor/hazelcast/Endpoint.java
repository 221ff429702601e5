package org.meander.executor.hazelcast;

import com.hazelcast.cluster.Member;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meander.api.InputException;

/** Where a worker listens. The port is always given, as Hazelcast would otherwise try several. */
record Endpoint(String host, int port) {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int LAST_PORT = 65535;
    private static final Pattern FORM = Pattern.compile("(?:(?:([\\w.-]*)|\\[([\\p{XDigit}:.]+)]):)?(\\d{1,5})");

    /** Reads {@code HOST:PORT}, {@code [IPV6]:PORT}, or a port alone for loopback. */
    static Endpoint parse(String text, int leastPort) {
        Matcher parts = FORM.matcher(text.strip());
        int port = parts.matches() ? Integer.parseInt(parts.group(3)) : -1;
        if (port < leastPort || port > LAST_PORT) {
            throw new InputException("'" + text + "' is not an address; write HOST:PORT with a port from " + leastPort
                    + " to " + LAST_PORT + ", such as 127.0.0.1:5701");
        }
        String host = parts.group(2) != null ? parts.group(2) : parts.group(1);
        return new Endpoint(host == null || host.isEmpty() ? LOOPBACK : host, port);
    }

    static Endpoint of(Member member) {
        return new Endpoint(member.getAddress().getHost(), member.getAddress().getPort());
    }

    /** Looks the host up; the result is unresolved if that fails. */
    InetSocketAddress resolve() {
        return new InetSocketAddress(host, port);
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
