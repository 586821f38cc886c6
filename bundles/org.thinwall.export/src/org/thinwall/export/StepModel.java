package org.thinwall.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StepMarks;
import org.thinwall.exchange.StudyFile;
import org.thinwall.kernel.FaceStyle;
import org.thinwall.marks.Annotated;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.brep.Face;

/** The CAD file of a study as AP242, with its faces named and coloured by type, and its marks. */
final class StepModel {
    private static final String DATA = "\nDATA;\n";

    private StepModel() {}

    static byte[] of(StudyFile study, List<Annotated> parts, WorkerAnalyzer worker) throws IOException {
        List<FaceStyle> styles = parts.stream()
                .flatMap(part -> part.faces().stream()
                        .map(Face::getId)
                        .map(face -> new FaceStyle(StepMarks.faceName(part, face), FaceTypes.rgb(part.type(face)))))
                .toList();
        String text = new String(worker.annotate(study, styles), StandardCharsets.ISO_8859_1);
        return new StringBuilder(text)
                .insert(text.indexOf(DATA) + DATA.length(), StepMarks.comment(study.review()))
                .toString()
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
