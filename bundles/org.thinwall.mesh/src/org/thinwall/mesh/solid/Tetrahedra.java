package org.thinwall.mesh.solid;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.Gmsh;
import org.thinwall.model.Mesh;

/** Gets tetrahedra from Gmsh. */
public final class Tetrahedra {
    private static final int LINEAR = 4;
    private static final int QUADRATIC = 11;
    /** Gmsh's edges of a quadratic tetrahedron. */
    private static final List<List<Integer>> EDGES = ElementShape.indices("01 12 20 30 32 31");
    /** Delaunay, and then HXT. */
    private static final List<Integer> METHODS = List.of(1, 10);
    /** Where Gmsh fails on a whole solid, it is tried again at these shares of the size. */
    private static final List<Double> SIZES = List.of(1.0, 0.6, 0.35);

    private Tetrahedra() {}

    /** Meshes a whole solid by Gmsh alone. */
    public static Draft of(Body body, double size, boolean quadratic) throws IOException {
        String said = "";
        for (double share : SIZES) {
            Gmsh.Output output = Gmsh.run(
                    3,
                    "SetFactory(\"OpenCASCADE\"); Merge \"part.brep\";\nMesh.MeshSizeMax = " + share * size
                            + "; Mesh.MeshSizeMin = " + share * size / 10 + "; Mesh.ElementOrder = "
                            + (quadratic ? 2 : 1) + "; Mesh.MeshSizeFromCurvature = " + (share < 1 ? 8 / share : 0)
                            + ";\n",
                    folder -> body.write(folder.resolve("part.brep")),
                    Duration.ofMinutes(10));
            Optional<Draft> draft = read(output);
            if (draft.isPresent()) {
                if (quadratic) {
                    draft.get().raiseOrder();
                }
                return draft.get();
            }
            said = output.log()
                    .lines()
                    .filter(line -> line.startsWith("Error"))
                    .findFirst()
                    .orElse("it made no sound element");
        }
        throw new IOException("Gmsh could not mesh it: " + said);
    }

    /** Fills as many cavities as it can. Those that fail together get a run of their own. */
    static void fill(List<Cavity> cavities, Draft draft, double size) throws IOException {
        List<Cavity> open = cavities.stream()
                .filter(cavity -> !cavity.isFilled() && cavity.isClosed() && !cavity.isCrossed())
                .toList();
        if (open.isEmpty()) {
            return;
        }
        boolean answered = run(open, draft, size, METHODS.get(0));
        if (!answered && open.size() > 1) {
            fill(open.subList(0, open.size() / 2), draft, size);
            fill(open.subList(open.size() / 2, open.size()), draft, size);
            return;
        }
        for (Cavity cavity : open.stream().filter(cavity -> !cavity.isFilled()).toList()) {
            run(List.of(cavity), draft, size, METHODS.get(1));
        }
    }

    private static Optional<Draft> read(Gmsh.Output output) {
        Draft draft = new Draft();
        Map<Integer, Integer> nodes = new HashMap<>();
        List<Gmsh.Cell> cells = output.cells().stream()
                .filter(cell -> cell.type() == LINEAR || cell.type() == QUADRATIC)
                .toList();
        boolean sound = !cells.isEmpty();
        for (Gmsh.Cell cell : cells) {
            List<Integer> corners = cell.nodes().subList(0, 4).stream()
                    .map(tag -> nodes.computeIfAbsent(
                            tag,
                            unused -> draft.add(
                                    Objects.requireNonNull(output.nodes().get(tag)))))
                    .toList();
            Mesh.Element element = new Mesh.Element(ElementShape.TETRAHEDRON, corners, 0, 0);
            sound &= draft.scaledJacobian(element) > 0;
            draft.add(element);
            for (int i = 4; i < cell.nodes().size(); i++) {
                int tag = cell.nodes().get(i);
                draft.bend(
                        corners.get(EDGES.get(i - 4).get(0)),
                        corners.get(EDGES.get(i - 4).get(1)),
                        middle -> output.nodes().getOrDefault(tag, middle));
            }
        }
        return sound ? Optional.of(draft) : Optional.empty();
    }

    /** Each cavity gets its own copies of its nodes. Returns whether Gmsh made anything. */
    private static boolean run(List<Cavity> cavities, Draft draft, double size, int method) throws IOException {
        Map<Integer, Integer> nodeOfTag = new HashMap<>();
        StringBuilder nodes = new StringBuilder();
        List<String> triangles = new ArrayList<>();
        StringBuilder script = new StringBuilder(
                "Merge \"skin.msh\";\nMesh.MeshSizeMax = " + size + "; Mesh.Algorithm3D = " + method + ";\n");
        for (int entity = 1; entity <= cavities.size(); entity++) {
            Map<Integer, Integer> tags = new HashMap<>();
            for (List<Integer> triangle : cavities.get(entity - 1).triangles()) {
                triangles.add((triangles.size() + 1) + " 2 2 0 " + entity + " "
                        + triangle.stream()
                                .map(node -> String.valueOf(tags.computeIfAbsent(node, unused -> {
                                    Vec3 point = draft.point(node);
                                    nodeOfTag.put(nodeOfTag.size() + 1, node);
                                    nodes.append(nodeOfTag.size() + " " + point.x() + " " + point.y() + " " + point.z()
                                            + "\n");
                                    return nodeOfTag.size();
                                })))
                                .collect(Collectors.joining(" ")));
            }
            script.append(
                    "Surface Loop(" + entity + ") = {" + entity + "}; Volume(" + entity + ") = {" + entity + "};\n");
        }
        String skin = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + nodeOfTag.size() + "\n" + nodes
                + "$EndNodes\n$Elements\n" + triangles.size() + "\n" + String.join("\n", triangles)
                + "\n$EndElements\n";
        Gmsh.Output output = Gmsh.run(
                3,
                script,
                folder -> Files.writeString(folder.resolve("skin.msh"), skin),
                Duration.ofSeconds(5 + triangles.size() / 1000));
        Map<Integer, List<Gmsh.Cell>> made = output.byEntity(Set.of(LINEAR));
        made.forEach((entity, cells) -> cavities.get(entity - 1)
                .offer(cells.stream()
                        .map(cell -> cell.nodes().stream()
                                .map(tag -> nodeOfTag.computeIfAbsent(
                                        tag,
                                        unused -> draft.add(Objects.requireNonNull(
                                                output.nodes().get(tag)))))
                                .toList())
                        .toList()));
        return made.size() == cavities.size();
    }
}
