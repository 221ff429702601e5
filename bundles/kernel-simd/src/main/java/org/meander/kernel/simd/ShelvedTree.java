package org.meander.kernel.simd;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A tree of supernodes whose values are elsewhere, in one array.
 *
 * @param lengths of the values of each supernode, parents before their parts
 */
record ShelvedTree(Front root, int origin, int[] lengths, Supplier<double[]> values) {

    /** Empty if the values are too many for an array. */
    static Optional<ShelvedTree> of(Supernode root, Function<double[], Supplier<double[]>> shelf) {
        List<double[]> parts = new ArrayList<>();
        collect(root, parts);
        int[] lengths = parts.stream().mapToInt(part -> part.length).toArray();
        long total = Arrays.stream(lengths).asLongStream().sum();
        if (total > Integer.MAX_VALUE / 2) {
            return Optional.empty();
        }
        DoubleBuffer all = DoubleBuffer.allocate((int) total);
        parts.forEach(all::put);
        return Optional.of(new ShelvedTree(root.front(), root.origin(), lengths, shelf.apply(all.array())));
    }

    private static void collect(Supernode supernode, List<double[]> values) {
        values.add(supernode.values());
        for (Supernode part : supernode.parts()) {
            collect(part, values);
        }
    }

    Supernode fetch() {
        return restore(root, origin, IntBuffer.wrap(lengths), DoubleBuffer.wrap(values.get()));
    }

    private static Supernode restore(Front front, int origin, IntBuffer lengths, DoubleBuffer all) {
        double[] own = new double[lengths.get()];
        all.get(own);
        Supernode[] parts = new Supernode[front.parts.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = restore(front.parts[i].front(), origin + front.parts[i].origin(), lengths, all);
        }
        return new Supernode(front, origin, own, parts);
    }
}
