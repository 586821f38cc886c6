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
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.ribs.plate.RibPlate;

/**
 * Builds the slicing faces along one stretch of a piece's outline. They reach a little beyond the rib on all sides, so
 * that they cross each other and the part's faces cleanly. Each spans two rungs: lines across the rib.
 */
final class SlicingFaceBuilder {
    /** In rib thicknesses: how far a slice reaches beyond the rib. */
    static final double OVERSHOOT = 0.15;
    /**
     * In rib thicknesses: how far a slice is offset from a base face that it cannot lie in. The step that this leaves
     * is an edge of the regions.
     */
    static final double BASE_OFFSET = 0.125;

    /** In rib thicknesses: how closely a slice follows a curved base. */
    private static final double FACET_TOLERANCE = 0.1;
    /** In rib thicknesses: a hollow of at most this depth and width, such as a fillet, is spanned by one slice. */
    private static final double MAX_HOLLOW_DEPTH = 1.5;

    private static final double MAX_HOLLOW_WIDTH = 8;
    /** Slices that meet at fewer degrees than this may miss each other. */
    private static final double MIN_CROSSING_ANGLE = 35;

    /** In millimetres: a smaller deviation is rounding. */
    private static final double LENGTH_TOLERANCE = 1e-3;

    /** In rib thicknesses: the width over which a slanted base carries a slice away, with a margin. */
    private static final double SLANT_REACH = 1.5;

    /** How many overshoots a leg reaches into the base, so that it surely crosses the next slice. */
    private static final double LEG_OVERSHOOTS = 3;

    /** Where a stretch is sampled for its base faces, as fractions of its length. */
    private static final List<Double> SAMPLE_FRACTIONS = List.of(0.1, 0.5, 0.9);

    /** A line across the rib, from beyond its first end face to beyond its second. */
    private record Rung(Vec3 first, Vec3 second) {}

    private final RibPlate plate;
    private final OutlineStretch stretch;
    private final Optional<Plane> base;
    private final List<Coordinate> facets;
    private final double offset;

    /**
     * Prepares the slices along one stretch.
     *
     * @param cautious whether to offset them even from a base face that they could lie in
     */
    SlicingFaceBuilder(RibPlate plate, OutlineStretch stretch, boolean cautious, CoedgeCurves curves) {
        this.plate = plate;
        this.stretch = stretch;
        base = stretch.base();
        facets = facets();
        double ahead = base.isPresent() ? 0 : baseRise(curves);
        boolean exact =
                base.isPresent() || (ahead < LENGTH_TOLERANCE && facets.size() == 2 && isPlane() && isOnBothSides());
        offset = exact && !cautious ? 0 : ahead + BASE_OFFSET * plate.thickness();
    }

    OutlineStretch stretch() {
        return stretch;
    }

    /** How far the slices may lie from their stretch, because they are offset or their base face slants. */
    double deviation() {
        Vec3 across = plate.pattern().across(stretch.start().x);
        double slant = base.map(
                        plane -> 1 / Math.tan(Math.toRadians(plane.normal().angleToLine(across))))
                .orElse(0.0);
        return 2 * offset + slant * plate.thickness() * SLANT_REACH;
    }

    /** The plane of its first or its last slice, facing the rib. */
    Plane planeAt(boolean start) {
        int facet = start ? 0 : facets.size() - 2;
        Coordinate corner = start ? stretch.start() : stretch.end();
        Vec3 inward = plate.pattern().direction(corner, inward(facet));
        Vec3 point = plate.pattern().lift(corner);
        return base.map(plane -> new Plane(plane.meet(point, inward).plus(inward.times(offset)), plane.normal()))
                .orElseGet(() -> new Plane(point.plus(inward.times(offset)), inward));
    }

    /** The slicing faces, given the builders of the stretches before and after. A free stretch has no builder. */
    List<Slice> slices(Optional<SlicingFaceBuilder> before, Optional<SlicingFaceBuilder> after) {
        Deque<Rung> rungs = new ArrayDeque<>();
        List<Coordinate> line = new ArrayList<>();
        for (int i = 0; i < facets.size(); i++) {
            Vector2D inward = inward(Math.max(0, i - 1))
                    .add(inward(Math.min(facets.size() - 2, i)))
                    .normalize();
            line.add(inward.multiply(offset).translate(facets.get(i)));
        }
        int last = line.size() - 1;
        Vector2D back = inward(0).rotateByQuarterCircle(1);
        Vector2D on = inward(last - 1).rotateByQuarterCircle(-1);
        line.set(0, back.multiply(overshoot(before)).translate(line.get(0)));
        line.set(last, on.multiply(overshoot(after)).translate(line.get(last)));
        plate.pattern().densified(line).forEach(uv -> rungs.add(rung(uv)));
        if (before.filter(other -> needsLeg(other.stretch.turnInto(stretch))).isPresent()) {
            rungs.addFirst(leg(rungs.getFirst(), line.get(0), inward(0)));
        }
        if (after.filter(other -> needsLeg(stretch.turnInto(other.stretch))).isPresent()) {
            rungs.addLast(leg(rungs.getLast(), line.get(last), inward(last - 1)));
        }
        List<Rung> ladder = List.copyOf(rungs);
        return IntStream.range(1, ladder.size())
                .mapToObj(i -> Slice.spanning(
                        ladder.get(i - 1).first(),
                        ladder.get(i).first(),
                        ladder.get(i).second(),
                        ladder.get(i - 1).second()))
                .flatMap(List::stream)
                .toList();
    }

    private double overshoot(Optional<SlicingFaceBuilder> neighbour) {
        return OVERSHOOT * plate.thickness()
                + deviation()
                + neighbour.map(SlicingFaceBuilder::deviation).orElse(2 * plate.crownHeight() + plate.bevelHeight());
    }

    private boolean needsLeg(double turn) {
        return offset > 0 && turn < MIN_CROSSING_ANGLE;
    }

    /** A step back into the base, which closes the gap to a slice that lies nearer to it. */
    private Rung leg(Rung rung, Coordinate uv, Vector2D inward) {
        Vec3 step =
                plate.pattern().direction(uv, inward).times(-(offset + LEG_OVERSHOOTS * OVERSHOOT * plate.thickness()));
        return new Rung(step.plus(rung.first()), step.plus(rung.second()));
    }

    /** The line across the rib at a point of the flat pattern. */
    private Rung rung(Coordinate uv) {
        double reach = plate.halfWidth() + OVERSHOOT * plate.thickness();
        Vec3 inward = plate.pattern().direction(uv, inward(0));
        return new Rung(ontoBase(plate.beside(uv, reach), inward), ontoBase(plate.beside(uv, -reach), inward));
    }

    /** Moves a point into the offset plane of the base face, if the slices follow that plane. */
    private Vec3 ontoBase(Vec3 point, Vec3 inward) {
        return base.map(plane -> plane.meet(point, inward).plus(inward.times(offset)))
                .orElse(point);
    }

    private Vector2D inward(int facet) {
        return new Vector2D(facets.get(facet), facets.get(facet + 1))
                .normalize()
                .rotateByQuarterCircle(1);
    }

    /** The corners of the planar facets that stand in for the stretch. */
    private List<Coordinate> facets() {
        LineSegment chord = new LineSegment(stretch.start(), stretch.end());
        double thickness = plate.thickness();
        boolean spanned = chord.getLength() > stretch.length() / 2
                && chord.getLength() < MAX_HOLLOW_WIDTH * thickness
                && stretch.line().stream()
                        .mapToDouble(chord::distancePerpendicularOriented)
                        .allMatch(ahead -> ahead < LENGTH_TOLERANCE && ahead > -MAX_HOLLOW_DEPTH * thickness);
        return spanned
                ? List.of(stretch.start(), stretch.end())
                : Polygons.simplified(stretch.line(), FACET_TOLERANCE * thickness);
    }

    /**
     * Whether both end faces have a root along the stretch. A chord across a hollow that runs askew would touch the
     * base in a point only.
     */
    private boolean isOnBothSides() {
        return stretch.line().size() == 2
                || Stream.of(true, false)
                        .allMatch(side -> plate.roots().stream()
                                .anyMatch(root -> root.onFirstSide() == side
                                        && root.isNear(stretch.at(0.5), RibPlate.OUTLINE_TOLERANCE)));
    }

    /** Whether one facet of the flat pattern is one plane in space. */
    private boolean isPlane() {
        return plate.pattern().isFlat()
                || Math.min(
                                Math.abs(stretch.start().x - stretch.end().x),
                                Math.abs(stretch.start().y - stretch.end().y))
                        < LENGTH_TOLERANCE;
    }

    /** How far the base rises in front of the facets: along the stretch, and under the rib, as its shell faces show. */
    private double baseRise(CoedgeCurves curves) {
        double near = plate.thickness() + plate.crownHeight();
        Set<FaceNode> bases = plate.roots().stream()
                .filter(root -> SAMPLE_FRACTIONS.stream()
                        .anyMatch(fraction -> root.isNear(stretch.at(fraction), plate.nearDistance())))
                .flatMap(root -> root.arc().neighbour().group().stream())
                .collect(Collectors.toSet());
        Stream<Coordinate> underShell = plate.pairs().stream()
                .map(ParallelEdgePair::shellFace)
                .distinct()
                .flatMap(shellFace -> curves.around(shellFace).stream())
                .filter(curve ->
                        curve.arc().isConcave() && bases.contains(curve.arc().neighbour()))
                .flatMap(curve -> Stream.concat(
                        curve.line().points().stream(), Stream.of(curve.middle().point())))
                .filter(plate::isBetweenSides)
                .map(plate.pattern()::flatten);
        return Stream.concat(stretch.line().stream(), underShell)
                .mapToDouble(point -> IntStream.range(1, facets.size())
                        .mapToObj(i -> new LineSegment(facets.get(i - 1), facets.get(i)))
                        .min(Comparator.comparingDouble(facet -> facet.distance(point)))
                        .filter(facet -> facet.distance(point) < near)
                        .map(facet -> facet.distancePerpendicularOriented(point))
                        .orElse(0.0))
                .reduce(0, Math::max);
    }
}
