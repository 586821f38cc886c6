package org.thinwall.midsurface;

import java.util.List;
import org.thinwall.kernel.Body;
import org.thinwall.midsurface.validation.Gauge;
import org.thinwall.model.study.Patch;

/**
 * The mid-surface as a B-rep, which the stage {@code midsurface} provides to later stages.
 *
 * @param patches one for each face of the body
 * @param gauge measures the wall thickness at any point of the surface
 */
public record Midsurface(Body body, List<Patch> patches, Gauge gauge, boolean valid) {}
