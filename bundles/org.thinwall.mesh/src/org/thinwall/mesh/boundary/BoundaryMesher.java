package org.thinwall.mesh.boundary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.Body;
import org.thinwall.mesh.boundary.CadSurface.Foot;
import org.thinwall.model.brep.Solid;

/** Meshes the boundary of a solid, with the same triangles on both sides of each wall. */
public final class BoundaryMesher {
    /** An element beside a narrow face or a short edge is at most this many times as long. */
    private static final double ASPECT = Tune.of("aspect", 8);

    private static final int REMOVAL_ROUNDS = 4;

    private final Workpiece work;

    /** Takes the targets for a given nominal wall. Fails with a message for users if the faces do not close up. */
    public BoundaryMesher(Solid solid, Body body, double meanWall, DoubleFunction<Targets> targetsOfWall) throws IOException {
        CadSurface cad = new CadSurface(solid);
        Walls walls = new Walls(solid, cad, meanWall);
        Targets targets = targetsOfWall.apply(walls.nominal());
        Sizes sizes = new Sizes(solid, walls, targets);
        Welder welder = new Welder(solid, sizes, targets.keptFaces());
        Features.mark(solid, welder, targets.size());
        Surface surface = welder.surface();
        Editor editor = new Editor(surface, new Guard(surface, cad, sizes), sizes);
        work = new Workpiece(surface, editor, cad, new Projection(body), walls, sizes);
        Tune.log("welded " + surface.vertices().size() + " wall " + walls.nominal() + " size " + targets.size() + " crossing " + crossing());
    }

    private long crossing() {
        return !Boolean.getBoolean("v") ? 0 : work.surface().triangles().stream().filter(t -> work.surface().collides(t, List.of())).count();
    }

    public Boundary mesh() {
        new Simplifier(work.surface(), work.editor(), work.sizes()).simplify();
        Tune.log("simplified " + work.surface().vertices().size() + " crossing " + crossing());
        gradeSizes();
        work.editor().allowFlips(Tune.of("flipslack", 1.5));
        Layout layout = new Layout(work);
        layout.placeNodes();
        settle();
        layout.adoptRest();
        settle();
        new Matching(work).match();
        Tune.log("matched " + work.surface().vertices().size() + " crossing " + crossing());
        return boundary();
    }

    /** The length to which tolerances are scaled at a point: about the thickness of the wall. */
    public double scale(Vec3 point) {
        return work.sizes().scale(point);
    }

    /** The face of the B-rep that a polygon of the mesh lies on. */
    public Optional<Integer> faceUnder(List<Vec3> polygon) {
        Vec3 centre = Vec3.mean(polygon);
        return work.cad().foot(centre, ElementShape.area(polygon).unit(), work.sizes().scale(centre)).map(Foot::face);
    }

    /** Where the middle of an edge belongs on the B-rep, given the polygons on its two sides. */
    public Vec3 middleOf(Vec3 from, Vec3 to, List<List<Vec3>> sides) {
        Vec3 middle = from.midway(to);
        double scale = work.sizes().scale(middle);
        List<Foot> feet = new ArrayList<>();
        for (List<Vec3> side : sides) {
            Vec3 inward = Vec3.mean(side).minus(middle).across(to.minus(from).unit());
            Vec3 point = middle.plus(inward.times(Math.min(0.5, 2 * Nodes.INSET * scale / inward.length())));
            work.cad().foot(point, ElementShape.area(side).unit(), scale).ifPresent(feet::add);
        }
        double reach = Math.min(0.3 * from.distanceTo(to), 2 * Nodes.SLACK * work.sizes().sag(scale));
        return work.projection().onto(feet, middle, reach);
    }

    private void gradeSizes() {
        for (Triangle triangle : work.surface().triangles()) {
            for (Vertex corner : triangle.corners()) {
                Edge opposite = new Edge(triangle.after(corner), triangle.before(corner));
                if (corner.isOnFeature() && opposite.isFeature()) {
                    double width = opposite.nearest(corner.point).distanceTo(corner.point);
                    work.sizes().limit(corner.point, ASPECT * Math.max(width, work.sizes().least(corner.scale) / 2));
                }
            }
        }
    }

    /** Removes the vertices that are no nodes, and moves the nodes onto the B-rep. */
    private void settle() {
        for (int round = 0; round < REMOVAL_ROUNDS; round++) {
            work.surface().reindex();
            for (Vertex vertex : work.surface().vertices()) {
                if (vertex.node) {
                    work.editor().move(vertex, vertex.home, Nodes.SLACK);
                } else if (!work.editor().remove(vertex, Double.MAX_VALUE, Nodes.SLACK)) {
                    work.editor().relaxAround(vertex);
                }
            }
        }
        work.editor().relax(work.surface().edges());
    }

    private Boundary boundary() {
        List<Vertex> vertices = work.surface().vertices();
        Map<Vertex, Integer> numbers = new HashMap<>();
        vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
        return new Boundary(
                vertices.stream().map(vertex -> vertex.point).toList(),
                work.surface().triangles().stream().map(triangle -> numbered(triangle.corners(), numbers)).toList(),
                vertices.stream().map(vertex -> numbered(vertex.partners, numbers)).toList(),
                vertices.stream().map(vertex -> numbered(vertex.featureNeighbours, numbers)).toList());
    }

    private static List<Integer> numbered(List<Vertex> vertices, Map<Vertex, Integer> numbers) {
        return vertices.stream().filter(Vertex::isAlive).map(vertex -> numbers.getOrDefault(vertex, -1)).toList();
    }
}
