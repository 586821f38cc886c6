package org.thinwall.trace;

import java.util.Collection;

/** Something that an algorithm does under a rule with no condition. Nothing is recorded until {@link #record}. */
public final class Note {
    private final Check check;

    Note(Check check) {
        this.check = check;
    }

    /** Names an entity that the work rests on. */
    public Note via(Traceable witness) {
        check.via(witness);
        return this;
    }

    /** Names entities that the work rests on. */
    public Note via(Collection<? extends Traceable> witnesses) {
        check.via(witnesses);
        return this;
    }

    /** Shows something that the rule constructs or looks at. */
    public Note drawing(Figure figure) {
        check.drawing(figure);
        return this;
    }

    public Note drawing(Collection<Figure> figures) {
        check.drawing(figures);
        return this;
    }

    /** Shows a value. */
    public Note measured(String name, double value, Unit unit) {
        check.measured(name, value, unit);
        return this;
    }

    /** Names the label that the work leads to, so that "why?" and "why not?" can find it. */
    public <T> Note offering(Labels<T> labels, T label) {
        check.offering(labels, label);
        return this;
    }

    /** Records the note. */
    public Cause record() {
        return check.decide();
    }

    /** Records the note, and gives all its subjects a label. */
    public <T> void thenLabel(Labels<T> labels, T label) {
        check.thenLabel(labels, label);
    }
}
