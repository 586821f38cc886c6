package org.thinwall.mesh.surface;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Chart;

/** Has Gmsh fill the outlines of faces in their charts, all in one run. */
final class Paving {
    /** A face with the nodes on its loops, and the factors that make its elements 1 by 1. */
    record Patch(Chart face, List<List<Skin.Post>> rings, Vector2D scale, boolean quadrilaterals) {
        Coordinate scaled(Skin.Post post) {
            Coordinate origin = rings.get(0).get(0).place();
            return new Coordinate(
                    (post.place().x - origin.x) * scale.getX(), (post.place().y - origin.y) * scale.getY());
        }

        Vec3 lift(Vec3 scaled) {
            Coordinate origin = rings.get(0).get(0).place();
            return face.lift(
                    new Coordinate(origin.x + scaled.x() / scale.getX(), origin.y + scaled.y() / scale.getY()));
        }
    }

    private static final int POINT = 15;
    private static final Set<Integer> POLYGONS = Set.of(2, 3);
    /** Frontal quadrilaterals with the Blossom matching; for what that fails on, plainer and then plainest methods. */
    private static final List<String> METHODS = List.of(
            "Mesh.Algorithm = 8; Mesh.RecombinationAlgorithm = 1;",
            "Mesh.Algorithm = 6; Mesh.RecombinationAlgorithm = 0;",
            "Mesh.Algorithm = 1; Mesh.RecombinationAlgorithm = 0; Mesh.Smoothing = 0;");

    private final Draft draft;
    private final Map<Chart, List<List<Integer>>> paved = new LinkedHashMap<>();

    private Paving(Draft draft) {
        this.draft = draft;
    }

    /** The polygons of each face that could be filled. */
    static Map<Chart, List<List<Integer>>> of(List<Patch> patches, Draft draft) throws IOException {
        Paving paving = new Paving(draft);
        List<Patch> open = new ArrayList<>(patches.stream()
                .filter(patch ->
                        !patch.rings().isEmpty() && patch.rings().stream().allMatch(ring -> ring.size() > 2))
                .toList());
        open.stream()
                .filter(patch ->
                        patch.rings().size() == 1 && patch.rings().get(0).size() == 3)
                .forEach(patch -> paving.paved.put(
                        patch.face(),
                        List.of(patch.rings().get(0).stream()
                                .map(Skin.Post::node)
                                .toList())));
        for (String method : METHODS) {
            open.removeIf(patch -> paving.paved.containsKey(patch.face()));
            if (!open.isEmpty()) {
                paving.run(open, method);
            }
        }
        return paving.paved;
    }

    private void run(List<Patch> patches, String method) throws IOException {
        StringBuilder script = new StringBuilder("Mesh.MeshSizeMax = 1; Mesh.Smoothing = 3; " + method + "\n");
        List<Integer> nodeOfPoint = new ArrayList<>();
        IntStream.range(0, patches.size()).forEach(i -> write(patches.get(i), i + 1, nodeOfPoint, script));
        script.append("Transfinite Curve{:} = 2;\n");
        Gmsh.Output output = Gmsh.run(2, script, folder -> {}, Duration.ofSeconds(20 + nodeOfPoint.size() / 100));
        Map<Integer, Integer> nodes = new HashMap<>();
        output.cells().stream()
                .filter(cell -> cell.type() == POINT)
                .forEach(cell -> nodes.put(cell.nodes().get(0), nodeOfPoint.get(cell.entity() - 1)));
        output.byEntity(POLYGONS).forEach((entity, cells) -> {
            Patch patch = patches.get(entity - 1);
            List<List<Integer>> polygons = cells.stream()
                    .map(cell -> cell.nodes().stream()
                            .map(tag -> nodes.computeIfAbsent(
                                    tag,
                                    unused -> draft.add(patch.lift(Objects.requireNonNull(
                                            output.nodes().get(tag))))))
                            .toList())
                    .toList();
            if (fills(patch, polygons)
                    && cells.stream()
                            .allMatch(cell -> ElementShape.area(cell.nodes().stream()
                                                    .map(output.nodes()::get)
                                                    .toList())
                                            .z()
                                    > 1e-12)) {
                paved.put(patch.face(), polygons);
            }
        });
    }

    /** Whether the free edges of some polygons are just those of the outline. */
    private static boolean fills(Patch patch, List<List<Integer>> polygons) {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        Stream.concat(
                        polygons.stream(),
                        patch.rings().stream()
                                .map(ring -> Skin.reversed(
                                        ring.stream().map(Skin.Post::node).toList())))
                .flatMap(Skin::edges)
                .forEach(edge -> balance.merge(
                        List.of(Collections.min(edge), Collections.max(edge)),
                        Integer.compare(edge.get(0), edge.get(1)),
                        Integer::sum));
        return balance.values().stream().allMatch(sum -> sum == 0);
    }

    /** Each line has the number of the point that it starts at, and each loop that of its first line. */
    private static void write(Patch patch, int number, List<Integer> nodeOfPoint, StringBuilder script) {
        List<String> loops = new ArrayList<>();
        for (List<Skin.Post> ring : patch.rings()) {
            int first = nodeOfPoint.size() + 1;
            for (Skin.Post post : ring) {
                nodeOfPoint.add(post.node());
                script.append("Point(" + nodeOfPoint.size() + ") = {" + patch.scaled(post).x + ", "
                        + patch.scaled(post).y + ", 0};\n");
            }
            IntStream.range(0, ring.size())
                    .forEach(i -> script.append("Line(" + (first + i) + ") = {" + (first + i) + ", "
                            + (first + (i + 1) % ring.size()) + "};\n"));
            script.append("Curve Loop(" + first + ") = {" + first + ":" + nodeOfPoint.size() + "};\n");
            loops.add(String.valueOf(first));
        }
        script.append("Plane Surface(" + number + ") = {" + String.join(", ", loops) + "};\n");
        script.append(patch.quadrilaterals() ? "Recombine Surface{" + number + "};\n" : "");
    }
}
