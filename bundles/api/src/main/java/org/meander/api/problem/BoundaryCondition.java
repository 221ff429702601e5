package org.meander.api.problem;

/** What holds on one side of the domain. */
public sealed interface BoundaryCondition {
    /** A given solution, taken at the nodes at each step's end. */
    record Value(SpaceTimeFunction value) implements BoundaryCondition {}

    /** A given inward flux, taken at the nodes at each step's mid-time. */
    record Flux(SpaceTimeFunction flux) implements BoundaryCondition {}

    /**
     * An inward flux of {@code coefficient (ambient - u)}, at each step's mid-time.
     *
     * @param coefficient not negative; taken at the centre of each cell's face
     * @param ambient taken at the nodes
     */
    record Transfer(SpaceTimeFunction coefficient, SpaceTimeFunction ambient) implements BoundaryCondition {}
}
