package org.meander.model.file;

import java.io.IOException;
import java.util.List;
import org.meander.api.model.ModelWell;
import org.meander.api.problem.Interval;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.Wellbore;

/** The section {@code wellbores}. */
final class WellCodec {
    /** In the order of their codes. */
    private static final List<Wellbore.Mode> MODES =
            List.of(Wellbore.Mode.RATE, Wellbore.Mode.VALUE, Wellbore.Mode.SHUT);

    private WellCodec() {}

    static void write(ModelWell well, Encoder out) throws IOException {
        out.text(well.name());
        out.integers(well.cells());
        out.real(well.offset());
        out.real(well.initial());
        out.list(well.steps(), WellCodec::writeStep);
    }

    static ModelWell read(Decoder in, Mesh mesh) throws IOException {
        ModelWell well = new ModelWell(
                in.text(),
                in.indices(0, mesh.grid().cells().size()),
                in.real(),
                in.real(),
                in.list(WellCodec::readStep));
        Decoder.require(
                !well.cells().isEmpty() && well.steps().size() == mesh.time().steps(),
                "a well has no cells, or the wrong steps");
        return well;
    }

    private static void writeStep(ModelWell.Step step, Encoder out) throws IOException {
        out.int32(step.control());
        out.int32(MODES.indexOf(step.mode()));
        out.real(step.datum());
        out.real(step.index());
        for (Interval limits : List.of(step.values(), step.rates())) {
            out.real(limits.low());
            out.real(limits.high());
        }
    }

    private static ModelWell.Step readStep(Decoder in) throws IOException {
        return new ModelWell.Step(
                in.index(0, Integer.MAX_VALUE),
                MODES.get(in.index(0, MODES.size())),
                in.real(),
                in.real(),
                new Interval(in.real(), in.real()),
                new Interval(in.real(), in.real()));
    }
}
