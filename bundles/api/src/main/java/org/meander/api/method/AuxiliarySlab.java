package org.meander.api.method;

import java.util.List;

/** The auxiliary functions of one slab, numbered block after block. */
public final class AuxiliarySlab {
    private final List<AuxiliaryBlock> blocks;
    private final int[] first;

    /** Takes the blocks in the order of the mesh's lattice of blocks. */
    public AuxiliarySlab(List<AuxiliaryBlock> blocks) {
        this.blocks = List.copyOf(blocks);
        first = new int[blocks.size() + 1];
        for (int block = 0; block < blocks.size(); block++) {
            first[block + 1] = first[block] + blocks.get(block).size();
        }
    }

    public List<AuxiliaryBlock> blocks() {
        return blocks;
    }

    /** The number within the slab of a block's first function. */
    public int first(int block) {
        return first[block];
    }

    /** The number of functions. */
    public int size() {
        return first[blocks.size()];
    }
}
