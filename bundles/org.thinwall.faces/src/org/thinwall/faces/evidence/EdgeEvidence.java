package org.thinwall.faces.evidence;

import static org.thinwall.faces.evidence.Ramp.atMost;
import static org.thinwall.faces.vote.EvidenceKind.EDGES;
import static org.thinwall.faces.vote.EvidenceKind.FILLET;
import static org.thinwall.faces.vote.EvidenceKind.HOLE;
import static org.thinwall.faces.vote.EvidenceKind.NEIGHBOURS;
import static org.thinwall.faces.vote.EvidenceKind.SURFACE;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ShellSide;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Hole;

/** The evidence on a type from a face's edges, and from the faces beyond them. */
final class EdgeEvidence {
    /** The fraction of the outer loop with one convexity, for a face to have it all round. */
    private static final Ramp ALL_ROUND = new Ramp(0.6, 1);

    /** How steeply a face hangs down from an edge, as a sine. */
    private static final Ramp HANGS = new Ramp(0.3, 0.7);

    /** How steeply a face stands on an edge, as a negative sine. */
    private static final Ramp STANDS = new Ramp(-0.3, -0.7);

    /** The fraction of the perimeter at one skin. A rim has nearly half at each. */
    private static final Ramp ENDS_SKIN = new Ramp(0, 0.35);

    /** The fraction of the perimeter at a wall face. A ledge has nearly half above and half below. */
    private static final Ramp ALONG_WALL = new Ramp(0.1, 0.4);

    /** The wall under a ledge may be this many times the thickest usual wall, since the ledge adds to it. */
    private static final double STEP_WALL_FACTOR = 1.5;

    private final ShellMeasurements measured;
    private final SideProbabilities sides;
    private final Ballot ballot;
    private final ThinShell shell;
    private final FaceSizes sizes;
    private final UnblendedEdges edges;
    private final double maxThickness;

    EdgeEvidence(ShellMeasurements measured, SideProbabilities sides, Ballot ballot) {
        this.measured = measured;
        this.sides = sides;
        this.ballot = ballot;
        shell = measured.shell();
        sizes = measured.sizes();
        edges = measured.edges();
        maxThickness = sizes.lengthOf(FaceSettings.MAX_WALL);
    }

    void gather() {
        convexity();
        holes();
        neighbours();
    }

    private void convexity() {
        ballot.measure(
                EDGES,
                "has convex edges",
                face -> measured.notBlend(face) * measured.edgeFraction(face, EdgeEvidence::convex));
        ballot.measure(
                EDGES,
                "has concave edges",
                face -> measured.notBlend(face) * measured.edgeFraction(face, EdgeEvidence::concave));
        ballot.measure(
                EDGES,
                "falls away all round",
                face -> measured.notBlend(face)
                        * ALL_ROUND.at(edges.fraction(face, UnblendedEdge::onOuterLoop, UnblendedEdge::isConvex)));
        ballot.measure(
                EDGES,
                "is walled in all round",
                face -> measured.notBlend(face)
                        * ALL_ROUND.at(edges.fraction(face, UnblendedEdge::onOuterLoop, UnblendedEdge::isConcave)));
        ballot.measure(
                EDGES,
                "ends both skins at convex edges",
                face -> measured.notBlend(face)
                        * Math.min(endsSkin(face, ShellSide.INNER), endsSkin(face, ShellSide.OUTER)));
        ballot.measure(
                EDGES,
                "ends the inner skin at a convex edge",
                face -> measured.notBlend(face) * endsSkin(face, ShellSide.INNER));
        ballot.measure(
                EDGES,
                "ends the outer skin at a convex edge",
                face -> measured.notBlend(face) * endsSkin(face, ShellSide.OUTER));
        ballot.measure(
                EDGES,
                "is a ledge between a wall above and a wall below",
                face -> (1 - sizes.steep(face))
                        * Math.min(atWall(face, EdgeEvidence::convex), atWall(face, EdgeEvidence::concave)));
        ballot.measure(FILLET, "is a convex fillet or chamfer", face -> isFillet(face, true));
        ballot.measure(FILLET, "is a concave fillet or chamfer", face -> isFillet(face, false));
    }

    private void holes() {
        Map<FaceNode, Double> reachesOutside = new HashMap<>();
        Map<FaceNode, Map<FaceNode, Double>> hosts = new HashMap<>();
        for (Hole hole : shell.graph().holes()) {
            double[] ends = hole.mouths().stream()
                    .mapToDouble(mouth -> ShellMeasurements.sum(ShellMeasurements.evenly(mouth.faces()), sides::outer))
                    .toArray();
            Map<FaceNode, Double> around = ShellMeasurements.evenly(hole.mouths().stream()
                    .flatMap(mouth -> mouth.faces().stream())
                    .flatMap(face -> edges.supports(face).stream())
                    .filter(face -> !hole.faces().contains(face))
                    .toList());
            for (FaceNode face : hole.faces()) {
                reachesOutside.put(face, Math.max(ends[0], ends[ends.length - 1]));
                hosts.put(face, hole.through() ? Map.of() : around);
            }
        }
        ballot.measure(
                HOLE,
                "lies in a through hole that reaches the outer side",
                face -> face.isThroughHole() ? reachesOutside.getOrDefault(face, 0.0) : 0);
        ballot.measure(
                HOLE,
                "lies in a through hole that stays on the inner side",
                face -> face.isThroughHole() ? 1 - reachesOutside.getOrDefault(face, 0.0) : 0);
        ballot.state(HOLE, "lies in a blind hole or pocket", face -> face.hole().isPresent() && !face.isThroughHole());
        ballot.relate(HOLE, "lies in a blind hole or pocket in %s", face -> hosts.getOrDefault(face, Map.of()));
    }

    private void neighbours() {
        ballot.relate(
                NEIGHBOURS,
                "is narrow and meets %s at convex edges",
                face -> measured.beyond(face, measured.notBlend(face) * sizes.narrow(face), EdgeEvidence::convex));
        ballot.relate(
                NEIGHBOURS,
                "is wide and meets %s at convex edges",
                face -> measured.beyond(
                        face, measured.notBlend(face) * (1 - sizes.narrow(face)), EdgeEvidence::convex));
        ballot.relate(
                NEIGHBOURS,
                "meets %s at concave edges",
                face -> measured.beyond(face, measured.notBlend(face), EdgeEvidence::concave));
        ballot.relate(
                SURFACE,
                "runs smoothly into %s",
                face -> measured.beyond(face, measured.notBlend(face), edge -> edge.convexity() == 0 ? 1 : 0));
        ballot.relate(
                NEIGHBOURS,
                "hangs from %s",
                face -> measured.beyond(face, measured.notBlend(face), edge -> HANGS.at(edge.rise())));
        ballot.relate(
                NEIGHBOURS,
                "stands on %s",
                face -> measured.beyond(face, measured.notBlend(face), edge -> STANDS.at(edge.rise())));
        ballot.relate(
                SURFACE,
                "is a piece of one surface with %s",
                face -> ShellMeasurements.evenly(face.group().stream()
                        .filter(piece -> !piece.equals(face))
                        .toList()));
        ballot.relate(FILLET, "is a convex fillet or chamfer on %s", face -> supports(face, true));
        ballot.relate(FILLET, "is a concave fillet or chamfer on %s", face -> supports(face, false));
    }

    private Map<FaceNode, Double> supports(FaceNode face, boolean convex) {
        return isFillet(face, convex) > 0 ? ShellMeasurements.evenly(edges.supports(face)) : Map.of();
    }

    private double isFillet(FaceNode face, boolean convex) {
        return edges.isFilletOrChamfer(face) && edges.isConvex(face) == convex ? 1 : 0;
    }

    private static double convex(UnblendedEdge edge) {
        return edge.isConvex() ? 1 : 0;
    }

    private static double concave(UnblendedEdge edge) {
        return edge.isConcave() ? 1 : 0;
    }

    /** How far a face meets the skin of one side at convex edges, as a rim does. */
    private double endsSkin(FaceNode face, ShellSide side) {
        double fraction = measured.edgeFraction(
                face,
                edge -> convex(edge)
                        * sides.skin(edge.neighbour())
                        * (side == ShellSide.INNER
                                ? sides.inner(edge.neighbour())
                                : 1 - sides.inner(edge.neighbour())));
        return ENDS_SKIN.at(fraction);
    }

    /** How far a face meets wall faces of its own side at edges of one convexity. */
    private double atWall(FaceNode face, ToDoubleFunction<UnblendedEdge> kind) {
        double fraction = measured.edgeFraction(
                face,
                edge -> kind.applyAsDouble(edge)
                        * sizes.steep(edge.neighbour())
                        * (1 - sides.differ(face, edge.neighbour()))
                        * sides.otherSide(
                                edge.neighbour(), seen -> atMost(seen.distance(), STEP_WALL_FACTOR * maxThickness)));
        return ALONG_WALL.at(fraction);
    }
}
