package org.thinwall.export;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.exchange.StudyFile;
import org.thinwall.marks.Annotated;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Parts;
import org.thinwall.model.Xmi;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.Study;

/** The EMF model of a study, with its marks, and the corrected types and openings in place of those found. */
final class XmiModel {
    private XmiModel() {}

    static byte[] of(StudyFile study, List<Annotated> parts) throws IOException {
        Study copy = EcoreUtil.copy(study.study());
        copy.setReview(EcoreUtil.copy(study.review()));
        for (int i = 0; i < parts.size(); i++) {
            Annotated part = parts.get(i);
            Parts.result(copy.getParts().get(i), ShellResult.class).ifPresent(shell -> correct(shell, part));
        }
        return Xmi.write(copy);
    }

    /** The list has a type for each face or for none, so a part that is no shell gets one only if all are marked. */
    private static void correct(ShellResult shell, Annotated part) {
        shell.setOpeningDirection(part.opening().orElse(null));
        List<FaceType> types = part.faces().stream()
                .flatMap(face ->
                        FaceTypes.named(part.type(face.getId()))
                                .or(() -> Parts.faceType(part.part(), face.getId()))
                                .stream())
                .toList();
        if (types.size() == part.faces().size()) {
            shell.getFaceTypes().clear();
            shell.getFaceTypes().addAll(types);
        }
    }
}
