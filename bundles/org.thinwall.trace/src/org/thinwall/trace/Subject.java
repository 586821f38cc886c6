package org.thinwall.trace;

import org.jspecify.annotations.Nullable;

/** The entity that an event is about, such as a face, by its kind and its id from 1. A stage may add kinds. */
public record Subject(String kind, int id) implements Traceable {
    public static final String FACE = "face";
    public static final String EDGE = "edge";
    /** The part as a whole. */
    public static final Subject PART = new Subject("part", 1);

    public static Subject face(int id) {
        return new Subject(FACE, id);
    }

    public static Subject edge(int id) {
        return new Subject(EDGE, id);
    }

    @Override
    public Subject subject() {
        return this;
    }

    // A record's generated equals and hashCode are slow to start, and these are called for every label.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subject that && id == that.id && kind.equals(that.kind);
    }

    @Override
    public int hashCode() {
        return 31 * kind.hashCode() + id;
    }

    @Override
    public String toString() {
        return equals(PART) ? "the part" : kind + " " + id;
    }
}
