package org.thinwall.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thinwall.model.study.Review;

/** The edits of a review, which can be undone and redone. */
public final class History {
    private record Entry(String title, Review review) {}

    private final List<Entry> entries = new ArrayList<>();
    private int at;

    public History(Review start) {
        entries.add(new Entry("", start));
    }

    public Review current() {
        return entries.get(at).review();
    }

    /** An edit that changes nothing is not kept. Any other ends the redoing. */
    public void add(String title, Review edited) {
        if (!EcoreUtil.equals(edited, current())) {
            entries.subList(++at, entries.size()).clear();
            entries.add(new Entry(title, edited));
        }
    }

    /** The title of the edit that can be undone. */
    public Optional<String> undoable() {
        return at > 0 ? Optional.of(entries.get(at).title()) : Optional.empty();
    }

    public Optional<String> redoable() {
        return at + 1 < entries.size() ? Optional.of(entries.get(at + 1).title()) : Optional.empty();
    }

    public void undo() {
        at = Math.max(0, at - 1);
    }

    public void redo() {
        at = Math.min(entries.size() - 1, at + 1);
    }
}
