package org.meander.kit.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.algebra.SparseMatrix;
import org.meander.api.method.Region;
import org.meander.api.patch.Parcel;
import org.meander.api.problem.Box;
import org.meander.api.problem.CellTerm;
import org.meander.api.problem.Completion;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.DiscreteOperator;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Side;
import org.meander.kit.local.Functionals;

/** Takes values out of a parcel in the order in which a {@link ParcelWriter} packed them. Arrays are shared. */
public final class ParcelReader {
    private final Iterator<int[]> integers;
    private final Iterator<double[]> reals;

    public ParcelReader(Parcel parcel) {
        integers = parcel.integers().iterator();
        reals = parcel.reals().iterator();
    }

    public int[] integers() {
        return integers.next();
    }

    /** A whole number that was packed alone. */
    public int integer() {
        return integers()[0];
    }

    public double[] reals() {
        return reals.next();
    }

    public Matrix matrix() {
        int[] shape = integers();
        return Matrix.of(reals(), shape[0], shape[1]);
    }

    public Matrix leading() {
        int[] shape = integers();
        return new Matrix(reals(), 0, shape[0], shape[1], shape[1]);
    }

    public @Nullable Matrix optionalMatrix() {
        List<Matrix> matrices = matrices();
        return matrices.isEmpty() ? null : matrices.get(0);
    }

    public List<Matrix> matrices() {
        return list(this::matrix);
    }

    public SparseMatrix sparse() {
        return new SparseMatrix(integer(), integers(), integers(), reals());
    }

    public Box box() {
        int[] box = integers();
        return new Box(box[0], box[1], box[2], new Lattice(box[3], box[4], box[5]));
    }

    public Functionals functionals() {
        return new Functionals(sparse(), list(this::sparse));
    }

    public Region region() {
        int[] counts = integers();
        Lattice cells = box().extent();
        double[] spacing = reals();
        Grid grid = new Grid(counts[0], cells, spacing[0], spacing[1], spacing[2])
                .with(counts[2] == 1 ? Placement.CELLS : Placement.NODES);
        Matrix capacity = matrix();
        Set<Side> fixed = Arrays.stream(integers()).mapToObj(Side.of(grid)::get).collect(Collectors.toSet());
        List<Region.Step> steps = new ArrayList<>();
        for (int k = 0; k < counts[1]; k++) {
            steps.add(integer() == 1 ? steps.get(k - 1) : step(grid));
        }
        return new Region(grid, spacing[3], capacity, steps, fixed);
    }

    public Conductivity conductivity(Grid grid) {
        List<double[]> axes = new ArrayList<>();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            double[] values = reals();
            axes.add(values.length == 0 ? axes.get(axis - 1) : values);
        }
        if (integer() == 0) {
            return new Conductivity(axes);
        }
        return new Conductivity(axes)
                .with(new DiscreteOperator(
                        list(this::term),
                        list(this::term),
                        optionalMatrix(),
                        list(() -> new Completion(sparse(), integer() == 1)),
                        reals()[0]));
    }

    private CellTerm term() {
        return new CellTerm(matrix(), matrix());
    }

    private Region.Step step(Grid grid) {
        Conductivity conductivity = conductivity(grid);
        Map<Side, Matrix> transfer = new EnumMap<>(Side.class);
        for (Side side : Side.of(grid)) {
            Matrix faces = optionalMatrix();
            if (faces != null) {
                transfer.put(side, faces);
            }
        }
        return new Region.Step(conductivity, transfer, optionalMatrix());
    }

    /** Items that were packed after their number. */
    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int count = integer(); count > 0; count--) {
            items.add(item.get());
        }
        return items;
    }
}
