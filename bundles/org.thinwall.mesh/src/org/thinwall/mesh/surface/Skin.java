package org.thinwall.mesh.surface;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Curve;
import org.thinwall.kernel.Side;

/** The polygons on the faces of a body. Each runs anticlockwise about the normal of its face. */
public final class Skin {

    /** A quadrilateral with a lower scaled Jacobian is split in two. */
    private static final double GOOD = 0.55;

    private static final int REFINEMENTS = 4;

    private final Draft draft;
    private final Division division;
    private final MeshSettings settings;
    private final Map<Integer, Integer> vertices = new HashMap<>();
    private final Map<Integer, List<Integer>> edges = new HashMap<>();
    private final Map<Chart, List<List<Integer>>> polygons = new HashMap<>();

    /** Counts the elements along the edges, and counts more where an outline would cross itself. */
    public Skin(Draft draft, Division division, MeshSettings settings) {
        this.draft = draft;
        this.division = division;
        this.settings = settings;
        division.count();
        for (int round = 0; round < REFINEMENTS; round++) {
            List<Chart> crossed = division.body().faces().stream()
                    .filter(face -> !isSimple(face))
                    .toList();
            if (crossed.isEmpty()) {
                break;
            }
            crossed.forEach(division::refine);
            division.count();
        }
    }

    public static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    /** Each as its two nodes, in the polygon's direction. */
    public static Stream<List<Integer>> edges(List<Integer> polygon) {
        return IntStream.range(0, polygon.size())
                .mapToObj(i -> List.of(polygon.get(i), polygon.get((i + 1) % polygon.size())));
    }

    public List<List<Integer>> on(Chart face) {
        return polygons.getOrDefault(face, List.of());
    }

    /** Lays a grid on a face. False if its opposite chains do not have as many nodes. */
    private boolean map(Rectangle rectangle) {
        List<List<Post>> sides = rectangle.chains().stream().map(this::along).toList();
        boolean even = sides.get(0).size() == sides.get(2).size()
                && sides.get(1).size() == sides.get(3).size();
        if (even) {
            polygons.put(
                    rectangle.face(),
                    Grid.within(sides, place -> draft.add(rectangle.face().lift(place))));
        }
        return even;
    }

    /** Meshes faces with quadrilaterals, as a grid where it can. Returns those that failed. */
    public List<Chart> pave(List<Chart> faces) throws IOException {
        List<Area> areas = new ArrayList<>();
        for (Chart face : faces) {
            if (Rectangle.of(face)
                    .filter(rectangle -> map(rectangle) && on(face).stream().allMatch(quad -> quality(quad) >= GOOD))
                    .isEmpty()) {
                polygons.remove(face);
                areas.add(new Area(face, rings(face), scale(face)));
            }
        }
        fill(areas).forEach((area, paved) -> polygons.put(area.face(), paved));
        return faces.stream().filter(face -> on(face).isEmpty()).toList();
    }

    /** The polygons of each area that could be filled. */
    private Map<Area, List<List<Integer>>> fill(List<Area> areas) throws IOException {
        Map<Area, List<List<Integer>>> filled = Paving.of(areas, draft);
        filled.replaceAll((area, paved) -> paved.stream()
                .map(polygon -> polygon.stream().distinct().toList())
                .filter(polygon -> polygon.size() > 2)
                .flatMap(polygon -> quality(polygon) < GOOD ? triangles(polygon) : Stream.of(polygon))
                .toList());
        return filled;
    }

    /** The nodes on each loop of a face. */
    private List<List<Post>> rings(Chart face) {
        return face.loops().stream().map(this::ring).toList();
    }

    /** A triangle as it is, and a quadrilateral split along its better diagonal. */
    private Stream<List<Integer>> triangles(List<Integer> polygon) {
        if (polygon.size() == 3) {
            return Stream.of(polygon);
        }
        Vec3 normal = ElementShape.area(draft.points(polygon));
        return IntStream.of(0, 1)
                .mapToObj(i -> List.of(
                        polygon.subList(i, i + 3),
                        List.of(polygon.get(i + 2), polygon.get((i + 3) % 4), polygon.get(i))))
                .max(Comparator.comparingDouble(halves -> halves.stream()
                        .mapToDouble(half -> quality(half)
                                * Math.signum(
                                        ElementShape.area(draft.points(half)).dot(normal)))
                        .min()
                        .orElseThrow()))
                .orElseThrow()
                .stream();
    }

    /** Has the middles of the edges within a face lie on it. */
    public void bend(Chart face) {
        if (settings.quadratic() && !face.isPlane()) {
            on(face).stream()
                    .flatMap(Skin::edges)
                    .forEach(edge -> draft.bend(edge.get(0), edge.get(1), middle -> face.lift(face.flatten(middle))));
        }
    }

    /** With both ends. */
    private List<Post> along(List<Side> chain) {
        return Stream.concat(
                        ring(chain).stream(),
                        Stream.of(reversed(posts(chain.get(chain.size() - 1))).get(0)))
                .toList();
    }

    private double quality(List<Integer> polygon) {
        return ElementShape.flat(polygon.size()).scaledJacobian(draft.points(polygon));
    }

    private boolean isSimple(Chart face) {
        List<List<Coordinate>> rings = face.loops().stream()
                .map(loop -> loop.stream()
                        .flatMap(side -> shares(side).stream()
                                .limit(shares(side).size() - 1L)
                                .map(side::onCurve))
                        .toList())
                .toList();
        return rings.isEmpty() || Area.isSimple(rings);
    }

    /** The places of the nodes on a side's curve, in the direction of the loop. A pole has one node at each. */
    private List<Double> shares(Side side) {
        List<Double> shares;
        if (side.edge() > 0) {
            shares = division.nodes(side.edge());
        } else {
            int count = (int) Math.ceil(
                    side.at(0).distance(side.at(1)) * scale(side.face()).getX());
            shares = IntStream.rangeClosed(0, count)
                    .mapToObj(i -> (double) i / Math.max(1, count))
                    .toList();
        }
        return side.reversed() ? reversed(shares) : shares;
    }

    private List<Post> ring(List<Side> loop) {
        return loop.stream()
                .map(this::posts)
                .flatMap(posts -> posts.subList(0, posts.size() - 1).stream())
                .toList();
    }

    private List<Post> posts(Side side) {
        List<Double> shares = shares(side);
        List<Integer> nodes = side.edge() == 0
                ? Collections.nCopies(shares.size(), vertex(side.start()))
                : edges.computeIfAbsent(side.edge(), this::nodes);
        return IntStream.range(0, shares.size())
                .mapToObj(i ->
                        new Post(nodes.get(side.reversed() ? shares.size() - 1 - i : i), side.onCurve(shares.get(i))))
                .toList();
    }

    private List<Integer> nodes(int edge) {
        Curve curve = division.body().edge(edge);
        List<Double> shares = division.nodes(edge);
        List<Integer> nodes = new ArrayList<>(List.of(vertex(curve.start())));
        for (int i = 1; i < shares.size(); i++) {
            nodes.add(i == shares.size() - 1 ? vertex(curve.end()) : draft.add(curve.at(shares.get(i))));
            Vec3 start = curve.at(shares.get(i - 1));
            Vec3 chord = curve.at(shares.get(i)).minus(start);
            Vec3 bulge = curve.at((shares.get(i - 1) + shares.get(i)) / 2)
                    .minus(start)
                    .across(chord.unit());
            draft.bend(nodes.get(i - 1), nodes.get(i), middle -> middle.plus(bulge));
        }
        return nodes;
    }

    private int vertex(int id) {
        return vertices.computeIfAbsent(id, unused -> draft.add(division.body().vertex(id)));
    }

    /** The elements for each unit of a face's chart, along its x and its y. */
    private Vector2D scale(Chart face) {
        Envelope box = face.bounds();
        ToDoubleFunction<LineSegment> density = line -> division.count(
                        face,
                        line.getLength(),
                        IntStream.range(0, 8)
                                .mapToDouble(i -> Math.toRadians(face.normal(line.pointAlong(i / 8.0))
                                        .angleTo(face.normal(line.pointAlong((i + 1) / 8.0)))))
                                .sum())
                / line.getLength();
        double alongX =
                density.applyAsDouble(new LineSegment(box.getMinX(), box.centre().y, box.getMaxX(), box.centre().y));
        double alongY =
                density.applyAsDouble(new LineSegment(box.centre().x, box.getMinY(), box.centre().x, box.getMaxY()));
        return new Vector2D(Math.max(alongX, alongY / 4), Math.max(alongY, alongX / 4));
    }
}
