package org.thinwall.ribs.decomposition;

import java.util.List;
import java.util.Map;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** The segments and junctions of a part's ribs. */
public record RibDecomposition(List<Segment> segments, List<Junction> junctions) {
    public static List<Rule> rules() {
        return Rule.declaredIn(
                TransitionZoneFinder.class,
                PlateSubdivision.class,
                SegmentBuilder.class,
                RibJunctionFinder.class,
                RibSlicer.class);
    }

    /** The four steps of Lai et al., figure 6. */
    public static RibDecomposition of(RibContext context, List<RibPlate> plates) {
        Recorder trace = context.trace();
        Map<RibPlate, List<TransitionZone>> zones =
                trace.stepFor("Loops on the shell faces", () -> new TransitionZoneFinder(context, plates).find());
        PlateSubdivision pieces = trace.stepFor("Subdivision", () -> new PlateSubdivision(context, zones));
        RibDecomposition regions = trace.stepFor("Boundary edges", () -> {
            List<Segment> segments = new SegmentBuilder(context).segments(pieces.segments());
            return new RibDecomposition(
                    segments, new RibJunctionFinder(context).find(zones, segments, pieces.shortPieces()));
        });
        trace.step("Slicing faces", () -> RibSlicer.record(context, regions));
        return regions;
    }
}
