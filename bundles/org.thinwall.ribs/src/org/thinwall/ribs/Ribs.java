package org.thinwall.ribs;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.decomposition.Junction;
import org.thinwall.ribs.decomposition.Segment;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** The rib segments and transition regions of a part, as later stages need them to cut the solid. */
public interface Ribs {
    /** The kinds of the subjects that stand for its regions. */
    String SEGMENT = Segment.KIND;

    String JUNCTION = Junction.KIND;

    /**
     * The slicing faces of each segment, and then of each junction.
     *
     * @param cautious picks the regions whose slicing faces are all offset from their base faces, which is easier to
     *     cut
     */
    List<Cutout> cutouts(Predicate<Subject> cautious);

    /** The end faces of all segments: the two large sides of each. */
    Set<FaceNode> sides();
}
