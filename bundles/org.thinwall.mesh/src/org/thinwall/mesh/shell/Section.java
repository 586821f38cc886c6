package org.thinwall.mesh.shell;

import java.util.List;
import java.util.Optional;
import org.thinwall.mesh.paving.Sounding;

/**
 * The thickness of one element.
 *
 * @param thickness the mean
 * @param wall the wall at its centre, if rays find one
 * @param isPlain whether that wall goes on unchanged over the whole element
 * @param atCorners the thickness at each corner, if it is made to taper; else empty
 */
record Section(double thickness, Optional<Sounding> wall, boolean isPlain, List<Double> atCorners) {
    Section(double thickness, Optional<Sounding> wall, boolean isPlain) {
        this(thickness, wall, isPlain, List.of());
    }

    Section withThickness(double other) {
        return new Section(other, wall, false);
    }

    Section tapering(List<Double> corners) {
        return new Section(
                corners.stream().mapToDouble(corner -> corner).average().orElseThrow(), wall, false, corners);
    }
}
