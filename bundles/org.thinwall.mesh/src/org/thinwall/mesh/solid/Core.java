package org.thinwall.mesh.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.mesh.surface.Area;
import org.thinwall.mesh.surface.Draft;
import org.thinwall.mesh.surface.Post;
import org.thinwall.mesh.surface.Skin;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.Tiling;

/** The inside of a wall in a region that cannot be swept. It keeps clear of all edges, so it always can be. */
final class Core {
    /** These are shares of the thickness. */
    private static final double MARGIN = 0.4;

    private static final double LONGEST = 2.5;
    private static final double NARROWEST = 0.8;

    private final FacePair pair;
    private final Body.Use front;
    private final Body.Use back;
    private final Area area;
    private final Stack stack;
    private final Draft draft;

    private Core(FacePair pair, List<Body.Use> sides, Area area, int group, Draft draft) {
        this.pair = pair;
        this.area = area;
        this.draft = draft;
        front = sides.get(0);
        back = sides.get(1);
        stack = new Stack(new ArrayList<>(), new HashMap<>(), group);
    }

    /** Those between two faces of one region, which lie on the sides of a pair. */
    static List<Core> between(FacePair pair, List<Body.Use> sides, int group, Skin skin) {
        Chart chart = sides.get(0).face();
        double thickness = pair.thickness();
        double margin = MARGIN * Math.max(thickness, 0.7 * skin.settings().wall());
        Geometry own = Polygons.grown(
                Polygons.withinRings(
                        skin.rings(chart).stream().map(Area::places).toList()),
                -margin);
        Geometry behind = seen(
                skin.rings(sides.get(1).face()).stream()
                        .map(ring -> skin.draft()
                                .points(ring.stream().map(Post::node).toList()))
                        .toList(),
                chart,
                margin);
        List<Polygon> both = Polygons.common(own, behind);
        Geometry paired = Polygons.union(pair.core().stream()
                .filter(unused -> !both.isEmpty())
                .map(core -> seen(
                        Polygons.rings((Polygon) Polygons.dense(
                                        core, pair.slab().chart().isPlane() ? core.getLength() : 2 * thickness))
                                .stream()
                                .map(ring -> ring.stream()
                                        .map(pair.slab().chart()::lift)
                                        .toList())
                                .toList(),
                        chart,
                        margin / 2))
                .toList());
        Geometry inner = Polygons.grown(
                Polygons.together(Polygons.common(Polygons.together(both), paired)), -NARROWEST * thickness / 2);
        Geometry stout = Polygons.together(
                Polygons.common(Polygons.grown(inner, NARROWEST * thickness / 2), Polygons.together(both)));
        return Polygons.pieces(Polygons.coarse(stout, margin / 3)).stream()
                .map(polygon -> new Core(
                        pair,
                        sides,
                        new Area(
                                chart,
                                Polygons.rings(polygon).stream()
                                        .map(ring -> skin.divided(chart, ring, LONGEST * thickness))
                                        .toList(),
                                skin.scale(chart),
                                true),
                        group,
                        skin.draft()))
                .toList();
    }

    FacePair pair() {
        return pair;
    }

    Area area() {
        return area;
    }

    Stack stack() {
        return stack;
    }

    List<Chart> faces() {
        return List.of(front.face(), back.face());
    }

    /** Carries the polygons of its area through the wall. */
    void sweep(List<List<Integer>> polygons, int layers) {
        polygons.forEach(polygon -> stack.polygons().add(front.outward() ? Skin.reversed(polygon) : polygon));
        polygons.stream().flatMap(List::stream).distinct().forEach(node -> {
            Vec3 start = draft.point(node);
            Vec3 inward = front.face().normal(front.face().flatten(start)).times(front.outward() ? -1 : 1);
            Vec3 end = back.face().meet(start.plus(inward.times(pair.thickness())), inward);
            stack.columns()
                    .put(
                            node,
                            IntStream.rangeClosed(0, layers)
                                    .mapToObj(layer ->
                                            layer == 0 ? node : draft.add(start.towards(end, (double) layer / layers)))
                                    .toList());
        });
    }

    /** Its border on one of its faces, with the rest of that face on the left. */
    List<List<Post>> ringsOn(Chart face) {
        if (face.equals(front.face())) {
            return area.rings().stream().map(Skin::reversed).toList();
        }
        return area.rings().stream()
                .map(ring -> ring.stream()
                        .map(post -> stack.column(post.node()).get(stack.layers()))
                        .map(node -> new Post(
                                node,
                                face.flatten(draft.point(node), face.bounds().centre())))
                        .toList())
                .map(ring -> front.outward() == back.outward() ? ring : Skin.reversed(ring))
                .toList();
    }

    /** Its polygons on one of its faces. */
    List<List<Integer>> polygonsOn(Chart face) {
        return stack.polygons().stream()
                .map(polygon -> stack.at(polygon, face.equals(front.face()) ? 0 : stack.layers()))
                .toList();
    }

    /** The quadrilaterals around it, anticlockwise as seen from outside it. */
    List<List<Integer>> walls() {
        return stack.border().stream()
                .flatMap(edge -> IntStream.range(0, stack.layers())
                        .mapToObj(layer -> Stream.concat(
                                        stack.at(edge, layer).stream(),
                                        Skin.reversed(stack.at(edge, layer + 1)).stream())
                                .toList()))
                .toList();
    }

    /** The area within some rings in space as a chart sees it, less a margin. */
    private static Geometry seen(List<List<Vec3>> rings, Chart chart, double margin) {
        Tiling tiling = new Tiling(chart);
        List<Geometry> within = new ArrayList<>();
        for (List<Vec3> ring : rings) {
            List<Coordinate> places = new ArrayList<>();
            ring.forEach(point -> places.add(
                    chart.flatten(point, places.isEmpty() ? chart.bounds().centre() : places.get(places.size() - 1))));
            within.add(tiling.repeat(Polygons.grown(Polygons.within(places), within.isEmpty() ? -margin : margin)));
        }
        return within.isEmpty()
                ? Polygons.union(within)
                : Polygons.minus(within.get(0), Polygons.union(within.subList(1, within.size())));
    }
}
