package org.meander.model.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.meander.api.ContentKey;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.problem.Mesh;

/** A section {@code auxiliary/N}. Most blocks hold no channel and are alike, so each distinct one is written once. */
final class AuxiliaryCodec {
    private AuxiliaryCodec() {}

    static void write(AuxiliarySlab slab, Encoder out) throws IOException {
        List<AuxiliaryBlock> distinct = new ArrayList<>();
        IdentityHashMap<AuxiliaryBlock, ContentKey> keys = new IdentityHashMap<>();
        Map<ContentKey, Integer> numbers = new HashMap<>();
        List<Integer> choice = new ArrayList<>();
        for (AuxiliaryBlock block : slab.blocks()) {
            ContentKey key = keys.computeIfAbsent(block, AuxiliaryCodec::key);
            if (numbers.putIfAbsent(key, distinct.size()) == null) {
                distinct.add(block);
            }
            choice.add(numbers.get(key));
        }
        out.list(distinct, AuxiliaryCodec::writeBlock);
        out.integers(choice);
    }

    static AuxiliarySlab read(Decoder in, Mesh mesh) throws IOException {
        List<AuxiliaryBlock> distinct = in.list(AuxiliaryCodec::readBlock);

        List<Integer> choice = in.indices(0, distinct.size());
        Decoder.require(choice.size() == mesh.blocks().size(), "the number of blocks is wrong");
        for (int block = 0; block < choice.size(); block++) {
            long sites =
                    (long) mesh.cellsOf(block).extent().size() * mesh.time().stepsPerSlab();
            Decoder.require(
                    distinct.get(choice.get(block)).functions().columns() == sites, "a block has the wrong size");
        }
        return new AuxiliarySlab(choice.stream().map(distinct::get).toList());
    }

    private static void writeBlock(AuxiliaryBlock block, Encoder out) throws IOException {
        out.dense(block.functions());
        out.dense(Matrix.column(weights(block)));
        for (int continuum : continua(block)) {
            out.int32(continuum);
        }
    }

    private static AuxiliaryBlock readBlock(Decoder in) throws IOException {
        Matrix functions = in.dense(Decoder.ANY, Decoder.ANY);
        int sites = functions.columns();
        double[] weights = in.dense(Decoder.ANY, 1).data();
        int[] continua = new int[in.expect(sites, Integer.BYTES)];
        for (int site = 0; site < sites; site++) {
            continua[site] = in.index(0, sites);
        }
        return new AuxiliaryBlock(functions, weights.length == 0 ? null : weights, continua);
    }

    private static ContentKey key(AuxiliaryBlock block) {
        return ContentKey.of("auxiliary block")
                .add(block.functions().copy().data())
                .add(weights(block))
                .add(continua(block))
                .build();
    }

    /** The weight of each site, or none if all are 1. */
    private static double[] weights(AuxiliaryBlock block) {
        double[] weights = new double[block.functions().columns()];
        Arrays.setAll(weights, block::weight);
        return Arrays.stream(weights).allMatch(weight -> weight == 1) ? new double[0] : weights;
    }

    private static int[] continua(AuxiliaryBlock block) {
        int[] continua = new int[block.functions().columns()];
        Arrays.setAll(continua, block::continuum);
        return continua;
    }
}
