package org.thinwall.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.analysis.WorkerAnalyzer;
import org.thinwall.exchange.StepMarks;
import org.thinwall.exchange.StudyFile;
import org.thinwall.kernel.FaceStyle;
import org.thinwall.marks.Annotated;
import org.thinwall.marks.Choices;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.brep.Face;
import org.thinwall.model.sets.FaceNames;
import org.thinwall.model.study.MeshChoiceKind;

/** The CAD file of a study as AP242, with its marks. Faces are coloured by type, and named so unless named before. */
final class StepModel {
    private static final String DATA = "\nDATA;\n";

    private StepModel() {}

    static byte[] of(StudyFile study, List<Annotated> parts, WorkerAnalyzer worker) throws IOException {
        List<FaceStyle> styles = parts.stream().flatMap(StepModel::styles).toList();
        String text = new String(worker.annotate(study, styles), StandardCharsets.ISO_8859_1);
        return new StringBuilder(text)
                .insert(text.indexOf(DATA) + DATA.length(), StepMarks.comment(study.review()))
                .toString()
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** STEP has one name for a face. That from the CAD file comes first, and the comment holds all of the analyst's. */
    private static Stream<FaceStyle> styles(Annotated part) {
        Map<Integer, String> names = FaceNames.given(part.part().getSolid());
        Choices.ofKind(part.review(), MeshChoiceKind.NAME)
                .forEach(choice -> names.putIfAbsent(choice.getFace(), choice.getName()));
        return part.faces().stream()
                .map(Face::getId)
                .map(face -> new FaceStyle(
                        names.getOrDefault(face, StepMarks.faceName(part, face)), FaceTypes.rgb(part.type(face))));
    }
}
