package org.thinwall.mesh.surface;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.ElementShape;

/** Has Gmsh fill the outlines of faces in their charts, all in one run. */
final class Paving {

    private static final int POINT = 15;
    private static final Set<Integer> POLYGONS = Set.of(2, 3);
    /** Frontal quadrilaterals with the Blossom matching; for what that fails on, plainer and then plainest methods. */
    private static final List<String> METHODS = List.of(
            "Mesh.Algorithm = 8; Mesh.RecombinationAlgorithm = 1;",
            "Mesh.Algorithm = 6; Mesh.RecombinationAlgorithm = 0;",
            "Mesh.Algorithm = 1; Mesh.RecombinationAlgorithm = 0; Mesh.Smoothing = 0;");

    private final Draft draft;
    private final Map<Area, List<List<Integer>>> paved = new LinkedHashMap<>();

    private Paving(Draft draft) {
        this.draft = draft;
    }

    /** The polygons of each area that could be filled. */
    static Map<Area, List<List<Integer>>> of(List<Area> areas, Draft draft) throws IOException {
        Paving paving = new Paving(draft);
        List<Area> open = new ArrayList<>(areas.stream().filter(Area::isSimple).toList());
        open.stream()
                .filter(area -> area.rings().size() == 1 && area.rings().get(0).size() == 3)
                .forEach(paving::clip);
        for (String method : METHODS) {
            open.removeIf(paving.paved::containsKey);
            if (!open.isEmpty()) {
                paving.run(open, method);
            }
        }
        areas.stream()
                .filter(area ->
                        area.rings().size() == 1 && area.rings().get(0).size() > 2 && !paving.paved.containsKey(area))
                .forEach(paving::clip);
        return paving.paved;
    }

    /** Cuts off the sharpest corner again and again. That closes even a sliver whose outline crosses itself. */
    private void clip(Area area) {
        List<Post> ring = new ArrayList<>(area.rings().get(0));
        List<List<Integer>> triangles = new ArrayList<>();
        IntFunction<List<Post>> ear =
                i -> List.of(ring.get(Math.floorMod(i - 1, ring.size())), ring.get(i), ring.get((i + 1) % ring.size()));
        while (ring.size() > 2) {
            int sharpest = IntStream.range(0, ring.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> angle(Area.places(ear.apply(i)))))
                    .orElseThrow();
            triangles.add(ear.apply(sharpest).stream().map(Post::node).toList());
            ring.remove(sharpest);
        }
        paved.put(area, triangles);
    }

    private static double angle(List<Coordinate> ear) {
        return Angle.normalizePositive(Angle.angleBetweenOriented(ear.get(2), ear.get(1), ear.get(0)));
    }

    private void run(List<Area> areas, String method) throws IOException {
        StringBuilder script = new StringBuilder("Mesh.MeshSizeMax = 1; Mesh.Smoothing = 3; " + method + "\n");
        List<Integer> nodeOfPoint = new ArrayList<>();
        IntStream.range(0, areas.size()).forEach(i -> write(areas.get(i), i + 1, nodeOfPoint, script));
        script.append("Transfinite Curve{:} = 2;\n");
        Gmsh.Output output = Gmsh.run(2, script, folder -> {}, Duration.ofSeconds(20 + nodeOfPoint.size() / 100));
        Map<Integer, Integer> nodes = new HashMap<>();
        output.cells().stream()
                .filter(cell -> cell.type() == POINT)
                .forEach(cell -> nodes.put(cell.nodes().get(0), nodeOfPoint.get(cell.entity() - 1)));
        output.byEntity(POLYGONS).forEach((entity, cells) -> {
            Area area = areas.get(entity - 1);
            List<List<Integer>> polygons = cells.stream()
                    .map(cell -> cell.nodes().stream()
                            .map(tag -> nodes.computeIfAbsent(
                                    tag,
                                    unused -> draft.add(area.lift(Objects.requireNonNull(
                                            output.nodes().get(tag))))))
                            .toList())
                    .toList();
            if (fills(area, polygons)
                    && cells.stream()
                            .allMatch(cell -> ElementShape.area(cell.nodes().stream()
                                                    .map(output.nodes()::get)
                                                    .toList())
                                            .z()
                                    > 1e-12)) {
                paved.put(area, polygons);
            }
        });
    }

    /** Whether the free edges of some polygons are just those of the outline. */
    private static boolean fills(Area area, List<List<Integer>> polygons) {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        Stream.concat(
                        polygons.stream(),
                        area.rings().stream()
                                .map(ring -> Skin.reversed(
                                        ring.stream().map(Post::node).toList())))
                .flatMap(Skin::edges)
                .forEach(edge -> balance.merge(
                        List.of(Collections.min(edge), Collections.max(edge)),
                        Integer.compare(edge.get(0), edge.get(1)),
                        Integer::sum));
        return balance.values().stream().allMatch(sum -> sum == 0);
    }

    /** Each line has the number of the point that it starts at, and each loop that of its first line. */
    private static void write(Area area, int number, List<Integer> nodeOfPoint, StringBuilder script) {
        List<String> loops = new ArrayList<>();
        for (List<Post> ring : area.rings()) {
            int first = nodeOfPoint.size() + 1;
            for (Post post : ring) {
                nodeOfPoint.add(post.node());
                script.append("Point(" + nodeOfPoint.size() + ") = {" + area.scaled(post).x + ", " + area.scaled(post).y
                        + ", 0};\n");
            }
            IntStream.range(0, ring.size())
                    .forEach(i -> script.append("Line(" + (first + i) + ") = {" + (first + i) + ", "
                            + (first + (i + 1) % ring.size()) + "};\n"));
            script.append("Curve Loop(" + first + ") = {" + first + ":" + nodeOfPoint.size() + "};\n");
            loops.add(String.valueOf(first));
        }
        script.append("Plane Surface(" + number + ") = {" + String.join(", ", loops) + "};\n");
        script.append("Recombine Surface{" + number + "};\n");
    }
}
