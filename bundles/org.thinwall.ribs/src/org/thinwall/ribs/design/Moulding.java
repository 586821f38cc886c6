package org.thinwall.ribs.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.graph.Sighting;
import org.thinwall.ribs.decomposition.Dimensions;
import org.thinwall.ribs.decomposition.Segment;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.Site;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/**
 * A segment as the moulder sees it.
 *
 * @param wall the thickness of the wall under it
 * @param flags the limits that it is past
 */
public record Moulding(Segment segment, double wall, List<String> flags) {
    private static final Rule IS_SLIM = Rule.ours(
            "ribs.mould.root",
            "The root of a rib should be thinner than the wall under it. A thick root cools late and leaves "
                    + "a sink mark.");
    private static final Rule IS_LOW = Rule.ours(
            "ribs.mould.height",
            "A rib should be at most a few times as high as the wall under it is thick. A higher one is "
                    + "hard to fill and to vent.");
    private static final Rule IS_DRAFTED =
            Rule.ours("ribs.mould.draft", "The sides of a rib need draft, so that it can leave the mould.");

    /** A ray that stays in the material for more than this many usual walls has run along a wall, not through one. */
    private static final double ALONG_A_WALL = 5;

    public static Moulding of(Site site, Segment segment) {
        Recorder trace = site.trace();
        Dimensions size = segment.dimensions();
        double wall = wallUnder(site, segment);
        List<String> flags = new ArrayList<>();
        if (!trace.check(IS_SLIM, segment)
                .atMost(
                        "root thickness / wall thickness",
                        size.rootThickness() / wall,
                        site.get(RibSettings.MAX_ROOT_SHARE))
                .passes()) {
            flags.add("thick root");
        }
        if (!trace.check(IS_LOW, segment)
                .atMost("height / wall thickness", size.height() / wall, site.get(RibSettings.MAX_HEIGHT_RATIO))
                .passes()) {
            flags.add("too high");
        }
        // A draft of exactly the limit comes out of a file a few thousandths of a degree off.
        if (!trace.check(IS_DRAFTED, segment)
                .atLeast("draft", Math.round(100 * size.draft()) / 100.0, site.get(RibSettings.MIN_DRAFT))
                .passes()) {
            flags.add("too little draft");
        }
        return new Moulding(segment, wall, flags);
    }

    public double rootShare() {
        return segment.dimensions().rootThickness() / wall;
    }

    public double heightRatio() {
        return segment.dimensions().height() / wall;
    }

    /** The least depth is the wall's own, since a ray may go on into a rib on its other side. */
    private static double wallUnder(Site site, Segment segment) {
        return site
                .graph()
                .rays()
                .inside(
                        "through the wall under the rib",
                        segment,
                        segment.dimensions().roots())
                .stream()
                .flatMap(Optional::stream)
                .mapToDouble(Sighting::distance)
                .filter(depth -> depth > 1e-3 && depth <= ALONG_A_WALL * site.wall())
                .min()
                .orElse(site.wall());
    }
}
