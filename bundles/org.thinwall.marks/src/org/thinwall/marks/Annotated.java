package org.thinwall.marks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MarkKind;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;

/** A part with its corrections applied. */
public final class Annotated {
    private final Answers answers;
    private final PartReview review;
    private final Map<Integer, Mark> types;
    private final Map<Integer, Mark> ribs;

    public Annotated(Answers answers, PartReview review) {
        this.answers = answers;
        this.review = review;
        types = Marks.byFace(review, Topic.TYPE);
        ribs = Marks.byFace(review, Topic.RIB);
    }

    public Part part() {
        return answers.part();
    }

    public List<Face> faces() {
        return part().getSolid().getFaces();
    }

    public PartReview review() {
        return review;
    }

    public Answers answers() {
        return answers;
    }

    /** The name of a face's type, or {@code FaceTypes.NONE}. */
    public String type(int face) {
        Mark mark = types.get(face);
        return mark == null ? answers.on(Topic.TYPE, face).text() : mark.getType();
    }

    public boolean isRib(int face) {
        Mark mark = ribs.get(face);
        return mark == null ? answers.isRib(face) : mark.getKind() == MarkKind.MISSED_RIB;
    }

    /** Empty if none was found, or if it is marked wrong with no other given. */
    public Optional<Vec3> opening() {
        Mark mark = Marks.byFace(review, Topic.OPENING).get(0);
        return mark == null ? answers.openingDirection() : Optional.ofNullable(mark.getDirection());
    }

    public List<Mark> marks(int face) {
        return Stream.of(types, ribs)
                .flatMap(marks -> Stream.ofNullable(marks.get(face)))
                .toList();
    }

    /** The notes on a face, each once. */
    public String notes(int face) {
        return marks(face).stream()
                .map(Mark::getNote)
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
