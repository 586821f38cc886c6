package org.thinwall.graph;

import java.util.List;

/**
 * A fillet: the attributes of what Lai et al. call a blend face.
 *
 * @param convex whether it rounds a convex edge or vertex
 * @param springs its spring edges: the coedges along which it is tangent to the faces that it blends
 */
public record Blend(Kind kind, double radius, boolean convex, List<Arc> springs) {
    /** The blend-face types (Lai et al., table 2). */
    public enum Kind {
        /** It rounds an edge. */
        EDGE,
        /** It alone rounds a vertex. */
        VERTEX,
        /** It is one of several that round a vertex. */
        MULTIPLE_VERTEX
    }

    /** The support faces: those beyond the spring edges. */
    public List<FaceNode> supports() {
        return springs.stream().map(Arc::neighbour).distinct().toList();
    }
}
