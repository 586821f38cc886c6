package org.thinwall.graph;

import java.util.List;

/**
 * A hole or small pocket.
 *
 * @param faces its walls, with its floor, seats, chamfers and fillets
 * @param mouths the loops where it opens, as the faces around it see them
 * @param coaxial whether it has stretches of different widths on one axis, as a counterbore has
 */
public record Hole(List<FaceNode> faces, List<EdgeLoop> mouths, boolean through, boolean coaxial) {}
