package org.meander.basis.blended.patch;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meander.api.ContentKey;
import org.meander.api.algebra.CoarseMatrix;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Region;
import org.meander.api.method.SlabOperator;
import org.meander.api.method.Tools;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.kit.basis.SlabEquations;
import org.meander.kit.basis.SlabFunctionals;
import org.meander.kit.basis.SlabReduction;
import org.meander.kit.local.Forcing;
import org.meander.kit.local.Regions;
import org.meander.kit.patch.BlockContents;

/** One slab's equations, auxiliary functions and unknowns: own functions, carried ones, then the constant. */
public final class Slab {
    /** The carried functions can be nearly dependent on the others; this share is added to the matrix's diagonal. */
    private static final double SHIFT = 1e-11;

    private final SlabEquations equations;
    private final int first;
    private final double level;
    private final AuxiliarySlab own;
    private final @Nullable AuxiliarySlab carried;
    private volatile @Nullable BlockContents contents;

    /**
     * The slab after another, or the first one.
     *
     * @param primed whether the first slab carries functions too, as if an equal slab came before it
     */
    public Slab(BasisRequest request, @Nullable Slab previous, boolean primed) {
        first = previous == null ? 0 : previous.first + previous.size();
        level = previous == null ? median(request.problem().initial()) : previous.level;
        equations = new SlabEquations(request, previous == null ? 0 : previous.number() + 1, level);
        own = equations.auxiliary();
        carried = previous != null ? previous.own : primed ? own : null;
    }

    /**
     * The level is the median of the initial state. Taking it off first makes the method exact for constants, and keeps
     * a large ambient pressure from drowning its small changes.
     */
    private static double median(Matrix initial) {
        double[] values = initial.copy().data();
        Arrays.sort(values);
        return values[values.length / 2];
    }

    public int number() {
        return equations.number();
    }

    public int steps() {
        return equations.steps();
    }

    public double level() {
        return level;
    }

    public Region region() {
        return equations.region();
    }

    public AuxiliarySlab auxiliary() {
        return own;
    }

    public SlabFunctionals functionals() {
        return equations.functionals();
    }

    /** Whether the constant is a basis function. As a test function it makes the method conservative. */
    public boolean hasConstant() {
        return region().fixed().isEmpty();
    }

    public int carriedCount() {
        return carried == null ? 0 : carried.size();
    }

    public int size() {
        return own.size() + carriedCount() + (hasConstant() ? 1 : 0);
    }

    /** The numbers, among those of all slabs, of the unknowns of a box of blocks; ascending. */
    public int[] unknowns(Box blocks) {
        int[] numbers = blocks.indicesIn(mesh().blocks());
        int count = hasConstant() ? 1 : 0;
        for (int block : numbers) {
            count += functionsOf(own, block) + (carried == null ? 0 : functionsOf(carried, block));
        }
        int[] unknowns = new int[count];
        int listed = list(own, numbers, first, unknowns, 0);
        if (carried != null) {
            listed = list(carried, numbers, first + own.size(), unknowns, listed);
        }
        Arrays.fill(unknowns, listed, count, first + size() - 1);
        return unknowns;
    }

    /** The auxiliary loads of the blocks of a patch. */
    public List<PatchProblem.BlockLoads> loads(Box blocks) {
        Box cells = mesh().cellsOf(blocks);
        return Arrays.stream(blocks.indicesIn(mesh().blocks()))
                .mapToObj(block -> new PatchProblem.BlockLoads(
                        mesh().cellsOf(block).relativeTo(cells),
                        SlabFunctionals.densities(own.blocks().get(block))))
                .toList();
    }

    /** Names the equations and the loads of a box of blocks that is fixed on some sides. */
    public ContentKey content(Box blocks, Set<Side> fixed) {
        // Two threads that both digest the blocks get equal keys, and neither waits for the other.
        BlockContents known = contents == null ? new BlockContents(equations) : contents;
        contents = known;
        return known.key(blocks, fixed);
    }

    /** The equations of a box of cells alone. */
    public SlabOperator operator(Box cells, Tools tools) {
        return tools.scheme().operator(Regions.cut(region(), cells), tools.kernel());
    }

    /** The start of the lift on a box of cells at time 0. */
    public double[] initial(Box cells) {
        int[] nodes = mesh().grid().nodesOf(cells);
        double[] values = new double[nodes.length];
        Arrays.setAll(values, i -> problem().initial().get(nodes[i], 0) - level);
        return values;
    }

    /** What drives the lift on a box of cells. */
    public Forcing boundary(Box cells) {
        return Forcing.ofBoundary(problem(), cells, firstStep(), steps(), level);
    }

    /** The boundary data, the source and the wells of the whole domain, during some of the slab's steps. */
    public Forcing data(int fromStep, int steps) {
        Box cells = mesh().grid().whole();
        Forcing forcing = Forcing.ofBoundary(problem(), cells, firstStep() + fromStep, steps, level);
        for (int step = 0; step < steps; step++) {
            forcing.addLoad(step, functionals().sourceLoad(cells, fromStep + step));
        }
        return forcing;
    }

    public int firstStep() {
        return equations.firstStep();
    }

    /** The output steps in this slab, counted from its start. */
    public int[] outputSteps() {
        return equations.outputSteps();
    }

    public SlabReduction newReduction() {
        return new SlabReduction(functionals(), first, size());
    }

    public ReducedSlab reduce(SlabReduction reduction) {
        return reduction.build(mesh().blocks(), blockOfEachUnknown(), SHIFT);
    }

    /** The number of the slab's first unknown among those of all slabs. */
    public int first() {
        return first;
    }

    public int[] blockOfEachUnknown() {
        int[] blockOf = new int[size()];
        Arrays.fill(blockOf, CoarseMatrix.EVERYWHERE);
        for (int block = 0; block < own.blocks().size(); block++) {
            Arrays.fill(blockOf, own.first(block), own.first(block + 1), block);
            if (carried != null) {
                Arrays.fill(blockOf, own.size() + carried.first(block), own.size() + carried.first(block + 1), block);
            }
        }
        return blockOf;
    }

    /** The heap that it holds beside its auxiliary functions: a conductivity and a source for each step. */
    public long bytes() {
        return 2L * Double.BYTES * steps() * mesh().grid().cells().size();
    }

    private Problem problem() {
        return equations.request().problem();
    }

    public Mesh mesh() {
        return equations.mesh();
    }

    private static int functionsOf(AuxiliarySlab auxiliary, int block) {
        return auxiliary.first(block + 1) - auxiliary.first(block);
    }

    /** Writes the numbers of some blocks' functions from a place on, and returns the place after them. */
    private static int list(AuxiliarySlab auxiliary, int[] blocks, int offset, int[] unknowns, int from) {
        int at = from;
        for (int block : blocks) {
            for (int function = auxiliary.first(block), end = auxiliary.first(block + 1); function < end; function++) {
                unknowns[at++] = offset + function;
            }
        }
        return at;
    }
}
