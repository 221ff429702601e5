package org.meander.model.file;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.meander.api.Workers;
import org.meander.api.algebra.Lattice;
import org.meander.api.algebra.Matrix;
import org.meander.api.model.Input;
import org.meander.api.model.Inputs;
import org.meander.api.model.ListedPart;
import org.meander.api.model.ModelOutline;
import org.meander.api.model.NamedArrays;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Placement;
import org.meander.api.problem.Shape;
import org.meander.api.problem.Side;

/** The section {@code listed}, and one section for each array of the reduction. */
final class ListedCodec {
    private static final String LISTED = "listed";
    private static final String ARRAY = "listed/";

    private ListedCodec() {}

    /** The inputs of sources and wells are in the outline, so only those of the sides are written. */
    static void write(ListedPart part, ModelOutline outline, ArchiveWriter archive, Workers workers)
            throws IOException {
        int sources = Inputs.of(outline.sources(), outline.mesh().grid()).size();
        Inputs inputs = part.inputs();
        archive.deflated(LISTED, out -> {
            out.text(part.reduction());
            out.real(part.tolerance());
            out.list(inputs.list().subList(sources, inputs.size()), ListedCodec::writeInput);
            out.dense(inputs.schedules().columns(sources, inputs.size() - sources));
            out.dense(part.start());
        });
        for (String name : part.arrays().names()) {
            Matrix array = part.arrays().get(name, NamedArrays.ANY, NamedArrays.ANY);
            archive.plain(
                    ARRAY + name,
                    out -> ArrayCodec.write(array, outline.mesh().grid().nodes(), workers, out));
        }
    }

    static Optional<ListedPart> read(Archive archive, ModelOutline outline) {
        if (!archive.has(LISTED)) {
            return Optional.empty();
        }
        return Optional.of(archive.read(
                LISTED,
                in -> new ListedPart(
                        in.text(),
                        in.real(),
                        readInputs(in, outline),
                        in.dense(outline.probes().size(), 1),
                        new SavedArrays(archive, outline.mesh().grid().nodes()))));
    }

    private static void writeInput(Input input, Encoder out) throws IOException {
        Side side = Objects.requireNonNull(input.side());
        out.int32(2 * side.axis() + (side.high() ? 1 : 0));
        out.flag(input.fixed());
        out.text(input.shape().name());
        out.sparse(input.shape().density());
    }

    private static Input readInput(Decoder in, Grid grid) throws IOException {
        Side side = Side.of(grid).get(in.index(0, Side.of(grid).size()));
        boolean fixed = in.flag();
        int places = side.layer(grid.placement() == Placement.CELLS ? grid.cells() : grid.nodes())
                .extent()
                .size();
        return new Input(new Shape(in.text(), in.sparse(1, places)), side, fixed);
    }

    private static Inputs readInputs(Decoder in, ModelOutline outline) throws IOException {
        List<Input> ofSides = in.list(from -> readInput(from, outline.mesh().grid()));
        Matrix boundary = in.dense(outline.mesh().time().steps(), ofSides.size());
        return Inputs.of(outline.sources(), outline.mesh().grid()).followedBy(ofSides, boundary);
    }

    private static final class SavedArrays implements NamedArrays {
        private final Archive archive;
        private final Lattice nodes;
        private final Set<String> names = new LinkedHashSet<>();

        SavedArrays(Archive archive, Lattice nodes) {
            this.nodes = nodes;
            this.archive = archive;
            archive.names().stream()
                    .filter(name -> name.startsWith(ARRAY))
                    .forEach(name -> names.add(name.substring(ARRAY.length())));
        }

        @Override
        public Set<String> names() {
            return Collections.unmodifiableSet(names);
        }

        @Override
        public Matrix get(String name, int rows, int columns) {
            return archive.read(ARRAY + name, in -> ArrayCodec.read(in, nodes, rows, columns));
        }
    }
}
