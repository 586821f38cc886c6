package org.thinwall.ribs.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Figure;

/**
 * A plate: the material between two end faces, or between two chains of tangent end faces. It is a whole rib, not yet
 * divided at its junctions.
 */
public final class RibPlate {
    /** In millimetres: an edge this close to the outline is part of it. */
    public static final double OUTLINE_TOLERANCE = 0.02;

    /**
     * The thickness at the top is at most this many times that anywhere else. Without a limit, the planes of drafted
     * end faces would meet.
     */
    private static final double MAX_THINNING = 10;

    /** How many near distances make one rib thickness. It keeps them well below the size of any feature of the rib. */
    private static final double NEAR_DIVISOR = 10;

    private final Set<FaceNode> first = new LinkedHashSet<>();
    private final Set<FaceNode> second = new LinkedHashSet<>();
    private final List<ParallelEdgePair> pairs;
    private final List<RibSection> sections;
    private final double thickness;
    private final RibFlatPattern pattern;
    private final List<EndFaceEdge> endFaceEdges = new ArrayList<>();
    private final List<EndFaceEdge> roots;
    private final List<Polygon> outline;
    private final double crownHeight;
    private final double bevelHeight;
    private final double halfWidth;

    /** Takes cross-sections that all have their first points on the same side. */
    public RibPlate(List<ParallelEdgePair> pairs, List<RibSection> sections, CoedgeCurves curves) {
        this.pairs = pairs;
        this.sections = sections;
        sections.stream()
                .map(section -> section.first().face())
                .distinct()
                .map(EndFaceGroup::of)
                .forEach(first::addAll);
        sections.stream()
                .map(section -> section.second().face())
                .distinct()
                .map(EndFaceGroup::of)
                .forEach(second::addAll);
        thickness =
                sections.stream().mapToDouble(RibSection::thickness).average().orElseThrow();
        pattern = RibFlatPattern.through(sections, seam(curves));
        for (Set<FaceNode> side : List.of(first, second)) {
            for (CoedgeCurve curve : curves.around(side)) {
                FlatPatternMapper.lines(pattern, curve)
                        .forEach(line -> endFaceEdges.add(new EndFaceEdge(curve, side.equals(first), line)));
            }
        }
        roots = endFaceEdges.stream().filter(edge -> edge.arc().isConcave()).toList();
        outline = Polygons.common(
                        FlatPatternMapper.area(pattern, first, curves), FlatPatternMapper.area(pattern, second, curves))
                .stream()
                .filter(this::isUnderCrest)
                .toList();
        crownHeight = maxOverSections(section ->
                section.crest().minus(section.middle()).across(section.across()).length());
        bevelHeight = maxOverSections(section -> section.first()
                .point()
                .minus(section.second().point())
                .across(section.across())
                .length());
        double spineError = maxOverSections(
                section -> section.middle().distanceTo(pattern.lift(pattern.flatten(section.middle()))));
        halfWidth = spineError
                + outline.stream()
                                .flatMap(area -> Stream.of(area.getCoordinates()))
                                .mapToDouble(this::thicknessAt)
                                .reduce(thickness, Math::max)
                        / 2;
    }

    /** For each end face, the plates that it bounds. */
    public static Map<FaceNode, List<RibPlate>> byEndFace(List<RibPlate> plates) {
        Map<FaceNode, List<RibPlate>> byEndFace = new HashMap<>();
        plates.forEach(plate -> plate.endFaces()
                .forEach(side -> byEndFace
                        .computeIfAbsent(side, unused -> new ArrayList<>())
                        .add(plate)));
        return byEndFace;
    }

    /** The end faces of both sides. */
    public Set<FaceNode> endFaces() {
        Set<FaceNode> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }

    public Set<FaceNode> side(boolean firstSide) {
        return Collections.unmodifiableSet(firstSide ? first : second);
    }

    /** The end faces, the shell faces, and the fillets between them. */
    public Set<FaceNode> faces() {
        Set<FaceNode> faces = endFaces();
        pairs.forEach(pair -> faces.add(pair.shellFace()));
        sections.forEach(section -> faces.addAll(section.blends()));
        return faces;
    }

    public List<ParallelEdgePair> pairs() {
        return pairs;
    }

    public List<RibSection> sections() {
        return sections;
    }

    public RibFlatPattern pattern() {
        return pattern;
    }

    /** The boundary edges of the end faces of both sides. */
    public List<EndFaceEdge> endFaceEdges() {
        return Collections.unmodifiableList(endFaceEdges);
    }

    /** The concave edges of the end faces, along which they meet a base face or another rib. */
    public List<EndFaceEdge> roots() {
        return roots;
    }

    /** Where the two end faces overlap, in the flat pattern. */
    public List<Polygon> outline() {
        return outline;
    }

    public List<Figure> loops() {
        return outline.stream().flatMap(area -> pattern.loops(area).stream()).toList();
    }

    /** The mean thickness at its top. */
    public double thickness() {
        return thickness;
    }

    /** The distance within which two points of this plate count as one place. */
    public double nearDistance() {
        return thickness / NEAR_DIVISOR;
    }

    /** How far fillets and chamfers raise its shell faces above its end faces. */
    public double crownHeight() {
        return crownHeight;
    }

    /** How far one end face reaches above the other. */
    public double bevelHeight() {
        return bevelHeight;
    }

    /** The point at a distance from the mid-surface, towards the first side. */
    public Vec3 beside(Coordinate uv, double offset) {
        return pattern.lift(uv).plus(pattern.across(uv.x).times(offset));
    }

    /** How far its material reaches from the mid-surface, at most. */
    public double halfWidth() {
        return halfWidth;
    }

    public boolean contains(Vec3 point) {
        return isBetweenSides(point)
                && outline.stream().anyMatch(area -> Polygons.contains(area, pattern.flatten(point)));
    }

    public boolean isBetweenSides(Vec3 point) {
        Coordinate uv = pattern.flatten(point);
        return point.distanceTo(pattern.lift(uv)) <= halfWidth;
    }

    /** The cross-section nearest to a point. */
    public RibSection sectionAt(Vec3 point) {
        return Collections.min(
                sections, Comparator.comparingDouble(section -> section.middle().distanceTo(point)));
    }

    public double thicknessAt(Coordinate uv) {
        Vec3 point = pattern.lift(uv);
        return Math.max(thickness / MAX_THINNING, sectionAt(point).thicknessAt(point));
    }

    private double maxOverSections(ToDoubleFunction<RibSection> measure) {
        return sections.stream().mapToDouble(measure).max().orElseThrow();
    }

    /** A ring is best opened where something meets it anyway: at the shortest of its concave edges. */
    private Vec3 seam(CoedgeCurves curves) {
        return curves.around(first).stream()
                .filter(curve -> curve.arc().isConcave())
                .min(Comparator.comparingDouble(curve -> curve.line().length()))
                .map(curve -> curve.middle().point())
                .orElse(sections.get(0).middle());
    }

    /**
     * Whether an area of overlap reaches the shell face. Two end faces may also overlap elsewhere, with air between
     * them.
     */
    private boolean isUnderCrest(Polygon area) {
        return sections.stream()
                .anyMatch(section ->
                        area.isWithinDistance(Polygons.point(pattern.flatten(section.middle())), section.thickness()));
    }
}
