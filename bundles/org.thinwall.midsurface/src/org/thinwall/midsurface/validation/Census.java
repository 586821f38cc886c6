package org.thinwall.midsurface.validation;

/**
 * The classified entities of a mid-surface, and the solid that they predict (Kulkarni et al., 3.2).
 *
 * @param leaves the sum of the degrees of the cross radial edges
 * @param corners that of the radial vertices
 */
public record Census(
        int faces,
        int paths,
        int sharpEdges,
        int sharpRadialEdges,
        int sideRadialEdges,
        int innerEdges,
        int leaves,
        int sharpVertices,
        int innerVertices,
        int corners) {
    /** Equations 9 to 11. The bracket of 10 holds the inner edges, as in 3.2.2 and table 3. */
    public Counts solid() {
        return new Counts(
                2 * faces + sharpEdges + paths + innerEdges,
                2 * (sharpEdges + sharpRadialEdges + sideRadialEdges + innerEdges)
                        + leaves
                        + sharpVertices
                        + innerVertices,
                2 * (sharpVertices + innerVertices) + corners);
    }
}
