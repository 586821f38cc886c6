package org.thinwall.cli;

import org.thinwall.analysis.Stages;
import org.thinwall.stage.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the settings. */
@Command(name = "settings", description = "Lists the settings with their defaults, as a file for --settings.")
final class SettingsCommand implements Runnable {
    @Option(names = "--markdown", description = "Prints a table, as in docs/settings.md.")
    boolean markdown;

    @Mixin
    Console console = new Console();

    @Override
    public void run() {
        if (markdown) {
            console.out().println("| setting | default | unit | symbol | meaning |\n|---|---|---|---|---|");
        }
        for (Setting<?> setting : Stages.installed().settings()) {
            String unit = setting.unit().isEmpty() ? "" : "  # " + setting.unit();
            console.out()
                    .println(
                            markdown
                                    ? "| `" + setting.name() + "` | " + setting.defaultText() + " | " + setting.unit()
                                            + " | " + setting.symbol() + " | " + setting.description() + " |"
                                    : "# " + setting.description() + "\n" + setting.name() + " = "
                                            + setting.defaultText() + unit + "\n");
        }
    }
}
