package org.meander.engine.stages.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.meander.api.algebra.Lattice;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Problem;
import org.meander.api.problem.Side;
import org.meander.api.result.Result;
import org.meander.engine.results.Summary;
import org.meander.engine.stages.basis.AuxiliaryStage;
import org.meander.engine.stages.basis.BasisStage;
import org.meander.engine.stages.problem.CaseSummary;
import org.meander.engine.stages.problem.FineChoice;
import org.meander.engine.stages.problem.MediumStage;
import org.meander.engine.stages.problem.Setup;
import org.meander.kit.local.Forcing;

/** Finds out all that can be known of a case without solving it. */
public final class Inspection {
    private final Setup setup;
    private final Problem problem;
    private final Summary summary;

    public Inspection(Setup setup) {
        this.setup = setup;
        problem = setup.problem();
        summary = CaseSummary.start(setup, CaseSummary.MULTISCALE);
    }

    /** The summary of all that was asked for. */
    public Result result() {
        return summary.result(setup.session().title(), setup.root(), problem.mesh(), List.of(), List.of());
    }

    public void sizes() {
        Mesh mesh = problem.mesh();
        summary.put("size", "cells", extents(mesh.grid().cells()));
        if (mesh.grid().hasHoles()) {
            summary.put(
                    "size",
                    "active",
                    IntStream.range(0, mesh.grid().cells().size())
                            .filter(mesh.grid()::active)
                            .count());
        }
        summary.put("size", "blocks", extents(mesh.blocks()));
        summary.put("size", "steps", mesh.time().steps());
        summary.put("size", "slabs", mesh.time().slabs());
    }

    private List<Integer> extents(Lattice lattice) {
        return IntStream.range(0, problem.mesh().grid().dimension())
                .mapToObj(lattice::extent)
                .toList();
    }

    public void fields() {
        Conductivity first = problem.medium().conductivity(0);
        for (int axis = 1; axis < problem.mesh().grid().dimension(); axis++) {
            if (!Arrays.equals(first.along(axis), first.values())) {
                summary.put("conductivity_" + "xyz".charAt(axis), statistics(first.along(axis)));
            }
        }
        summary.put("capacity", statistics(setup.medium().capacity()));
        List<Map<String, Object>> files = new ArrayList<>();
        for (MediumStage.Reading reading : setup.medium().readings()) {
            Map<String, Object> file = new LinkedHashMap<>();
            for (String key : List.of("file", "keyword", "layer")) {
                if (reading.field().get(key).present()) {
                    file.put(key, reading.field().get(key).text());
                }
            }
            file.putAll(Summary.statistics(reading.statistics()));
            files.add(file);
        }
        if (!files.isEmpty()) {
            summary.put("files", files);
        }
    }

    /** Evaluates the data at every step, since an expression may have no value at a late time. */
    public void evaluateData() {
        Grid grid = problem.mesh().grid();
        int steps = problem.mesh().time().steps();
        AtomicInteger done = new AtomicInteger();
        setup.tools().workers().forEach(steps, step -> {
            Forcing.sourceDensity(problem, step);
            Side.of(grid).forEach(side -> Forcing.ofBoundary(problem, side.layer(grid.cells()), step, 1, 0));
            setup.session().update("data", done.incrementAndGet(), steps);
        });
    }

    public void continua(AuxiliaryStage auxiliary) {
        long functions = 0;
        long continua = 0;
        long split = 0;
        int most = 0;
        int slabs = problem.mesh().time().slabs();
        for (int slab = 0; slab < slabs; slab++) {
            functions += auxiliary.slab(slab).size();
            for (AuxiliaryBlock block : auxiliary.slab(slab).blocks()) {
                int count = 1
                        + IntStream.range(0, block.functions().columns())
                                .map(block::continuum)
                                .max()
                                .orElse(0);
                continua += count;
                split += count > 1 ? 1 : 0;
                most = Math.max(most, count);
            }
            setup.session().update("continua", slab + 1L, slabs);
        }
        auxiliary.keep();
        summary.reused(auxiliary.reused() ? List.of("auxiliary") : List.of());
        summary.put("size", "auxiliary", functions);
        summary.put("continua", "total", continua);
        summary.put("continua", "most_in_block", most);
        summary.put("continua", "blocks_with_several", split);
    }

    public void estimates(BasisStage basis) {
        CaseSummary.addMethod(summary, setup, basis.choices());
        summary.put("estimate", "build_seconds", setup.buildSeconds(basis.operations()));
        summary.put("estimate", "build_operations", basis.operations());
        summary.put("estimate", "build_bytes", (long) basis.bytes());
        FineChoice.toMarch(setup).use().addTo(summary);
        summary.put("estimate", "fine_seconds", setup.fineSeconds());
        summary.put("estimate", "fine_bytes", (long) FineMarch.bytes(setup));
        summary.put("estimate", "heap_bytes", Runtime.getRuntime().maxMemory());
        summary.put("estimate", "threads", setup.tools().workers().threads());
    }

    private Map<String, Object> statistics(double[] values) {
        return Summary.statistics(CaseSummary.statistics(problem.mesh().grid(), values));
    }
}
