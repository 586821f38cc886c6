package org.thinwall.export.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.study.ElementBlock;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.trace.Label;

/**
 * Puts a copy of each part's mesh at each of its placements, as one mesh in the coordinates of the file.
 *
 * <p>Each instance is a group, named after its part and counted from 1. Instances share no nodes. A name of faces gives
 * a set over all instances, and one for each instance that has it.
 */
public final class Assembly {
    /** An element of the instance with an index. */
    private record Copy(int instance, int element) {}

    private final List<Instance> instances;
    private final MeshResult result = StudyFactory.eINSTANCE.createMeshResult();

    /** In the order of the assembly, in which elements of one shape follow each other. */
    private final List<Copy> copies = new ArrayList<>();

    private Assembly(List<Instance> instances) {
        this.instances = instances;
    }

    /** Of the meshes that a stage has made, if any. It has the worst status among them, and has failed if one lacks. */
    public static Optional<Mesh> of(List<Part> parts, String stage) {
        List<Instance> instances = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        List<Status> statuses = new ArrayList<>();
        int nodes = 0;
        for (Part part : parts) {
            Optional<Mesh> mesh = Mesh.of(part, stage);
            statuses.add(mesh.map(made -> made.stored().getStatus()).orElse(Status.FAILED));
            String name = part.getName().isBlank() ? "solid" : part.getName();
            for (double[] placement : mesh.isPresent() ? placements(part) : List.<double[]>of()) {
                instances.add(
                        new Instance(name + " " + counts.merge(name, 1, Integer::sum), mesh.get(), placement, nodes));
                nodes += mesh.get().nodeCount();
            }
        }
        if (instances.isEmpty()) {
            return Optional.empty();
        }
        Mesh assembly = new Assembly(instances).build();
        statuses.stream().max(Comparator.comparingInt(Status::getValue)).ifPresent(assembly.stored()::setStatus);
        return Optional.of(assembly);
    }

    private static List<double[]> placements(Part part) {
        int length = 3 * Instance.ROW;
        double[] all = part.getPlacements() == null || part.getPlacements().length < length
                ? new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}
                : part.getPlacements();
        return IntStream.range(0, all.length / length)
                .mapToObj(i -> Arrays.copyOfRange(all, i * length, (i + 1) * length))
                .toList();
    }

    private Mesh build() {
        result.setPoints(instances.stream()
                .flatMap(instance -> nodesOf(instance).mapToObj(instance::point))
                .flatMapToDouble(Arrays::stream)
                .toArray());
        result.setFaceNodes(new int[0]);
        instances.forEach(instance -> result.getGroups().add(instance.name()));
        IntStream.range(0, instances.size())
                .boxed()
                .flatMap(instance -> IntStream.range(
                                0, instances.get(instance).mesh().elements().size())
                        .mapToObj(element -> new Copy(instance, element)))
                .collect(Collectors.groupingBy(copy -> original(copy).shape(), TreeMap::new, Collectors.toList()))
                .forEach(this::addBlock);
        addTapers();
        Mesh assembly = new Mesh(result);
        addSets(assembly);
        return assembly;
    }

    private void addBlock(ElementShape shape, List<Copy> alike) {
        ElementBlock block = StudyFactory.eINSTANCE.createElementBlock();
        block.setShape(Label.nameOf(shape));
        block.setQuadratic(original(alike.get(0)).isQuadratic());
        block.setNodes(alike.stream()
                .flatMap(copy -> instances.get(copy.instance).nodes(original(copy)).stream())
                .mapToInt(node -> node)
                .toArray());
        block.setGroups(alike.stream().mapToInt(Copy::instance).toArray());
        float[] thicknesses = new float[shape.isSolid() ? 0 : alike.size()];
        for (int i = 0; i < thicknesses.length; i++) {
            thicknesses[i] = (float) original(alike.get(i)).thickness();
        }
        block.setThicknesses(thicknesses);
        result.getBlocks().add(block);
        copies.addAll(alike);
    }

    private void addTapers() {
        result.setTaperedElements(IntStream.range(0, copies.size())
                .filter(i -> instances.get(copies.get(i).instance).mesh().isTapered(copies.get(i).element))
                .toArray());
        float[] thicknesses = new float[result.getPoints().length / 3];
        for (Instance instance : instances) {
            nodesOf(instance)
                    .forEach(node -> thicknesses[instance.node(node)] =
                            (float) instance.mesh().thicknessAt(node));
        }
        result.setNodeThicknesses(thicknesses);
    }

    private void addSets(Mesh assembly) {
        Map<Copy, Integer> numbers = new HashMap<>();
        copies.forEach(copy -> numbers.put(copy, numbers.size()));
        Map<String, List<NamedSet>> byName = new TreeMap<>();
        for (int index = 0; index < instances.size(); index++) {
            Instance instance = instances.get(index);
            for (NamedSet own : instance.mesh().stored().getSets()) {
                List<ElementSide> sides = new ArrayList<>();
                for (ElementSide side : ElementSide.allOf(own)) {
                    sides.add(instance.side(side, assembly, numbers.getOrDefault(new Copy(index, side.element()), 0)));
                }
                NamedSet placed = set(
                        instance.name() + ": " + own.getName(),
                        Arrays.stream(own.getNodes()).map(instance::node),
                        Arrays.stream(ElementSide.packed(sides)));
                byName.computeIfAbsent(own.getName(), unused -> new ArrayList<>())
                        .add(placed);
            }
        }
        byName.forEach((name, placed) -> result.getSets()
                .add(set(
                        name,
                        placed.stream().map(NamedSet::getNodes).flatMapToInt(Arrays::stream),
                        placed.stream().map(NamedSet::getSides).flatMapToInt(Arrays::stream))));
        byName.values().forEach(result.getSets()::addAll);
    }

    private static NamedSet set(String name, IntStream nodes, IntStream sides) {
        NamedSet set = StudyFactory.eINSTANCE.createNamedSet();
        set.setName(name);
        set.setNodes(nodes.toArray());
        set.setSides(sides.toArray());
        return set;
    }

    private static IntStream nodesOf(Instance instance) {
        return IntStream.range(0, instance.mesh().nodeCount());
    }

    private Mesh.Element original(Copy copy) {
        return instances.get(copy.instance).mesh().elements().get(copy.element);
    }
}
