package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.web.Rails;
import org.thinwall.ribs.web.SideEdge;
import org.thinwall.ribs.web.Spot;
import org.thinwall.ribs.web.Web;

/** Tells what lies beyond each stretch of a piece's outline. */
final class RunFinder {
    /** In millimetres: an edge this close to the outline is part of it. */
    private static final double ON_OUTLINE = 0.02;
    /** A run ends where the outline turns by more degrees than this. */
    private static final double CORNER = 30;
    /** A base within this many degrees of square to the rib is sliced in its plane, even if only one side meets it. */
    private static final double SQUARE = 10;
    /** A base that the rib meets at fewer degrees than this is not sliced in its plane. */
    private static final double GLANCING = 20;

    private final Piece piece;
    private final Web web;
    private final Rails rails;
    private final List<SideEdge> borders;

    RunFinder(Piece piece, Rails rails) {
        this.piece = piece;
        this.rails = rails;
        web = piece.web();
        borders = piece.near(web.borders());
    }

    /** The runs of each ring of the outline, in order. */
    List<List<Run>> all() {
        return Polygons.rings(piece.area()).stream().map(this::along).toList();
    }

    private List<Run> along(List<Coordinate> ring) {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Run run = runOf(new LineSegment(ring.get(i), ring.get((i + 1) % ring.size())));
            if (i > 0 && goesOn(runs.get(runs.size() - 1), run)) {
                run = runs.remove(runs.size() - 1).followedBy(run);
            }
            runs.add(run);
        }
        if (runs.size() > 1 && goesOn(runs.get(runs.size() - 1), runs.get(0))) {
            runs.set(0, runs.remove(runs.size() - 1).followedBy(runs.get(0)));
        }
        return runs;
    }

    /** A long straight edge is a run of its own, so that it can be sliced exactly. */
    private boolean goesOn(Run before, Run next) {
        return before.free() == next.free()
                && before.zone().equals(next.zone())
                && before.turnInto(next) < CORNER
                && before.base().isPresent() == next.base().isPresent()
                && (before.root().equals(next.root()) || (before.base().isEmpty() && !isLong(before) && !isLong(next)));
    }

    private boolean isLong(Run run) {
        return run.root()
                .filter(root -> root.rail().isStraight() && root.arc().length() > web.thickness())
                .isPresent();
    }

    private Run runOf(LineSegment edge) {
        List<Coordinate> line = List.of(edge.p0, edge.p1);
        Optional<Zone> zone = piece.zones().stream()
                .filter(near ->
                        line.stream().allMatch(end -> near.band().isWithinDistance(Polygons.point(end), ON_OUTLINE)))
                .findFirst();
        Optional<SideEdge> root = borders.stream()
                .filter(border -> border.arc().isConcave() && follows(edge, border))
                .max(Comparator.comparingDouble(border -> border.arc().length()));
        boolean free = isSeam(edge) || (zone.isEmpty() && root.isEmpty() && isUnderShell(edge));
        return new Run(line, free, root, root.flatMap(this::basePlane).filter(plane -> facesEdge(plane, edge)), zone);
    }

    /** A very short edge lies along the borders at both its ends. */
    private boolean facesEdge(Plane plane, LineSegment edge) {
        Vec3 along = web.chart().direction(edge.midPoint(), new Vector2D(edge.p0, edge.p1).normalize());
        return plane.normal().angleToLine(along) > 90 - SQUARE;
    }

    /** Whether an edge of the outline lies along a border, or the border along it. */
    private static boolean follows(LineSegment edge, SideEdge border) {
        return Stream.of(0.3, 0.7).allMatch(share -> border.isNear(edge.pointAlong(share), ON_OUTLINE))
                || (Stream.of(border.line().getCoordinates())
                                .allMatch(point -> edge.distancePerpendicular(point) <= ON_OUTLINE)
                        && overlaps(edge, border));
    }

    private static boolean overlaps(LineSegment edge, SideEdge border) {
        DoubleSummaryStatistics shares = Stream.of(border.line().getCoordinates())
                .mapToDouble(edge::segmentFraction)
                .summaryStatistics();
        return (shares.getMax() - shares.getMin()) * edge.getLength() > 2 * ON_OUTLINE;
    }

    /** Whether both sides end in convex edges there. A bevelled top lies higher on one side than on the other. */
    private boolean isUnderShell(LineSegment edge) {
        double slack = ON_OUTLINE + 1.5 * web.bevel() + Blade.MARGIN * web.thickness();
        return Stream.of(true, false)
                .allMatch(side -> Stream.of(0.3, 0.7)
                        .map(edge::pointAlong)
                        .allMatch(place -> borders.stream()
                                .anyMatch(border -> border.onFirstSide() == side
                                        && border.arc().isConvex()
                                        && border.isNear(place, slack))));
    }

    private boolean isSeam(LineSegment edge) {
        return web.chart().girth().stream()
                .anyMatch(girth -> DoubleStream.of(0, girth)
                        .anyMatch(x -> Math.abs(edge.p0.x - x) + Math.abs(edge.p1.x - x) < ON_OUTLINE));
    }

    private Optional<Plane> basePlane(SideEdge root) {
        Spot spot = root.rail().middle();
        return rails.over(spot).rail().plane().filter(plane -> {
            double angle = plane.normal().angleToLine(spot.normal());
            return angle > 90 - SQUARE || (angle > GLANCING && isMetFromBehind(plane, root));
        });
    }

    private boolean isMetFromBehind(Plane plane, SideEdge root) {
        return borders.stream()
                .anyMatch(other -> other.onFirstSide() != root.onFirstSide()
                        && other.arc().isConcave()
                        && plane.holds(other.rail().line().points(), 1e-3));
    }
}
