package org.thinwall.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Part;

/** A stored mesh, element by element. */
public final class Mesh {
    /**
     * One element.
     *
     * @param nodes its corners, and then the middles of its edges if it is quadratic
     * @param thickness that of a shell; else 0
     */
    public record Element(ElementShape shape, List<Integer> nodes, int group, double thickness) {
        public boolean isQuadratic() {
            return nodes.size() > shape.corners();
        }

        public List<Integer> corners() {
            return nodes.subList(0, shape.corners());
        }

        /** Some of its corners and then, if it is quadratic, the middles of some edges, as in "0123" and "01 12". */
        public List<Integer> ordered(String corners, String edges) {
            return Stream.concat(
                            ElementShape.indices(corners).get(0).stream(),
                            isQuadratic()
                                    ? ElementShape.indices(edges).stream()
                                            .map(edge -> shape.middleOf(edge.get(0), edge.get(1)))
                                    : Stream.empty())
                    .map(nodes::get)
                    .toList();
        }
    }

    private final MeshResult stored;
    private final Vec3 shift;
    private final List<Element> elements;

    /** Its points are in the coordinates of its part. */
    public Mesh(MeshResult stored) {
        this.stored = stored;
        shift = Vec3.ZERO;
        elements = new ArrayList<>();
        for (ElementBlock block : stored.getBlocks()) {
            ElementShape shape = ElementShape.valueOf(block.getShape().toUpperCase(Locale.ROOT));
            int width = shape.corners() + (block.isQuadratic() ? shape.edges().size() : 0);
            for (int i = 0; i < block.getGroups().length; i++) {
                elements.add(new Element(
                        shape,
                        Arrays.stream(block.getNodes(), i * width, (i + 1) * width)
                                .boxed()
                                .toList(),
                        block.getGroups()[i],
                        shape.isSolid() ? 0 : block.getThicknesses()[i]));
            }
        }
    }

    private Mesh(Mesh mesh, Vec3 shift) {
        stored = mesh.stored;
        this.shift = shift;
        elements = mesh.elements;
    }

    /** The same with its points in the coordinates of the CAD file, as every mesh file must have them. */
    public Mesh inFile() {
        return new Mesh(this, Places.origin(stored));
    }

    /** The mesh that the stage with a name has made of a part. */
    public static Optional<Mesh> of(Part part, String stage) {
        return part.getResults().stream()
                .filter(result -> result.getStage().equals(stage)
                        && result instanceof MeshResult mesh
                        && !mesh.getBlocks().isEmpty())
                .findFirst()
                .map(result -> new Mesh((MeshResult) result));
    }

    public MeshResult stored() {
        return stored;
    }

    /** Those of one shape follow each other. */
    public List<Element> elements() {
        return Collections.unmodifiableList(elements);
    }

    public boolean isSolid() {
        return elements.get(0).shape().isSolid();
    }

    public int nodeCount() {
        return stored.getPoints().length / 3;
    }

    public int degreesOfFreedom() {
        return (isSolid() ? 3 : 6) * nodeCount();
    }

    public Vec3 point(int node) {
        return Vec3.at(stored.getPoints(), 3 * node).plus(shift);
    }

    /** Whether the shell with an index takes its thickness from its nodes. Its own thickness is their mean. */
    public boolean isTapered(int element) {
        return stored.getTaperedElements() != null && Arrays.binarySearch(stored.getTaperedElements(), element) >= 0;
    }

    /** The thickness of the tapered shells at a node; 0 if there are none. */
    public double thicknessAt(int node) {
        float[] thicknesses = stored.getNodeThicknesses();
        return thicknesses == null || thicknesses.length == 0 ? 0 : thicknesses[node];
    }

    public List<Vec3> corners(Element element) {
        return element.corners().stream().map(this::point).toList();
    }

    public double scaledJacobian(Element element) {
        return element.shape().scaledJacobian(corners(element));
    }

    public double volume(Element element) {
        return element.shape().size(corners(element)) * (isSolid() ? 1 : element.thickness());
    }

    /** The indices of the elements by some property, in the order in which its values first come. */
    public <K> Map<K, List<Integer>> elementsBy(Function<Element, K> key) {
        return IntStream.range(0, elements.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> key.apply(elements.get(i)), LinkedHashMap::new, Collectors.toList()));
    }

    /** The nodes on the faces of each type, by its name. */
    public Map<String, SortedSet<Integer>> nodesByFaceType() {
        Map<String, SortedSet<Integer>> sets = new TreeMap<>();
        int[] pairs = stored.getFaceNodes();
        for (int i = 0; i < pairs.length && stored.eContainer() instanceof Part part; i += 2) {
            int node = pairs[i + 1];
            Parts.faceType(part, pairs[i])
                    .ifPresent(type -> sets.computeIfAbsent(type.getLiteral(), unused -> new TreeSet<>())
                            .add(node));
        }
        return sets;
    }
}
