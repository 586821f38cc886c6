package org.thinwall.ribs.web;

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

/** The plate between two end faces, or between two chains of them that run smoothly on. */
public final class Web {
    private final Set<FaceNode> first = new LinkedHashSet<>();
    private final Set<FaceNode> second = new LinkedHashSet<>();
    private final List<Strip> strips;
    private final List<CrossSection> sections;
    private final double thickness;
    private final Chart chart;
    private final List<SideEdge> borders = new ArrayList<>();
    private final List<SideEdge> roots;
    private final List<Polygon> outline;
    private final double cap;
    private final double bevel;
    private final double halfWidth;

    /** Takes cross-sections that all have their first spots on the same side. */
    public Web(List<Strip> strips, List<CrossSection> sections, Rails rails) {
        this.strips = strips;
        this.sections = sections;
        sections.stream()
                .map(section -> section.first().face())
                .distinct()
                .map(EndFace::of)
                .forEach(first::addAll);
        sections.stream()
                .map(section -> section.second().face())
                .distinct()
                .map(EndFace::of)
                .forEach(second::addAll);
        thickness =
                sections.stream().mapToDouble(CrossSection::thickness).average().orElseThrow();
        chart = Chart.through(sections, seam(rails));
        for (Set<FaceNode> side : List.of(first, second)) {
            for (Rail rail : rails.around(side)) {
                Unrolling.lines(chart, rail).forEach(line -> borders.add(new SideEdge(rail, side.equals(first), line)));
            }
        }
        roots = borders.stream().filter(border -> border.arc().isConcave()).toList();
        outline = Polygons.common(Unrolling.area(chart, first, rails), Unrolling.area(chart, second, rails)).stream()
                .filter(this::isUnderCrest)
                .toList();
        cap = most(section ->
                section.crest().minus(section.middle()).across(section.across()).length());
        bevel = most(section -> section.first()
                .point()
                .minus(section.second().point())
                .across(section.across())
                .length());
        double wander = most(section -> section.middle().distanceTo(chart.lift(chart.flatten(section.middle()))));
        halfWidth = wander
                + outline.stream()
                                .flatMap(area -> Stream.of(area.getCoordinates()))
                                .mapToDouble(this::thicknessAt)
                                .reduce(thickness, Math::max)
                        / 2;
    }

    /** For each end face, the webs that it is a side of. */
    public static Map<FaceNode, List<Web>> bySide(List<Web> webs) {
        Map<FaceNode, List<Web>> bySide = new HashMap<>();
        webs.forEach(web -> web.sides()
                .forEach(side -> bySide.computeIfAbsent(side, unused -> new ArrayList<>())
                        .add(web)));
        return bySide;
    }

    /** The end faces of both sides. */
    public Set<FaceNode> sides() {
        Set<FaceNode> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }

    public Set<FaceNode> side(boolean firstSide) {
        return Collections.unmodifiableSet(firstSide ? first : second);
    }

    /** The end faces, the shell faces, and the fillets between them. */
    public Set<FaceNode> faces() {
        Set<FaceNode> faces = sides();
        strips.forEach(strip -> faces.add(strip.shell()));
        sections.forEach(section -> faces.addAll(section.passed()));
        return faces;
    }

    public List<Strip> strips() {
        return strips;
    }

    public List<CrossSection> sections() {
        return sections;
    }

    public Chart chart() {
        return chart;
    }

    public List<SideEdge> borders() {
        return Collections.unmodifiableList(borders);
    }

    /** The borders along which a side rises from another face. */
    public List<SideEdge> roots() {
        return roots;
    }

    /** Where the two sides lie opposite each other, in the chart. */
    public List<Polygon> outline() {
        return outline;
    }

    public List<Figure> loops() {
        return outline.stream().flatMap(area -> chart.loops(area).stream()).toList();
    }

    /** The mean thickness at its top. */
    public double thickness() {
        return thickness;
    }

    /** How far fillets and chamfers raise its shell faces above its end faces. */
    public double cap() {
        return cap;
    }

    /** How far one end face reaches above the other. */
    public double bevel() {
        return bevel;
    }

    /** The point at a distance from the middle surface, towards the first side. */
    public Vec3 beside(Coordinate place, double offset) {
        return chart.lift(place).plus(chart.across(place.x).times(offset));
    }

    /** How far its material reaches from the middle surface, at most. */
    public double halfWidth() {
        return halfWidth;
    }

    public boolean contains(Vec3 point) {
        return isBetweenSides(point)
                && outline.stream().anyMatch(area -> Polygons.contains(area, chart.flatten(point)));
    }

    public boolean isBetweenSides(Vec3 point) {
        Coordinate place = chart.flatten(point);
        return point.distanceTo(chart.lift(place)) <= halfWidth;
    }

    /** The cross-section nearest to a point. */
    public CrossSection sectionAt(Vec3 point) {
        return Collections.min(
                sections, Comparator.comparingDouble(section -> section.middle().distanceTo(point)));
    }

    public double thicknessAt(Coordinate place) {
        Vec3 point = chart.lift(place);
        return Math.max(thickness / 10, sectionAt(point).thicknessAt(point));
    }

    private double most(ToDoubleFunction<CrossSection> measure) {
        return sections.stream().mapToDouble(measure).max().orElseThrow();
    }

    /** A ring is best opened where something meets it anyway: at the shortest of its concave edges. */
    private Vec3 seam(Rails rails) {
        return rails.around(first).stream()
                .filter(rail -> rail.arc().isConcave())
                .min(Comparator.comparingDouble(rail -> rail.line().length()))
                .map(rail -> rail.middle().point())
                .orElse(sections.get(0).middle());
    }

    /** Two faces may also overlap somewhere else, with air between them. */
    private boolean isUnderCrest(Polygon area) {
        return sections.stream()
                .anyMatch(section ->
                        area.isWithinDistance(Polygons.point(chart.flatten(section.middle())), section.thickness()));
    }
}
