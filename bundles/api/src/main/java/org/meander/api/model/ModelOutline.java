package org.meander.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meander.api.algebra.Matrix;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Probe;
import org.meander.api.problem.Shape;

/**
 * The small part of a model, which every query needs.
 *
 * @param title the name of the case
 * @param settings the case as JSON
 * @param labels named texts about the build, such as its summary and the content keys of its input
 * @param outputSteps those of the case, ascending
 */
public record ModelOutline(
        String title,
        String settings,
        Map<String, String> labels,
        Mesh mesh,
        List<Probe> probes,
        Sources sources,
        List<Integer> outputSteps) {
    public ModelOutline {
        labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
        probes = List.copyOf(probes);
        outputSteps = List.copyOf(outputSteps);
    }

    /** The steps at which a model gives the field: the output steps and the last. */
    public List<Integer> fieldSteps() {
        return fieldSteps(outputSteps, mesh);
    }

    /** The number of the model's {@linkplain BuiltModel gauges}. */
    public int gauges() {
        return probes.size() + sources.wellbores().size();
    }

    static List<Integer> fieldSteps(List<Integer> outputSteps, Mesh mesh) {
        return Stream.concat(outputSteps.stream(), Stream.of(mesh.time().steps() - 1))
                .distinct()
                .toList();
    }

    /**
     * What a query can scale, and how the case itself does.
     *
     * @param expression the text of the case's source, or empty if that is no expression
     * @param separable whether the schedules give the case's source; if not, they give its wells alone
     * @param shapes those of sources, then one for each well
     * @param wells the name and point of each well without a radius
     * @param schedules the case's own factors, with a row for each step and a column for each shape
     * @param wellbores the wells with a radius
     */
    public record Sources(
            String expression,
            boolean separable,
            List<Shape> shapes,
            List<Probe> wells,
            Matrix schedules,
            List<ModelWell> wellbores) {
        public Sources {
            shapes = List.copyOf(shapes);
            wells = List.copyOf(wells);
            wellbores = List.copyOf(wellbores);
            if (wells.size() > shapes.size() || schedules.columns() != shapes.size()) {
                throw new IllegalArgumentException(
                        schedules + " for " + shapes.size() + " shapes and " + wells.size() + " wells");
            }
        }

        /** With no wellbores. */
        public Sources(String expression, boolean separable, List<Shape> shapes, List<Probe> wells, Matrix schedules) {
            this(expression, separable, shapes, wells, schedules, List.of());
        }

        /** The number of loads that the multiscale part has at each step: the shapes, and then the wellbores. */
        public int loads() {
            return shapes.size() + wellbores.size();
        }

        /** The number of the first well's shape. */
        public int firstWell() {
            return shapes.size() - wells.size();
        }
    }
}
