package org.meander.auxiliary.continua;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.kit.algebra.Vectors;

/** The polynomials that each continuum carries. */
record ContinuumFunctions(int timeDegree, int spaceDegree) {
    /**
     * A row for each function, continuum after continuum: the indicator, then the linear functions with zero mean.
     * Dependent ones are left out, such as t on a continuum of one step or x on one that is one cell wide.
     */
    Matrix on(Continua continua) {
        int[][] sites = continua.sites();
        List<List<double[]>> functions = new ArrayList<>();
        for (int label = 0; label < sites.length; label++) {
            functions.add(Vectors.independent(candidates(continua.cells(), sites[label], continua.isMatrix(label))));
        }
        Matrix rows = new Matrix(functions.stream().mapToInt(List::size).sum(), continua.labels().length);
        int row = 0;
        for (int label = 0; label < sites.length; label++) {
            for (double[] values : functions.get(label)) {
                for (int i = 0; i < values.length; i++) {
                    rows.set(row, sites[label][i], values[i]);
                }
                row++;
            }
        }
        return rows;
    }

    private List<double[]> candidates(Lattice cells, int[] sites, boolean matrix) {
        List<double[]> candidates = new ArrayList<>();
        candidates.add(Vectors.filled(sites.length, 1));
        int size = cells.size();
        if (timeDegree == 1) {
            double[] steps = new double[sites.length];
            Arrays.setAll(steps, i -> Math.floorDiv(sites[i], size));
            candidates.add(steps);
        }
        for (int axis = 0; axis < 3 && matrix && spaceDegree == 1; axis++) {
            double[] along = new double[sites.length];
            for (int i = 0; i < sites.length; i++) {
                along[i] = cells.coordinate(sites[i] % size, axis);
            }
            candidates.add(along);
        }
        return candidates;
    }
}
