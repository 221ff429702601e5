package org.meander.engine.checkpoint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meander.api.ContentKey;
import org.meander.api.Progress;
import org.meander.api.Workers;
import org.meander.api.patch.Parcel;
import org.meander.api.patch.PatchExecutor;
import org.meander.api.patch.PatchTask;
import org.meander.support.input.Wording;

/**
 * Answers tasks from a folder where it can, and saves each result of the other tasks before it hands that on.
 *
 * <p>A result that cannot be saved does not fail the build, which is worth more than its checkpoint.
 */
public final class CheckpointSession implements PatchExecutor.Session {
    /** The disk space that is left for the build's own results. */
    private static final long RESERVE = 1L << 30;

    private final Path path;
    private final CheckpointFolder folder;
    private final ContentKey providers;
    private final Workers workers;
    private final Progress progress;
    private final PatchExecutor.Session executor;
    private final AtomicLong reused = new AtomicLong();
    private final AtomicLong solved = new AtomicLong();
    private final AtomicLong damaged = new AtomicLong();
    private final AtomicLong bytesSaved = new AtomicLong();
    private final AtomicBoolean warned = new AtomicBoolean();
    private volatile String plural = "";
    private Predicate<Parcel> kept = result -> true;

    /**
     * Opens the folder, and then the session that solves what the folder lacks.
     *
     * @param providers names all that a result depends on beside its task: the scheme, the kernel and versions
     */
    public CheckpointSession(
            Path path,
            ContentKey providers,
            Workers workers,
            Progress progress,
            Supplier<PatchExecutor.Session> executor) {
        this.path = path;
        this.providers = providers;
        this.workers = workers;
        this.progress = progress;
        folder = new CheckpointFolder(path, RESERVE);
        this.executor = executor.get();
    }

    /** Saves only the results that pass a test. */
    public CheckpointSession keepingOnly(Predicate<Parcel> test) {
        kept = test;
        return this;
    }

    @Override
    public void solve(List<PatchTask> tasks, PatchExecutor.Results results) {
        tasks.stream().findFirst().ifPresent(task -> plural = task.local().plural());
        boolean[] found = new boolean[tasks.size()];
        workers.forEach(
                found.length,
                index -> load(tasks.get(index)).ifPresent(result -> {
                    found[index] = true;
                    reused.incrementAndGet();
                    results.accept(index, result);
                }));
        List<Integer> missing = IntStream.range(0, found.length)
                .filter(index -> !found[index])
                .boxed()
                .toList();
        executor.solve(missing.stream().map(tasks::get).toList(), (place, result) -> {
            int index = missing.get(place);
            solved.incrementAndGet();
            if (kept.test(result)) {
                save(tasks.get(index), result);
            }
            results.accept(index, result);
        });
    }

    @Override
    public void close() {
        executor.close();
        if (reused.get() + solved.get() > 0) {
            String replaced = damaged.get() == 0 ? "" : " (" + damaged + " in place of damaged entries)";
            progress.note("Checkpoint: " + reused + " " + plural + " reused, " + solved + " solved" + replaced + ", "
                    + Wording.bytes((double) bytesSaved.get()) + " added to " + path + ", which is yours to delete.");
        }
    }

    private Optional<Parcel> load(PatchTask task) {
        try {
            return folder.read(key(task));
        } catch (IOException e) {
            damaged.incrementAndGet();
            return Optional.empty();
        }
    }

    private void save(PatchTask task, Parcel result) {
        try {
            bytesSaved.addAndGet(folder.write(key(task), result));
        } catch (IOException e) {
            // Cancelling a job interrupts its writes, which is no fault of the disk.
            workers.checkCancelled();
            if (warned.compareAndSet(false, true)) {
                progress.note("The build goes on, but some " + plural + " are not saved in " + path + ": "
                        + e.getMessage() + ".");
            }
        }
    }

    private ContentKey key(PatchTask task) {
        return ContentKey.of("checkpoint")
                .add(providers)
                .add(task.solver())
                .add(task.key())
                .build();
    }
}
