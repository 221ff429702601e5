package org.meander.reduction.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.meander.api.Progress;
import org.meander.api.algebra.Matrix;
import org.meander.api.method.Tools;
import org.meander.api.model.Reduction;

/**
 * Samples until a model meets the tolerance on draws that played no part in it. Each round makes the smallest model that
 * fits all samples so far with a margin, and tries it on new draws, which join the samples if it fails.
 */
final class Training {
    private static final String STAGE = "sampling the parameters";

    /** The share of the tolerance that a model may use on its own samples, and on new ones. The rest is for unlucky draws. */
    private static final double ON_SAMPLES = 0.4;

    private static final double ON_NEW = 0.7;

    /** The spaces at first keep all of a state but this share of the tolerance. */
    private static final double KEPT = 0.02;

    /** Distances are found from differences of squares, so less than this is rounding. */
    private static final double FINEST = 5e-7;

    private static final int DRAWS = 8;
    private static final int MOST_ROUNDS = 25;

    /** The search ends after this many rounds without a better model. */
    private static final int PATIENCE = 6;

    /** The sizes of modes that are tried as the cut fall by this factor, from the tolerance on. */
    private static final double CUT_RATIO = Math.sqrt(2);

    private static final int CUTS = 24;

    private final Family family;
    private final AffineTerms terms;
    private final Sampler sampler;
    private final Probes probes;
    private final Tools tools;
    private final Progress progress;
    private final double tolerance;
    private final int draws;
    private final List<Projection> projections = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();

    /** @param modes for each epoch, the basis in the coordinates of its space, a mode to a row */
    record Model(List<SmallEpoch> epochs, List<Matrix> modes) {}

    /**
     * A model with its largest relative error, on new draws and on its own samples, among which are the hardest corners.
     *
     * @param samples how many it was made of
     */
    record Tested(Model model, int samples, int draws, double error) {}

    Training(Reduction.Request request, Family family, AffineTerms terms, Loads loads) {
        this.family = family;
        this.terms = terms;
        tolerance = request.tolerance();
        tools = request.tools();
        progress = request.progress();
        probes = Probes.of(request.problem());
        LoadCases loadCases = new LoadCases(request.inputs(), loads.hasBase(), family.random());
        draws = Math.max(DRAWS, loadCases.samplesToCoverAll());
        sampler = new Sampler(request, family, terms.epochs(), loads, loadCases);
        terms.epochs().forEach(epoch -> projections.add(new Projection(epoch, loads, tools, projections)));
    }

    /** The first model that meets the tolerance with its margin, or else the best. */
    Tested run() {
        double share = Math.max(FINEST, KEPT * tolerance);
        List<double[]> first = new ArrayList<>(family.corners(family.size()));
        first.add(family.ownValues());
        first.addAll(family.draw(draws - 3 + family.size() % 2 * 2));
        progress.update(STAGE, 0, first.size() + (long) draws);
        samples.addAll(sampler.solve(first, share));
        Tested best = null;
        for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++, idle++) {
            progress.update(STAGE, samples.size(), samples.size() + (long) draws);
            Model model = smallest();
            double onSamples = error(model, samples);
            if (onSamples > ON_SAMPLES * tolerance) {
                share = Math.max(FINEST, share / 3);
            }
            List<Sample> unseen = sampler.solve(family.draw(draws), share);
            Tested tested = new Tested(model, samples.size(), draws, Math.max(onSamples, error(model, unseen)));
            samples.addAll(unseen);
            if (best == null || tested.error() < best.error()) {
                best = tested;
                idle = -1;
            }
            if (tested.error() <= ON_NEW * tolerance) {
                break;
            }
        }
        progress.update(STAGE, samples.size(), samples.size());
        return Objects.requireNonNull(best);
    }

    /** The fine solves so far. */
    int solves() {
        return samples.size();
    }

    /** A model's basis in an epoch, on the nodes. */
    Matrix basis(Model model, int epoch) {
        Matrix modes = model.modes().get(epoch);
        Matrix space = sampler.spaces().get(epoch).basis().columns(0, modes.columns());
        Matrix basis = new Matrix(space.rows(), modes.rows());
        Products.add(tools, 1, space, modes.transposed(), basis);
        return basis;
    }

    /** Bisects for the coarsest cut that fits the samples, or takes the finest. */
    private Model smallest() {
        List<SnapshotSpace> spaces = sampler.spaces();
        SmallEpoch[] whole = new SmallEpoch[spaces.size()];
        SnapshotSpace.Modes[] modes = new SnapshotSpace.Modes[spaces.size()];
        tools.workers().forEach(whole.length, epoch -> {
            Matrix basis = spaces.get(epoch).basis();
            Matrix earlier =
                    epoch == 0 ? basis.columns(0, 0) : spaces.get(epoch - 1).basis();
            whole[epoch] = projections.get(epoch).on(basis, earlier, probes);
            modes[epoch] = spaces.get(epoch).modes();
        });
        int low = 0;
        int high = CUTS;
        while (low < high) {
            int middle = (low + high) / 2;
            if (error(cut(whole, modes, middle), samples) <= ON_SAMPLES * tolerance) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return cut(whole, modes, high);
    }

    private Model cut(SmallEpoch[] whole, SnapshotSpace.Modes[] modes, int cut) {
        double size = 4 * tolerance / Math.pow(CUT_RATIO, cut);
        List<Matrix> kept = IntStream.range(0, whole.length)
                .mapToObj(epoch -> modes[epoch].above(size * Math.sqrt(whole[epoch].end() - whole[epoch].first())))
                .toList();
        List<SmallEpoch> epochs = IntStream.range(0, whole.length)
                .mapToObj(epoch -> whole[epoch].on(
                        kept.get(epoch), epoch == 0 ? new Matrix(0, 0) : kept.get(epoch - 1), tools.kernel()))
                .toList();
        return new Model(epochs, kept);
    }

    private double error(Model model, List<Sample> against) {
        double[] errors = new double[against.size()];
        tools.workers()
                .forEach(
                        errors.length,
                        sample -> errors[sample] =
                                against.get(sample).error(model.epochs(), model.modes(), terms.weights()));
        return Arrays.stream(errors).max().orElse(0);
    }
}
