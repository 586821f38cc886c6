package org.thinwall.regions;

import java.util.List;
import org.thinwall.kernel.Body;
import org.thinwall.model.study.Region;

/** The decomposed part, which the stage {@code regions} provides: its B-rep solids, and one region for each. */
public record Regions(Body body, List<Region> all) {}
