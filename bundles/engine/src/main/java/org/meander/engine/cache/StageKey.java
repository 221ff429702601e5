package org.meander.engine.cache;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.meander.api.ContentKey;
import org.meander.api.InputException;
import org.meander.api.input.Parameter;
import org.meander.api.input.Setting;
import org.meander.engine.providers.Offer;

/**
 * Names the result of a stage.
 *
 * @param content stands for all that the result depends on
 * @param providers those whose code computed the result or may be referred to by it
 */
public record StageKey(ContentKey content, Set<Offer<?>> providers) {
    public StageKey {
        providers = Set.copyOf(providers);
    }

    /** Collects what a stage depends on. */
    public static final class Builder {
        private static final int CHUNK = 1 << 16;

        /** A larger file is not digested, so that its reader can refuse it promptly; its stage is never reused. */
        private static final long LARGEST_FILE = 1L << 28;

        private final ContentKey.Builder content;
        private final Set<Offer<?>> providers = new HashSet<>();

        public Builder(String stage) {
            content = ContentKey.of(stage);
        }

        /** For values that have no method here. */
        public ContentKey.Builder content() {
            return content;
        }

        /** Adds a provider that decides the result. */
        public Builder computedBy(Offer<?> provider) {
            content.add(provider.serial());
            return holding(provider);
        }

        /** Adds a provider that does not decide the result, but whose objects the result may refer to. */
        public Builder holding(Offer<?> provider) {
            providers.add(provider);
            return this;
        }

        /** Adds an earlier stage. */
        public Builder after(StageKey earlier) {
            content.add(earlier.content());
            providers.addAll(earlier.providers());
            return this;
        }

        /** Adds a part of the case, with the values of its parameters, and the place and content of every file that it names. */
        public Builder reading(Setting setting) {
            content.add(setting.toJson());
            for (Parameter parameter : setting.parameters()) {
                content.add(new double[] {parameter.value()});
            }
            addFiles(setting);
            return this;
        }

        public StageKey build() {
            return new StageKey(content.build(), providers);
        }

        /** Only a provider knows which of its values are paths, so any value that names a file counts as one. */
        private void addFiles(Setting setting) {
            if (setting.isMapping()) {
                setting.entries().values().forEach(this::addFiles);
            } else if (setting.isList()) {
                setting.items().forEach(this::addFiles);
            } else if (setting.present()) {
                fileNamedBy(setting).ifPresent(this::addFile);
            }
        }

        private static Optional<Path> fileNamedBy(Setting scalar) {
            try {
                return Optional.of(scalar.path()).filter(Files::isRegularFile);
            } catch (InputException | InvalidPathException notAPath) {
                return Optional.empty();
            }
        }

        private void addFile(Path file) {
            content.add(file.toAbsolutePath().toString());
            read(file, content::add);
        }

        /** Adds what a file holds, wherever it lies. Saved models hold this digest, which takes the bytes as letters. */
        public void contentOf(Path file) {
            read(file, part -> content.add(new String(part, StandardCharsets.ISO_8859_1)));
        }

        private void read(Path file, Consumer<byte[]> parts) {
            try (InputStream in = Files.newInputStream(file)) {
                if (Files.size(file) > LARGEST_FILE) {
                    matchNothing();
                    return;
                }
                for (byte[] part = in.readNBytes(CHUNK); part.length > 0; part = in.readNBytes(CHUNK)) {
                    parts.accept(part);
                }
            } catch (IOException unreadable) {
                // Whoever reads the file reports this.
                matchNothing();
            }
        }

        private void matchNothing() {
            content.add(UUID.randomUUID().toString());
        }
    }
}
