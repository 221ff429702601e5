package org.meander.engine.stages.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.algebra.GridSolver;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.Setting;
import org.meander.api.method.TimeScheme;
import org.meander.api.problem.Geometry;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Timeline;
import org.meander.engine.cache.StageKey;
import org.meander.engine.providers.Catalog;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.providers.Selection;

/** Says what each stage depends on. Where the patches are solved, and on how many threads, changes no result. */
public final class StageKeys {
    private final Catalog catalog;
    private final Selection selection;
    private final Setting root;
    private final StageKey mesh;

    StageKeys(Catalog catalog, Selection selection, Setting root) {
        this.catalog = catalog;
        this.selection = selection;
        this.root = root;
        mesh = chosen(new StageKey.Builder("mesh").computedBy(catalog.first(Kind.CASES)), Kind.MESH)
                .reading(root.get("domain"))
                .reading(root.get("time"))
                .build();
    }

    StageKey mesh() {
        return mesh;
    }

    StageKey medium(Mesh mesh) {
        StageKey.Builder key = new StageKey.Builder("medium").after(mesh()).computedBy(catalog.first(Kind.FIELDS));
        Geometry geometry = mesh.grid().geometry();
        key.content().add(geometry == null ? "" : geometry.key().hex());
        return chosen(key, Kind.MEDIUM)
                .reading(root.get("conductivity"))
                .reading(root.get("capacity"))
                .reading(root.get("reaction"))
                .build();
    }

    public StageKey auxiliary(Problem problem) {
        StageKey.Builder key = coefficients("auxiliary", problem);
        add(key, problem.mesh().blocks());
        key.content().add(problem.mesh().time().slabs());
        key.content().add(problem.wellCells().stream().toArray());
        return chosen(key, Kind.AUXILIARY).build();
    }

    /**
     * The problem is the one that the basis is given, with the steps whose snapshots it keeps.
     *
     * @param choices those of the plan. They stand in for the case's words, since {@code auto} depends on the command
     */
    public StageKey basis(Problem problem, List<Shape> shapes, Map<String, String> choices) {
        StageKey.Builder key = new StageKey.Builder("basis").after(auxiliary(problem));
        addData(key, problem);
        key.reading(root.get("probes"));
        key.content()
                .add(problem.outputSteps().stream().mapToInt(Integer::intValue).toArray());
        shapes.forEach(shape -> add(key, shape));
        for (Option option : selection.options(Kind.BASIS)) {
            String choice = choices.get(option.key());
            if (option.refinement().changesBasis() && choice != null) {
                key.content().add(choice);
            } else if (option.refinement().changesBasis()) {
                key.reading(root.get("method").get(option.key()));
            }
        }
        return key.computedBy(selection.offer(Kind.BASIS))
                .holding(selection.offer(Kind.EXECUTOR))
                .build();
    }

    /** Blocks play no part, and slabs only in a scheme that couples their steps. */
    public StageKey fine(Problem problem, TimeScheme scheme, Offer<GridSolver> solver) {
        StageKey.Builder key = coefficients("fine", problem).computedBy(solver);
        key.content().add(scheme.causal() ? 0 : problem.mesh().time().slabs());
        addData(key, problem);
        return key.build();
    }

    /** The grid, the steps and the medium by their values, however the case wrote them, and the tools. */
    private StageKey.Builder coefficients(String stage, Problem problem) {
        Grid grid = problem.mesh().grid();
        Timeline time = problem.mesh().time();
        StageKey.Builder key = new StageKey.Builder(stage);
        add(key, grid.cells());
        key.content()
                .add(new double[] {grid.dimension(), grid.hx(), grid.hy(), grid.hz(), time.end(), time.steps()})
                .add(problem.medium().key());
        Stream.of(Kind.CASES, Kind.FIELDS, Kind.PROBLEMS).forEach(kind -> key.computedBy(catalog.first(kind)));
        key.holding(selection.offer(Kind.MESH)).holding(selection.offer(Kind.MEDIUM));
        return chosen(chosen(chosen(key, Kind.DISCRETISATION), Kind.SCHEME), Kind.KERNEL);
    }

    private void addData(StageKey.Builder key, Problem problem) {
        key.reading(root.get("boundary")).reading(root.get("source")).reading(root.get("wells"));
        key.content().add(problem.initial().copy().data());
        // A source's file may include others, which only its values show.
        problem.source().terms().orElse(List.of()).forEach(term -> add(key, term.shape()));
    }

    private StageKey.Builder chosen(StageKey.Builder key, Kind<? extends Provider> kind) {
        key.computedBy(selection.offer(kind));
        selection.options(kind).forEach(option -> key.reading(root.get("method").get(option.key())));
        return key;
    }

    private static void add(StageKey.Builder key, Shape shape) {
        key.content()
                .add(shape.name())
                .add(shape.density().columnIndices())
                .add(shape.density().values());
    }

    private static void add(StageKey.Builder key, Lattice lattice) {
        key.content().add(lattice.nx()).add(lattice.ny()).add(lattice.nz());
    }
}
