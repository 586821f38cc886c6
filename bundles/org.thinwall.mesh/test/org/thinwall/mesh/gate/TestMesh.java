package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Label;

/** A mesh that a test builds and then damages. No mesher has a part in it. */
final class TestMesh {
    /** An element, with a list of nodes that may be changed. */
    record Cell(ElementShape shape, List<Integer> nodes) {
        List<Integer> corners() {
            return nodes.subList(0, shape.corners());
        }
    }

    final List<Vec3> points = new ArrayList<>();
    final List<Cell> cells = new ArrayList<>();

    private final Map<Vec3, Integer> cornerNodes = new HashMap<>();
    private final Map<Set<Integer>, Integer> middleNodes = new HashMap<>();
    private final boolean quadratic;
    private final float thickness;

    TestMesh(boolean quadratic, double thickness) {
        this.quadratic = quadratic;
        this.thickness = (float) thickness;
    }

    /** Elements share the nodes at equal points. */
    void add(ElementShape shape, List<Vec3> corners) {
        List<Integer> nodes = new ArrayList<>();
        corners.forEach(corner -> nodes.add(cornerNodes.computeIfAbsent(corner, this::addNode)));
        for (List<Integer> edge : quadratic ? shape.edges() : List.<List<Integer>>of()) {
            Vec3 middle = corners.get(edge.get(0)).midway(corners.get(edge.get(1)));
            nodes.add(middleNodes.computeIfAbsent(
                    Set.of(nodes.get(edge.get(0)), nodes.get(edge.get(1))), unused -> addNode(middle)));
        }
        cells.add(new Cell(shape, nodes));
    }

    int addNode(Vec3 point) {
        points.add(point);
        return points.size() - 1;
    }

    Vec3 centre(Cell cell) {
        return Vec3.mean(cell.corners().stream().map(points::get).toList());
    }

    /** Gives some cells their own copies of their nodes, except those that are to stay shared. */
    void detach(List<Cell> some, Set<Integer> shared) {
        Map<Integer, Integer> copies = new HashMap<>();
        for (Cell cell : some) {
            cell.nodes()
                    .replaceAll(node -> shared.contains(node)
                            ? node
                            : copies.computeIfAbsent(node, unused -> addNode(points.get(node))));
        }
    }

    /** In a pose, with only the nodes that its elements use. */
    MeshResult result(UnaryOperator<Vec3> pose) {
        MeshResult result = StudyFactory.eINSTANCE.createMeshResult();
        result.setStatus(Status.OK);
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        Map<ElementShape, List<Cell>> byShape =
                cells.stream().collect(Collectors.groupingBy(Cell::shape, TreeMap::new, Collectors.toList()));
        byShape.forEach((shape, alike) -> {
            ElementBlock block = StudyFactory.eINSTANCE.createElementBlock();
            block.setShape(Label.nameOf(shape));
            block.setQuadratic(quadratic);
            block.setNodes(alike.stream()
                    .flatMap(cell -> cell.nodes().stream())
                    .mapToInt(node -> numbers.computeIfAbsent(node, unused -> numbers.size()))
                    .toArray());
            block.setGroups(new int[alike.size()]);
            block.setThicknesses(new float[alike.size()]);
            IntStream.range(0, alike.size()).forEach(i -> block.getThicknesses()[i] = thickness);
            result.getBlocks().add(block);
        });
        result.setPoints(numbers.keySet().stream()
                .map(points::get)
                .map(pose)
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray());
        return result;
    }
}
