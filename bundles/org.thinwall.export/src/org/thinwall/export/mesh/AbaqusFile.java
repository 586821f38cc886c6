package org.thinwall.export.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.sets.SetLabels;
import org.thinwall.model.study.NamedSet;

/** Nodes, elements and sets for Abaqus and CalculiX to include. Those have no pyramid, so it is a collapsed brick. */
final class AbaqusFile {
    private static final int PER_LINE = 15;
    private static final List<List<Integer>> OPPOSITE_SIDES = ElementShape.indices("01 24 35");

    private AbaqusFile() {}

    static void write(Mesh mesh, Lines out) {
        out.line("** ", Lines.heading(mesh));
        out.line("*NODE, NSET=NALL");
        IntStream.range(0, mesh.nodeCount())
                .forEach(node -> out.line(node + 1, ", ", Lines.point(mesh.point(node), ", ")));
        Map<Set<Integer>, Integer> uses = mesh.isSolid() ? faceUses(mesh) : Map.of();
        mesh.elementsBy(element -> type(element, uses)).forEach((type, indices) -> {
            out.line("*ELEMENT, TYPE=", type, ", ELSET=EALL");
            for (int index : indices) {
                out.line(
                        index + 1,
                        ", ",
                        Lines.rows(Lines.numbers(nodes(mesh.elements().get(index))), PER_LINE).stream()
                                .map(row -> String.join(", ", row))
                                .collect(Collectors.joining(",\n")));
            }
        });
        SetLabels labels = SetLabels.of(mesh);
        mesh.elementsBy(Mesh.Element::group)
                .forEach((group, indices) ->
                        set("ELSET", labels.ofGroup(mesh.stored().getGroups().get(group)), indices, out));
        mesh.nodesByFaceType().forEach((type, nodes) -> set("NSET", labels.ofGroup(type), nodes, out));
        mesh.stored().getSets().forEach(set -> writeNamedSet(mesh, set, labels.ofName(set.getName()), out));
        if (!mesh.isSolid()) {
            writeSections(mesh, labels, out);
        }
    }

    private static void writeNamedSet(Mesh mesh, NamedSet set, String label, Lines out) {
        set("NSET", label, Lines.nodes(set), out);
        out.line("*SURFACE, NAME=", label, ", TYPE=ELEMENT");
        for (ElementSide side : ElementSide.allOf(set)) {
            out.line(
                    side.element() + 1,
                    ", ",
                    sideLabel(mesh.elements().get(side.element()).shape(), side.side()));
        }
    }

    /** Both count the faces of a solid element as we do. CalculiX counts the edges of a shell from S3. */
    private static String sideLabel(ElementShape shape, int side) {
        if (!shape.isSolid() && side < ElementSide.FIRST_EDGE) {
            return side == ElementSide.FRONT ? "SPOS" : "SNEG";
        }
        // The second face of the brick is the one that has collapsed.
        return "S" + (side + (shape == ElementShape.PYRAMID && side > 0 ? 2 : 1));
    }

    /** One section for each constant thickness, and one for all tapered shells. */
    private static void writeSections(Mesh mesh, SetLabels labels, Lines out) {
        Map<Float, List<Integer>> constant = new LinkedHashMap<>();
        List<Integer> tapered = new ArrayList<>();
        for (int i = 0; i < mesh.elements().size(); i++) {
            float thickness = (float) mesh.elements().get(i).thickness();
            (mesh.isTapered(i) ? tapered : constant.computeIfAbsent(thickness, unused -> new ArrayList<>())).add(i);
        }
        if (!tapered.isEmpty()) {
            out.line("*NODAL THICKNESS");
            IntStream.range(0, mesh.nodeCount())
                    .filter(node -> mesh.thicknessAt(node) > 0)
                    .forEach(node ->
                            out.line(node + 1, ", ", Reals.thickness(mesh.thicknessAt(node), Reals.FREE_FIELD)));
            section(
                    labels.ofGroup("tapered"),
                    tapered,
                    ", NODAL THICKNESS",
                    mesh.elements().get(tapered.get(0)).thickness(),
                    out);
        }
        constant.forEach(
                (thickness, indices) -> section(labels.ofGroup("thickness " + thickness), indices, "", thickness, out));
    }

    private static void section(String label, List<Integer> indices, String option, double thickness, Lines out) {
        set("ELSET", label, indices, out);
        out.line("*SHELL SECTION, ELSET=", label, ", MATERIAL=MATERIAL", option);
        out.line(Reals.thickness(thickness, Reals.FREE_FIELD));
    }

    private static void set(String kind, String label, Collection<Integer> indices, Lines out) {
        out.line("*", kind, ", ", kind, "=", label);
        Lines.rows(Lines.numbers(indices), 10).forEach(row -> out.line(String.join(", ", row)));
    }

    /** How many elements have each quadrilateral face. */
    private static Map<Set<Integer>, Integer> faceUses(Mesh mesh) {
        Map<Set<Integer>, Integer> uses = new HashMap<>();
        for (Mesh.Element element : mesh.elements()) {
            for (int side = 0; side < element.shape().faces().size(); side++) {
                if (element.shape().faces().get(side).size() == 4) {
                    uses.merge(face(element, side), 1, Integer::sum);
                }
            }
        }
        return uses;
    }

    private static Set<Integer> face(Mesh.Element element, int side) {
        return element.shape().faces().get(side).stream()
                .map(element.nodes()::get)
                .collect(Collectors.toSet());
    }

    /** Whether a brick has neighbours along one axis at most. A bar of such C3D20R has hourglass modes. */
    private static boolean isInSingleFile(Mesh.Element brick, Map<Set<Integer>, Integer> uses) {
        return OPPOSITE_SIDES.stream()
                        .filter(sides -> sides.stream().anyMatch(side -> uses.getOrDefault(face(brick, side), 0) > 1))
                        .count()
                < 2;
    }

    private static String type(Mesh.Element element, Map<Set<Integer>, Integer> uses) {
        boolean quadratic = element.isQuadratic();
        return switch (element.shape()) {
            // Full integration locks in a single layer of thin bricks, and makes the modes up to 2% too high.
            case HEXAHEDRON -> !quadratic ? "C3D8I" : isInSingleFile(element, uses) ? "C3D20" : "C3D20R";
            case PYRAMID -> quadratic ? "C3D20" : "C3D8";
            case PRISM -> quadratic ? "C3D15" : "C3D6";
            case TETRAHEDRON -> quadratic ? "C3D10" : "C3D4";
            case QUADRILATERAL -> quadratic ? "S8R" : "S4";
            case TRIANGLE -> quadratic ? "S6" : "S3";
        };
    }

    private static List<Integer> nodes(Mesh.Element element) {
        return element.shape() == ElementShape.PYRAMID
                ? element.ordered("01234444", "01 12 23 30 44 44 44 44 04 14 24 34")
                : element.nodes();
    }
}
