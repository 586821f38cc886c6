package org.thinwall.ribs.design;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Shape;
import org.thinwall.model.Probe;

/**
 * The shape of a protrusion, seen along the axis in which it stands out.
 *
 * @param outline the convex hull of the faces, across the axis
 * @param bore the diameter of a hole along the axis in its middle; 0 if it has none
 * @param upright the fraction of its area that stands along the axis or lies across it
 */
record ProtrusionShape(double height, Geometry outline, double bore, double upright) {
    /** In degrees: how far a face may lean, with its draft, and still be upright or level. */
    private static final double MAX_LEAN = 12;

    /** A cylinder gives the axis if the whole protrusion has less than this many times its area. */
    private static final double AREA_PER_CYLINDER = 8;

    /** Two directions of curvature give an axis if the sine between them exceeds this. */
    private static final double MIN_AXIS_SINE = 0.1;

    /** A face lines the bore if all its normals point at the middle with more than this cosine. */
    private static final double MIN_BORE_COSINE = 0.3;

    /** A bore leaves some material: it fills less than this fraction of the outline. */
    private static final double MAX_BORE_FILL = 0.98;

    static ProtrusionShape of(Set<FaceNode> faces) {
        Vec3 axis = axis(faces);
        List<Vec3> points = faces.stream()
                .flatMap(face -> Vec3.all(face.face().getPoints()).stream())
                .toList();
        Plane ground = new Plane(Vec3.mean(points), axis);
        DoubleSummaryStatistics heights =
                points.stream().mapToDouble(ground::height).summaryStatistics();
        Geometry outline = Polygons.hull(points.stream().map(ground::flatten).toList());
        return new ProtrusionShape(
                heights.getMax() - heights.getMin(), outline, bore(faces, ground, outline), upright(faces, axis));
    }

    double width() {
        return Extents.width(outline);
    }

    double length() {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(outline).getCoordinates();
        return box.length < 3 ? outline.getLength() : Math.max(box[0].distance(box[1]), box[1].distance(box[2]));
    }

    /** The fraction that its outline fills of the circle around it. */
    double roundness() {
        return outline.getArea() / (Math.PI / 4 * Math.pow(Extents.diameter(outline), 2));
    }

    /** The fraction that its outline fills of the rectangle around it. */
    double squareness() {
        return outline.getArea()
                / MinimumAreaRectangle.getMinimumRectangle(outline).getArea();
    }

    /** The axis of its largest upright cylinder or, if it has none, the normal of the base that it most stands on. */
    private static Vec3 axis(Set<FaceNode> faces) {
        double area = Regions.area(faces);
        Optional<Vec3> round = faces.stream()
                .filter(face -> (face.shape() == Shape.CYLINDER || face.shape() == Shape.RULED) && !face.isBlend())
                .max(Comparator.comparingDouble(face -> Regions.area(face.group())))
                .filter(face -> Regions.area(face.group()) > area / AREA_PER_CYLINDER)
                .map(ProtrusionShape::axisOf);
        Map<FaceNode, Vec3> baseNormals = new LinkedHashMap<>();
        for (Arc arc : Regions.boundary(faces)) {
            if (arc.isConcave()) {
                baseNormals.merge(arc.neighbour(), arc.twin().middle().normal().times(arc.length()), Vec3::plus);
            }
        }
        return round.or(() -> baseNormals.values().stream().max(Comparator.comparingDouble(Vec3::length)))
                .map(Vec3::unit)
                .filter(axis -> axis.length() > 0)
                .orElseGet(() -> faces.iterator().next().probes().get(0).normal());
    }

    /** The axis of a cylinder or cone, which is at right angles to all its directions of curvature. */
    private static Vec3 axisOf(FaceNode face) {
        Probe first = face.probes().get(0);
        return face.probes().stream()
                .map(probe -> first.bend().cross(probe.bend()))
                .max(Comparator.comparingDouble(Vec3::length))
                .filter(axis -> axis.length() > MIN_AXIS_SINE)
                .orElseGet(() -> first.normal().cross(first.bend()));
    }

    /**
     * The diameter of the bore, or 0. The bore's faces are also sought nearby, since those of a through hole, or beyond
     * a top that is shared with ribs, are not among the protrusion's own.
     */
    private static double bore(Set<FaceNode> faces, Plane ground, Geometry outline) {
        Vec3 middle = ground.lift(outline.getCentroid().getCoordinate());
        Set<FaceNode> near = new LinkedHashSet<>(faces);
        Regions.around(faces).stream()
                .flatMap(face -> Stream.concat(Stream.of(face), face.neighbours().stream()))
                .filter(face -> outline.contains(
                        Polygons.point(ground.flatten(face.face().getCentroid()))))
                .forEach(face -> face.hole().ifPresent(hole -> near.addAll(hole.faces())));
        List<Coordinate> lining = near.stream()
                .filter(face -> face.probes().stream()
                        .allMatch(probe -> probe.normal()
                                        .dot(middle.minus(probe.point())
                                                .across(ground.normal())
                                                .unit())
                                > MIN_BORE_COSINE))
                .flatMap(face -> Vec3.all(face.face().getPoints()).stream())
                .map(ground::flatten)
                .toList();
        Geometry hole = Polygons.hull(lining);
        return hole.getArea() > 0
                        && hole.contains(outline.getCentroid())
                        && hole.getArea() < MAX_BORE_FILL * outline.getArea()
                ? Extents.diameter(hole)
                : 0;
    }

    private static double upright(Set<FaceNode> faces, Vec3 axis) {
        List<FaceNode> plain = faces.stream().filter(face -> !face.isBlend()).toList();
        double area = 0;
        for (FaceNode face : plain) {
            for (Probe probe : face.probes()) {
                double angle = probe.normal().angleToLine(axis);
                area += angle < MAX_LEAN || angle > 90 - MAX_LEAN
                        ? face.area() / face.probes().size()
                        : 0;
            }
        }
        return plain.isEmpty() ? 0 : area / Regions.area(plain);
    }
}
