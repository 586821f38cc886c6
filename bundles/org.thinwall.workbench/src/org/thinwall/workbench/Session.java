package org.thinwall.workbench;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.thinwall.marks.Reviews;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Event;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;

/** What all views share: the run, the moment in its trace, the selection, the marks, and what is going on. */
public final class Session {
    /** What can change. */
    public enum Topic {
        /** The run or its comparison. Those who listen to any but the last two topics hear of this too. */
        RUN,
        MOMENT,
        SELECTION,
        /** The options of the 3D view. */
        VIEW,
        MARKS,
        FOLDER,
        ACTIVITY
    }

    private final Map<Runnable, Set<Topic>> listeners = new LinkedHashMap<>();
    private Optional<Run> run = Optional.empty();
    private Optional<Comparison> comparison = Optional.empty();
    private Place place = new Place(List.of(), Trace.ROOT, Place.Arrival.STEP);
    private final Trail trail = new Trail();
    private Optional<String> activity = Optional.empty();
    private String notice = "";
    private Review review = Reviews.blank(List.of());
    private Optional<Path> folder = Optional.empty();

    /** Calls a listener now, and after each change of some topics for as long as a widget lives. */
    public void on(Widget owner, Runnable listener, Topic first, Topic... more) {
        Set<Topic> topics = EnumSet.of(first, more);
        if (!EnumSet.of(Topic.FOLDER, Topic.ACTIVITY).containsAll(topics)) {
            topics.add(Topic.RUN);
        }
        listeners.put(listener, topics);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.run();
    }

    public void announce(Topic topic) {
        for (Runnable listener : List.copyOf(listeners.keySet())) {
            if (listeners.getOrDefault(listener, Set.of()).contains(topic)) {
                listener.run();
            }
        }
    }

    public Optional<Run> run() {
        return run;
    }

    public Optional<Comparison> comparison() {
        return comparison;
    }

    /** The number of the event that has just happened, or {@link Trace#ROOT}. */
    public int moment() {
        return place.moment();
    }

    public Optional<Event> event() {
        return run.filter(shown -> moment() != Trace.ROOT)
                .map(shown -> shown.trace().event(moment()));
    }

    /** The event that the user asks about: the cause of what has just been picked, or else the moment. */
    public int eventInQuestion() {
        return focus().filter(subject -> place.arrival() == Place.Arrival.PICK)
                .flatMap(subject ->
                        run.flatMap(shown -> shown.provenance().of(subject).first()))
                .orElse(moment());
    }

    /** The decision that the event in question is, or that caused it. */
    public Optional<Event.Decision> decision() {
        int event = eventInQuestion();
        return run.filter(shown -> event != Trace.ROOT)
                .map(shown -> shown.trace().event(new Reasons(shown.trace()).decisionOf(event)))
                .filter(Event.Decision.class::isInstance)
                .map(Event.Decision.class::cast);
    }

    /** Whether the user looks at one event, and not at the results. Those are shown at the last event. */
    public boolean isAtEvent() {
        return event().isPresent() && (moment() != run.orElseThrow().end() || place.arrival() == Place.Arrival.JUMP);
    }

    /** Jumps to an event. */
    public void goTo(int event) {
        visit(selection(), event);
    }

    /** Selects some subjects and jumps to an event, as one move for Back. */
    public void visit(List<Subject> subjects, int event) {
        move(new Place(List.copyOf(subjects), withinRun(event), Place.Arrival.JUMP));
    }

    /** Goes to an event by stepping or scrubbing. Back skips such moves but for the first of a row. */
    public void stepTo(int event) {
        move(new Place(selection(), withinRun(event), Place.Arrival.STEP));
    }

    public List<Subject> selection() {
        return place.selection();
    }

    /** The subject that was selected last. */
    public Optional<Subject> focus() {
        return selection().stream().reduce((earlier, later) -> later);
    }

    public void select(List<Subject> subjects) {
        if (!subjects.isEmpty() || !selection().isEmpty()) {
            move(new Place(List.copyOf(subjects), moment(), Place.Arrival.PICK));
        }
    }

    /** Whether Forward, or else Back, leads anywhere. */
    boolean canWalk(boolean forwards) {
        return trail.leads(forwards);
    }

    /** Goes Forward, or else Back. */
    void walk(boolean forwards) {
        arrive(trail.walk(place, forwards));
    }

    Place place() {
        return place;
    }

    private void move(Place next) {
        if (!next.selection().equals(selection()) || next.moment() != moment()) {
            trail.leave(place, next.arrival() == Place.Arrival.STEP);
        }
        arrive(next);
    }

    private void arrive(Place next) {
        Place left = place;
        place = next;
        if (!next.selection().equals(left.selection())) {
            announce(Topic.SELECTION);
        }
        if (next.moment() != left.moment() || next.arrival() != left.arrival()) {
            announce(Topic.MOMENT);
        }
    }

    private int withinRun(int event) {
        return Math.max(Trace.ROOT, Math.min(event, run.map(Run::end).orElse(Trace.ROOT)));
    }

    /** The marks on all parts of the study, saved or not. */
    public Review review() {
        return review;
    }

    /** Those on the part that is shown. */
    public PartReview marks() {
        return run.map(shown -> review.getParts().get(shown.index()))
                .orElseGet(StudyFactory.eINSTANCE::createPartReview);
    }

    /** The caller announces it. */
    void setReview(Review marks) {
        review = marks;
    }

    /** The folder that is under review. */
    public Optional<Path> folder() {
        return folder;
    }

    void setFolder(Path chosen) {
        folder = Optional.of(chosen);
        announce(Topic.FOLDER);
    }

    /** Puts a sentence in the status bar, until the next or until a task starts. */
    public void tell(String sentence) {
        notice = sentence;
        announce(Topic.ACTIVITY);
    }

    String notice() {
        return notice;
    }

    /** What the loader is doing, if it is at work. */
    public Optional<String> activity() {
        return activity;
    }

    void setActivity(Optional<String> doing) {
        activity = doing;
        notice = doing.isPresent() ? "" : notice;
        announce(Topic.ACTIVITY);
    }

    /** Shows a run at its end. What stays selected stays in question. */
    void show(Run next, Optional<Comparison> against) {
        List<Subject> kept = selectionIn(next);
        show(next, against, new Place(kept, next.end(), kept.isEmpty() ? Place.Arrival.STEP : Place.Arrival.PICK));
    }

    /** Shows a run at a place in it. The places of another trace are forgotten, since its events have other numbers. */
    void show(Run next, Optional<Comparison> against, Place at) {
        if (run.filter(shown -> shown.trace().equals(next.trace())).isEmpty()) {
            trail.clear();
        }
        run = Optional.of(next);
        comparison = against;
        place = at;
        announce(Topic.RUN);
    }

    /** What is selected, as far as another run has it too. */
    List<Subject> selectionIn(Run next) {
        return run.stream()
                .flatMap(shown -> selection().stream().flatMap(subject -> shown.counterpart(subject, next).stream()))
                .toList();
    }
}
