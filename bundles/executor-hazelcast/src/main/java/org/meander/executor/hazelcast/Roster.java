package org.meander.executor.hazelcast;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.meander.api.Progress;
import org.meander.api.SolveException;
import org.meander.api.Workers;
import org.meander.support.input.Wording;

/**
 * The workers of one job: who is there, who is not used and why, and what they did. It waits by counting short sleeps, and not
 * by the clock, so that a pause of the job itself uses up no patience.
 */
final class Roster implements AutoCloseable {
    private static final long TICK_MILLIS = 50;

    /** What a first attempt to connect may take, for loading Hazelcast and for silent addresses. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final List<Endpoint> addresses;
    private final Terms terms;
    private final Inventory inventory;
    private final Progress progress;
    private final Set<Endpoint> known = new HashSet<>();
    private final Map<InetSocketAddress, Link> links = new LinkedHashMap<>();

    /** Every connection that there has been, in the order in which they were made. */
    private final Set<Peer> peers = new LinkedHashSet<>();

    private String plural = "";
    private long bytesSent;
    private long bytesReceived;

    /** Takes over the inventory. It connects when workers are first needed, which with a full checkpoint is never. */
    Roster(List<Endpoint> addresses, Terms terms, Inventory inventory, Progress progress) {
        this.addresses = addresses;
        this.terms = terms;
        this.inventory = inventory;
        this.progress = progress;
    }

    /**
     * The connected workers that have the same versions of some providers as this process. It waits for one if need be.
     *
     * @throws SolveException if none comes in time
     */
    List<Peer> usable(List<String> providers, Workers job) {
        boolean first = links.isEmpty();
        if (first) {
            connect(job);
        }
        List<Peer> usable = survey(providers);
        if (usable.isEmpty()) {
            usable = awaitAny(providers, job, first);
        }
        if (first) {
            noteUnanswered();
        }
        return usable;
    }

    /** Gives a worker no more tasks over this connection. */
    void dismiss(Peer peer, String reason) {
        if (peer.objection == null) {
            peer.objection = reason;
            progress.note("The worker " + peer.address + " is not used: " + reason + ".");
        }
    }

    /** @param tasks what such tasks are called */
    void countSolved(Peer peer, String tasks, long sent, long received) {
        peer.solved++;
        plural = tasks;
        bytesSent += sent;
        bytesReceived += received;
    }

    @Override
    public void close() {
        // A cancelled job's interrupt would cut the wait for the clients' shutdown short.
        boolean interrupted = Thread.interrupted();
        links.values().forEach(Link::close);
        inventory.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        noteShares();
    }

    private void connect(Workers job) {
        addresses.forEach(this::link);
        for (long waited = 0; waited < GRACE.toMillis(); waited += tick(job)) {
            boolean tried = links.values().stream().allMatch(Link::tried);
            if (!linkNeighbours() && tried) {
                return;
            }
        }
    }

    /** Returns whether the address is new. Two names of one address share a link. */
    private boolean link(Endpoint address) {
        if (!known.add(address) || links.containsKey(address.resolve())) {
            return false;
        }
        links.put(address.resolve(), Link.open(address, terms));
        return true;
    }

    private boolean linkNeighbours() {
        boolean found = false;
        for (Peer peer : connected()) {
            for (Endpoint neighbour : peer.neighbours()) {
                found |= link(neighbour);
            }
        }
        return found;
    }

    private List<Peer> connected() {
        return links.values().stream().flatMap(link -> link.peer().stream()).toList();
    }

    private List<Peer> survey(List<String> providers) {
        linkNeighbours();
        peers.stream().filter(peer -> !peer.connected()).forEach(peer -> dismiss(peer, Peer.LOST));
        for (Peer peer : connected()) {
            boolean isNew = peers.add(peer);
            peer.refusal
                    .or(() -> inventory.objection(providers, peer.versions))
                    .ifPresent(reason -> dismiss(peer, reason));
            if (isNew
                    && peer.objection == null
                    && peers.stream().anyMatch(old -> old.objection != null && old.address.equals(peer.address))) {
                progress.note("The worker " + peer.address + " is back.");
            }
        }
        return peers.stream().filter(peer -> peer.objection == null).toList();
    }

    private List<Peer> awaitAny(List<String> providers, Workers job, boolean first) {
        long limit = (first ? terms.waitForAbsent() : terms.waitForSilent()).toMillis();
        long allAbsent = 0;
        for (long waited = 0;
                waited <= limit && allAbsent <= terms.waitForAbsent().toMillis();
                waited += TICK_MILLIS) {
            // Taken before the survey, so that a worker that connects in between is not missed.
            List<Link> open = links.values().stream()
                    .filter(link -> link.peer().isEmpty())
                    .toList();
            int linked = links.size();
            List<Peer> usable = survey(providers);
            if (!usable.isEmpty()) {
                return usable;
            }
            if (open.isEmpty() && links.size() == linked && connected().size() == linked) {
                break;
            }
            if (waited == 0 && !first) {
                progress.note("Waiting for a worker to come back.");
            }
            allAbsent = open.stream().allMatch(Link::absent) ? allAbsent + TICK_MILLIS : 0;
            tick(job);
        }
        throw deserted();
    }

    private SolveException deserted() {
        if (peers.isEmpty()) {
            return new SolveException("no worker answers at " + join(addresses, ", ")
                    + "; start 'meander worker' there, or leave out --cluster");
        }
        Map<Endpoint, String> reasons = new LinkedHashMap<>();
        peers.forEach(peer -> reasons.put(peer.address, peer.address + ": " + peer.objection));
        return new SolveException("no worker is left: " + join(reasons.values(), "; ")
                + ". Start workers from the same distribution and plugins, or leave out --cluster");
    }

    private void noteUnanswered() {
        List<Endpoint> silent = links.values().stream()
                .filter(link -> link.peer().isEmpty())
                .map(link -> link.address)
                .toList();
        if (!silent.isEmpty()) {
            progress.note("No worker answers at " + join(silent, ", ") + ".");
        }
    }

    private void noteShares() {
        Map<Endpoint, Long> shares = new LinkedHashMap<>();
        peers.forEach(peer -> shares.merge(peer.address, (long) peer.solved, Long::sum));
        long solved = shares.values().stream().mapToLong(Long::longValue).sum();
        if (solved == 0) {
            return;
        }
        List<String> parts = shares.entrySet().stream()
                .map(share -> share.getValue() + " on " + share.getKey())
                .toList();
        progress.note("The cluster solved " + solved + " " + plural + ": " + join(parts, ", ") + ". The mean task sent "
                + Wording.number(Math.rint(bytesSent / 1e3 / solved)) + " kB and returned "
                + Wording.number(Math.rint(bytesReceived / 1e3 / solved)) + " kB.");
        if (plural.equals("patches")
                && peers.stream()
                        .anyMatch(peer -> peer.objection == null && shares.getOrDefault(peer.address, 0L) == 0)) {
            progress.note("Some workers got no patch. With 'layers: all' a slab is a single patch; a number of layers"
                    + " spreads the work.");
        }
    }

    /** Returns the milliseconds that it counts for. */
    private static long tick(Workers job) {
        job.checkCancelled();
        try {
            Thread.sleep(TICK_MILLIS);
            return TICK_MILLIS;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        }
    }

    private static String join(Collection<?> items, String separator) {
        return items.stream().map(Object::toString).collect(Collectors.joining(separator));
    }
}
