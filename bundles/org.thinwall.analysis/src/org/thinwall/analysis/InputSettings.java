package org.thinwall.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thinwall.exchange.StudyFile;
import org.thinwall.kernel.Reading;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Study;
import org.thinwall.stage.GivenSurface;
import org.thinwall.stage.Setting;
import org.thinwall.stage.Settings;
import org.thinwall.stage.Toggle;
import org.thinwall.stage.WorkFolder;

/** The settings that decide what a CAD file is read as, and so which parts a study has. */
final class InputSettings {
    private static final Toggle FUSE =
            new Toggle("fuse", false, "Whether solids that touch are joined before any stage runs.");

    static final List<Setting<?>> ALL = List.of(FUSE, GivenSurface.THICKNESS);

    private InputSettings() {}

    /** Fails with a message for users if one of them is wrong. */
    static Reading reading(Map<String, String> changes) {
        Map<String, String> own = new HashMap<>(changes);
        own.keySet()
                .removeIf(
                        name -> ALL.stream().noneMatch(setting -> setting.name().equalsIgnoreCase(name)));
        Settings settings = Settings.of(ALL, own);
        if (settings.get(GivenSurface.THICKNESS).value() > 0) {
            return Reading.MIDSURFACE;
        }
        return settings.get(FUSE) ? Reading.FUSED_SOLIDS : Reading.SOLIDS;
    }

    static Reading reading(Study study) {
        return reading(Parts.ownSettings(study));
    }

    /** Whether a job would find other parts in a study's CAD file than the study has. */
    static boolean changeParts(StudyFile earlier, Job job) {
        return reading(earlier.study()) != reading(job.settings());
    }

    /** Runs a job on the CAD file within a study. */
    static StudyFile readAgain(StudyFile earlier, Job job, Analyzer analyzer, Consumer<String> progress)
            throws IOException {
        try (WorkFolder folder = WorkFolder.create()) {
            Path copy = Files.write(
                    folder.path().resolve("source"), earlier.source().readAllBytes());
            StudyFile study =
                    analyzer.analyze(new Job(copy, job.only(), job.settings(), job.marks(), job.surface()), progress);
            study.study().setSource(earlier.study().getSource());
            return study;
        }
    }
}
