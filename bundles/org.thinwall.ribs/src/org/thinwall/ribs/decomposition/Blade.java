package org.thinwall.ribs.decomposition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.Rails;
import org.thinwall.ribs.web.Strip;
import org.thinwall.ribs.web.Web;

/**
 * The slicing faces along one run of a piece's outline. They reach a little beyond the rib on all sides, so that they
 * cross each other and the part's faces cleanly.
 */
final class Blade {
    /** In thicknesses: how far a slice reaches beyond the rib. */
    static final double MARGIN = 0.15;
    /** In thicknesses: how far a slice keeps from a base that it cannot lie in. The step is an edge of the regions. */
    static final double STAND_OFF = 0.125;

    /** In thicknesses: how closely a slice follows a curved base. */
    private static final double FACET = 0.1;
    /** In thicknesses: a hollow of at most this depth and width, such as a fillet, is spanned by one slice. */
    private static final double HOLLOW_DEPTH = 1.5;

    private static final double HOLLOW_WIDTH = 8;
    /** Slices that meet at fewer degrees than this may miss each other. */
    private static final double SHALLOW = 35;

    private final Web web;
    private final Run run;
    private final Optional<Plane> base;
    private final List<Coordinate> facets;
    private final double shift;

    /** A cautious blade stands off even from a base that it could lie in. */
    Blade(Web web, Run run, boolean cautious, Rails rails) {
        this.web = web;
        this.run = run;
        base = run.base();
        facets = facets();
        double ahead = base.isPresent() ? 0 : bulge(rails);
        boolean exact = base.isPresent() || (ahead < 1e-3 && facets.size() == 2 && isPlane() && isOnBothSides());
        shift = exact && !cautious ? 0 : ahead + STAND_OFF * web.thickness();
    }

    Run run() {
        return run;
    }

    /** How far it lies from its run, for the slant of its base or to stand off. */
    double stray() {
        Vec3 across = web.chart().across(run.start().x);
        double slant = base.map(
                        plane -> 1 / Math.tan(Math.toRadians(plane.normal().angleToLine(across))))
                .orElse(0.0);
        return 2 * shift + slant * web.thickness() * 1.5;
    }

    /** The plane of its first or its last slice, facing the rib. */
    Plane planeAt(boolean start) {
        int facet = start ? 0 : facets.size() - 2;
        Coordinate corner = start ? run.start() : run.end();
        Vec3 inward = web.chart().direction(corner, inward(facet));
        Vec3 point = web.chart().lift(corner);
        return base.map(plane -> new Plane(plane.meet(point, inward).plus(inward.times(shift)), plane.normal()))
                .orElseGet(() -> new Plane(point.plus(inward.times(shift)), inward));
    }

    /** Takes the blades before and after it; none where the outline is free. */
    List<Slice> slices(Optional<Blade> before, Optional<Blade> after) {
        Deque<List<Vec3>> rungs = new ArrayDeque<>();
        List<Coordinate> line = new ArrayList<>();
        for (int i = 0; i < facets.size(); i++) {
            Vector2D inward = inward(Math.max(0, i - 1))
                    .add(inward(Math.min(facets.size() - 2, i)))
                    .normalize();
            line.add(inward.multiply(shift).translate(facets.get(i)));
        }
        int last = line.size() - 1;
        Vector2D back = inward(0).rotateByQuarterCircle(1);
        Vector2D on = inward(last - 1).rotateByQuarterCircle(-1);
        line.set(0, back.multiply(overshoot(before)).translate(line.get(0)));
        line.set(last, on.multiply(overshoot(after)).translate(line.get(last)));
        web.chart().bendable(line).forEach(place -> rungs.add(rung(place)));
        if (before.filter(other -> needsLeg(other.run.turnInto(run))).isPresent()) {
            rungs.addFirst(leg(rungs.getFirst(), line.get(0), inward(0)));
        }
        if (after.filter(other -> needsLeg(run.turnInto(other.run))).isPresent()) {
            rungs.addLast(leg(rungs.getLast(), line.get(last), inward(last - 1)));
        }
        List<List<Vec3>> ladder = List.copyOf(rungs);
        return IntStream.range(1, ladder.size())
                .mapToObj(i -> Slice.spanning(
                        ladder.get(i - 1).get(0),
                        ladder.get(i).get(0),
                        ladder.get(i).get(1),
                        ladder.get(i - 1).get(1)))
                .flatMap(List::stream)
                .toList();
    }

    private double overshoot(Optional<Blade> neighbour) {
        return MARGIN * web.thickness() + stray() + neighbour.map(Blade::stray).orElse(2 * web.cap() + web.bevel());
    }

    private boolean needsLeg(double turn) {
        return shift > 0 && turn < SHALLOW;
    }

    /** A step back into the base, which closes the gap to a slice that lies nearer to it. */
    private List<Vec3> leg(List<Vec3> rung, Coordinate place, Vector2D inward) {
        Vec3 step = web.chart().direction(place, inward).times(-(shift + 3 * MARGIN * web.thickness()));
        return rung.stream().map(step::plus).toList();
    }

    /** The two ends of the line across the rib at a place. */
    private List<Vec3> rung(Coordinate place) {
        double reach = web.halfWidth() + MARGIN * web.thickness();
        Vec3 inward = web.chart().direction(place, inward(0));
        return Stream.of(reach, -reach)
                .map(offset -> web.beside(place, offset))
                .map(point -> base.map(plane -> plane.meet(point, inward).plus(inward.times(shift)))
                        .orElse(point))
                .toList();
    }

    private Vector2D inward(int facet) {
        return new Vector2D(facets.get(facet), facets.get(facet + 1))
                .normalize()
                .rotateByQuarterCircle(1);
    }

    private List<Coordinate> facets() {
        LineSegment chord = new LineSegment(run.start(), run.end());
        double thickness = web.thickness();
        boolean spanned = chord.getLength() > run.length() / 2
                && chord.getLength() < HOLLOW_WIDTH * thickness
                && run.line().stream()
                        .mapToDouble(chord::distancePerpendicularOriented)
                        .allMatch(ahead -> ahead < 1e-3 && ahead > -HOLLOW_DEPTH * thickness);
        return spanned ? List.of(run.start(), run.end()) : Polygons.simplified(run.line(), FACET * thickness);
    }

    /** A chord across a hollow that runs askew would touch the base in a point only. */
    private boolean isOnBothSides() {
        return run.line().size() == 2
                || Stream.of(true, false)
                        .allMatch(side -> web.roots().stream()
                                .anyMatch(root -> root.onFirstSide() == side && root.isNear(run.at(0.5), 0.02)));
    }

    /** Whether one facet of the chart is one plane in space. */
    private boolean isPlane() {
        return web.chart().isFlat()
                || Math.min(Math.abs(run.start().x - run.end().x), Math.abs(run.start().y - run.end().y)) < 1e-3;
    }

    /** How far the base rises in front of the facets: along the run, and under the rib, as its shell faces show. */
    private double bulge(Rails rails) {
        double near = web.thickness() + web.cap();
        Set<FaceNode> bases = web.roots().stream()
                .filter(root ->
                        Stream.of(0.1, 0.5, 0.9).anyMatch(share -> root.isNear(run.at(share), web.thickness() / 10)))
                .flatMap(root -> root.arc().neighbour().group().stream())
                .collect(Collectors.toSet());
        Stream<Coordinate> underShell = web.strips().stream()
                .map(Strip::shell)
                .distinct()
                .flatMap(shell -> rails.around(shell).stream())
                .filter(rail ->
                        rail.arc().isConcave() && bases.contains(rail.arc().neighbour()))
                .flatMap(rail -> Stream.concat(
                        rail.line().points().stream(), Stream.of(rail.middle().point())))
                .filter(web::isBetweenSides)
                .map(web.chart()::flatten);
        return Stream.concat(run.line().stream(), underShell)
                .mapToDouble(point -> IntStream.range(1, facets.size())
                        .mapToObj(i -> new LineSegment(facets.get(i - 1), facets.get(i)))
                        .min(Comparator.comparingDouble(facet -> facet.distance(point)))
                        .filter(facet -> facet.distance(point) < near)
                        .map(facet -> facet.distancePerpendicularOriented(point))
                        .orElse(0.0))
                .reduce(0, Math::max);
    }
}
