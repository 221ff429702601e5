package org.meander.cli;

import org.meander.api.run.Inventory;
import org.meander.api.run.Meander;
import picocli.CommandLine.Command;

/** {@code meander services}. */
@Command(name = "services", description = "List the providers by kind, with their bundles and options.")
final class ServicesCommand implements Subcommand {
    @Override
    public void run(Console console) {
        Inventory inventory = console.service(Meander.class).services();
        int width = inventory.providers().stream()
                        .mapToInt(item -> item.name().length())
                        .max()
                        .orElse(0)
                + 2;
        StringBuilder text = new StringBuilder();
        String kind = "";
        for (Inventory.Item item : inventory.providers()) {
            if (!item.kind().equals(kind)) {
                kind = item.kind();
                text.append(kind).append('\n');
            }
            text.append(item.byDefault() ? "  * " : "    ")
                    .append(ResultText.pad(item.name(), width))
                    .append(item.bundle())
                    .append('\n');
            if (item.unavailable() != null) {
                text.append("        unavailable: ").append(item.unavailable()).append('\n');
            }
            item.options()
                    .forEach(option -> text.append("        " + option.key() + " [" + option.fallback() + "]: "
                            + option.description() + "\n"));
        }
        text.append("\n* is used unless the case names another under method. Options show their [default].\n");
        if (!inventory.problems().isEmpty()) {
            text.append("\nproblems\n");
            inventory
                    .problems()
                    .forEach(problem -> text.append("    ").append(problem).append('\n'));
        }
        console.print(text.toString());
    }
}
