package org.thinwall.stage;

import java.util.List;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Subject;

/**
 * A region that a stage wants cut out of the part.
 *
 * @param inside a point well within it
 * @param volume roughly what it should hold
 * @param slices the faces that part it from the rest, together with those of its neighbours
 */
public record Cutout(Subject subject, Vec3 inside, double volume, List<Slice> slices) {}
