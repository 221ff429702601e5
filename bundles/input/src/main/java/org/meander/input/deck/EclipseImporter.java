package org.meander.input.deck;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.algebra.Lattice;
import org.meander.api.input.DeckImporter;
import org.meander.input.grdecl.Deck;
import org.meander.input.grdecl.DeckGrid;
import org.meander.input.grdecl.Keywords;
import org.meander.input.text.Limits;
import org.meander.input.text.TextFile;
import org.meander.support.input.Wording;
import org.osgi.service.component.annotations.Component;

/** Reads a deck, plays its schedule, and writes the case. */
@Component(service = DeckImporter.class)
public final class EclipseImporter implements DeckImporter {
    /** What the reader of cases takes. */
    private static final int LARGEST_CASE = 4 << 20;

    private static final Set<String> ARRAYS = Stream.of(
                    DeckGrid.ARRAYS,
                    Rock.ARRAYS,
                    Keywords.MULTIPLIERS,
                    Keywords.names("PRESSURE PVTNUM ROCKNUM EQLNUM"))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    @Override
    public Map<String, Object> importDeck(Path path, Path caseFile, boolean force, Progress progress) {
        Limits.fileSize(path, InputException::new);
        refuseToReplace(path, caseFile);
        CaseFolder folder = new CaseFolder(caseFile);

        Deck deck = Deck.read(path, ARRAYS, Deck.Scope.WHOLE);
        Remarks remarks = new Remarks();
        Omissions.report(deck, remarks);
        deck.warnings().forEach(remarks::warn);
        Reservoir reservoir = Reservoir.of(deck, remarks);
        Schedule schedule = new Schedule(reservoir, remarks);
        PressureRange.check(reservoir, schedule, remarks);

        ArrayFiles arrays = new ArrayFiles(folder.arrays(), deck.cells());
        byte[] text =
                CaseText.of(reservoir, schedule, remarks.warnings(), arrays).getBytes(StandardCharsets.UTF_8);
        if (text.length > LARGEST_CASE) {
            throw deck.error("its case would be larger than the limit of " + Wording.bytes(LARGEST_CASE)
                    + "; shorten the schedule");
        }
        List<Path> written = folder.write(out -> out.write(text), arrays.files(), force);

        remarks.warnings().forEach(progress::warn);
        remarks.notes().forEach(progress::note);
        return summary(caseFile, written, reservoir, schedule, remarks);
    }

    private static void refuseToReplace(Path deck, Path caseFile) {
        try {
            if (Files.exists(caseFile) && Files.isSameFile(deck, caseFile)) {
                throw new InputException(caseFile + " is the deck itself; name another case with --out");
            }
        } catch (IOException e) {
            throw TextFile.unreadable(caseFile, e);
        }
    }

    private static Map<String, Object> summary(
            Path caseFile, List<Path> arrays, Reservoir reservoir, Schedule schedule, Remarks remarks) {
        Lattice cells = reservoir.grid().cells();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("case", caseFile.toString());
        summary.put("arrays", arrays.stream().map(Path::toString).toList());
        summary.put("units", reservoir.units().name());
        summary.put("phase", reservoir.fluid().name());
        summary.put("cells", List.of(cells.nx(), cells.ny(), cells.nz()));
        summary.put("active_cells", reservoir.rock().activeCells().count());
        summary.put("wells", schedule.wells().stream().map(WellHistory::name).toList());
        summary.put("steps", schedule.steps().size());
        summary.put("end", Double.valueOf(Yaml.exact(schedule.end())));
        summary.put("warnings", remarks.warnings());
        return summary;
    }
}
