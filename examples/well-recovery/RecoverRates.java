import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Models;
import org.meander.launcher.Embedded;

/** Finds the injector's rate in each of four periods from probe readings, by least squares. */
public final class RecoverRates {
    private static final int PERIODS = 4;
    private static final int MOST_SWEEPS = 10_000;

    private RecoverRates() {}

    /** The arguments are a model file and a {@code probes.csv} with the readings. */
    public static void main(String[] arguments) throws IOException {
        try (Embedded meander = Embedded.start();
                Model model = meander.service(Models.class).open(Path.of(arguments[0]))) {
            double[] readings = read(Path.of(arguments[1]), model.probes());
            double[] rates = fit(model, readings);
            for (int period = 0; period < PERIODS; period++) {
                System.out.printf(Locale.ROOT, "period %d: rate %.3f%n", period + 1, rates[period]);
            }
            double[] misfit = minus(readings, predict(model, rates));
            System.out.printf(Locale.ROOT, "misfit %.1e%n", Math.sqrt(dot(misfit, misfit) / misfit.length));
        }
    }

    /** The histories of all probes, one after another, for a rate in each period. */
    private static double[] predict(Model model, double[] rates) {
        double end = model.mesh().time().end();
        Answer answer = model.solve(model.scenario().withRate("injector", t -> rates[(int) (t / end * PERIODS)]));
        return model.probes().stream()
                .flatMapToDouble(probe -> Arrays.stream(answer.history(probe)))
                .toArray();
    }

    /** Coordinate descent that keeps the rates from going negative. The probes are linear in the rates. */
    private static double[] fit(Model model, double[] readings) {
        double[] shutIn = predict(model, new double[PERIODS]);
        double[][] effects = IntStream.range(0, PERIODS)
                .parallel() // A model is safe for several threads.
                .mapToObj(period -> minus(predict(model, unit(period)), shutIn))
                .toArray(double[][]::new);
        double[] rates = new double[PERIODS];
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > 1e-8; sweep++) {
            double[] before = rates.clone();
            for (int period = 0; period < PERIODS; period++) {
                double[] misfit = minus(readings, predict(model, rates));
                double[] effect = effects[period];
                rates[period] = Math.max(0, rates[period] + dot(effect, misfit) / dot(effect, effect));
            }
            double[] step = minus(rates, before);
            change = Math.sqrt(dot(step, step));
        }
        return rates;
    }

    /** The columns of the probes, one after another. */
    private static double[] read(Path table, List<String> probes) throws IOException {
        List<String[]> rows =
                Files.readAllLines(table).stream().map(line -> line.split(",")).toList();
        return probes.stream()
                .map(List.of(rows.get(0))::indexOf)
                .flatMapToDouble(column -> rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[column])))
                .toArray();
    }

    private static double[] unit(int period) {
        double[] rates = new double[PERIODS];
        rates[period] = 1;
        return rates;
    }

    private static double[] minus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
