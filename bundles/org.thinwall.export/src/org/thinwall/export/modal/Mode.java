package org.thinwall.export.modal;

import java.util.List;
import org.thinwall.geometry.Vec3;

/**
 * A natural mode of vibration.
 *
 * @param shape the displacement of each node of the mesh; empty if shapes were not asked for
 */
public record Mode(double hertz, List<Vec3> shape) {}
