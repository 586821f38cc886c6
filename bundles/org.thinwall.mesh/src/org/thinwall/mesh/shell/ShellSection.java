package org.thinwall.mesh.shell;

import java.util.List;
import java.util.Optional;
import org.thinwall.mesh.paving.WallSample;

/**
 * The thickness of one element.
 *
 * @param thickness the mean
 * @param wall the wall at its centre, if rays find one
 * @param isPlain whether that wall goes on unchanged over the whole element
 * @param atCorners the thickness at each corner, if it is made to taper; else empty
 */
record ShellSection(double thickness, Optional<WallSample> wall, boolean isPlain, List<Double> atCorners) {
    ShellSection(double thickness, Optional<WallSample> wall, boolean isPlain) {
        this(thickness, wall, isPlain, List.of());
    }

    ShellSection withThickness(double other) {
        return new ShellSection(other, wall, false);
    }

    ShellSection tapering(List<Double> corners) {
        return new ShellSection(
                corners.stream().mapToDouble(corner -> corner).average().orElseThrow(), wall, false, corners);
    }
}
