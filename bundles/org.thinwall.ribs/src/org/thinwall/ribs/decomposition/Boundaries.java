package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.Form;
import org.thinwall.ribs.web.Site;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds the boundary edges and the faces of each segment (Lai et al., 4.3.2). */
final class Boundaries {
    private static final Rule IS_BOUNDED = Rule.of(
            "ribs.boundary.segment",
            Paper.LAI.section("4.3.2"),
            "The boundary edges of a segment are those where its end faces meet a base face or a transition region.");
    private static final Rule OWNS_FACE = Rule.ours(
            "ribs.boundary.shared-top",
            "A shell face is labelled as rib only if enough of its area lies between the edge pairs of "
                    + "ribs, and it has no face type but protrusion. Otherwise it is the top of something else, such "
                    + "as the rim or a boss.");

    private static final Limit LEAST_SHARE = Limit.of(0.4, Unit.RATIO);

    private final Site site;
    private final Map<FaceNode, Double> covered = new HashMap<>();
    private final Map<FaceNode, Boolean> owned = new HashMap<>();

    Boundaries(Site site) {
        this.site = site;
    }

    List<Segment> segments(List<Piece> pieces) {
        pieces.stream()
                .map(Piece::web)
                .distinct()
                .flatMap(web -> web.strips().stream().distinct())
                .forEach(strip -> covered.merge(strip.shell(), strip.length() * strip.width(), Double::sum));
        List<Segment> segments = new ArrayList<>();
        for (Piece piece : pieces) {
            Segment segment = new Segment(segments.size() + 1, piece, site.rails(), this::isOwned);
            Cause bounded = site.trace()
                    .note(
                            IS_BOUNDED,
                            Stream.concat(Stream.of(segment), segment.faces().stream())
                                    .toList())
                    .via(segment.baseFaces())
                    .drawing(segment.boundaryEdges())
                    .measured("thickness", segment.dimensions().thickness(), Unit.MILLIMETRES)
                    .measured("length", segment.dimensions().length(), Unit.MILLIMETRES)
                    .measured("height", segment.dimensions().height(), Unit.MILLIMETRES)
                    .offering(site.forms(), Form.RIB)
                    .record();
            segment.faces().forEach(face -> site.forms().assign(face, Form.RIB, bounded));
            segments.add(segment);
        }
        return segments;
    }

    private boolean isOwned(FaceNode shell) {
        return owned.computeIfAbsent(
                shell,
                face -> site.ask(OWNS_FACE, List.of(face))
                        .atLeast(
                                "share of its area between edge pairs",
                                covered.getOrDefault(face, 0.0) / face.area(),
                                LEAST_SHARE)
                        .is(
                                "it is a protrusion, or has no face type",
                                site.type(face).isEmpty() || site.isProtrusion(face))
                        .passes());
    }
}
