package org.thinwall.faces.evidence;

import org.thinwall.graph.FaceNode;

/**
 * A stretch along which a face would meet another if no edge were rounded or chamfered.
 *
 * @param bend 1 if the edge would be convex, -1 if concave, 0 if the faces run into each other
 * @param outermost whether it is on the face's outer loop
 * @param rise 1 if the face hangs straight down from it, -1 if the face stands on it, 0 at a side or on a level face
 */
record Border(FaceNode neighbour, double length, int bend, boolean outermost, double rise) {
    boolean isConvex() {
        return bend > 0;
    }

    boolean isConcave() {
        return bend < 0;
    }
}
