import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meander.api.query.Answer;
import org.meander.api.query.Model;
import org.meander.api.query.Models;
import org.meander.api.query.Scenario;
import org.meander.launcher.Embedded;

/**
 * The Java side of queries.py. It takes a model, what varies, and a file with a line for each scenario. For each line of its
 * input it answers them all, and prints the seconds and the sum of the histories. After "checked" it also asks for every
 * answer's bound and warnings, as Python always does.
 */
final class Queries {
    private Queries() {}

    public static void main(String[] arguments) throws IOException {
        String varied = arguments[1];
        List<String> lines = Files.readAllLines(Path.of(arguments[2]));
        double[][] numbers = lines.stream()
                .filter(line -> !varied.equals("source"))
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try (Embedded meander = Embedded.start();
                Model model = meander.service(Models.class).open(Path.of(arguments[0]))) {
            Scenario own = model.scenario();
            for (String request = input.readLine(); request != null; request = input.readLine()) {
                long start = System.nanoTime();
                List<Scenario> scenarios = IntStream.range(0, lines.size())
                        .mapToObj(row -> switch (varied) {
                            case "source" -> own.withSource(lines.get(row));
                            case "rates" -> own.withRates("injector", numbers[row]);
                            default -> own.withParameter("fracture", numbers[row][0]);
                        })
                        .toList();
                double sum = sum(model, model.solve(scenarios), request.equals("checked"));
                System.out.println((System.nanoTime() - start) / 1e9 + " " + sum);
            }
        }
    }

    private static double sum(Model model, List<Answer> answers, boolean checked) {
        double sum = 0;
        for (Answer answer : answers) {
            for (String probe : model.probes()) {
                for (double value : answer.history(probe)) {
                    sum += value;
                }
            }
            if (checked) {
                answer.bound();
                answer.warnings().forEach(System.err::println);
            }
        }
        return sum;
    }
}
