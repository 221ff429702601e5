package org.meander.executor.hazelcast;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * What a worker says of itself before a job sends it any data.
 *
 * @param versions those of its {@link Inventory}
 */
record Greeting(int threads, Map<String, String> versions) {
    private static final String THREADS = "threads";

    /** A line for each fact, with a tab after its name. */
    String text() {
        StringBuilder text = new StringBuilder(THREADS + "\t" + threads);
        versions.forEach(
                (key, version) -> text.append('\n').append(key).append('\t').append(version));
        return text.toString();
    }

    static Greeting parse(String text) {
        Map<String, String> facts = new HashMap<>();
        text.lines()
                .map(line -> line.split("\t", 2))
                .filter(fact -> fact.length == 2)
                .forEach(fact -> facts.put(fact[0], fact[1]));
        String threads = Objects.requireNonNullElse(facts.remove(THREADS), "");
        return new Greeting(threads.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(threads) : 1, facts);
    }
}
