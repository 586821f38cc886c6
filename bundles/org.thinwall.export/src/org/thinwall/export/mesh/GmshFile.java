package org.thinwall.export.mesh;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.sets.SetLabels;
import org.thinwall.model.study.NamedSet;

/** Gmsh's format 2.2, with physical groups for regions and names, and a node field for each face type. */
final class GmshFile {
    private final Mesh mesh;
    private final Lines out;
    private final SetLabels labels;
    private final List<GmshSets.Group> sets;

    /** That of the mesh's own elements, and of those of the sets, which follow them. */
    private final int elementCount;

    private GmshFile(Mesh mesh, Lines out) {
        this.mesh = mesh;
        this.out = out;
        labels = SetLabels.of(mesh);
        sets = GmshSets.of(mesh, labels);
        elementCount = mesh.elements().size()
                + sets.stream().mapToInt(set -> set.elements().size()).sum();
    }

    static void write(Mesh mesh, Lines out) {
        GmshFile file = new GmshFile(mesh, out);
        out.line("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Comments\n", Lines.heading(mesh), "\n$EndComments");
        file.writePhysicalNames();
        out.line("$Nodes\n", mesh.nodeCount());
        IntStream.range(0, mesh.nodeCount())
                .forEach(node -> out.line(node + 1, " ", Lines.point(mesh.point(node), " ")));
        out.line("$EndNodes");
        file.writeElements();
        mesh.nodesByFaceType()
                .forEach((type, nodes) -> file.field(
                        "NodeData", file.labels.ofGroup(type), mesh.nodeCount(), node -> nodes.contains(node) ? 1 : 0));
        if (!mesh.isSolid()) {
            file.writeShellFields();
        }
    }

    private void writePhysicalNames() {
        out.line("$PhysicalNames\n", mesh.stored().getGroups().size() + sets.size());
        int tag = 0;
        for (String group : mesh.stored().getGroups()) {
            out.line(mesh.isSolid() ? 3 : 2, " ", ++tag, " \"", labels.ofGroup(group), "\"");
        }
        for (GmshSets.Group set : sets) {
            out.line(set.dimension(), " ", ++tag, " \"", set.label(), "\"");
        }
        out.line("$EndPhysicalNames");
    }

    private void writeElements() {
        out.line("$Elements\n", elementCount);
        int number = 0;
        for (Mesh.Element element : mesh.elements()) {
            element(++number, type(element), element.group() + 1, nodes(element));
        }
        int tag = mesh.stored().getGroups().size();
        for (GmshSets.Group set : sets) {
            tag++;
            for (List<Integer> nodes : set.elements()) {
                element(++number, GmshSets.type(set, nodes), tag, nodes);
            }
        }
        out.line("$EndElements");
    }

    private void element(int number, int type, int tag, List<Integer> nodes) {
        out.line(number, " ", type, " 2 ", tag, " ", tag, " ", String.join(" ", Lines.numbers(nodes)));
    }

    /** Where any wall tapers, a second field has the thickness at each node of each shell. */
    private void writeShellFields() {
        int shells = mesh.elements().size();
        shellField("THICKNESS", i -> Reals.thickness(mesh.elements().get(i).thickness(), Reals.FREE_FIELD));
        if (IntStream.range(0, shells).anyMatch(mesh::isTapered)) {
            field("ElementNodeData", "NODAL_THICKNESS", shells, i -> nodeThicknesses(mesh, i));
        }
        for (NamedSet set : mesh.stored().getSets()) {
            int[] bits = Lines.sideBits(set, mesh);
            if (!ElementSide.allOf(set).stream().allMatch(side -> side.isEdge(mesh))) {
                shellField(labels.ofName(set.getName()), i -> bits[i]);
            }
        }
    }

    /** Some readers want a value for every element, so those of the sets get 0. */
    private void shellField(String name, IntFunction<Object> value) {
        field("ElementData", name, elementCount, i -> i < mesh.elements().size() ? value.apply(i) : 0);
    }

    private static String nodeThicknesses(Mesh mesh, int index) {
        Mesh.Element shell = mesh.elements().get(index);
        return shell.nodes().size() + " "
                + shell.nodes().stream()
                        .map(node -> mesh.isTapered(index) ? mesh.thicknessAt(node) : shell.thickness())
                        .map(thickness -> Reals.thickness(thickness, Reals.FREE_FIELD))
                        .collect(Collectors.joining(" "));
    }

    private void field(String section, String name, int count, IntFunction<?> value) {
        out.line("$", section, "\n1\n\"", name, "\"\n1\n0\n3\n0\n1\n", count);
        IntStream.range(0, count).forEach(i -> out.line(i + 1, " ", value.apply(i)));
        out.line("$End", section);
    }

    private static int type(Mesh.Element element) {
        boolean quadratic = element.isQuadratic();
        return switch (element.shape()) {
            case HEXAHEDRON -> quadratic ? 17 : 5;
            case PRISM -> quadratic ? 18 : 6;
            case PYRAMID -> quadratic ? 19 : 7;
            case TETRAHEDRON -> quadratic ? 11 : 4;
            case QUADRILATERAL -> quadratic ? 16 : 3;
            case TRIANGLE -> quadratic ? 9 : 2;
        };
    }

    private static List<Integer> nodes(Mesh.Element element) {
        return switch (element.shape()) {
            case HEXAHEDRON -> element.ordered("01234567", "01 03 04 12 15 23 26 37 45 47 56 67");
            case PRISM -> element.ordered("012345", "01 02 03 12 14 25 34 35 45");
            case PYRAMID -> element.ordered("01234", "01 03 04 12 14 23 24 34");
            case TETRAHEDRON -> element.ordered("0123", "01 12 20 30 32 31");
            case QUADRILATERAL, TRIANGLE -> element.nodes();
        };
    }
}
