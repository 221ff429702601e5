package org.meander.itests;

/** A case that is solved in a moment, for tests of the platform around the solver. */
public final class SmallCase {
    /** One channel that moves once. */
    public static final String YAML = """
            domain: {size: [1, 1], cells: [12, 12], blocks: [3, 3]}
            time: {end: 1, steps: 4, slabs: 2}
            conductivity:
              background: 1
              channels:
                - {value: 100, box: [[0.1, 0.9], [0.4, 0.5]], move: {by: [0, 0.0833], every: 0.5}}
            source: x*y*t
            probes: {centre: [0.5, 0.5]}
            """;

    private SmallCase() {}
}
