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
import org.thinwall.mesh.surface.Gmsh;
import org.thinwall.mesh.surface.MeshBuilder;
import org.thinwall.model.Mesh;

/** Gets tetrahedra from Gmsh. */
public final class GmshTetrahedra {
    private static final int GMSH_LINEAR_TYPE = 4;
    private static final int GMSH_QUADRATIC_TYPE = 11;
    /** Gmsh's edges of a quadratic tetrahedron. */
    private static final List<List<Integer>> EDGES = ElementShape.indices("01 12 20 30 32 31");
    /** Where Gmsh fails on a whole solid, it is tried again at these shares of the size. */
    private static final List<Double> SIZES = List.of(1.0, 0.6, 0.35);

    private GmshTetrahedra() {}

    /** Meshes a whole solid by Gmsh alone. */
    public static MeshBuilder of(Body body, double size, boolean quadratic) throws IOException {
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
            Optional<MeshBuilder> builder = read(output);
            if (builder.isPresent()) {
                if (quadratic) {
                    builder.get().raiseOrder();
                }
                return builder.get();
            }
            said = output.log()
                    .lines()
                    .filter(line -> line.startsWith("Error"))
                    .findFirst()
                    .orElse("it made no sound element");
        }
        throw new IOException("Gmsh could not mesh it: " + said);
    }

    private static Optional<MeshBuilder> read(Gmsh.Output output) {
        MeshBuilder builder = new MeshBuilder();
        Map<Integer, Integer> nodes = new HashMap<>();
        List<Gmsh.Cell> cells = output.cells().stream()
                .filter(cell -> cell.type() == GMSH_LINEAR_TYPE || cell.type() == GMSH_QUADRATIC_TYPE)
                .toList();
        boolean sound = !cells.isEmpty();
        for (Gmsh.Cell cell : cells) {
            List<Integer> corners = cell.nodes().subList(0, 4).stream()
                    .map(tag -> nodes.computeIfAbsent(
                            tag,
                            unused -> builder.add(
                                    Objects.requireNonNull(output.nodes().get(tag)))))
                    .toList();
            Mesh.Element element = new Mesh.Element(ElementShape.TETRAHEDRON, corners, 0, 0);
            sound &= builder.scaledJacobian(element) > 0;
            builder.add(element);
            for (int i = 4; i < cell.nodes().size(); i++) {
                int tag = cell.nodes().get(i);
                builder.bend(
                        corners.get(EDGES.get(i - 4).get(0)),
                        corners.get(EDGES.get(i - 4).get(1)),
                        middle -> output.nodes().getOrDefault(tag, middle));
            }
        }
        return sound ? Optional.of(builder) : Optional.empty();
    }
}
