package org.thinwall.mesh.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.gate.ReferenceElement;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Label;

/** A mesh that is being made. Nodes are counted from 0. */
public final class MeshBuilder {
    /** A curved element must keep this share of the Jacobian of the straight one. */
    private static final double MIN_JACOBIAN = 0.1;
    /** The middles of a folded element keep this share of their bulge at each step, and none at the last. */
    private static final double BULGE_FACTOR = 0.7;

    private static final int MAX_STEPS = 8;

    private final List<Vec3> points = new ArrayList<>();
    private final List<Mesh.Element> elements = new ArrayList<>();
    /** How far the middle of an edge lies from that of its chord. */
    private final Map<Long, Vec3> bulges = new HashMap<>();

    private final Map<Integer, List<List<Integer>>> faces = new TreeMap<>();
    private final Map<Long, Integer> middles = new HashMap<>();
    private final Set<List<Integer>> tapered = new HashSet<>();
    private final Map<Integer, Double> thicknesses = new HashMap<>();

    /** The same for both orders of two nodes. */
    public static long key(int first, int second) {
        // Spread out, since a hash of the two halves would be their exclusive or.
        return Math.min(first, second) * 4_294_967_311L * 3 + Math.max(first, second);
    }

    public int add(Vec3 point) {
        points.add(point);
        return points.size() - 1;
    }

    public void add(Mesh.Element element) {
        elements.add(element);
    }

    /** Adds a shell that takes its thickness from its corners, which have been given one. */
    public void addTapered(Mesh.Element shell) {
        tapered.add(shell.corners());
        elements.add(shell);
    }

    /** Gives a node the thickness of the tapered shells at it. */
    public void setThickness(int node, double thickness) {
        thicknesses.put(node, thickness);
    }

    /** Notes that some polygons lie on a face of the part. */
    public void addFace(int face, List<List<Integer>> polygons) {
        faces.computeIfAbsent(face, unused -> new ArrayList<>()).addAll(polygons);
    }

    public Vec3 point(int node) {
        return points.get(node);
    }

    public List<Vec3> points(List<Integer> nodes) {
        return nodes.stream().map(points::get).toList();
    }

    public double scaledJacobian(Mesh.Element element) {
        return element.shape().scaledJacobian(points(element.corners()));
    }

    public Vec3 bulge(int first, int second) {
        return bulges.getOrDefault(key(first, second), Vec3.ZERO);
    }

    /** Says where the middle of an edge belongs, given that of its chord, unless that is known. */
    public void bend(int first, int second, UnaryOperator<Vec3> middle) {
        Vec3 straight = point(first).midway(point(second));
        bulges.computeIfAbsent(
                key(first, second), unused -> middle.apply(straight).minus(straight));
    }

    /** Puts a node on each edge. Where that would fold an element, it is drawn back towards the chord. */
    public void raiseOrder() {
        List<Mesh.Element> suspects = elements;
        while (!suspects.isEmpty()) {
            Set<Long> straightened = new HashSet<>();
            for (Mesh.Element element : suspects) {
                if (isFolded(element)) {
                    straightened.addAll(straighten(element));
                }
            }
            suspects = elements.stream()
                    .filter(element -> !straightened.isEmpty()
                            && edges(element).anyMatch(edge -> straightened.contains(key(edge[0], edge[1]))))
                    .toList();
        }
        elements.replaceAll(element -> new Mesh.Element(
                element.shape(),
                Stream.concat(
                                element.corners().stream(),
                                edges(element)
                                        .map(edge -> middles.computeIfAbsent(
                                                key(edge[0], edge[1]),
                                                unused -> add(point(edge[0])
                                                        .midway(point(edge[1]))
                                                        .plus(bulge(edge[0], edge[1]))))))
                        .toList(),
                element.group(),
                element.thickness()));
    }

    /** With only the nodes that its elements use. */
    public MeshResult result(List<String> groups) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        MeshResult result = StudyFactory.eINSTANCE.createMeshResult();
        elements.stream()
                .collect(Collectors.groupingBy(Mesh.Element::shape, TreeMap::new, Collectors.toList()))
                .forEach((shape, alike) -> {
                    ElementBlock block = StudyFactory.eINSTANCE.createElementBlock();
                    block.setShape(Label.nameOf(shape));
                    block.setQuadratic(alike.get(0).isQuadratic());
                    block.setNodes(alike.stream()
                            .flatMap(element -> element.nodes().stream())
                            .mapToInt(node -> numbers.computeIfAbsent(node, unused -> numbers.size()))
                            .toArray());
                    block.setGroups(alike.stream().mapToInt(Mesh.Element::group).toArray());
                    block.setThicknesses(new float[shape.isSolid() ? 0 : alike.size()]);
                    IntStream.range(0, block.getThicknesses().length)
                            .forEach(i -> block.getThicknesses()[i] =
                                    (float) alike.get(i).thickness());
                    result.getBlocks().add(block);
                });
        result.setPoints(coordinates(points(List.copyOf(numbers.keySet()))));
        result.setFaceNodes(faces.entrySet().stream()
                .flatMapToInt(face -> face.getValue().stream()
                        .flatMap(this::nodesOn)
                        .distinct()
                        .flatMap(node -> Stream.ofNullable(numbers.get(node)))
                        .flatMapToInt(node -> IntStream.of(face.getKey(), node)))
                .toArray());
        result.getGroups().addAll(groups);
        if (!tapered.isEmpty()) {
            storeTapers(numbers, result);
        }
        return result;
    }

    /** For each element of the result, the index at which it was added. The result holds them shape by shape. */
    public List<Integer> storedOrder() {
        return IntStream.range(0, elements.size())
                .boxed()
                .sorted(Comparator.comparing(index -> elements.get(index).shape()))
                .toList();
    }

    private void storeTapers(Map<Integer, Integer> numbers, MeshResult result) {
        List<Mesh.Element> stored = storedOrder().stream().map(elements::get).toList();
        result.setTaperedElements(IntStream.range(0, stored.size())
                .filter(i -> tapered.contains(stored.get(i).corners()))
                .toArray());
        float[] values = new float[numbers.size()];
        for (int index : result.getTaperedElements()) {
            List<Integer> nodes = stored.get(index).nodes();
            int corners = stored.get(index).shape().corners();
            for (int i = 0; i < nodes.size(); i++) {
                double own = thicknesses.getOrDefault(nodes.get(i % corners), 0.0);
                double next = thicknesses.getOrDefault(nodes.get((i + 1) % corners), 0.0);
                values[numbers.getOrDefault(nodes.get(i), 0)] = (float) (i < corners ? own : (own + next) / 2);
            }
        }
        result.setNodeThicknesses(values);
    }

    private boolean isFolded(Mesh.Element element) {
        List<int[]> edges = edges(element).toList();
        if (edges.stream().allMatch(edge -> bulge(edge[0], edge[1]).length() == 0)) {
            return false;
        }
        List<Vec3> straight = new ArrayList<>(points(element.corners()));
        List<Vec3> curved = new ArrayList<>(straight);
        for (int[] edge : edges) {
            Vec3 middle = point(edge[0]).midway(point(edge[1]));
            straight.add(middle);
            curved.add(middle.plus(bulge(edge[0], edge[1])));
        }
        return !ReferenceElement.of(element.shape(), true)
                .keepsJacobian(coordinates(curved), coordinates(straight), MIN_JACOBIAN);
    }

    /** Draws the middles of an element's edges back until it is sound, and returns the keys of those edges. */
    private List<Long> straighten(Mesh.Element element) {
        List<Long> keys = edges(element).map(edge -> key(edge[0], edge[1])).toList();
        for (int step = 1; isFolded(element); step++) {
            double share = step < MAX_STEPS ? BULGE_FACTOR : 0;
            keys.forEach(key -> bulges.computeIfPresent(key, (unused, bulge) -> bulge.times(share)));
        }
        return keys;
    }

    private static double[] coordinates(List<Vec3> points) {
        double[] coordinates = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            coordinates[3 * i] = points.get(i).x();
            coordinates[3 * i + 1] = points.get(i).y();
            coordinates[3 * i + 2] = points.get(i).z();
        }
        return coordinates;
    }

    private Stream<Integer> nodesOn(List<Integer> polygon) {
        return Stream.concat(
                polygon.stream(),
                IntStream.range(0, polygon.size())
                        .mapToObj(i -> key(polygon.get(i), polygon.get((i + 1) % polygon.size())))
                        .flatMap(key -> Stream.ofNullable(middles.get(key))));
    }

    private static Stream<int[]> edges(Mesh.Element element) {
        return element.shape().edges().stream().map(edge ->
                new int[] {element.nodes().get(edge.get(0)), element.nodes().get(edge.get(1))});
    }
}
