package org.thinwall.faces.review;

import org.thinwall.graph.FaceNode;

/**
 * A stretch along which a plain face would meet another if no edge were rounded or chamfered.
 *
 * @param bend 1 if the edge would be convex, -1 if concave, 0 if the faces run into each other
 * @param outermost whether it is on the face's outer loop
 */
record Border(FaceNode neighbour, double length, int bend, boolean outermost) {
    boolean isConvex() {
        return bend > 0;
    }

    boolean isConcave() {
        return bend < 0;
    }
}
