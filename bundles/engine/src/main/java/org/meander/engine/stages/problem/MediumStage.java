package org.meander.engine.stages.problem;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.IntStream;
import org.meander.api.ContentKey;
import org.meander.api.Feature;
import org.meander.api.InputException;
import org.meander.api.Progress;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.CoefficientModel;
import org.meander.api.problem.Conductivity;
import org.meander.api.problem.Grid;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;
import org.meander.engine.cache.StageKey;
import org.meander.engine.job.Session;
import org.meander.engine.providers.Kind;
import org.meander.engine.providers.Offer;
import org.meander.engine.providers.ProviderFailure;
import org.meander.support.input.Wording;

/** A provider's medium, with its values checked and with a record of the data files that went into it. */
public final class MediumStage implements Medium {
    /** A medium does not say what it holds; it is charged this many arrays of cells, and one for each file. */
    private static final int ARRAYS = 8;

    private final Offer<CoefficientModel> model;
    private final Grid grid;
    private final Medium medium;
    private final ContentKey key;
    private final Sources sources;
    private final Set<Integer> checkedSteps = ConcurrentHashMap.newKeySet();
    private final boolean zeroAllowed;
    private final Changes changes = new Changes(this);

    /** One reading of a field from a file. */
    public record Reading(Setting field, double time, ContentKey values, DoubleSummaryStatistics statistics) {}

    private MediumStage(Offer<CoefficientModel> model, Grid grid, Medium medium, Sources sources) {
        this.model = model;
        this.grid = grid;
        this.medium = Objects.requireNonNull(medium, "it returned no medium");
        this.key = Objects.requireNonNull(medium.key(), "its medium has no key");
        this.sources = sources;
        zeroAllowed = model.get().supports(Feature.ZERO_COEFFICIENTS);
        check(medium.capacity(), "capacity");
        medium.reaction().ifPresent(values -> check(values, "reaction"));
        medium.multipliers().forEach(values -> check(values, "multiplier"));
    }

    static MediumStage build(Session session, StageKey key, Offer<CoefficientModel> model, Setting root, Mesh mesh) {
        Sources sources = new Sources(session.catalog().first(Kind.FIELDS).get(), session);
        MediumStage stage = session.catalog()
                .call(
                        model,
                        provider -> new MediumStage(
                                model, mesh.grid(), provider.build(root, mesh, sources, sources), sources));
        sources.listener = Progress.NONE;
        session.cache()
                .put(key, stage, (long) Double.BYTES * mesh.grid().cells().size() * (ARRAYS + sources.readings.size()));
        return stage;
    }

    /** The cached medium, if its files still give the same values: one of them may include a file that the key misses. */
    static Optional<MediumStage> find(Session session, StageKey key, Mesh mesh) {
        Optional<MediumStage> found =
                session.cache().get(key, MediumStage.class).filter(stage -> stage.sources.unchanged(mesh.grid()));
        found.ifPresent(stage -> {
            stage.sources.notes.forEach(session::note);
            stage.sources.warnings.forEach(session::warn);
        });
        return found;
    }

    Changes changes() {
        return changes;
    }

    /** The cells for which a file has no data, in a new set. */
    BitSet gaps() {
        return sources.gaps();
    }

    public List<Reading> readings() {
        return List.copyOf(sources.readings);
    }

    @Override
    public double[] capacity() {
        return medium.capacity();
    }

    @Override
    public Conductivity conductivity(int step) {
        try {
            Conductivity conductivity = medium.conductivity(step);
            if (!checkedSteps.contains(step)) {
                IntStream.range(0, grid.dimension())
                        .mapToObj(conductivity::along)
                        .distinct()
                        .forEach(values -> check(values, "conductivity"));
                checkedSteps.add(step);
            }
            return conductivity;
        } catch (InputException | ProviderFailure | CancellationException known) {
            throw known;
        } catch (RuntimeException | LinkageError e) {
            throw new ProviderFailure(model, "failed: " + e, e);
        }
    }

    @Override
    public Optional<double[]> reaction() {
        return medium.reaction();
    }

    @Override
    public List<double[]> multipliers() {
        return medium.multipliers();
    }

    @Override
    public ContentKey key() {
        return key;
    }

    private void check(double[] values, String name) {
        if (values.length != grid.cells().size()) {
            throw new ProviderFailure(
                    model,
                    "gave " + values.length + " values of the " + name + " for "
                            + grid.cells().size() + " cells");
        }
        for (int cell = 0; cell < values.length; cell++) {
            if (!(values[cell] > 0 && values[cell] < Double.POSITIVE_INFINITY) && !(zeroAllowed && values[cell] == 0)) {
                throw new ProviderFailure(
                        model, "gave a " + name + " of " + values[cell] + " in " + Wording.cell(grid, cell));
            }
        }
    }

    /** Stands between the model and the field reader. It lets go of the job after the build, since the medium may keep it. */
    private static final class Sources implements FieldReader, Progress {
        final List<Reading> readings = new CopyOnWriteArrayList<>();
        final Set<String> notes = new CopyOnWriteArraySet<>();
        final Set<String> warnings = new CopyOnWriteArraySet<>();
        private final BitSet gaps = new BitSet();
        private final FieldReader reader;
        volatile Progress listener;

        Sources(FieldReader reader, Progress listener) {
            this.reader = reader;
            this.listener = listener;
        }

        @Override
        public double[] read(Setting field, Grid grid, double time, Progress progress) {
            return noted(field, grid, time, reader.read(field, grid, time, progress));
        }

        @Override
        public double[] readWithGaps(Setting field, Grid grid, double time, Progress progress) {
            return noted(field, grid, time, reader.readWithGaps(field, grid, time, progress));
        }

        synchronized BitSet gaps() {
            return (BitSet) gaps.clone();
        }

        private synchronized double[] noted(Setting field, Grid grid, double time, double[] values) {
            for (int cell = 0; cell < values.length; cell++) {
                if (Double.isNaN(values[cell]) && grid.active(cell)) {
                    gaps.set(cell);
                }
            }
            if (field.isMapping()
                    && readings.stream().noneMatch(reading -> reading.field().equals(field))) {
                readings.add(new Reading(field, time, keyOf(values), CaseSummary.statistics(grid, values)));
            }
            return values;
        }

        boolean unchanged(Grid grid) {
            try {
                return readings.stream()
                        .allMatch(reading -> keyOf(
                                        reader.readWithGaps(reading.field(), grid, reading.time(), Progress.NONE))
                                .equals(reading.values()));
            } catch (InputException e) {
                // Building again reports this against the present case.
                return false;
            }
        }

        @Override
        public void update(String stage, long done, long total) {
            listener.update(stage, done, total);
        }

        @Override
        public void note(String message) {
            notes.add(message);
            listener.note(message);
        }

        @Override
        public void warn(String message) {
            warnings.add(message);
            listener.warn(message);
        }

        private static ContentKey keyOf(double[] values) {
            return ContentKey.of("field").add(values).build();
        }
    }
}
