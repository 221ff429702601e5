package org.meander.shell;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The commands that are running, from all sessions. Cancelling one interrupts its thread. */
@Component(service = Jobs.class)
public final class Jobs {
    private final Map<Integer, Job> running = new TreeMap<>();
    private int lastId;

    /** A running command, as {@code meander:jobs} lists it. */
    record Job(int id, String line, boolean foreground, Thread thread, long startNanos, AtomicBoolean cancelled) {
        Duration age() {
            return Duration.ofNanos(System.nanoTime() - startNanos);
        }
    }

    /**
     * Runs a command on this thread, and lists it for that time.
     *
     * @param cancelled is set if the command is cancelled by its number
     */
    int run(String line, boolean foreground, IntSupplier command, AtomicBoolean cancelled) {
        int id = add(line, foreground, cancelled);
        try {
            return command.getAsInt();
        } finally {
            remove(id);
        }
    }

    private synchronized int add(String line, boolean foreground, AtomicBoolean cancelled) {
        int id = ++lastId;
        running.put(id, new Job(id, line, foreground, Thread.currentThread(), System.nanoTime(), cancelled));
        return id;
    }

    private synchronized void remove(int id) {
        running.remove(id);
        notifyAll();
    }

    synchronized List<Job> list() {
        return List.copyOf(running.values());
    }

    /** Cancels a job and waits for it to end. Returns false if no such job is running. */
    synchronized boolean cancel(int id) throws InterruptedException {
        Job job = running.get(id);
        if (job == null) {
            return false;
        }
        job.cancelled().set(true);
        job.thread().interrupt();
        while (running.containsKey(id)) {
            wait();
        }
        return true;
    }

    /** Cancels the job that the console is waiting for, if there is one. */
    synchronized void cancelForeground() {
        running.values().stream()
                .filter(Job::foreground)
                .forEach(job -> job.thread().interrupt());
    }

    /** Cancels every job, without waiting. */
    @Deactivate
    synchronized void cancelAll() {
        running.values().forEach(job -> job.thread().interrupt());
    }

    /** Waits until no job is running, or the time is up. */
    synchronized void awaitNone(Duration limit) throws InterruptedException {
        long end = System.nanoTime() + limit.toNanos();
        while (!running.isEmpty() && end - System.nanoTime() > 0) {
            wait(1 + (end - System.nanoTime()) / 1_000_000);
        }
    }
}
