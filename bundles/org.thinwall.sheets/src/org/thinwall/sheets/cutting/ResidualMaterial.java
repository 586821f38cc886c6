package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.stage.Cutout;

/** The material outside the sheets and the ribs, known by its cross-sections before any of it is cut. */
final class ResidualMaterial {
    /** A cross-section in the frame of a cut's path, and the stations at which other cuts bound it. */
    record ResidualSection(Polygon area, Map<CutPath, Double> borders) {}

    /** In thicknesses: a cross-section is the area around a point this far outside the cutting face. */
    private static final double SEED_DISTANCE = 0.04;

    /** In thicknesses: the ends of section lines are rounded to this, so that they join. */
    private static final double SNAP_GRID = 1e-3;
    /** In thicknesses: cutting faces are drawn this much longer, to cross the tessellation of a curved side. */
    private static final double CUT_OVERSHOOT = 0.1;

    private final SpaceIndex<Slice> faces = new SpaceIndex<>();
    private final SpaceIndex<CutPath> paths = new SpaceIndex<>();
    private final SpaceIndex<Sheet> sheets = new SpaceIndex<>();
    private final SpaceIndex<Ruling> features = new SpaceIndex<>();

    ResidualMaterial(Solid solid, Collection<Sheet> all, List<CutPath> cuts, List<Cutout> ribs) {
        for (Face face : solid.getFaces()) {
            TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
            for (int i = 0; i < mesh.size(); i++) {
                List<Vec3> corners = mesh.corners(i);
                Vec3 first = corners.get(0);
                Vec3 normal = corners.get(1)
                        .minus(first)
                        .cross(corners.get(2).minus(first))
                        .unit();
                faces.add(new Slice(new Plane(first, normal), List.of(corners)), Box.around(corners));
            }
        }
        ribs.stream()
                .flatMap(rib -> rib.faces().stream())
                .flatMap(face -> face.facets().stream())
                .forEach(facet -> faces.add(facet, Box.around(facet.outline())));
        all.forEach(sheet -> sheets.add(sheet, sheet.pair().box()));
        for (CutPath path : cuts) {
            paths.add(path, path.around(0, path.length()).grown(path.cut().thickness()));
            Stream.of(0.0, path.length())
                    .map(path::ruling)
                    .forEach(ruling -> addFeature(ruling.middle(), ruling.middle()));
        }
        solid.getVertices().forEach(vertex -> addFeature(vertex.getPoint(), vertex.getPoint()));
        for (Edge edge : solid.getEdges()) {
            List<Vec3> points = Vec3.all(edge.getPoints());
            for (int i = 1; i < points.size(); i++) {
                addFeature(points.get(i - 1), points.get(i));
            }
        }
    }

    /** Returns the cross-section beside a cut; empty if a sheet lies there, or if it does not close within a radius. */
    Optional<ResidualSection> section(CutPath path, double station, double radius) {
        CutPath.Frame frame = path.frame(station);
        double thickness = path.cut().thickness();
        Coordinate seed = new Coordinate(0, SEED_DISTANCE * thickness);
        if (sheets.near(frame.lift(seed), 0).stream().anyMatch(sheet -> sheet.holds(frame.lift(seed)))) {
            return Optional.empty();
        }
        Plane plane = frame.plane();
        List<LineSegment> lines = new ArrayList<>();
        faces.near(frame.origin(), radius)
                .forEach(face -> face.section(plane)
                        .forEach(line -> lines.add(new LineSegment(
                                frame.flatten(plane.lift(line.p0)), frame.flatten(plane.lift(line.p1))))));
        Map<CutPath, Double> crossed = new LinkedHashMap<>();
        for (CutPath other : paths.near(frame.origin(), radius)) {
            other.crossings(plane).stream()
                    .min(Comparator.comparingDouble(
                            at -> other.ruling(at).middle().distanceTo(frame.origin())))
                    .ifPresent(at -> {
                        Ruling ruling =
                                other.ruling(at).stretched(CUT_OVERSHOOT * thickness, CUT_OVERSHOOT * thickness);
                        lines.add(new LineSegment(frame.flatten(ruling.start()), frame.flatten(ruling.end())));
                        crossed.put(other, at);
                    });
        }
        lines.removeIf(line -> line.distance(seed) > radius);
        Optional<Polygon> found = Polygons.enclosed(lines, SNAP_GRID * thickness).stream()
                .filter(cell -> Polygons.contains(cell, seed)
                        && Stream.of(cell.getCoordinates()).allMatch(corner -> corner.distance(seed) < radius))
                .findFirst();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Polygon area = found.get();
        crossed.entrySet()
                .removeIf(cut -> area.distance(Polygons.point(frame.flatten(
                                cut.getKey().ruling(cut.getValue()).middle())))
                        > SEED_DISTANCE * thickness);
        return Optional.of(new ResidualSection(area, crossed));
    }

    /** Returns what can change a cross-section in a box: edge segments, and vertices and ends of cuts as null lines. */
    List<Ruling> features(Box box) {
        return features.near(box);
    }

    private void addFeature(Vec3 from, Vec3 to) {
        features.add(new Ruling(from, to), Box.around(List.of(from, to)));
    }
}
