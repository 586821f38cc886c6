package org.thinwall.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.thinwall.analysis.Stages;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that mesh. Each stands for a setting. */
final class MeshOptions {
    static final String DENSE = "dense-mesh";
    static final String SHELL = "shell-mesh";

    @Option(names = "--shell", description = "Makes a shell mesh, and not a solid one.")
    boolean shell;

    @Option(
            names = "--thickness",
            paramLabel = "MM",
            description = "With --shell: the file is a mid-surface already, and its walls are this thick.")
    Optional<String> thickness = Optional.empty();

    @Option(names = "--size", paramLabel = "MM", description = "The size of an element. The default follows the walls.")
    Optional<String> size = Optional.empty();

    @Option(names = "--layers", paramLabel = "N", description = "The elements through a wall.")
    Optional<String> layers = Optional.empty();

    @Option(names = "--order", paramLabel = "N", description = "1 for linear elements; the default is 2.")
    Optional<String> order = Optional.empty();

    @Mixin
    SettingOptions how = new SettingOptions();

    String stage() {
        return shell ? SHELL : "mesh";
    }

    /** The name of the files of the mesh. */
    String stem() {
        return shell ? "shell" : "solid";
    }

    /** Fails at once if a value is wrong. */
    Map<String, String> settings() throws IOException {
        Map<String, String> settings = new HashMap<>(how.settings());
        size.ifPresent(value -> settings.put("meshSize", value));
        layers.ifPresent(value -> settings.put("meshLayers", value));
        order.ifPresent(value -> settings.put("meshOrder", value));
        thickness.ifPresent(value -> settings.put(GivenSurface.THICKNESS.name(), value));
        double given = Settings.of(Stages.installed().settings(), settings)
                .get(GivenSurface.THICKNESS)
                .value();
        if (thickness.isPresent() && given == 0) {
            throw new IllegalArgumentException("--thickness must be more than 0");
        }
        if (given > 0 && !shell) {
            throw new IllegalArgumentException("a file of surfaces has no solid to mesh; add --shell");
        }
        return settings;
    }
}
