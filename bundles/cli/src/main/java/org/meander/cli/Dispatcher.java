package org.meander.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.meander.api.Commands;
import org.meander.api.InputException;
import org.meander.api.SolveException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs its command, and turns a failure into one message and an exit status. */
public final class Dispatcher implements Commands {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    /** The options that take a value and may stand before the command's name. */
    private static final Set<String> WITH_VALUE = Set.of("--plugins", "--threads", "--set", "--out");

    private final Services services;
    private final String version;

    public Dispatcher(Services services, String version) {
        this.services = services;
        this.version = version;
    }

    @Override
    public int execute(List<String> arguments, Path directory, PrintStream out, PrintStream err, boolean terminal) {
        ProgressDisplay progress = new ProgressDisplay(err, terminal, System::nanoTime);
        try {
            return dispatch(new ArrayList<>(arguments), new Console(services, directory, out, err, progress));
        } catch (ParameterException e) {
            err.println("meander: " + explain(e));
            return BAD_INPUT;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            progress.clear();
            err.println("meander: " + explain(e));
            if (Boolean.getBoolean("meander.trace")) {
                e.printStackTrace(err);
            }
            return e instanceof InputException ? BAD_INPUT : FAILED;
        } finally {
            progress.clear();
            out.flush();
        }
    }

    private int dispatch(List<String> words, Console console) {
        int at = 0;
        while (at < words.size() && words.get(at).startsWith("-")) {
            at += WITH_VALUE.contains(words.get(at)) ? 2 : 1;
        }
        if (at < words.size() && words.get(at).equals("help")) {
            words.remove(at);
            words.add("--help");
            return dispatch(words, console);
        }
        boolean named = at < words.size() && Subcommands.NAMES.contains(words.get(at));
        if (!named && (words.equals(List.of("--version")) || words.equals(List.of("-V")))) {
            return printVersion(console);
        }
        CommonOptions common = new CommonOptions();
        CommandLine parser = named ? parser(words.remove(at), common) : mainParser(common);
        parser.parseArgs(words.toArray(new String[0]));
        if (common.version) {
            return printVersion(console);
        }
        if (common.help || !named) {
            (common.help ? console.out() : console.err()).print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return common.help ? 0 : BAD_INPUT;
        }
        if (!common.plugins.isEmpty()) {
            throw new InputException(
                    "--plugins is for the start of Meander; in a running container, install the bundles");
        }
        console.progress().quiet(common.quiet);
        parser.<Subcommand>getCommand().run(console);
        return 0;
    }

    private int printVersion(Console console) {
        console.out().println("meander " + version);
        return 0;
    }

    private static CommandLine parser(String name, CommonOptions common) {
        return configure(new CommandLine(Subcommands.create(name)), common).setCommandName("meander " + name);
    }

    /** Every command with all the options that it takes. */
    static CommandLine allCommands() {
        CommandLine all = mainParser(new CommonOptions());
        all.getSubcommands().values().forEach(command -> configure(command, new CommonOptions()));
        return all;
    }

    private static CommandLine mainParser(CommonOptions common) {
        CommandLine parser = new CommandLine(new MainCommand());
        Subcommands.NAMES.forEach(name -> parser.addSubcommand(name, Subcommands.create(name)));
        return configure(parser, common);
    }

    private static CommandLine configure(CommandLine parser, CommonOptions common) {
        parser.addMixin("common", common)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100);
        parser.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(28);
        return parser;
    }

    private static String explain(ParameterException e) {
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            boolean command = !unmatched.isUnknownOption()
                    && !e.getCommandLine().getSubcommands().isEmpty();
            String kind = unmatched.isUnknownOption()
                    ? "unknown option"
                    : command ? "unknown command" : "unexpected argument";
            List<String> near = unmatched.getSuggestions();
            message = kind + " '" + unmatched.getUnmatched().get(0) + "'"
                    + (near.isEmpty() ? "" : " (did you mean '" + near.get(0) + "'?)");
        }
        return message + "; see '" + e.getCommandLine().getCommandName() + " --help'";
    }

    private static String explain(Throwable failure) {
        if (failure instanceof CancellationException || Thread.currentThread().isInterrupted()) {
            return "cancelled";
        }
        if (failure instanceof InputException || failure instanceof SolveException) {
            return String.valueOf(failure.getMessage());
        }
        return "failed: " + failure + "; MEANDER_OPTS=-Dmeander.trace=true shows where";
    }
}
