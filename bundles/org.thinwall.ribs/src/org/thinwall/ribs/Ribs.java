package org.thinwall.ribs;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.decomposition.Junction;
import org.thinwall.ribs.decomposition.Segment;
import org.thinwall.stage.Cutout;
import org.thinwall.trace.Subject;

/** What the rib stage leaves for later stages. */
public interface Ribs {
    /** The kinds of the subjects that stand for its regions. */
    String SEGMENT = Segment.KIND;

    String JUNCTION = Junction.KIND;

    /**
     * The segments and then the junctions.
     *
     * @param cautious picks the regions whose slices are to stand off from all their bases, which is easier to cut
     */
    List<Cutout> cutouts(Predicate<Subject> cautious);

    /** The large faces of the segments. */
    Set<FaceNode> sides();
}
