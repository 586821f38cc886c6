package org.thinwall.regions;

import java.util.List;
import org.thinwall.kernel.Body;
import org.thinwall.model.study.Region;

/** What the stage {@code regions} leaves for later stages: the exact solids, and one region for each. */
public record Regions(Body body, List<Region> all) {}
