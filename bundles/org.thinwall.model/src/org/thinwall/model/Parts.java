package org.thinwall.model;

import java.util.Optional;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.StageResult;

/** Questions asked of a part's results. */
public final class Parts {
    private Parts() {}

    /** The part's result of a kind, if a stage has made one. */
    public static <T extends StageResult> Optional<T> result(Part part, Class<T> kind) {
        return part.getResults().stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** The type of the face with this id, if the part was classified. */
    public static Optional<FaceType> faceType(Part part, int face) {
        return result(part, ShellResult.class)
                .map(ShellResult::getFaceTypes)
                .filter(types -> face >= 1 && face <= types.size())
                .map(types -> types.get(face - 1));
    }
}
