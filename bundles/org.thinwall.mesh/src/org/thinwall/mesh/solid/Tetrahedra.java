package org.thinwall.mesh.solid;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thinwall.geometry.ElementShape;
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
}
