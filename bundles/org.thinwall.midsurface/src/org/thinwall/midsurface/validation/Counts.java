package org.thinwall.midsurface.validation;

/** The numbers of faces, edges and vertices of a B-rep, as Kulkarni et al. predict and compare them. */
public record Counts(int faces, int edges, int vertices) {
    static final Counts NONE = new Counts(0, 0, 0);

    /** What a hole cell adds to the mid-surface (equation 6). */
    public static final Counts HOLE = new Counts(0, 1, 1);

    /** What an interface cell adds to the mid-surface (equations 7 and 8). */
    public static final Counts INTERFACE = new Counts(0, 1, 2);

    /** Equation 5: a four-sided solid cell that is touched on one side, or on two opposite ones. */
    public static Counts ofCell(int touchingSides) {
        return new Counts(1, 4 - touchingSides, 4 - 2 * touchingSides);
    }

    public Counts plus(Counts other) {
        return new Counts(faces + other.faces, edges + other.edges, vertices + other.vertices);
    }

    public Counts times(int factor) {
        return new Counts(factor * faces, factor * edges, factor * vertices);
    }

    /** The left side of both Euler-Poincaré equations (3 and 4). */
    public int euler(int innerLoops) {
        return vertices - edges + faces - innerLoops;
    }
}
