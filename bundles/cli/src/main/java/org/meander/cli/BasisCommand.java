package org.meander.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.meander.api.result.Result;
import org.meander.api.run.BasisChoice;
import org.meander.api.run.Job;
import org.meander.api.run.Meander;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code meander basis}. */
@Command(name = "basis", description = "Write one basis function, with its decay in space and in time.")
final class BasisCommand implements Subcommand {
    private static final int COLUMN = 12;

    @Parameters(paramLabel = "CASE", description = "The case file, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--block",
            order = 1,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "I,J[,K]",
            description = "The function's block, counted from 1 along each axis. Default: the middle one.")
    private List<Integer> block = new ArrayList<>();

    @Option(names = "--slab", order = 2, paramLabel = "N", description = "Its slab, counted from 1. Default: 1.")
    private int slab = 1;

    @Option(
            names = "--function",
            order = 3,
            paramLabel = "N",
            description = "Its place among the functions of that block and slab. Default: 1.")
    private int function = 1;

    @Option(
            names = "--out",
            order = 4,
            paramLabel = "DIR",
            description = "The folder of the results. Default: out/NAME/basis for NAME.yaml.")
    private @Nullable Path out;

    @Mixin
    private JobOptions options;

    @Override
    public void run(Console console) {
        Path folder = out == null ? JobOptions.folder(null, file).resolve("basis") : out;
        Job job = options.job(console, file).out(console.resolve(folder));
        Result result = console.service(Meander.class).basis(job, new BasisChoice(block, slab, function));
        if (options.json()) {
            console.printJson(result.summary());
            return;
        }
        SummaryView summary = new SummaryView(result.summary());
        console.print(result.title() + ": " + summary.in("services").text("basis") + " function of "
                + summary.in("function").pairs(1, "") + "\n" + table(summary.in("decay")) + "Results are in "
                + folder + "\n");
    }

    private static String table(SummaryView decay) {
        List<?> space = decay.list("space");
        List<?> time = decay.list("time");
        StringBuilder text = new StringBuilder("Share of its L2 norm in each layer:\n");
        text.append(row("layer", "in space", "in time"));
        for (int layer = 0; layer < Math.max(space.size(), time.size()); layer++) {
            text.append(row(Integer.toString(layer), share(space, layer), share(time, layer)));
        }
        return text.toString();
    }

    private static String row(String layer, String space, String time) {
        return ("  " + ResultText.pad(layer, COLUMN) + ResultText.pad(space, COLUMN) + time).stripTrailing() + "\n";
    }

    private static String share(List<?> shares, int layer) {
        return layer < shares.size() && shares.get(layer) instanceof Number share
                ? String.format(Locale.ROOT, "%.2e", share.doubleValue())
                : "";
    }
}
