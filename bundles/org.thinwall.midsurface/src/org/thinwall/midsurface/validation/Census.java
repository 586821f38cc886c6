package org.thinwall.midsurface.validation;

/**
 * The numbers of a mid-surface's entities by class, and the solid that they predict (Kulkarni et al., 3.2).
 *
 * @param faces f
 * @param paths l_p, the paths of free edges that get one capping face together
 * @param sharpEdges e_s, the free edges with no end at a junction
 * @param sharpRadialEdges e_sr, those with one end at a junction
 * @param sideRadialEdges e_rr, those with both ends at junctions
 * @param innerEdges e_i, the edges of holes
 * @param leaves Σ n_r e_r, the sum of the degrees of the cross radial edges, along which faces meet
 * @param sharpVertices v_s, the vertices between free edges alone
 * @param innerVertices v_i, the vertices of holes
 * @param corners Σ n_r v_r, the sum of the degrees of the radial vertices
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
    /** Predicts the solid by equations 9 to 11. The bracket of 10 holds e_i, as in 3.2.2 and table 3. */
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
