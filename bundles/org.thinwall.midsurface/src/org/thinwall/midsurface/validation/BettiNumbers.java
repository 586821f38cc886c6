package org.thinwall.midsurface.validation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.thinwall.model.Boundaries;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/**
 * The three Betti numbers. A solid and its mid-surface have the same.
 *
 * @param loops through holes and closed rings
 * @param cavities spaces that are closed all round
 */
record BettiNumbers(int pieces, int loops, int cavities) {
    /** Each shell but the outer one bounds a cavity, and each handle of a shell is a loop. */
    static BettiNumbers ofSolid(Solid solid) {
        int shells = Boundaries.pieces(solid).size();
        return new BettiNumbers(1, shells - Boundaries.eulerCharacteristic(solid) / 2, shells - 1);
    }

    /** The Euler characteristic is the pieces, less the loops, plus the cavities. */
    static BettiNumbers ofSurface(Solid surface) {
        int pieces = Boundaries.pieces(surface).size();
        int cavities = cavities(surface);
        return new BettiNumbers(pieces, pieces + cavities - Boundaries.eulerCharacteristic(surface), cavities);
    }

    /**
     * The faces around a cavity use each of their edges an even number of times. Gaussian elimination modulo 2 counts
     * the independent sets of faces that do.
     */
    private static int cavities(Solid surface) {
        Map<Integer, BitSet> byLastEdge = new HashMap<>();
        int cavities = 0;
        for (Face face : surface.getFaces()) {
            BitSet border = new BitSet();
            Boundaries.edges(face).forEach(edge -> border.flip(edge.getId()));
            for (BitSet known = byLastEdge.get(border.length());
                    known != null;
                    known = byLastEdge.get(border.length())) {
                border.xor(known);
            }
            if (border.isEmpty()) {
                cavities++;
            } else {
                byLastEdge.put(border.length(), border);
            }
        }
        return cavities;
    }
}
