package org.meander.output.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meander.api.Feature;
import org.meander.api.Provider;
import org.meander.api.result.Output;
import org.meander.api.result.Result;
import org.meander.api.result.Units;
import org.meander.output.picture.FieldFigure.Field;
import org.meander.support.files.SnapshotField;
import org.osgi.service.component.annotations.Component;

/** Writes {@code solution.png}: the conductivity, the solution and any error at the last output time. */
@Component(property = Provider.NAME + "=picture")
public final class PictureOutput implements Output {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public void write(Result result, Path folder) throws IOException {
        if (result.snapshots().isEmpty()) {
            return;
        }
        Result.Snapshot last = result.snapshots().get(result.snapshots().size() - 1);
        Units units = result.presentation().units();
        Section section = Section.middle(result.mesh().grid());
        List<Field> fields = fields(section, last, units);
        FieldFigure figure = new FieldFigure(section, result);
        String time =
                "t = " + Units.measure(FieldFigure.brief(result.mesh().time().endOf(last.step())), units.time());
        figure.draw(result.title(), time, fields, figure.flat() ? 1 : fields.size())
                .save(folder.resolve("solution.png"));
    }

    private static List<Field> fields(Section section, Result.Snapshot snapshot, Units units) {
        List<Field> fields = new ArrayList<>();
        Slice conductivity = section.slice(snapshot.conductivity());
        fields.add(new Field(
                Units.label("Conductivity κ", units.conductivity()),
                conductivity,
                Scale.covering(conductivity.values(), true),
                Palette.MEDIUM));
        Slice solution = section.slice(snapshot.solution());
        fields.add(new Field(
                Units.label("Solution u", units.value()),
                solution,
                Scale.covering(solution.values(), false),
                Palette.SEQUENTIAL));
        if (snapshot.reference() != null) {
            Slice error = section.slice(SnapshotField.ERROR.of(snapshot));
            Scale scale = Scale.covering(error.values(), false).symmetric();
            fields.add(new Field(Units.label("Error u − reference", units.value()), error, scale, Palette.DIVERGING));
        }
        return fields;
    }
}
