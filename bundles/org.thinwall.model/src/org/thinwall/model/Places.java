package org.thinwall.model;

import org.eclipse.emf.ecore.EObject;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.Part;

/**
 * Turns the points of a part into the coordinates of its file.
 *
 * <p>The two differ only for a part that lies far from the file's origin, as one in site coordinates does. Its solid,
 * results and trace count from a local origin near it, and its first placement is the translation to that origin.
 */
public final class Places {
    /** The numbers in one of the three rows of a placement. */
    private static final int ROW = 4;

    private Places() {}

    /** The point of the file from which a part, or anything within it, counts its coordinates. */
    public static Vec3 origin(EObject within) {
        if (within instanceof Part part) {
            double[] rows = part.getPlacements();
            return rows == null || rows.length < 3 * ROW
                    ? Vec3.ZERO
                    : new Vec3(rows[ROW - 1], rows[2 * ROW - 1], rows[3 * ROW - 1]);
        }
        return within.eContainer() == null ? Vec3.ZERO : origin(within.eContainer());
    }

    /** A point of a part, or of a solid, face or finding within it, in the coordinates of the file. */
    public static Vec3 inFile(EObject within, Vec3 point) {
        Vec3 origin = origin(within);
        return origin.length() == 0 ? point : point.plus(origin);
    }

    /** The placements of a part as the file has them: the first is the identity. */
    public static double[] placementsInFile(Part part) {
        return part.getPlacements() == null
                ? new double[0]
                : countingFrom(origin(part).negated(), part.getPlacements());
    }

    /** The placements that a solid needs once its coordinates count from another origin. */
    public static double[] countingFrom(Vec3 origin, double[] placements) {
        double[] rows = placements.clone();
        for (int at = 0; at + ROW <= rows.length; at += ROW) {
            rows[at + ROW - 1] += Vec3.at(rows, at).dot(origin);
        }
        return rows;
    }
}
