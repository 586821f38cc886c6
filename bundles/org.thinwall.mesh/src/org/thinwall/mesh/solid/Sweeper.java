package org.thinwall.mesh.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.Rectangle;
import org.thinwall.mesh.surface.Skin;

/** Sweeps the polygons of one end of a block along the quadrilaterals of its walls. */
final class Sweeper {
    private static final int RELAXATIONS = 60;

    private final Block block;
    private final Draft draft;
    private final Skin skin;
    private final List<Chart> target;
    /** They run anticlockwise, seen from within the block. */
    private final List<List<Integer>> polygons = new ArrayList<>();
    /** For each node of the source, the nodes from it to the target. */
    private final Map<Integer, List<Integer>> columns = new LinkedHashMap<>();

    private final Map<Integer, Chart> faceOf = new LinkedHashMap<>();
    private final Stack stack;
    private int layers;

    Sweeper(Block block, List<Chart> source, List<Chart> target, Skin skin) {
        stack = new Stack(polygons, columns, block.region().getId() - 1);
        this.block = block;
        draft = skin.draft();
        this.skin = skin;
        this.target = target;
        for (Chart face : source) {
            skin.on(face).forEach(polygon -> {
                polygons.add(block.isOutward(face) ? Skin.reversed(polygon) : polygon);
                polygon.forEach(node -> faceOf.put(node, face));
            });
        }
    }

    /** Follows each edge on the border of the source across the walls. False if they do not all arrive alike. */
    boolean walk() {
        Map<List<Integer>, List<Integer>> opposite = new HashMap<>();
        for (Rectangle wall : block.walls()) {
            for (List<Integer> quad : outward(wall.face())) {
                IntStream.range(0, 4)
                        .forEach(i -> opposite.put(
                                List.of(quad.get(i), quad.get((i + 1) % 4)),
                                List.of(quad.get((i + 3) % 4), quad.get((i + 2) % 4))));
            }
        }
        int quads = 0;
        for (List<Integer> edge : stack.border()) {
            List<List<Integer>> rungs = Stream.iterate(edge, Objects::nonNull, opposite::get)
                    .limit(opposite.size() + 1L)
                    .toList();
            for (int end : new int[] {0, 1}) {
                List<Integer> column = rungs.stream().map(rung -> rung.get(end)).toList();
                if (!columns.computeIfAbsent(edge.get(end), unused -> column).equals(column)) {
                    return false;
                }
            }
            layers = rungs.size() - 1;
            quads += layers;
        }
        return layers > 0
                && 4 * quads == opposite.size()
                && columns.values().stream().allMatch(column -> column.size() == layers + 1);
    }

    /** The nodes of the target's own polygons for those of the source; empty if the two do not match. */
    Optional<Map<Integer, Integer>> matchTarget() {
        Map<List<Integer>, List<Integer>> startingWith = new HashMap<>();
        List<List<Integer>> given =
                target.stream().flatMap(face -> outward(face).stream()).toList();
        given.forEach(polygon -> rotations(polygon).forEach(turned -> startingWith.put(turned.subList(0, 2), turned)));
        Map<Integer, Integer> images = new HashMap<>();
        columns.forEach((node, column) -> images.put(node, column.get(layers)));
        List<List<Integer>> open = new ArrayList<>(polygons);
        Predicate<List<Integer>> copies = turned -> {
            List<Integer> image = startingWith.getOrDefault(
                    turned.subList(0, 2).stream()
                            .map(node -> images.getOrDefault(node, -1))
                            .toList(),
                    List.of());
            return image.size() == turned.size()
                    && IntStream.range(0, image.size())
                            .allMatch(i -> images.computeIfAbsent(turned.get(i), unused -> image.get(i))
                                    .equals(image.get(i)));
        };
        boolean advanced = true;
        while (advanced) {
            advanced = open.removeIf(polygon -> rotations(polygon).anyMatch(copies));
        }
        return Optional.of(images).filter(unused -> open.isEmpty() && given.size() == polygons.size());
    }

    /** Makes the inner nodes, but for those of the target that are given. */
    Stack stack(Map<Integer, Integer> given) {
        Map<Integer, List<Integer>> border = Map.copyOf(columns);
        List<Integer> inner = faceOf.keySet().stream()
                .filter(node -> !border.containsKey(node))
                .toList();
        inner.forEach(node -> columns.put(node, new ArrayList<>(List.of(node))));
        List<Integer> first = columns.values().iterator().next();
        double[] stations = new Polyline(draft.points(first)).places().toArray();
        double area = polygons.stream()
                .mapToDouble(polygon -> ElementShape.area(draft.points(polygon)).length())
                .sum();
        Map<Integer, Vec3> ways = new HashMap<>();
        if (!inner.isEmpty() && stations[layers] < Math.sqrt(area)) {
            faceOf.forEach((node, face) -> ways.put(node, throughWall(node, face, stations[layers])));
        }
        for (int layer = 1; layer <= layers && !inner.isEmpty(); layer++) {
            Map<Integer, Vec3> places = relaxed(border, layer, ways, stations[layer] / stations[layers]);
            for (int node : inner) {
                Vec3 place = places.getOrDefault(node, Vec3.ZERO);
                stack.column(node)
                        .add(
                                layer < layers
                                        ? Integer.valueOf(draft.add(place))
                                        : Objects.requireNonNullElseGet(
                                                given.get(node), () -> draft.add(ontoTarget(place))));
            }
        }
        return stack;
    }

    /** Puts the last layer's polygons on the target, in place of its own. */
    void imprint() {
        Map<Chart, List<List<Integer>>> byFace = polygons.stream()
                .map(polygon -> stack.at(polygon, layers))
                .collect(Collectors.groupingBy(polygon -> nearestTarget(Vec3.mean(draft.points(polygon)))));
        target.forEach(face -> skin.replace(
                face,
                byFace.getOrDefault(face, List.of()).stream()
                        .map(polygon -> block.isOutward(face) ? polygon : Skin.reversed(polygon))
                        .toList()));
    }

    /** Each node goes a share of its own way, and then as its neighbours do, so that the border lands on the walls. */
    private Map<Integer, Vec3> relaxed(
            Map<Integer, List<Integer>> border, int layer, Map<Integer, Vec3> ways, double share) {
        Function<Integer, Vec3> guess = node ->
                draft.point(node).plus(ways.getOrDefault(node, Vec3.ZERO).times(share));
        Map<Integer, Vec3> errors = new TreeMap<>();
        border.forEach((node, column) ->
                errors.put(node, draft.point(column.get(layer)).minus(guess.apply(node))));
        Vec3 usual = ways.isEmpty() ? Vec3.mean(errors.values()) : Vec3.ZERO;
        Map<Integer, List<Integer>> neighbours = polygons.stream()
                .flatMap(Skin::edges)
                .filter(edge -> !border.containsKey(edge.get(0)))
                .collect(Collectors.groupingBy(
                        edge -> edge.get(0),
                        TreeMap::new,
                        Collectors.mapping(edge -> edge.get(1), Collectors.toList())));
        for (int round = 0; round < (ways.isEmpty() ? RELAXATIONS : 3); round++) {
            neighbours.forEach((node, around) -> errors.put(
                    node,
                    Vec3.mean(around.stream()
                            .map(other -> errors.getOrDefault(other, usual))
                            .toList())));
        }
        errors.replaceAll((node, error) -> guess.apply(node).plus(error));
        return errors;
    }

    private Vec3 throughWall(int node, Chart face, double thickness) {
        Vec3 point = draft.point(node);
        Vec3 inward = face.normal(face.flatten(point)).times(block.isOutward(face) ? -1 : 1);
        Vec3 beyond = point.plus(inward.times(thickness));
        return nearestTarget(beyond).meet(beyond, inward).minus(point);
    }

    private Vec3 ontoTarget(Vec3 point) {
        Chart face = nearestTarget(point);
        return face.lift(face.flatten(point));
    }

    private Chart nearestTarget(Vec3 point) {
        return target.size() == 1
                ? target.get(0)
                : Collections.min(target, Comparator.comparingDouble(face -> {
                    Coordinate place = face.flatten(point);
                    return face.lift(place).distanceTo(point) + face.bounds().distance(new Envelope(place));
                }));
    }

    private List<List<Integer>> outward(Chart face) {
        return skin.on(face).stream()
                .map(polygon -> block.isOutward(face) ? polygon : Skin.reversed(polygon))
                .toList();
    }

    private static Stream<List<Integer>> rotations(List<Integer> polygon) {
        return IntStream.range(0, polygon.size())
                .mapToObj(start -> IntStream.range(0, polygon.size())
                        .mapToObj(i -> polygon.get((start + i) % polygon.size()))
                        .toList());
    }
}
