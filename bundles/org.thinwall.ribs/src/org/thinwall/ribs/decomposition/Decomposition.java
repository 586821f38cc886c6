package org.thinwall.ribs.decomposition;

import java.util.List;
import java.util.Map;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** The segments and junctions of a part's ribs. */
public record Decomposition(List<Segment> segments, List<Junction> junctions) {
    public static List<Rule> rules() {
        return Rule.declaredIn(Crossings.class, Subdivision.class, Boundaries.class, Junctions.class, Slicing.class);
    }

    /** The four steps of Lai et al., figure 6. */
    public static Decomposition of(Site site, List<Web> webs) {
        Recorder trace = site.trace();
        Map<Web, List<Zone>> zones = trace.stepFor("Loops on the shell faces", () -> new Crossings(site, webs).find());
        Subdivision pieces = trace.stepFor("Subdivision", () -> new Subdivision(site, zones));
        Decomposition regions = trace.stepFor("Boundary edges", () -> {
            List<Segment> segments = new Boundaries(site).segments(pieces.segments());
            return new Decomposition(segments, new Junctions(site).find(zones, segments, pieces.scraps()));
        });
        trace.step("Slicing faces", () -> Slicing.record(site, regions));
        return regions;
    }
}
