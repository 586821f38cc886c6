package org.thinwall.trace;

/** Where a rule comes from: a section of a paper, or Thinwall itself. */
public record Source(String paper, String section) {
    /** A rule that no paper gives. */
    public static final Source OURS = new Source("Thinwall", "");

    public boolean isOurs() {
        return paper.equals(OURS.paper);
    }

    @Override
    public String toString() {
        return isOurs() ? "Thinwall's own rule" : paper + ", " + section;
    }
}
