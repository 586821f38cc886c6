package org.thinwall.marks;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.RibJunction;
import org.thinwall.model.study.RibSegment;
import org.thinwall.model.study.ShellResult;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;
import org.thinwall.trace.query.WhyNot;

/** What the algorithms by themselves say about a part, even if corrections were fed into the run. */
public final class Answers {
    private static final String TYPE_LAYER = "type";
    private static final String OPENING_RULES = "faces.opening.";

    private final Part part;
    private final Trace trace;
    private final Set<Integer> ribFaces = new HashSet<>();
    private final Set<Integer> corrected = new HashSet<>();

    public Answers(Part part, Trace trace) {
        this.part = part;
        this.trace = trace;
        Parts.findings(part)
                .filter(finding -> finding instanceof RibSegment || finding instanceof RibJunction)
                .forEach(finding -> ribFaces.addAll(finding.getFaces()));
        Parts.result(part, ShellResult.class).ifPresent(shell -> corrected.addAll(shell.getCorrectedFaces()));
    }

    public Part part() {
        return part;
    }

    /** Takes any face for the topic of the opening. */
    public Answer on(Topic topic, int face) {
        return switch (topic) {
            case TYPE -> type(face);
            case RIB -> rib(face);
            case OPENING -> opening();
        };
    }

    public boolean isRib(int face) {
        return ribFaces.contains(face);
    }

    public Optional<Vec3> openingDirection() {
        return Parts.result(part, ShellResult.class).map(ShellResult::getOpeningDirection);
    }

    /** The last decision on a mark's face by the rule that it names or, failing that, the one that decides now. */
    public int eventOf(Mark mark) {
        Answer now = on(Marks.topic(mark), mark.getFace());
        return now.rule().equals(mark.getRule())
                ? now.event()
                : last(Subject.face(mark.getFace()), mark.getRule()::equals).orElse(now.event());
    }

    private Answer type(int face) {
        Subject subject = Subject.face(face);
        Optional<Integer> change = trace.labels().lastChange(subject, TYPE_LAYER, trace.size() - 1);
        if (corrected.contains(face)) {
            change = change.flatMap(correction -> trace.labels().lastChange(subject, TYPE_LAYER, correction - 1));
        }
        if (Parts.faceType(part, face).isPresent()
                && change.isPresent()
                && trace.event(change.get()) instanceof Event.Change given) {
            return answer(given.after().map(Label::name).orElse(FaceTypes.NONE), Optional.of(given.cause()));
        }
        return answer(FaceTypes.NONE, last(Subject.PART, rule -> rule.startsWith("faces.")));
    }

    private Answer rib(int face) {
        Optional<Integer> event = WhyNot.ask(trace, Subject.face(face), Marks.RIB).events().stream()
                .findFirst();
        return answer(isRib(face) ? Marks.RIB : Marks.NO_RIB, event.map(new Reasons(trace)::decisionOf));
    }

    private Answer opening() {
        return answer(
                openingDirection().map(Vec3::toString).orElse(FaceTypes.NONE),
                last(Subject.PART, rule -> rule.startsWith(OPENING_RULES)));
    }

    private Answer answer(String text, Optional<Integer> decision) {
        return new Answer(text, decision.map(this::ruleOf).orElse(""), decision.orElse(Trace.ROOT));
    }

    private Optional<Integer> last(Subject subject, Predicate<String> rule) {
        return IntStream.of(trace.about(subject))
                .filter(event -> trace.kind(event) == Event.Decision.class && rule.test(ruleOf(event)))
                .boxed()
                .reduce((earlier, later) -> later);
    }

    private String ruleOf(int event) {
        return trace.event(event) instanceof Event.Decision decision
                ? decision.rule().id()
                : "";
    }
}
