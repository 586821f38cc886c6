package org.thinwall.marks;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Texts;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MarkKind;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.ReviewState;
import org.thinwall.model.study.StudyFactory;

/** Edits a copy of a review, on one of its parts. */
public final class Marker {
    private final Review review;
    private final PartReview edited;
    private final Answers answers;
    private final String author;
    private final String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();

    /** Takes the index of the part, from 0, and what the algorithms say about it. */
    public Marker(Review original, int part, Answers answers, String author) {
        review = EcoreUtil.copy(original);
        edited = review.getParts().get(part);
        this.answers = answers;
        this.author = Texts.line(author);
    }

    /** Who is at work, unless they give another name. */
    public static String user() {
        return Optional.ofNullable(System.getenv("THINWALL_AUTHOR")).orElse(System.getProperty("user.name"));
    }

    public Review result() {
        return review;
    }

    /** Edits the choices for the mesh, in the same copy. */
    public Chooser chooser() {
        return new Chooser(edited, answers.part(), author, time);
    }

    /** Gives faces their right type. Those that have it already are confirmed. */
    public List<Mark> setType(Collection<Integer> faces, FaceType type) {
        List<Mark> marks = put(MarkKind.TYPE, faces);
        for (Mark mark : marks) {
            mark.setType(type.getLiteral());
            mark.setKind(mark.getType().equals(mark.getSaid()) ? MarkKind.CONFIRMED : MarkKind.TYPE);
        }
        return marks;
    }

    /** Says that faces have the type that the algorithms gave them. */
    public List<Mark> confirm(Collection<Integer> faces) {
        List<Mark> marks = put(MarkKind.CONFIRMED, faces);
        marks.forEach(mark -> mark.setType(mark.getSaid()));
        return marks;
    }

    /** Says that faces belong to a rib, or that they do not. */
    public List<Mark> setRib(Collection<Integer> faces, boolean rib) {
        return put(rib ? MarkKind.MISSED_RIB : MarkKind.FALSE_RIB, faces);
    }

    /** Says that the part opens another way, and perhaps which. */
    public List<Mark> wrongOpening(Optional<Vec3> right) {
        if (right.isEmpty() && answers.openingDirection().isEmpty()) {
            throw new IllegalArgumentException("no opening direction was found, so the mark must give the right one");
        }
        List<Mark> marks = put(MarkKind.WRONG_OPENING, List.of(0));
        right.ifPresent(marks.get(0)::setDirection);
        return marks;
    }

    /** Confirms all faces that have no mark on their type. */
    public List<Mark> approve() {
        Set<Integer> marked = Marks.byFace(edited, Topic.TYPE).keySet();
        List<Mark> marks = confirm(IntStream.rangeClosed(1, faceCount())
                .filter(face -> !marked.contains(face))
                .boxed()
                .toList());
        marks.forEach(mark -> mark.setByApproval(true));
        edited.setState(ReviewState.APPROVED);
        return marks;
    }

    /** Takes an approval back, with the marks that came from it. */
    public void reopen() {
        edited.getMarks().removeIf(Mark::isByApproval);
        edited.setState(ReviewState.IN_REVIEW);
    }

    /** The marks on some faces, in the copy. */
    public List<Mark> on(Collection<Integer> faces) {
        faces.forEach(this::requireFace);
        Set<Integer> wanted = Set.copyOf(faces);
        return edited.getMarks().stream()
                .filter(mark -> wanted.contains(mark.getFace()))
                .toList();
    }

    /** The copy of a mark of the original review. */
    public List<Mark> like(Mark original) {
        return edited.getMarks().stream()
                .filter(mark -> EcoreUtil.equals(mark, original))
                .toList();
    }

    public void note(List<Mark> marks, String note) {
        for (Mark mark : marks) {
            mark.setNote(Texts.plain(note));
            mark.setByApproval(mark.isByApproval() && note.isEmpty());
        }
    }

    public void remove(List<Mark> marks) {
        edited.getMarks().removeAll(new HashSet<>(marks));
        Reviews.settle(edited, faceCount());
    }

    /** A new mark takes the place of that on the same topic, and keeps its note. */
    private List<Mark> put(MarkKind kind, Collection<Integer> faces) {
        Map<Integer, Mark> old = Marks.byFace(edited, Topic.of(kind));
        List<Mark> marks =
                faces.stream().distinct().map(face -> mark(kind, face)).toList();
        for (Mark mark : marks) {
            Optional.ofNullable(old.get(mark.getFace())).ifPresent(replaced -> {
                mark.setNote(replaced.getNote());
                edited.getMarks().remove(replaced);
            });
        }
        edited.getMarks().addAll(marks);
        Reviews.settle(edited, faceCount());
        return marks;
    }

    private Mark mark(MarkKind kind, int face) {
        Mark mark = StudyFactory.eINSTANCE.createMark();
        if (kind != MarkKind.WRONG_OPENING) {
            requireFace(face);
            mark.setKey(FaceKeys.of(answers.part().getSolid().getFaces().get(face - 1)));
        }
        Answer answer = answers.on(Topic.of(kind), face);
        mark.setKind(kind);
        mark.setFace(face);
        mark.setSaid(answer.text());
        mark.setRule(answer.rule());
        mark.setAuthor(author);
        mark.setTime(time);
        mark.setNote("");
        return mark;
    }

    private void requireFace(int face) {
        if (face < 1 || face > faceCount()) {
            throw new IllegalArgumentException("there is no face " + face + "; they run from 1 to " + faceCount());
        }
    }

    private int faceCount() {
        return answers.part().getSolid().getFaces().size();
    }
}
