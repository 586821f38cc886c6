package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Station;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.stage.Cutout;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Finds ribbons that join the pieces of a surface where extending the patches did not. */
final class Stitches {
    private static final Rule IS_STITCHED = Rule.ours(
            "midsurface.stitch",
            "A ribbon leads from a free edge of one piece, through the material, to another piece nearby.");

    /**
     * These are in mean walls: how far within its edge a ribbon starts, its greatest width, and how far it stands out.
     */
    private static final double INSET = 0.25;

    private static final double WIDEST = 4;
    private static final double OVERSHOOT = 0.2;

    /** In degrees from the way out of the face. A flatter ribbon would only graze it. */
    private static final List<Integer> ANGLES = List.of(20, -20, 40, -40, 65, -65, 90, -90);

    private static final double GRAZING = 72;

    /** A piece with a smaller share of the area is not worth trimming everything again. */
    private static final double WORTHWHILE = 0.01;

    /** A ribbon, and the face that it starts from. */
    record Stitch(Face from, CuttingFace ribbon) {}

    private final List<List<Face>> pieces;

    private final Walls walls;
    private final Recorder trace;
    private final double wall;

    /** Takes the pieces from the largest on. */
    Stitches(List<List<Face>> pieces, Walls walls, StageContext context) {
        double all = pieces.stream().mapToDouble(Stitches::area).sum();
        this.pieces =
                pieces.stream().filter(piece -> area(piece) > WORTHWHILE * all).toList();
        this.walls = walls;
        trace = context.trace();
        wall = context.meanWall();
    }

    /** Each piece is stitched to the larger ones from its own edges or, failing that, from theirs. */
    List<Stitch> find() {
        List<Stitch> found = new ArrayList<>();
        for (int i = 1; i < pieces.size(); i++) {
            List<Face> larger =
                    pieces.subList(0, i).stream().flatMap(List::stream).toList();
            List<Stitch> own = between(pieces.get(i), larger);
            found.addAll(own.isEmpty() ? between(larger, pieces.get(i)) : own);
        }
        return found;
    }

    private List<Stitch> between(List<Face> from, List<Face> to) {
        RayCaster target = new RayCaster(to.stream()
                .map(face -> new TriangleMesh(face.getPoints(), face.getTriangles()))
                .toList());
        Map<Edge, Long> uses = from.stream()
                .flatMap(Boundaries::edges)
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
        return from.stream()
                .flatMap(face -> Boundaries.coedges(face)
                        .filter(use -> uses.getOrDefault(use.getEdge(), 0L) == 1
                                && use.getEdge().getLength() > wall)
                        .map(Station::all)
                        .flatMap(all ->
                                narrowest(all, target)
                                        .or(() -> narrowest(all.subList(1, all.size() - 1), target))
                                        .stream())
                        .map(rulings -> new Stitch(face, CuttingFace.through(rulings, Optional.empty()))))
                .filter(stitch -> trace.check(IS_STITCHED, Subject.PART)
                        .drawing(Cutout.figuresOf(List.of(stitch.ribbon())))
                        .passes())
                .toList();
    }

    private Optional<List<Ruling>> narrowest(List<Station> stations, RayCaster target) {
        return ANGLES.stream()
                .map(angle -> stations.stream()
                        .flatMap(station -> across(station, Math.toRadians(angle), target).stream())
                        .toList())
                .filter(rulings -> rulings.size() == stations.size())
                .min(Comparator.comparingDouble(
                        rulings -> rulings.stream().mapToDouble(Ruling::length).sum()))
                .map(rulings -> {
                    double longest =
                            rulings.stream().mapToDouble(Ruling::length).max().orElseThrow();
                    return rulings.stream()
                            .map(ruling ->
                                    ruling.stretched(OVERSHOOT * wall, longest - ruling.length() + OVERSHOOT * wall))
                            .toList();
                });
    }

    private Optional<Ruling> across(Station station, double angle, RayCaster target) {
        Vec3 start = station.point().plus(station.inward().times(INSET * wall));
        Vec3 way =
                station.normal().times(Math.sin(angle)).minus(station.inward().times(Math.cos(angle)));
        Ray ray = new Ray(start.plus(way.times(0.1 * wall)), way);
        return Stream.of(RayCaster.Side.values())
                .flatMap(side -> target.cast(ray, side).stream())
                .min(Comparator.comparingDouble(Hit::distance))
                .filter(hit -> hit.distance() < WIDEST * wall && hit.normal().angleToLine(way) < GRAZING)
                .map(hit -> new Ruling(start, ray.at(hit.distance())))
                .filter(ruling -> walls.isInside(ruling.middle(), way));
    }

    private static double area(List<Face> some) {
        return some.stream().mapToDouble(Face::getArea).sum();
    }
}
