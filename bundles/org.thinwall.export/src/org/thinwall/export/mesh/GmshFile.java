package org.thinwall.export.mesh;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.model.Mesh;

/** Gmsh's format 2.2, with a physical group for each region and a node field for each face type. */
final class GmshFile {
    private GmshFile() {}

    static void write(Mesh mesh, Lines out) {
        out.line("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Comments\n", Lines.heading(mesh), "\n$EndComments");
        out.line("$PhysicalNames\n", mesh.stored().getGroups().size());
        for (int group = 0; group < mesh.stored().getGroups().size(); group++) {
            out.line(
                    mesh.isSolid() ? 3 : 2,
                    " ",
                    group + 1,
                    " \"",
                    Lines.name(mesh.stored().getGroups().get(group)),
                    "\"");
        }
        out.line("$EndPhysicalNames\n$Nodes\n", mesh.nodeCount());
        IntStream.range(0, mesh.nodeCount())
                .forEach(node -> out.line(node + 1, " ", Lines.point(mesh.point(node), " ")));
        out.line("$EndNodes\n$Elements\n", mesh.elements().size());
        int number = 0;
        for (Mesh.Element element : mesh.elements()) {
            out.line(
                    ++number,
                    " ",
                    type(element),
                    " 2 ",
                    element.group() + 1,
                    " ",
                    element.group() + 1,
                    " ",
                    String.join(" ", Lines.numbers(nodes(element))));
        }
        out.line("$EndElements");
        mesh.nodesByFaceType()
                .forEach((type, nodes) -> field(
                        "NodeData", Lines.name(type), mesh.nodeCount(), node -> nodes.contains(node) ? 1 : 0, out));
        if (!mesh.isSolid()) {
            field(
                    "ElementData",
                    "THICKNESS",
                    number,
                    i -> Reals.thickness(mesh.elements().get(i).thickness(), Reals.FREE_FIELD),
                    out);
            writeCornerThicknesses(mesh, out);
        }
    }

    /** Where any wall tapers, a second field has the thickness at each node of each element. */
    private static void writeCornerThicknesses(Mesh mesh, Lines out) {
        if (IntStream.range(0, mesh.elements().size()).anyMatch(mesh::isTapered)) {
            field("ElementNodeData", "NODAL_THICKNESS", mesh.elements().size(), i -> nodeThicknesses(mesh, i), out);
        }
    }

    private static String nodeThicknesses(Mesh mesh, int index) {
        Mesh.Element shell = mesh.elements().get(index);
        return shell.nodes().size() + " "
                + shell.nodes().stream()
                        .map(node -> mesh.isTapered(index) ? mesh.thicknessAt(node) : shell.thickness())
                        .map(thickness -> Reals.thickness(thickness, Reals.FREE_FIELD))
                        .collect(Collectors.joining(" "));
    }

    private static void field(String section, String name, int count, IntFunction<?> value, Lines out) {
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
