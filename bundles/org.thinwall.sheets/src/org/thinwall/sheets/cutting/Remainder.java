package org.thinwall.sheets.cutting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

/** The material that the sheets and the ribs leave, before any of it is cut. */
final class Remainder {
    /** A cross-section in the frame of a track, and the stations at which tracks border on it. */
    record Section(Polygon area, Map<Track, Double> borders) {}

    /** These are shares of the thickness. A section is searched from this far outside a cutting face. */
    private static final double SEED = 0.04;

    private static final double GRID = 1e-3;
    /** Cutting faces are drawn this much longer, to pass the tessellation of a curved side. */
    private static final double SLACK = 0.1;

    private final SpaceIndex<Slice> faces = new SpaceIndex<>();
    private final SpaceIndex<Track> tracks = new SpaceIndex<>();
    private final SpaceIndex<Sheet> sheets = new SpaceIndex<>();
    private final SpaceIndex<Ruling> marks = new SpaceIndex<>();

    Remainder(Solid solid, Collection<Sheet> all, List<Track> cuts, List<Cutout> ribs) {
        for (Face face : solid.getFaces()) {
            TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
            IntStream.range(0, mesh.size())
                    .mapToObj(mesh::corners)
                    .forEach(corners -> faces.add(
                            new Slice(
                                    new Plane(
                                            corners.get(0),
                                            corners.get(1)
                                                    .minus(corners.get(0))
                                                    .cross(corners.get(2).minus(corners.get(0)))
                                                    .unit()),
                                    List.of(corners)),
                            Box.around(corners)));
        }
        ribs.stream()
                .flatMap(rib -> rib.faces().stream())
                .flatMap(face -> face.facets().stream())
                .forEach(facet -> faces.add(facet, Box.around(facet.outline())));
        all.forEach(sheet -> sheets.add(sheet, sheet.pair().box()));
        for (Track track : cuts) {
            tracks.add(track, track.around(0, track.length()).grown(track.cut().thickness()));
            Stream.of(0.0, track.length()).map(track::ruling).forEach(ruling -> mark(ruling.middle(), ruling.middle()));
        }
        solid.getVertices().forEach(vertex -> mark(vertex.getPoint(), vertex.getPoint()));
        for (Edge edge : solid.getEdges()) {
            List<Vec3> points = Vec3.all(edge.getPoints());
            IntStream.range(1, points.size()).forEach(i -> mark(points.get(i - 1), points.get(i)));
        }
    }

    /** The section beside a track; empty if a sheet lies there, or if it does not close within a radius. */
    Optional<Section> section(Track track, double station, double radius) {
        Track.Frame frame = track.frame(station);
        double thickness = track.cut().thickness();
        Coordinate seed = new Coordinate(0, SEED * thickness);
        if (sheets.near(frame.lift(seed), 0).stream().anyMatch(sheet -> sheet.holds(frame.lift(seed)))) {
            return Optional.empty();
        }
        Plane plane = frame.plane();
        List<LineSegment> lines = new ArrayList<>();
        faces.near(frame.origin(), radius)
                .forEach(face -> face.section(plane)
                        .forEach(line -> lines.add(new LineSegment(
                                frame.flatten(plane.lift(line.p0)), frame.flatten(plane.lift(line.p1))))));
        Map<Track, Double> crossed = new LinkedHashMap<>();
        for (Track other : tracks.near(frame.origin(), radius)) {
            other.crossings(plane).stream()
                    .min(Comparator.comparingDouble(
                            at -> other.ruling(at).middle().distanceTo(frame.origin())))
                    .ifPresent(at -> {
                        Ruling ruling = other.ruling(at).stretched(SLACK * thickness, SLACK * thickness);
                        lines.add(new LineSegment(frame.flatten(ruling.start()), frame.flatten(ruling.end())));
                        crossed.put(other, at);
                    });
        }
        lines.removeIf(line -> line.distance(seed) > radius);
        return Polygons.enclosed(lines, GRID * thickness).stream()
                .filter(area -> Polygons.contains(area, seed)
                        && Stream.of(area.getCoordinates()).allMatch(corner -> corner.distance(seed) < radius))
                .findFirst()
                .map(area -> {
                    crossed.entrySet()
                            .removeIf(cut -> area.distance(Polygons.point(frame.flatten(
                                            cut.getKey().ruling(cut.getValue()).middle())))
                                    > SEED * thickness);
                    return new Section(area, crossed);
                });
    }

    /** The vertices and the ends of cutting faces as lines of no length, and the lines of the edges. */
    List<Ruling> marks(Box box) {
        return marks.near(box);
    }

    private void mark(Vec3 from, Vec3 to) {
        marks.add(new Ruling(from, to), Box.around(List.of(from, to)));
    }
}
