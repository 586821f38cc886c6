package org.thinwall.mesh.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.Region;

/** A space between swept regions, which is filled with a pyramid on each quadrilateral and with tetrahedra. */
final class Cavity {
    /** A pyramid is at most this share of its shortest edge high, and of the room above it. */
    private static final double HEIGHT = 0.35;

    private static final double ROOM = 0.25;
    /** A small cavity is filled from one point if no element then has a lower scaled Jacobian. */
    private static final double CONED = 0.06;

    private static final int SMALL = 40;

    private final List<Region> regions;
    private final List<Chart> faces;
    private final Draft draft;
    /** They run anticlockwise, seen from within. */
    private final List<List<Integer>> polygons;

    private final List<Mesh.Element> elements = new ArrayList<>();
    private final List<List<Integer>> triangles = new ArrayList<>();
    private boolean filled;

    Cavity(List<Region> regions, List<Chart> faces, List<List<Integer>> polygons, Draft draft) {
        this.regions = regions;
        this.faces = faces;
        this.polygons = polygons;
        this.draft = draft;
        filled = polygons.size() <= SMALL && cone();
        if (!filled) {
            raisePyramids();
        }
    }

    List<Region> regions() {
        return regions;
    }

    List<Chart> faces() {
        return faces;
    }

    /** What bounds the space for the tetrahedra. */
    List<List<Integer>> triangles() {
        return triangles;
    }

    boolean isFilled() {
        return filled;
    }

    /** Whether each edge of its boundary is run along as often one way as the other. */
    boolean isClosed() {
        Map<List<Integer>, Long> counts = polygons.stream()
                .flatMap(Skin::edges)
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
        return !polygons.isEmpty()
                && counts.entrySet().stream()
                        .allMatch(edge -> edge.getValue().equals(counts.get(Skin.reversed(edge.getKey()))));
    }

    /** Takes tetrahedra if they are sound, and if their free faces are just its triangles. */
    void offer(List<List<Integer>> tetrahedra) {
        Map<Set<Integer>, Integer> uses = new HashMap<>();
        Stream.concat(
                        triangles.stream(),
                        tetrahedra.stream()
                                .flatMap(nodes -> ElementShape.TETRAHEDRON.faces().stream()
                                        .map(face ->
                                                face.stream().map(nodes::get).toList())))
                .forEach(face -> uses.merge(new TreeSet<>(face), 1, Integer::sum));
        List<Mesh.Element> all = Stream.concat(
                        elements.stream(),
                        tetrahedra.stream().map(nodes -> new Mesh.Element(ElementShape.TETRAHEDRON, nodes, 0, 0)))
                .toList();
        filled = uses.values().stream().allMatch(count -> count == 2)
                && all.stream().allMatch(element -> draft.scaledJacobian(element) > 1e-7);
        if (System.getenv("DBG") != null && !filled)
            System.err.println("    cavity " + regions.get(0).getId() + " tris " + triangles.size() + " tets "
                    + tetrahedra.size() + " odd "
                    + uses.values().stream().filter(c -> c != 2).count() + " bad "
                    + all.stream()
                            .filter(e -> draft.scaledJacobian(e) <= 1e-7)
                            .map(e -> e.shape() + " " + (float) draft.scaledJacobian(e))
                            .limit(3)
                            .toList());
        if (filled) {
            elements.addAll(all.subList(elements.size(), all.size()));
        }
    }

    /** Each element goes to the region that it lies in. */
    void addElements() {
        Optional<RayCaster> caster = Optional.of(regions)
                .filter(all -> all.size() > 1)
                .map(all -> new RayCaster(all.stream()
                        .map(region -> new TriangleMesh(region.getPoints(), region.getTriangles()))
                        .toList()));
        for (Mesh.Element element : elements) {
            int index = caster.flatMap(rays ->
                            rays.cast(new Ray(Vec3.mean(draft.points(element.nodes())), Vec3.Z), RayCaster.Side.BACK))
                    .map(Hit::mesh)
                    .orElse(0);
            draft.add(new Mesh.Element(
                    element.shape(), element.nodes(), regions.get(index).getId() - 1, 0));
        }
    }

    private boolean cone() {
        int apex = draft.add(Vec3.mean(
                draft.points(polygons.stream().flatMap(List::stream).distinct().toList())));
        List<Mesh.Element> cones =
                polygons.stream().map(polygon -> cone(polygon, apex)).toList();
        return isClosed()
                && cones.stream().allMatch(element -> draft.scaledJacobian(element) > CONED)
                && elements.addAll(cones);
    }

    private static Mesh.Element cone(List<Integer> base, int apex) {
        return new Mesh.Element(
                base.size() == 3 ? ElementShape.TETRAHEDRON : ElementShape.PYRAMID,
                Stream.concat(base.stream(), Stream.of(apex)).toList(),
                0,
                0);
    }

    private void raisePyramids() {
        List<Vec3> corners = polygons.stream()
                .flatMap(polygon -> (polygon.size() == 3 ? IntStream.of(0, 1, 2) : IntStream.of(0, 1, 2, 0, 2, 3))
                        .mapToObj(i -> draft.point(polygon.get(i))))
                .toList();
        RayCaster walls = new RayCaster(List.of(new TriangleMesh(
                Vec3.packed(corners), IntStream.range(0, corners.size()).toArray())));
        for (List<Integer> polygon : polygons) {
            if (polygon.size() == 3) {
                triangles.add(polygon);
            } else {
                int apex = draft.add(apex(draft.points(polygon), walls));
                elements.add(cone(polygon, apex));
                Skin.edges(polygon).forEach(edge -> triangles.add(List.of(edge.get(0), edge.get(1), apex)));
            }
        }
    }

    /** A warped base needs a higher one, or a corner would be inverted. */
    private static Vec3 apex(List<Vec3> base, RayCaster walls) {
        Vec3 centre = Vec3.mean(base);
        Vec3 up = ElementShape.area(base).unit();
        double height = HEIGHT
                * IntStream.range(0, 4)
                        .mapToDouble(i -> base.get(i).distanceTo(base.get((i + 1) % 4)))
                        .min()
                        .orElseThrow();
        for (double out : List.of(0.0, 0.5, 0.85)) {
            for (Vec3 corner : base) {
                double room = walls.cast(new Ray(centre.towards(corner, out), up), RayCaster.Side.FRONT)
                        .map(Hit::distance)
                        .orElse(Double.MAX_VALUE);
                height = Math.min(height, ROOM * room / (1 - out));
            }
        }
        return centre.plus(up.times(
                Math.max(height, 1.5 * Math.abs(base.get(0).minus(centre).dot(up)))));
    }
}
