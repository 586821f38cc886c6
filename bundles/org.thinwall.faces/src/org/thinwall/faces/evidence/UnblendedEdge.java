package org.thinwall.faces.evidence;

import org.thinwall.graph.FaceNode;

/**
 * An edge that a face would share with a neighbour if nothing were filleted or chamfered.
 *
 * @param convexity 1 if the edge would be convex, -1 if concave, 0 if the faces are tangent
 * @param rise 1 if the face hangs straight down from the edge, -1 if it stands on the edge, 0 at its side or on a level
 *     face
 */
record UnblendedEdge(FaceNode neighbour, double length, int convexity, boolean onOuterLoop, double rise) {
    boolean isConvex() {
        return convexity > 0;
    }

    boolean isConcave() {
        return convexity < 0;
    }
}
