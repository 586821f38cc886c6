package org.thinwall.ribs.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thinwall.graph.Sighting;
import org.thinwall.ribs.decomposition.Segment;
import org.thinwall.ribs.decomposition.SegmentDimensions;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibSettings;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/**
 * A rib segment, held against the design rules of injection moulding.
 *
 * @param wallThickness the thickness of the wall under the segment
 * @param flags the rules that it breaks
 */
public record MouldingCheck(Segment segment, double wallThickness, List<String> flags) {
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

    /** In usual wall thicknesses: a ray that stays longer in the material has run along a wall, not through one. */
    private static final double MAX_WALL_DEPTH = 5;

    /** In millimetres: a nearer hit is the face that the ray started on. */
    private static final double MIN_WALL_DEPTH = 1e-3;

    /** Drafts are rounded to these steps, since one of exactly the limit comes out of a file slightly off. */
    private static final double DRAFT_STEPS_PER_DEGREE = 100;

    public static MouldingCheck of(RibContext context, Segment segment) {
        Recorder trace = context.trace();
        SegmentDimensions size = segment.dimensions();
        double wallThickness = wallUnder(context, segment);
        List<String> flags = new ArrayList<>();
        if (!trace.check(IS_SLIM, segment)
                .atMost(
                        "root thickness / wall thickness",
                        size.rootThickness() / wallThickness,
                        context.get(RibSettings.MAX_ROOT_SHARE))
                .passes()) {
            flags.add("thick root");
        }
        if (!trace.check(IS_LOW, segment)
                .atMost(
                        "height / wall thickness",
                        size.height() / wallThickness,
                        context.get(RibSettings.MAX_HEIGHT_RATIO))
                .passes()) {
            flags.add("too high");
        }

        if (!trace.check(IS_DRAFTED, segment)
                .atLeast(
                        "draft",
                        Math.round(DRAFT_STEPS_PER_DEGREE * size.draft()) / DRAFT_STEPS_PER_DEGREE,
                        context.get(RibSettings.MIN_DRAFT))
                .passes()) {
            flags.add("too little draft");
        }
        return new MouldingCheck(segment, wallThickness, flags);
    }

    public double rootRatio() {
        return segment.dimensions().rootThickness() / wallThickness;
    }

    public double heightRatio() {
        return segment.dimensions().height() / wallThickness;
    }

    /**
     * The thickness of the wall under a segment. It is the least depth of several rays, since one may go on into a rib
     * on the wall's other side.
     */
    private static double wallUnder(RibContext context, Segment segment) {
        return context
                .graph()
                .rays()
                .inside(
                        "through the wall under the rib",
                        segment,
                        segment.dimensions().roots())
                .stream()
                .flatMap(Optional::stream)
                .mapToDouble(Sighting::distance)
                .filter(depth -> depth > MIN_WALL_DEPTH && depth <= MAX_WALL_DEPTH * context.wallThickness())
                .min()
                .orElse(context.wallThickness());
    }
}
