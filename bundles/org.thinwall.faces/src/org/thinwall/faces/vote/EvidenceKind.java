package org.thinwall.faces.vote;

import org.thinwall.trace.Rule;

/**
 * The kinds of evidence. A vote is recorded under the rule of the kind that did most to put the winner ahead, so that
 * wrong faces can be grouped by the evidence that misled them.
 */
public enum EvidenceKind {
    PAPER("paper", "the paper's rules propose it"),
    EXPOSURE("exposure", "of what the face sees: outer faces look into the open, and inner ones at the part"),
    THICKNESS(
            "thickness",
            "of what lies behind the face: a wall or bottom has the other side behind it, and a protrusion its own"),
    SECTION(
            "section",
            "of the section under the face: a rim or window runs from the inner to the outer side, and a rib's top "
                    + "does not"),
    RELIEF(
            "relief",
            "of how the face lies to the nearest skin: a protrusion stands out of it, and a recess is sunk in"),
    SHAPE("shape", "of the face's slope, size and height in the part"),
    EDGES("edges", "of which of the face's edges are convex and which concave"),
    HOLE("hole", "the face lies in a hole or pocket"),
    PARTING("parting", "of where the face lies against the parting line and the outlines of windows"),
    NEIGHBOURS("neighbours", "of the answers of the faces that it meets"),
    SURFACE("surface", "the pieces of one smooth surface go together"),
    FILLET("fillet", "a fillet or chamfer goes with the faces that it joins");

    @SuppressWarnings("ImmutableEnumChecker") // A rule is a record of values, but carries no annotation.
    private final Rule rule;

    EvidenceKind(String id, String reason) {
        rule = Rule.ours("faces.vote." + id, "This answer wins the vote, mostly because " + reason + ".");
    }

    public Rule rule() {
        return rule;
    }
}
