package org.thinwall.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Annotated;

/** The formats of an annotated model. */
public enum Format {
    STEP("STEP AP242", ".step", ".stp"),
    GLB("glTF binary", ".glb"),
    CSV("CSV table", ".csv"),
    JSON("JSON table", ".json"),
    SEG("Labels for machine learning", ".seg"),
    XMI("EMF model", ".xmi"),
    HTML("HTML report", ".html", ".htm");

    private final String title;
    private final String endings;

    Format(String title, String... endings) {
        this.title = title;
        this.endings = String.join(" ", endings);
    }

    public String title() {
        return title;
    }

    /** The usual ending of a file's name, with its dot. */
    public String extension() {
        return endings.replaceFirst(" .*", "");
    }

    /**
     * The format that a file's name ends in.
     *
     * @throws IllegalArgumentException with a message for users, if there is none
     */
    public static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> Stream.of(format.endings.split(" ", -1)).anyMatch(name::endsWith))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("the name " + file + " ends in no known format; they are "
                                + Stream.of(values()).map(Format::extension).collect(Collectors.joining(", "))));
    }

    /** Only STEP starts the worker, and only HTML needs a display. */
    public void write(StudyFile study, Path file, WorkerAnalyzer worker) throws FileException {
        List<Annotated> parts = study.annotated();
        if (this == SEG) {
            AtomicFile.write(
                    file.resolveSibling(PartFolder.stem(file) + ".classes.txt"),
                    out -> out.write(utf8(FaceTable.classes())));
        }
        AtomicFile.write(
                file,
                out -> out.write(
                        switch (this) {
                            case STEP -> StepModel.of(study, parts, worker);
                            case GLB -> new Glb(parts).bytes();
                            case CSV -> utf8(FaceTable.csv(parts));
                            case JSON -> utf8(FaceTable.json(parts));
                            case SEG -> utf8(FaceTable.labels(parts));
                            case XMI -> XmiModel.of(study, parts);
                            case HTML -> utf8(HtmlReport.of(study.study(), parts));
                        }));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
