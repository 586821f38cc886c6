package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thinwall.analysis.Analyzer;
import org.thinwall.analysis.Stages;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.SettingsFile;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import picocli.CommandLine.Option;

/** The options that say with which settings, and in which process, the stages run. */
final class SettingOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Changes a setting. 'thinwall settings' lists them.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Option(names = "--settings", paramLabel = "FILE", description = "Reads settings from a file. --set overrides it.")
    Optional<Path> file = Optional.empty();

    @Option(names = "--fuse", description = "Joins solids that touch, before any stage runs.")
    boolean fuse;

    @Option(names = "--in-process", description = "Uses no worker, so that a Java debugger reaches the algorithms.")
    boolean inProcess;

    /** Fails at once if one is wrong. */
    Map<String, String> settings() throws IOException {
        List<Setting<?>> known = Stages.installed().settings();
        Map<String, String> settings =
                Settings.withOwnNames(known, file.isPresent() ? SettingsFile.read(file.get()) : Map.of());
        settings.putAll(Settings.withOwnNames(known, changes));
        if (fuse) {
            settings.put("fuse", "true");
        }
        Settings.of(known, settings);
        return settings;
    }

    boolean changesAny() {
        return !changes.isEmpty() || file.isPresent() || fuse;
    }

    Analyzer analyzer() {
        return inProcess ? Analyzer.inProcess() : new WorkerAnalyzer();
    }
}
