package org.thinwall.export.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.sets.SetLabels;
import org.thinwall.model.study.NamedSet;
import org.thinwall.trace.Unit;

/** Nastran bulk data, with a property for each region or thickness, and sets for face types and names. */
final class NastranFile {
    private static final int FIELDS = 8;
    private static final int LARGE_FIELD = 16;
    private static final int MATERIAL = 1;
    /** In millimetres: a rounding that is not worth a word. */
    private static final double NEGLIGIBLE = 1e-6;
    /** A large field holds a coordinate of up to so many millimetres with a negligible rounding. */
    private static final double SAFE_COORDINATE = 1e7;

    private NastranFile() {}

    /** A bulk data section, from its first card to its last. */
    static void write(Mesh mesh, Lines out) {
        out.line("BEGIN BULK");
        writeCards(mesh, out);
        out.line("ENDDATA");
    }

    /** Says how far the nodes move if a coordinate has more digits than its field. */
    static Optional<String> rounding(Mesh mesh) {
        double furthest = IntStream.range(0, mesh.nodeCount())
                .mapToObj(mesh::point)
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .filter(value -> Math.abs(value) > SAFE_COORDINATE)
                .map(value -> Math.abs(Double.parseDouble(Reals.coordinate(value, LARGE_FIELD)) - value))
                .max()
                .orElse(0);
        return furthest > NEGLIGIBLE
                ? Optional.of("fields of " + LARGE_FIELD + " characters move nodes by up to "
                        + Unit.MILLIMETRES.format(furthest))
                : Optional.empty();
    }

    static void writeCards(Mesh mesh, Lines out) {
        out.line("$ ", Lines.heading(mesh), "\n$ All properties refer to material ", MATERIAL, ", which is not here.");
        rounding(mesh).ifPresent(warning -> out.line("$ Warning: ", warning, "."));
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 point = mesh.point(node);
            out.line(String.format(
                    Locale.ROOT,
                    "GRID*   %16d%16s%16s%16s\n*       %16s",
                    node + 1,
                    "",
                    Reals.coordinate(point.x(), LARGE_FIELD),
                    Reals.coordinate(point.y(), LARGE_FIELD),
                    Reals.coordinate(point.z(), LARGE_FIELD)));
        }
        SetLabels labels = SetLabels.of(mesh);
        int property = 0;
        int[] properties = new int[mesh.elements().size()];
        for (List<Integer> indices : mesh.elementsBy(element -> List.of(element.group(), element.thickness()))
                .values()) {
            Mesh.Element first = mesh.elements().get(indices.get(0));
            out.line("$ ", labels.ofGroup(mesh.stored().getGroups().get(first.group())));
            property++;
            card(
                    mesh.isSolid() ? "PSOLID" : "PSHELL",
                    mesh.isSolid()
                            ? List.of(property, MATERIAL)
                            : List.of(
                                    property,
                                    MATERIAL,
                                    Reals.thickness(first.thickness(), FIELDS),
                                    MATERIAL,
                                    "",
                                    MATERIAL),
                    List.of(),
                    out);
            for (int index : indices) {
                properties[index] = property;
            }
        }
        for (int i = 0; i < properties.length; i++) {
            Mesh.Element element = mesh.elements().get(i);
            List<String> fields = new ArrayList<>(Lines.numbers(nodes(element)));
            if (mesh.isTapered(i)) {
                addCornerThicknesses(mesh, element, fields);
            }
            card(type(element), List.of(i + 1, properties[i]), fields, out);
        }
        writeSets(mesh, labels, out);
    }

    /** A set has a number only, so a comment names it. No card for the sides of elements is common to all Nastrans. */
    private static void writeSets(Mesh mesh, SetLabels labels, Lines out) {
        Map<String, Collection<Integer>> sets = new LinkedHashMap<>();
        mesh.nodesByFaceType().forEach((type, nodes) -> sets.put(labels.ofGroup(type), nodes));
        for (NamedSet named : mesh.stored().getSets()) {
            String label = labels.ofName(named.getName());
            sets.put(label, Lines.nodes(named));
            for (ElementSide side : ElementSide.allOf(named)) {
                sets.computeIfAbsent(label + ": " + elementsWith(side, mesh), unused -> new TreeSet<>())
                        .add(side.element());
            }
        }
        int number = 0;
        for (Map.Entry<String, Collection<Integer>> set : sets.entrySet()) {
            out.line("$ ", set.getKey());
            card("SET1", List.of(++number), Lines.numbers(set.getValue()), out);
        }
    }

    private static String elementsWith(ElementSide side, Mesh mesh) {
        if (mesh.isSolid()) {
            return "elements";
        }
        return "elements, " + (side.isEdge(mesh) ? "edge" : side.side() == ElementSide.FRONT ? "top" : "bottom");
    }

    /** On every shell card, T1 is the ninth field after the element's and the property's numbers. */
    private static void addCornerThicknesses(Mesh mesh, Mesh.Element shell, List<String> fields) {
        while (fields.size() < FIELDS) {
            fields.add("");
        }
        shell.corners().forEach(node -> fields.add(Reals.thickness(mesh.thicknessAt(node), FIELDS)));
    }

    private static void card(String name, List<?> head, List<String> rest, Lines out) {
        List<List<String>> rows = Lines.rows(
                Stream.concat(head.stream().map(String::valueOf), rest.stream()).toList(), FIELDS);
        for (int row = 0; row < rows.size(); row++) {
            String start = row == 0 ? name : "+";
            out.line(
                    start,
                    " ".repeat(FIELDS - start.length()),
                    rows.get(row).stream()
                            .map(field -> " ".repeat(FIELDS - field.length()) + field)
                            .collect(Collectors.joining()),
                    row + 1 < rows.size() ? "+" : "");
        }
    }

    private static String type(Mesh.Element element) {
        return switch (element.shape()) {
            case HEXAHEDRON -> "CHEXA";
            case PRISM -> "CPENTA";
            case PYRAMID -> "CPYRAM";
            case TETRAHEDRON -> "CTETRA";
            case QUADRILATERAL -> element.isQuadratic() ? "CQUAD8" : "CQUAD4";
            case TRIANGLE -> element.isQuadratic() ? "CTRIA6" : "CTRIA3";
        };
    }

    private static List<Integer> nodes(Mesh.Element element) {
        return switch (element.shape()) {
            case HEXAHEDRON -> element.ordered("01234567", "01 12 23 30 04 15 26 37 45 56 67 74");
            case PRISM -> element.ordered("012345", "01 12 20 03 14 25 34 45 53");
            case PYRAMID, TETRAHEDRON, QUADRILATERAL, TRIANGLE -> element.nodes();
        };
    }
}
