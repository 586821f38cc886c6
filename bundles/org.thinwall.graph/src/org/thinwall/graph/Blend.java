package org.thinwall.graph;

import java.util.List;

/**
 * What makes a face a fillet.
 *
 * @param springs the arcs along which it runs smoothly into the faces that it blends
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

    /** The faces that it blends. */
    public List<FaceNode> supports() {
        return springs.stream().map(Arc::neighbour).distinct().toList();
    }
}
