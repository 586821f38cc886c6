package org.thinwall.export.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.SetLabels;
import org.thinwall.model.study.NamedSet;

/** VTK's unstructured grid, with the region and the quality of each cell, and fields for face types and names. */
final class VtkFile {
    private VtkFile() {}

    static void write(Mesh mesh, Lines out) {
        List<Mesh.Element> cells = mesh.elements();
        out.line("<?xml version=\"1.0\"?>\n<!-- ", Lines.heading(mesh), " -->");
        out.line("<VTKFile type=\"UnstructuredGrid\" version=\"0.1\">\n<UnstructuredGrid>");
        out.line("<Piece NumberOfPoints=\"", mesh.nodeCount(), "\" NumberOfCells=\"", cells.size(), "\">\n<Points>");
        array(
                "Float64",
                "Points\" NumberOfComponents=\"3",
                IntStream.range(0, mesh.nodeCount()).mapToObj(node -> Lines.point(mesh.point(node), " ")),
                out);
        out.line("</Points>\n<Cells>");
        array(
                "Int32",
                "connectivity",
                cells.stream()
                        .map(cell -> cell.nodes().stream().map(String::valueOf).collect(Collectors.joining(" "))),
                out);
        int[] ends = cells.stream().mapToInt(cell -> cell.nodes().size()).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        array("Int32", "offsets", IntStream.of(ends).boxed(), out);
        array("UInt8", "types", cells.stream().map(VtkFile::type), out);
        out.line("</Cells>\n<CellData>");
        array("Int32", "REGION", cells.stream().map(cell -> cell.group() + 1), out);
        array("Float32", "SCALED_JACOBIAN", cells.stream().map(cell -> (float) mesh.scaledJacobian(cell)), out);
        if (!mesh.isSolid()) {
            array("Float32", "THICKNESS", cells.stream().map(cell -> (float) cell.thickness()), out);
        }
        SetLabels labels = SetLabels.of(mesh);
        for (NamedSet set : mesh.stored().getSets()) {
            array(
                    "UInt8",
                    labels.ofName(set.getName()),
                    IntStream.of(Lines.sideBits(set, mesh)).boxed(),
                    out);
        }
        out.line("</CellData>\n<PointData>");
        if (IntStream.range(0, cells.size()).anyMatch(mesh::isTapered)) {
            array(
                    "Float32",
                    "NODAL_THICKNESS",
                    IntStream.range(0, mesh.nodeCount()).mapToObj(node -> (float) mesh.thicknessAt(node)),
                    out);
        }
        mesh.nodesByFaceType().forEach((type, nodes) -> nodeSet(labels.ofGroup(type), nodes, mesh, out));
        for (NamedSet set : mesh.stored().getSets()) {
            nodeSet(labels.ofName(set.getName()), Set.copyOf(Lines.nodes(set)), mesh, out);
        }
        out.line("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    private static void nodeSet(String label, Set<Integer> nodes, Mesh mesh, Lines out) {
        array("UInt8", label, IntStream.range(0, mesh.nodeCount()).mapToObj(node -> nodes.contains(node) ? 1 : 0), out);
    }

    private static void array(String type, String name, Stream<?> values, Lines out) {
        out.line("<DataArray type=\"", type, "\" Name=\"", name, "\" format=\"ascii\">");
        values.forEach(out::line);
        out.line("</DataArray>");
    }

    private static int type(Mesh.Element cell) {
        boolean quadratic = cell.isQuadratic();
        return switch (cell.shape()) {
            case HEXAHEDRON -> quadratic ? 25 : 12;
            case PRISM -> quadratic ? 26 : 13;
            case PYRAMID -> quadratic ? 27 : 14;
            case TETRAHEDRON -> quadratic ? 24 : 10;
            case QUADRILATERAL -> quadratic ? 23 : 9;
            case TRIANGLE -> quadratic ? 22 : 5;
        };
    }
}
