package org.meander.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.AuxiliaryBlock;
import org.meander.api.method.ReducedSlab;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Timeline;
import org.meander.kit.algebra.Vectors;
import org.meander.support.files.AtomicFile;
import org.meander.support.files.Csv;

/**
 * The upscaled model with the solution of one load case. Slabs, blocks and unknowns are counted from 1, as Matrix Market does.
 */
record Export(Mesh mesh, CoarseModel coarse, LoadCase loadCase, Matrix coefficients) {
    void write(List<SlabProjection> projections, Path folder) throws IOException {
        Files.createDirectories(folder);
        StringBuilder unknowns = new StringBuilder(Csv.row(List.of("unknown", "slab", "block")));
        StringBuilder continua =
                new StringBuilder(Csv.row(List.of("block", "slab", "continuum", "x", "y", "z", "volume", "mean")));
        for (int number = 0; number < projections.size(); number++) {
            ReducedSlab slab = coarse.slabs().get(number);
            writeMatrices(number, slab, folder);
            for (int i = 0; i < slab.size(); i++) {
                unknowns.append(Csv.row(
                        List.of(slab.first() + i + 1, number + 1, slab.matrix().blockOf(i) + 1)));
            }
            addContinua(number, projections.get(number), continua);
        }
        AtomicFile.write(folder.resolve("unknowns.csv"), unknowns.toString());
        AtomicFile.write(folder.resolve("continua.csv"), continua.toString());
    }

    private void writeMatrices(int number, ReducedSlab slab, Path folder) throws IOException {
        String ending = "-" + (number + 1) + ".mtx";
        MatrixMarket.write(slab.matrix().entries(), folder.resolve("matrix" + ending));
        if (slab.first() > 0) {
            MatrixMarket.write(slab.history(), folder.resolve("history" + ending));
        }
        MatrixMarket.writeColumn(coarse.loads(number, List.of(loadCase)), folder.resolve("load" + ending));
        MatrixMarket.writeColumn(coefficients.rows(slab.first(), slab.size()), folder.resolve("solution" + ending));
    }

    private void addContinua(int number, SlabProjection projection, StringBuilder table) {
        ReducedSlab slab = coarse.slabs().get(number);
        Matrix moments = coarse.read(slab.moments(), List.of(loadCase), coefficients);
        for (int block = 0; block < mesh.blocks().size(); block++) {
            AuxiliaryBlock functions = slab.auxiliary().blocks().get(block);
            double[] own = moments.rows(slab.auxiliary().first(block), functions.size())
                    .copy()
                    .data();
            double[] fit = projection.block(block).factors(own);
            int count = IntStream.range(0, functions.functions().columns())
                            .map(functions::continuum)
                            .max()
                            .orElse(0)
                    + 1;
            for (int continuum = 0; continuum < count; continuum++) {
                addContinuum(number, block, continuum, fit, table);
            }
        }
    }

    /**
     * Adds a row. {@code Σ fit ψ}, over the measure of a site, is the function of the space that has the solution's
     * moments. So it has the solution's weighted mean on every continuum whose indicator lies in the space.
     */
    private void addContinuum(int slab, int block, int continuum, double[] fit, StringBuilder table) {
        AuxiliaryBlock functions = coarse.slabs().get(slab).auxiliary().blocks().get(block);
        int[] cells = mesh.cellsOf(block).indicesIn(mesh.grid().cells());
        double[] loads = new double[fit.length];
        double[] centre = new double[3];
        double weight = 0;
        double volume = 0;
        Timeline time = mesh.time();
        double duration = IntStream.range(time.firstStep(slab), time.firstStep(slab + 1))
                .mapToDouble(time::dt)
                .sum();
        for (int site = 0; site < functions.functions().columns(); site++) {
            int cell = cells[site % cells.length];
            if (functions.continuum(site) == continuum && mesh.grid().active(cell)) {
                double share =
                        mesh.grid().volume(cell) * time.dt(time.firstStep(slab) + site / cells.length) / duration;
                volume += share;
                weight += functions.weight(site);
                for (int j = 0; j < loads.length; j++) {
                    loads[j] += functions.load(j, site);
                }
                for (int axis = 0; axis < centre.length; axis++) {
                    centre[axis] += share * mesh.grid().centre(cell, axis);
                }
            }
        }
        if (volume > 0) {
            double mean = Vectors.dot(fit, loads)
                    / (weight * mesh.grid().cellVolume() * mesh.time().dt());
            table.append(Csv.row(List.of(
                    block + 1,
                    slab + 1,
                    continuum,
                    centre[0] / volume,
                    centre[1] / volume,
                    centre[2] / volume,
                    volume,
                    mean)));
        }
    }
}
