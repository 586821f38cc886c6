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
    private int moment = Trace.ROOT;
    private List<Subject> selection = List.of();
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
        return moment;
    }

    public Optional<Event> event() {
        return run.filter(shown -> moment != Trace.ROOT)
                .map(shown -> shown.trace().event(moment));
    }

    public void goTo(int event) {
        int within = Math.max(Trace.ROOT, Math.min(event, run.map(Run::end).orElse(Trace.ROOT)));
        if (within != moment) {
            moment = within;
            announce(Topic.MOMENT);
        }
    }

    public List<Subject> selection() {
        return selection;
    }

    /** The subject that was selected last. */
    public Optional<Subject> focus() {
        return selection.stream().reduce((earlier, later) -> later);
    }

    public void select(List<Subject> subjects) {
        if (!subjects.equals(selection)) {
            selection = List.copyOf(subjects);
            announce(Topic.SELECTION);
        }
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

    /** Shows a run at its end. The selection stays if the faces are the same. */
    void show(Run next, Optional<Comparison> against) {
        if (run.filter(shown -> shown.picker().equals(next.picker())).isEmpty()) {
            selection = List.of();
        }
        run = Optional.of(next);
        comparison = against;
        moment = next.end();
        announce(Topic.RUN);
    }
}
