package org.meander.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The other tests expect no listener, so this one shows that a listener would be seen. */
class SocketsIT {
    @Test
    void seesAListener() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = String.format(Locale.ROOT, ":%04X", socket.getLocalPort());
            assertThat(Sockets.listeningIn(ProcessHandle.current().pid())).anyMatch(address -> address.endsWith(port));
        }
    }
}
