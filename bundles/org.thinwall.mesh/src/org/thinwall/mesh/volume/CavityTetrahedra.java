package org.thinwall.mesh.volume;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.surface.Gmsh;
import org.thinwall.mesh.volume.VolumeMesh.Origin;

/** Has Gmsh fill some cavities with tetrahedra that keep their triangles. */
final class CavityTetrahedra {
    private static final int GMSH_TETRAHEDRON_TYPE = 4;

    private final CellMesh cells;
    private final List<Cavity> cavities;
    /** The node for each of Gmsh's tags. Each cavity has tags of its own, so that Gmsh treats it apart. */
    private final Map<Integer, Integer> nodeOfTag = new HashMap<>();

    CavityTetrahedra(CellMesh cells, List<Cavity> cavities) {
        this.cells = cells;
        this.cavities = cavities;
    }

    /** The tetrahedra of each cavity; none where Gmsh gave up. They are neither checked nor added. */
    List<List<Cell>> fill(double size) throws IOException {
        String skin = skin();
        StringBuilder script = new StringBuilder("Merge \"skin.msh\";\nMesh.MeshSizeMax = " + size
                + "; Mesh.Algorithm3D = 1; Mesh.Optimize = 1; Mesh.AngleToleranceFacetOverlap = 0.01;\n");
        for (int entity = 1; entity <= cavities.size(); entity++) {
            script.append(
                    "Surface Loop(" + entity + ") = {" + entity + "}; Volume(" + entity + ") = {" + entity + "};\n");
        }
        Gmsh.Output output = Gmsh.run(
                3,
                script,
                folder -> Files.writeString(folder.resolve("skin.msh"), skin),
                Duration.ofSeconds(30 + nodeOfTag.size() / 200));
        Map<Integer, List<Gmsh.Cell>> made = output.byEntity(Set.of(GMSH_TETRAHEDRON_TYPE));
        List<List<Cell>> filled = new ArrayList<>();
        for (int entity = 1; entity <= cavities.size(); entity++) {
            List<Cell> tetrahedra = new ArrayList<>();
            for (Gmsh.Cell cell : made.getOrDefault(entity, List.of())) {
                int[] nodes =
                        cell.nodes().stream().mapToInt(tag -> node(tag, output)).toArray();
                tetrahedra.add(new Cell(ElementShape.TETRAHEDRON, Origin.FILL, nodes));
            }
            filled.add(tetrahedra);
        }
        return filled;
    }

    private int node(int tag, Gmsh.Output output) {
        return nodeOfTag.computeIfAbsent(
                tag, unused -> cells.addNode(output.nodes().getOrDefault(tag, Vec3.ZERO)));
    }

    private String skin() {
        StringBuilder nodes = new StringBuilder();
        StringBuilder triangles = new StringBuilder();
        int count = 0;
        for (int entity = 1; entity <= cavities.size(); entity++) {
            Map<Integer, Integer> tags = new HashMap<>();
            for (Front.Face face : cavities.get(entity - 1).faces()) {
                triangles.append(++count).append(" 2 2 0 ").append(entity);
                for (int node : face.polygon.nodes()) {
                    if (tags.putIfAbsent(node, nodeOfTag.size() + 1) == null) {
                        nodeOfTag.put(nodeOfTag.size() + 1, node);
                        Vec3 point = cells.points.get(node);
                        nodes.append(nodeOfTag.size() + " " + point.x() + " " + point.y() + " " + point.z() + "\n");
                    }
                    triangles.append(' ').append(tags.get(node));
                }
                triangles.append('\n');
            }
        }
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + nodeOfTag.size() + "\n" + nodes
                + "$EndNodes\n$Elements\n" + count + "\n" + triangles + "$EndElements\n";
    }
}
