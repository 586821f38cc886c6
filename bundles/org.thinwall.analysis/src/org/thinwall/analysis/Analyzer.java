package org.thinwall.analysis;

import java.io.IOException;
import java.util.function.Consumer;
import org.thinwall.exchange.StudyFile;

/** Runs jobs, one at a time. A stage that fails says so in its result, and the study keeps its trace. */
public interface Analyzer extends AutoCloseable {
    /**
     * Analyses a file.
     *
     * @param progress told what is being done, on the calling thread
     * @throws org.thinwall.exchange.FileException if the file cannot be read
     * @throws IllegalArgumentException with a message for users, if the job names a wrong stage or setting
     * @throws java.util.concurrent.CancellationException if the analyzer was cancelled meanwhile
     */
    StudyFile analyze(Job job, Consumer<String> progress) throws IOException;

    /** Runs a job's stages on the solids of a study, which stays as it is. By default they run in this process. */
    default StudyFile repeat(StudyFile earlier, Job job, Consumer<String> progress) throws IOException {
        if (InputSettings.changeParts(earlier, job)) {
            return InputSettings.readAgain(earlier, job, this, progress);
        }
        StudyBuilder builder = StudyBuilder.repeating(earlier, job, progress);
        try (Pipeline pipeline = new Pipeline(Stages.installed(), builder, () -> {})) {
            pipeline.repeat(job, builder.parts(), earlier.source().readAllBytes(), Restart.BEGINNING);
        }
        return builder.build();
    }

    @Override
    default void close() {}

    /** Works in this process, where a Java debugger reaches the algorithms and a crash of the kernel ends all. */
    static Analyzer inProcess() {
        return (job, progress) -> {
            StudyBuilder builder = StudyBuilder.reading(job, progress);
            try (Pipeline pipeline = new Pipeline(Stages.installed(), builder, () -> {})) {
                pipeline.read(builder.job());
            }
            return builder.build();
        };
    }
}
