package org.thinwall.graph;

import java.util.List;

/**
 * A hole or small pocket.
 *
 * @param faces its side faces, with its floor, counterbore floors, chamfers and fillets
 * @param mouths the loops where it opens, as coedges of the faces around it
 * @param coaxial whether it has stretches of different widths on one axis, as a counterbore has
 */
public record Hole(List<FaceNode> faces, List<EdgeLoop> mouths, boolean through, boolean coaxial) {}
