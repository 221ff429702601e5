package org.meander.numerics.discretisation;

/** Sets of numbers that can be joined (union-find). A set is named by its least member. */
public final class DisjointSets {
    private final int[] parents;

    /** Each number below {@code size} starts in a set of its own. */
    public DisjointSets(int size) {
        parents = new int[size];
        for (int member = 0; member < size; member++) {
            parents[member] = member;
        }
    }

    /** Joins the sets of two numbers. False if they were one already. */
    public boolean join(int one, int other) {
        int first = root(one);
        int second = root(other);
        parents[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }

    /** The set of each number. The array is valid until the next join; do not change it. */
    public int[] labels() {
        for (int member = 0; member < parents.length; member++) {
            parents[member] = parents[parents[member]];
        }
        return parents;
    }

    private int root(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
