package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.ProtrusionClass;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the boundary edges and the faces of each segment (Lai et al., 4.3.2). */
final class SegmentBuilder {
    private static final Rule IS_BOUNDED = Rule.of(
            "ribs.boundary.segment",
            Paper.LAI.section("4.3.2"),
            "The boundary edges of a segment are those where its end faces meet a base face or a transition region.");
    private static final Rule OWNS_FACE = Rule.ours(
            "ribs.boundary.shared-top",
            "A shell face is labelled as rib only if enough of its area lies between the edge pairs of "
                    + "ribs, and it has no face type but protrusion. Otherwise it is the top of something else, such "
                    + "as the rim or a boss.");

    /** A shell face with less of its area between edge pairs is mainly the top of something else. */
    private static final Limit MIN_TOP_FRACTION = Limit.of(0.4, Unit.RATIO);

    private final RibContext context;
    private final Map<FaceNode, Double> areaBetweenPairs = new HashMap<>();
    private final Map<FaceNode, Boolean> owned = new HashMap<>();

    SegmentBuilder(RibContext context) {
        this.context = context;
    }

    List<Segment> segments(List<PlatePiece> pieces) {
        for (RibPlate plate : pieces.stream().map(PlatePiece::plate).distinct().toList()) {
            for (ParallelEdgePair pair : new LinkedHashSet<>(plate.pairs())) {
                areaBetweenPairs.merge(pair.shellFace(), pair.length() * pair.width(), Double::sum);
            }
        }
        List<Segment> segments = new ArrayList<>();
        for (PlatePiece piece : pieces) {
            Segment segment = new Segment(segments.size() + 1, piece, context.curves(), this::isOwned);
            Cause bounded = context.trace()
                    .note(
                            IS_BOUNDED,
                            Stream.concat(Stream.of(segment), segment.faces().stream())
                                    .toList())
                    .via(segment.baseFaces())
                    .drawing(segment.boundaryEdges())
                    .measured("thickness", segment.dimensions().thickness(), Unit.MILLIMETRES)
                    .measured("length", segment.dimensions().length(), Unit.MILLIMETRES)
                    .measured("height", segment.dimensions().height(), Unit.MILLIMETRES)
                    .offering(context.classes(), ProtrusionClass.RIB)
                    .record();
            segment.faces().forEach(face -> context.classes().assign(face, ProtrusionClass.RIB, bounded));
            segments.add(segment);
        }
        return segments;
    }

    private boolean isOwned(FaceNode shellFace) {
        return owned.computeIfAbsent(
                shellFace,
                face -> context.ask(OWNS_FACE, List.of(face))
                        .atLeast(
                                "share of its area between edge pairs",
                                areaBetweenPairs.getOrDefault(face, 0.0) / face.area(),
                                MIN_TOP_FRACTION)
                        .is(
                                "it is a protrusion, or has no face type",
                                context.type(face).isEmpty() || context.isProtrusion(face))
                        .passes());
    }
}
