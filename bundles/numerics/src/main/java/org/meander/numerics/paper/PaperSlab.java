package org.meander.numerics.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meander.api.method.AuxiliarySlab;
import org.meander.api.method.BasisRequest;
import org.meander.api.method.ReducedSlab;
import org.meander.api.method.Region;
import org.meander.api.method.Tools;
import org.meander.api.problem.Box;
import org.meander.api.problem.Mesh;
import org.meander.numerics.Regions;
import org.meander.numerics.SlabFunctionals;
import org.meander.numerics.SlabReduction;

/** One slab's equations and unknowns: there is one unknown for each auxiliary function. */
public final class PaperSlab {
    private final BasisRequest request;
    private final int number;
    private final Region region;
    private final SlabFunctionals functionals;
    /** This slab's and all earlier ones', by age. */
    private final List<Numbering> numberings = new ArrayList<>();

    private record Numbering(int first, AuxiliarySlab auxiliary) {}

    /** The slab after another, or the first one. */
    PaperSlab(BasisRequest request, @Nullable PaperSlab previous) {
        this.request = request;
        number = previous == null ? 0 : previous.number + 1;
        AuxiliarySlab auxiliary = request.auxiliary().slab(number);
        int first =
                previous == null ? 0 : previous.first() + previous.auxiliary().size();
        numberings.add(new Numbering(first, auxiliary));
        numberings.addAll(previous == null ? List.of() : previous.numberings);
        Tools tools = request.tools();
        Region plain = Regions.ofSlab(request.problem(), number);
        region = tools.scheme().forBasis(plain, mesh(), request.method(), tools.kernel(), tools.workers());
        functionals = new SlabFunctionals(request, number, auxiliary, 0);
    }

    public BasisRequest request() {
        return request;
    }

    public Mesh mesh() {
        return request.problem().mesh();
    }

    /** The whole domain over this slab. */
    public Region region() {
        return region;
    }

    public SlabFunctionals functionals() {
        return functionals;
    }

    public AuxiliarySlab auxiliary() {
        return numberings.get(0).auxiliary();
    }

    /** The number of this slab's first unknown. */
    public int first() {
        return numberings.get(0).first();
    }

    public int firstStep() {
        return mesh().time().firstStep(number);
    }

    /** The output steps in this slab, counted from its start. */
    public int[] outputSteps() {
        return request.problem().outputSteps().stream()
                .mapToInt(step -> step - firstStep())
                .filter(step -> step >= 0 && step < region.steps().size())
                .toArray();
    }

    /** The numbers, among those of all slabs, of the unknowns of a box of blocks {@code age} slabs ago; ascending. */
    public int[] unknowns(Box blocks, int age) {
        Numbering then = numberings.get(age);
        return Arrays.stream(blocks.indicesIn(mesh().blocks()))
                .flatMap(block -> IntStream.range(
                        then.auxiliary().first(block), then.auxiliary().first(block + 1)))
                .map(function -> then.first() + function)
                .toArray();
    }

    public SlabReduction newReduction() {
        return new SlabReduction(functionals, first(), auxiliary().size());
    }

    public ReducedSlab reduce(SlabReduction reduction) {
        int[] blockOf = new int[auxiliary().size()];
        for (int block = 0; block < mesh().blocks().size(); block++) {
            Arrays.fill(blockOf, auxiliary().first(block), auxiliary().first(block + 1), block);
        }
        return reduction.build(mesh().blocks(), blockOf, 0);
    }
}
