package org.meander.executor.hazelcast;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.meander.api.InputException;

/** The secret that a job shares with its workers, or the lack of one. It signs messages, and is never sent. */
final class Secret {
    /** It signs with nothing, and accepts anything. */
    static final Secret NONE = new Secret(new byte[0]);

    private static final String ALGORITHM = "HmacSHA256";
    private static final int SHORTEST = 16;
    private static final int LONGEST = 4096;
    private static final String REMEDY = "; make one with: head -c 32 /dev/urandom | base64 > FILE";

    private final byte[] key;

    private Secret(byte[] key) {
        this.key = key;
    }

    /** Reads a file without the line ends that close it, which editors add and change. */
    static Secret read(Path file) {
        String name = "the secret file " + file;
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new InputException(name + (Files.exists(file) ? " is a folder" : " does not exist") + REMEDY);
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LONGEST + 1);
        } catch (IOException e) {
            throw new InputException(name + " cannot be read; check its permissions", e);
        }
        int length = bytes.length;
        while (length > 0 && (bytes[length - 1] == '\n' || bytes[length - 1] == '\r')) {
            length--;
        }
        if (length < SHORTEST || bytes.length > LONGEST) {
            throw new InputException(name + " must hold from " + SHORTEST + " to " + LONGEST + " bytes" + REMEDY);
        }
        return new Secret(Arrays.copyOf(bytes, length));
    }

    boolean present() {
        return key.length > 0;
    }

    /** The signature of some parts, each of which is taken with its length. */
    byte[] sign(List<byte[]> parts) {
        if (!present()) {
            return new byte[0];
        }
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            for (byte[] part : parts) {
                mac.update(
                        ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
                mac.update(part);
            }
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has " + ALGORITHM, e);
        }
    }

    boolean accepts(List<byte[]> parts, byte[] signature) {
        return !present() || MessageDigest.isEqual(sign(parts), signature);
    }
}
