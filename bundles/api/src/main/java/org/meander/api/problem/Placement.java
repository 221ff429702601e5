package org.meander.api.problem;

import java.util.Arrays;

/** Where the unknowns of a discretisation sit. Either way they are numbered as the nodes of the grid. */
public enum Placement {
    /** At the nodes, with a solution that is multilinear in each cell. */
    NODES,
    /**
     * One for each cell, with a solution that is constant there. It has the number of the node at the cell's low corner, so
     * the nodes on the high sides of the domain are unused.
     */
    CELLS;

    /**
     * The weight of each corner's unknown in the solution at a point of a cell.
     *
     * @param across where the point lies along each axis of the cell, from 0 to 1
     */
    public double[] weights(int dimension, Point across) {
        double[] weights = new double[1 << dimension];
        if (this == CELLS) {
            weights[0] = 1;
            return weights;
        }
        Arrays.fill(weights, 1);
        for (int axis = 0; axis < dimension; axis++) {
            double along = across.coordinate(axis);
            for (int corner = 0; corner < weights.length; corner++) {
                weights[corner] *= (corner >> axis & 1) == 1 ? along : 1 - along;
            }
        }
        return weights;
    }

    /** The weights in the mean over a cell, which are also the shares of a load on it. */
    public double[] shares(int dimension) {
        return weights(dimension, new Point(0.5, 0.5, 0.5));
    }
}
