package org.thinwall.sheets.cutting;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cross-section through a candidate cutting face, from the point A on side 1 to the point B on side 2 (Sun et al.,
 * figure 10).
 *
 * @param angleA the dihedral angle in the material at A, in degrees: 180 where the face goes on
 * @param existing whether one capping face (the paper's existing wall face) links A and B
 * @param reach how far the material goes on beyond the line AB, at even steps between A and B
 */
public record CrossSection(double angleA, double angleB, boolean existing, double thickness, List<Double> reach) {
    /** The best number of elements at a corner (equation 7). */
    public static int elements(double degrees) {
        return (int) Math.round(degrees / 90);
    }

    /**
     * The positive less the negative singularities that a mesh of a plane shape needs (equation 6).
     *
     * @param turning by how many degrees its sides turn between the corners, towards its inside
     */
    public static int singularities(List<Double> corners, double turning) {
        return (int) Math.round(-(corners.stream()
                                .mapToDouble(angle -> 90 * elements(angle) - angle)
                                .sum()
                        + turning)
                / 90);
    }

    /** The most singularities in a four-sided shape from A down to a sample point, closed at right angles. */
    public int singularities() {
        List<Double> profile = Stream.of(List.of(0.0), reach, List.of(0.0))
                .flatMap(List::stream)
                .toList();
        double step = thickness / (profile.size() - 1);
        return IntStream.range(1, profile.size() - 1)
                .mapToDouble(i -> 90 - Math.toDegrees(Math.atan2(profile.get(i + 1) - profile.get(i), step)))
                .mapToInt(angleE -> Math.abs(singularities(List.of(angleA, angleE, 90.0, 90.0), angleA + angleE - 180)))
                .max()
                .orElse(0);
    }

    /** Returns the least distance from the line AB to the faces beyond it; negative if it crosses one. */
    public double clearance() {
        return Collections.min(reach);
    }
}
