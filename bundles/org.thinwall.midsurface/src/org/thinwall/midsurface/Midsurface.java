package org.thinwall.midsurface;

import java.util.List;
import org.thinwall.kernel.Body;
import org.thinwall.midsurface.validation.Gauge;
import org.thinwall.model.study.Patch;

/**
 * What the stage leaves for later stages.
 *
 * @param patches one for each face of the body
 */
public record Midsurface(Body body, List<Patch> patches, Gauge gauge, boolean valid) {}
