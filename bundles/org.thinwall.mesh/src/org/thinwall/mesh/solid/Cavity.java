package org.thinwall.mesh.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Hit;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.surface.Crossings;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.Region;

/** A space between swept regions, which is filled with a pyramid on each quadrilateral and with tetrahedra. */
final class Cavity {
    /**
     * A polygon of its boundary, which runs anticlockwise as seen from within.
     *
     * @param source the face, or else the pair of the core, that it lies on
     */
    record Facet(List<Integer> nodes, Region region, Object source) {}

    /** A pyramid is at most this share of its shortest edge high, and of the room above it. */
    private static final double HEIGHT = 0.35;

    private static final double ROOM = 0.25;
    private static final int LOWERINGS = 5;

    /** A small cavity is filled from one point if no element then has a lower scaled Jacobian. */
    private static final double CONED = 0.06;

    private static final int SMALL = 40;

    /** An element with no higher scaled Jacobian has no volume. */
    private static final double FLAT = 1e-7;

    private static final int SLIVERS = 24;

    private final List<Facet> facets;
    private final Draft draft;
    private final List<Mesh.Element> elements = new ArrayList<>();
    private final List<List<Integer>> triangles = new ArrayList<>();
    private final Set<Facet> crossed = new LinkedHashSet<>();
    private final Set<Facet> atGaps = new LinkedHashSet<>();
    private final Set<Facet> atFaults = new LinkedHashSet<>();
    private final boolean closed;
    private boolean filled;

    private Cavity(List<Facet> facets, Draft draft) {
        this.facets = facets;
        this.draft = draft;
        Map<List<Integer>, Long> counts = facets.stream()
                .map(Facet::nodes)
                .flatMap(Skin::edges)
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
        facets.stream()
                .filter(facet -> Skin.edges(facet.nodes())
                        .anyMatch(edge -> !Objects.equals(counts.get(edge), counts.get(Skin.reversed(edge)))))
                .forEach(atGaps::add);
        closed = atGaps.isEmpty();
        filled = closed && facets.size() <= SMALL && cone();
        if (closed && !filled) {
            raisePyramids();
        }
    }

    /** One for each set of facets that hang together. */
    static List<Cavity> within(List<Facet> facets, Draft draft) {
        Merger<Integer> merger =
                new Merger<>(IntStream.range(0, facets.size()).boxed().toList());
        Map<Long, Integer> firstAt = new HashMap<>();
        IntStream.range(0, facets.size())
                .forEach(i -> Skin.edges(facets.get(i).nodes())
                        .forEach(edge -> merger.join(
                                i, firstAt.computeIfAbsent(Draft.key(edge.get(0), edge.get(1)), unused -> i))));
        return merger.sets().stream()
                .map(set -> new Cavity(set.stream().map(facets::get).toList(), draft))
                .toList();
    }

    List<Region> regions() {
        return facets.stream().map(Facet::region).distinct().toList();
    }

    /**
     * What it failed at: the sources of the facets that lie at a gap, cross others, touch a faulty element, or are the
     * thinnest.
     */
    Stream<Object> suspects() {
        return Stream.of(atGaps, crossed, atFaults, slivers())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow()
                .stream()
                .map(Facet::source)
                .distinct();
    }

    /** What bounds the space for the tetrahedra. */
    List<List<Integer>> triangles() {
        return triangles;
    }

    boolean isFilled() {
        return filled;
    }

    boolean isClosed() {
        return closed;
    }

    boolean isCrossed() {
        return !crossed.isEmpty();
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
        Set<Integer> faulty = Stream.concat(
                        uses.entrySet().stream()
                                .filter(face -> face.getValue() != 2)
                                .flatMap(face -> face.getKey().stream()),
                        all.stream()
                                .filter(element -> draft.scaledJacobian(element) <= FLAT)
                                .flatMap(element -> element.nodes().stream()))
                .collect(Collectors.toSet());
        filled = faulty.isEmpty();
        atFaults.clear();
        facets.stream()
                .filter(facet -> facet.nodes().stream().filter(faulty::contains).count() > 1)
                .forEach(atFaults::add);
        if (filled) {
            elements.addAll(all.subList(elements.size(), all.size()));
        }
    }

    /** Each element goes to the region that it lies in. */
    void addElements() {
        List<Region> regions = regions();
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

    private Set<Facet> slivers() {
        return facets.stream()
                .sorted(Comparator.comparingDouble(
                        facet -> -ElementShape.flat(facet.nodes().size()).aspectRatio(draft.points(facet.nodes()))))
                .limit(SLIVERS)
                .collect(Collectors.toSet());
    }

    private boolean cone() {
        int apex = draft.add(Vec3.mean(draft.points(facets.stream()
                .flatMap(facet -> facet.nodes().stream())
                .distinct()
                .toList())));
        List<Mesh.Element> cones =
                facets.stream().map(facet -> cone(facet.nodes(), apex)).toList();
        return cones.stream().allMatch(element -> draft.scaledJacobian(element) > CONED) && elements.addAll(cones);
    }

    private static Mesh.Element cone(List<Integer> base, int apex) {
        return new Mesh.Element(
                base.size() == 3 ? ElementShape.TETRAHEDRON : ElementShape.PYRAMID,
                Stream.concat(base.stream(), Stream.of(apex)).toList(),
                0,
                0);
    }

    /** Those that pass through anything are lowered. */
    private void raisePyramids() {
        List<Vec3> corners = facets.stream()
                .map(Facet::nodes)
                .flatMap(polygon -> (polygon.size() == 3 ? IntStream.of(0, 1, 2) : IntStream.of(0, 1, 2, 0, 2, 3))
                        .mapToObj(i -> draft.point(polygon.get(i))))
                .toList();
        RayCaster walls = new RayCaster(List.of(new TriangleMesh(
                Vec3.packed(corners), IntStream.range(0, corners.size()).toArray())));
        List<Facet> owners = new ArrayList<>();
        Map<Facet, Integer> apexes = new HashMap<>();
        for (Facet facet : facets) {
            if (facet.nodes().size() == 3) {
                triangles.add(facet.nodes());
            } else {
                int apex = draft.add(apex(draft.points(facet.nodes()), walls));
                apexes.put(facet, apex);
                elements.add(cone(facet.nodes(), apex));
                Skin.edges(facet.nodes()).forEach(edge -> triangles.add(List.of(edge.get(0), edge.get(1), apex)));
            }
            owners.addAll(Collections.nCopies(triangles.size() - owners.size(), facet));
        }
        for (int round = 0;
                round <= LOWERINGS && (round == 0 || !Collections.disjoint(crossed, apexes.keySet()));
                round++) {
            crossed.stream()
                    .filter(apexes::containsKey)
                    .forEach(facet -> lower(facet.nodes(), Objects.requireNonNull(apexes.get(facet))));
            crossed.clear();
            Crossings.of(triangles, draft).forEach(triangle -> crossed.add(owners.get(triangle)));
        }
    }

    private void lower(List<Integer> base, int apex) {
        Vec3 centre = Vec3.mean(draft.points(base));
        draft.move(apex, above(draft.points(base), 0.4 * draft.point(apex).distanceTo(centre)));
    }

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
                double room = walls.cast(
                                new Ray(centre.towards(corner, out).plus(up.times(warp(base))), up),
                                RayCaster.Side.FRONT)
                        .map(Hit::distance)
                        .orElse(Double.MAX_VALUE);
                height = Math.min(height, ROOM * room / (1 - out));
            }
        }
        return above(base, height);
    }

    /** A warped base needs a higher apex, or a corner would be inverted. */
    private static Vec3 above(List<Vec3> base, double height) {
        return Vec3.mean(base).plus(ElementShape.area(base).unit().times(Math.max(height, 1.3 * warp(base))));
    }

    private static double warp(List<Vec3> base) {
        return Math.abs(
                base.get(0).minus(Vec3.mean(base)).dot(ElementShape.area(base).unit()));
    }
}
