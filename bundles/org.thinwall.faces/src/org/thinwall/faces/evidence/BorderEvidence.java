package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Dimensions.between;
import static org.thinwall.faces.evidence.Dimensions.within;
import static org.thinwall.faces.vote.Topic.EDGES;
import static org.thinwall.faces.vote.Topic.FILLET;
import static org.thinwall.faces.vote.Topic.HOLE;
import static org.thinwall.faces.vote.Topic.NEIGHBOURS;
import static org.thinwall.faces.vote.Topic.SURFACE;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Hole;

/** The evidence on a type from a face's edges, and from the faces beyond them. */
final class BorderEvidence {
    private final Survey survey;
    private final Sides sides;
    private final Ballot ballot;
    private final Shell shell;
    private final Dimensions sizes;
    private final Borders borders;
    private final double maxWall;

    BorderEvidence(Survey survey, Sides sides, Ballot ballot) {
        this.survey = survey;
        this.sides = sides;
        this.ballot = ballot;
        shell = survey.shell();
        sizes = survey.sizes();
        borders = survey.borders();
        maxWall = sizes.walls(FaceSettings.MAX_WALL);
    }

    void gather() {
        edges();
        holes();
        neighbours();
    }

    private void edges() {
        ballot.measure(
                EDGES,
                "has convex edges",
                face -> survey.isPlain(face) * survey.edgeShare(face, BorderEvidence::convex));
        ballot.measure(
                EDGES,
                "has concave edges",
                face -> survey.isPlain(face) * survey.edgeShare(face, BorderEvidence::concave));
        ballot.measure(
                EDGES,
                "falls away all round",
                face -> survey.isPlain(face)
                        * between(borders.share(face, Border::outermost, Border::isConvex), 0.6, 1));
        ballot.measure(
                EDGES,
                "is walled in all round",
                face -> survey.isPlain(face)
                        * between(borders.share(face, Border::outermost, Border::isConcave), 0.6, 1));
        ballot.measure(
                EDGES,
                "ends both skins at convex edges",
                face -> survey.isPlain(face) * Math.min(endsSkin(face, 0), endsSkin(face, 1)));
        ballot.measure(EDGES, "ends the inner skin at a convex edge", face -> survey.isPlain(face) * endsSkin(face, 0));
        ballot.measure(EDGES, "ends the outer skin at a convex edge", face -> survey.isPlain(face) * endsSkin(face, 1));
        ballot.measure(
                EDGES,
                "is a ledge between a wall above and a wall below",
                face -> (1 - sizes.steep(face))
                        * Math.min(atWall(face, BorderEvidence::convex), atWall(face, BorderEvidence::concave)));
        ballot.measure(FILLET, "is a convex fillet or chamfer", face -> isFillet(face, true));
        ballot.measure(FILLET, "is a concave fillet or chamfer", face -> isFillet(face, false));
    }

    private void holes() {
        Map<FaceNode, Double> crossing = new HashMap<>();
        Map<FaceNode, Map<FaceNode, Double>> hosts = new HashMap<>();
        for (Hole hole : shell.graph().holes()) {
            double[] ends = hole.mouths().stream()
                    .mapToDouble(mouth -> Survey.sum(Survey.evenly(mouth.faces()), sides::outer))
                    .toArray();
            Map<FaceNode, Double> around = Survey.evenly(hole.mouths().stream()
                    .flatMap(mouth -> mouth.faces().stream())
                    .flatMap(face -> borders.supports(face).stream())
                    .filter(face -> !hole.faces().contains(face))
                    .toList());
            for (FaceNode face : hole.faces()) {
                crossing.put(face, Math.max(ends[0], ends[ends.length - 1]));
                hosts.put(face, hole.through() ? Map.of() : around);
            }
        }
        ballot.measure(
                HOLE,
                "lies in a through hole that reaches the outer side",
                face -> face.isThroughHole() ? crossing.getOrDefault(face, 0.0) : 0);
        ballot.measure(
                HOLE,
                "lies in a through hole that stays on the inner side",
                face -> face.isThroughHole() ? 1 - crossing.getOrDefault(face, 0.0) : 0);
        ballot.state(HOLE, "lies in a blind hole or pocket", face -> face.hole().isPresent() && !face.isThroughHole());
        ballot.relate(HOLE, "lies in a blind hole or pocket in %s", face -> hosts.getOrDefault(face, Map.of()));
    }

    private void neighbours() {
        ballot.relate(
                NEIGHBOURS,
                "is narrow and meets %s at convex edges",
                face -> survey.beyond(face, survey.isPlain(face) * sizes.narrow(face), BorderEvidence::convex));
        ballot.relate(
                NEIGHBOURS,
                "is wide and meets %s at convex edges",
                face -> survey.beyond(face, survey.isPlain(face) * (1 - sizes.narrow(face)), BorderEvidence::convex));
        ballot.relate(
                NEIGHBOURS,
                "meets %s at concave edges",
                face -> survey.beyond(face, survey.isPlain(face), BorderEvidence::concave));
        ballot.relate(
                SURFACE,
                "runs smoothly into %s",
                face -> survey.beyond(face, survey.isPlain(face), border -> border.bend() == 0 ? 1 : 0));
        ballot.relate(
                NEIGHBOURS,
                "hangs from %s",
                face -> survey.beyond(face, survey.isPlain(face), border -> between(border.rise(), 0.3, 0.7)));
        ballot.relate(
                NEIGHBOURS,
                "stands on %s",
                face -> survey.beyond(face, survey.isPlain(face), border -> between(border.rise(), -0.3, -0.7)));
        ballot.relate(
                SURFACE,
                "is a piece of one surface with %s",
                face -> Survey.evenly(face.group().stream()
                        .filter(piece -> !piece.equals(face))
                        .toList()));
        ballot.relate(FILLET, "is a convex fillet or chamfer on %s", face -> supports(face, true));
        ballot.relate(FILLET, "is a concave fillet or chamfer on %s", face -> supports(face, false));
    }

    private Map<FaceNode, Double> supports(FaceNode face, boolean convex) {
        return isFillet(face, convex) > 0 ? Survey.evenly(borders.supports(face)) : Map.of();
    }

    private double isFillet(FaceNode face, boolean convex) {
        return borders.isFilletOrChamfer(face) && borders.isConvex(face) == convex ? 1 : 0;
    }

    private static double convex(Border border) {
        return border.isConvex() ? 1 : 0;
    }

    private static double concave(Border border) {
        return border.isConcave() ? 1 : 0;
    }

    /** Takes 0 for the inner skin and 1 for the outer. */
    private double endsSkin(FaceNode face, int side) {
        double share = survey.edgeShare(
                face,
                border -> convex(border)
                        * sides.skin(border.neighbour())
                        * Math.abs(side - sides.inner(border.neighbour())));
        return between(share, 0, 0.35);
    }

    private double atWall(FaceNode face, ToDoubleFunction<Border> kind) {
        double share = survey.edgeShare(
                face,
                border -> kind.applyAsDouble(border)
                        * sizes.steep(border.neighbour())
                        * (1 - sides.differ(face, border.neighbour()))
                        * sides.otherSide(border.neighbour(), seen -> within(seen.distance(), 1.5 * maxWall)));
        return between(share, 0.1, 0.4);
    }
}
