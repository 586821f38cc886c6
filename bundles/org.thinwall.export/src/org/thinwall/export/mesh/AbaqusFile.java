package org.thinwall.export.mesh;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.model.Mesh;

/** Nodes, elements and sets for Abaqus and CalculiX to include. Those have no pyramid, so it is a collapsed brick. */
final class AbaqusFile {
    private static final int PER_LINE = 15;

    private AbaqusFile() {}

    static void write(Mesh mesh, Lines out) {
        out.line("** ", Lines.heading(mesh));
        out.line("*NODE, NSET=NALL");
        IntStream.range(0, mesh.nodeCount())
                .forEach(node -> out.line(node + 1, ", ", Lines.point(mesh.point(node), ", ")));
        mesh.elementsBy(AbaqusFile::type).forEach((type, indices) -> {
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
        mesh.elementsBy(Mesh.Element::group)
                .forEach((group, indices) ->
                        set("ELSET", mesh.stored().getGroups().get(group), indices, out));
        mesh.nodesByFaceType().forEach((type, nodes) -> set("NSET", type, nodes, out));
        if (!mesh.isSolid()) {
            mesh.elementsBy(element -> (float) element.thickness()).forEach((thickness, indices) -> {
                set("ELSET", "thickness " + thickness, indices, out);
                out.line(
                        "*SHELL SECTION, ELSET=",
                        Lines.name("thickness " + thickness),
                        ", MATERIAL=MATERIAL\n",
                        Reals.thickness(thickness, Reals.FREE_FIELD));
            });
        }
    }

    private static void set(String kind, String name, Collection<Integer> indices, Lines out) {
        out.line("*", kind, ", ", kind, "=", Lines.name(name));
        Lines.rows(Lines.numbers(indices), 10).forEach(row -> out.line(String.join(", ", row)));
    }

    private static String type(Mesh.Element element) {
        boolean quadratic = element.isQuadratic();
        return switch (element.shape()) {
            // Full integration locks in a single layer of thin bricks, and makes the modes up to 2% too high.
            case HEXAHEDRON -> quadratic ? "C3D20R" : "C3D8I";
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
