package org.meander.fine.multigrid;

/** What a cycle holds on one level for one right side. */
final class LevelVectors {
    final float[] right;
    final float[] solution;
    final float[] residual;

    LevelVectors(Layout layout) {
        right = new float[layout.length];
        solution = new float[layout.length];
        residual = new float[layout.length];
    }
}
