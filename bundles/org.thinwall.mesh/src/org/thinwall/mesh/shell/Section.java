package org.thinwall.mesh.shell;

import java.util.Optional;
import org.thinwall.mesh.paving.Sounding;

/**
 * The thickness of one element.
 *
 * @param wall the wall at its centre, if rays find one
 * @param isPlain whether that wall goes on unchanged over the whole element
 */
record Section(double thickness, Optional<Sounding> wall, boolean isPlain) {
    Section withThickness(double other) {
        return new Section(other, wall, false);
    }
}
