package org.meander.executor.hazelcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meander.api.InputException;

/** None of these opens a socket. */
class SecretTest {
    private static final String TEXT = "sixteen letters or more";

    @TempDir
    Path folder;

    @Test
    void anAnswerCountsOnlyUnchangedAndForItsOwnOrder() throws IOException {
        Secret secret = secret(TEXT);
        Answer answer = Answer.of(Answer.Status.SOLVED, "1");
        Answer.Signed signed = answer.signed("first", secret);
        assertThat(signed.verified("first", secret(TEXT + "\r\n"))).isSameAs(answer);
        assertThat(List.of(
                        signed.verified("second", secret),
                        signed.verified("first", secret(TEXT + ".")),
                        new Answer.Signed(Answer.of(Answer.Status.SOLVED, "2"), signed.signature())
                                .verified("first", secret),
                        new Answer.Signed(Answer.of(Answer.Status.TASK_FAILED, "1"), signed.signature())
                                .verified("first", secret)))
                .allMatch(refused -> refused.status() == Answer.Status.WORKER_FAILED)
                .map(Answer::message)
                .containsOnly("its answer has a wrong signature");
    }

    @Test
    void aSignatureCoversEveryPartOfAnOrder() throws IOException {
        Secret secret = secret(TEXT);
        byte[] data = {1};
        byte[] signature = secret.sign(new Order("id", "a", "b", "c", 1, data).parts());
        assertThat(Stream.of(
                                new Order("id", "a", "b", "c", 1, data),
                                new Order("other", "a", "b", "c", 1, data),
                                new Order("id", "ab", "", "c", 1, data),
                                new Order("id", "a", "b", "d", 1, data),
                                new Order("id", "a", "b", "c", 2, data),
                                new Order("id", "a", "b", "c", 1, new byte[] {2}))
                        .map(order -> secret.accepts(order.parts(), signature)))
                .containsExactly(true, false, false, false, false, false);
    }

    @Test
    void aFileThatHoldsNoSecretIsRefused() {
        assertThatThrownBy(() -> secret("short\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from 16 to 4096");
        assertThatThrownBy(() -> secret("x".repeat(5000))).hasMessageContaining("from 16 to 4096");
        assertThatThrownBy(() -> Secret.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Secret.read(folder.resolve("none"))).hasMessageContaining("does not exist");
    }

    @Test
    void onlyAWorkerBeyondLoopbackWithoutASecretWarns() throws IOException {
        InetAddress beyond = InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1});
        assertThat(Worker.exposure(beyond, Secret.NONE)).get().asString().contains("192.0.2.1", "--secret-file");
        assertThat(Worker.exposure(beyond, secret(TEXT))).isEmpty();
        assertThat(Worker.exposure(InetAddress.getLoopbackAddress(), Secret.NONE))
                .isEmpty();
    }

    private Secret secret(String text) throws IOException {
        return Secret.read(Files.writeString(folder.resolve("secret"), text));
    }
}
