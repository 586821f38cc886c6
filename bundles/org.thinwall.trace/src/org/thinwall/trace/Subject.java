package org.thinwall.trace;

import org.jspecify.annotations.Nullable;

/** Names an entity of the part by its kind and its number from 1. A stage may bring kinds of its own. */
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

    // Those that a record is given are slow to start, and these are called for every label.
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
