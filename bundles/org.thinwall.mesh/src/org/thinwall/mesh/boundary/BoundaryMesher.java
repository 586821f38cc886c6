package org.thinwall.mesh.boundary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;
import org.thinwall.trace.Note;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Meshes the boundary of a solid, with the same triangles on both sides of each wall. */
public final class BoundaryMesher implements SkinGuide {
    private static final Rule PLACES_NODES = Rule.ours(
            "mesh.nodes",
            "Nodes are placed at corners, along feature edges and across faces. A node on a wall gets an "
                    + "opposite node on the far side.");
    private static final Rule MATCHES =
            Rule.ours("mesh.match", "Edges are flipped until both sides of each wall have the same triangles.");

    /** How far a repair may move the skin, in local thicknesses, and how far on a face that is to be kept. */
    private static final double TOLERANCE = 0.08;

    private static final double KEPT_TOLERANCE = 0.002;
    /** By how many allowed sags a flip may stray from the B-rep, once the nodes are being placed. */
    private static final double FLIP_SLACK = 1.5;

    /** The middle of an edge moves no further than this share of its length. */
    private static final double MAX_BULGE = 0.3;

    private static final int REMOVAL_ROUNDS = 4;

    private final MeshingContext work;
    private final Set<Integer> keptFaces;
    private final Recorder trace;

    /** Fails with a message for users if the faces do not close up. */
    public BoundaryMesher(PartShape shape, MeshTargets targets, Recorder trace) throws IOException {
        this.trace = trace;
        keptFaces = targets.keptFaces();
        BoundarySizeField sizes = new BoundarySizeField(shape.faces, shape.walls, targets);
        TessellationWelder welder = new TessellationWelder(shape.faces, sizes, keptFaces);
        FeatureEdges.mark(shape, welder, targets);
        SkinMesh surface = welder.surface();
        SkinEditor editor = new SkinEditor(surface, new EditValidator(surface, shape.cad, sizes), sizes);
        work = new MeshingContext(surface, editor, shape.cad, shape.projection, shape.walls, sizes);
    }

    public static List<Rule> rules() {
        return Rule.declaredIn(
                FaceMesh.class,
                InnerDetails.class,
                WallFacePairs.class,
                Simplifier.class,
                IntersectionRemover.class,
                SizeRefinement.class,
                BoundaryMesher.class);
    }

    public BoundaryMesh mesh() {
        trace.step("Simplify", () -> {
            new Simplifier(work, trace).simplify();
            new IntersectionRemover(work, trace).untangle();
        });
        trace.step("Place the nodes", this::placeNodes);
        trace.step("Match the sides of the walls", this::match);
        return boundary();
    }

    @Override
    public double tolerance(Vec3 point) {
        double scale = work.sizes().scale(point);
        boolean isKept = !keptFaces.isEmpty()
                && work.cad().isNear(keptFaces, point, work.sizes().least(scale));
        return (isKept ? KEPT_TOLERANCE : TOLERANCE) * scale;
    }

    /** The face of the B-rep that a polygon of the mesh lies on. */
    public Optional<Integer> faceUnder(List<Vec3> polygon) {
        Vec3 centre = Vec3.mean(polygon);
        return work.cad()
                .foot(centre, ElementShape.area(polygon).unit(), work.sizes().scale(centre))
                .map(Foot::face);
    }

    /** Where the middle of an edge belongs on the B-rep, given the polygons on its two sides. */
    public Vec3 middleOf(Vec3 from, Vec3 to, List<List<Vec3>> sides) {
        Vec3 along = to.minus(from).unit();
        return project(from.midway(to), sides, inward -> inward.across(along), MAX_BULGE * from.distanceTo(to));
    }

    @Override
    public Vec3 onSkin(Vec3 point, List<List<Vec3>> around) {
        return project(point, around, inward -> inward, Double.MAX_VALUE);
    }

    /** Looks for the face under each polygon a little way into it, and projects onto all of those faces. */
    private Vec3 project(Vec3 point, List<List<Vec3>> polygons, UnaryOperator<Vec3> direction, double farthest) {
        double scale = work.sizes().scale(point);
        List<Foot> feet = new ArrayList<>();
        for (List<Vec3> polygon : polygons) {
            Vec3 inward = direction.apply(Vec3.mean(polygon).minus(point));
            Vec3 inside =
                    point.plus(inward.times(Math.min(0.5, 2 * BoundaryNodes.SECTOR_INSET * scale / inward.length())));
            work.cad().foot(inside, ElementShape.area(polygon).unit(), scale).ifPresent(feet::add);
        }
        double reach =
                Math.min(farthest, 2 * BoundaryNodes.SAG_SLACK * work.sizes().sag(scale));
        return work.projection().onto(feet, point, reach);
    }

    private void placeNodes() {
        new SizeRefinement(work, trace).grade();
        work.editor().allowFlips(FLIP_SLACK);
        NodeLayout layout = new NodeLayout(work);
        layout.placeNodes();
        settle();
        layout.adoptRest();
        layout.splitLongEdges();
        settle();
        new IntersectionRemover(work, trace).untangle();
        List<SkinVertex> nodes = work.surface().vertices();
        Note placing = trace.note(PLACES_NODES, Subject.PART)
                .measured("nominal wall", work.walls().nominal(), Unit.MILLIMETRES)
                .measured("element size in open walls", work.sizes().largest(), Unit.MILLIMETRES)
                .measured("nodes", nodes.size(), Unit.COUNT)
                .measured(
                        "nodes with an opposite node",
                        (double) nodes.stream()
                                .filter(node -> !node.partners.isEmpty())
                                .count(),
                        Unit.COUNT);
        for (SkinVertex node : nodes) {
            node.partners.stream()
                    .filter(partner -> partner.id > node.id)
                    .forEach(partner -> placing.drawing(new SkinEdge(node, partner).figure()));
        }
        placing.record();
    }

    private void match() {
        new WallTriangleMatcher(work).match();
        List<SkinEdge> edges = work.surface().edges();
        trace.note(MATCHES, Subject.PART)
                .measured("edges", edges.size(), Unit.COUNT)
                .measured(
                        "edges that match the far side",
                        (double) edges.stream().filter(SkinEdge::isLocked).count(),
                        Unit.COUNT)
                .drawing(edges.stream().map(SkinEdge::figure).toList())
                .record();
    }

    /** Removes the vertices that are no nodes, and moves the nodes onto the B-rep. */
    private void settle() {
        for (int round = 0; round < REMOVAL_ROUNDS; round++) {
            work.surface().reindex();
            for (SkinVertex vertex : work.surface().vertices()) {
                if (vertex.node) {
                    work.editor().move(vertex, vertex.home, BoundaryNodes.SAG_SLACK);
                } else if (!work.editor().remove(vertex, Double.MAX_VALUE, BoundaryNodes.SAG_SLACK)) {
                    work.editor().relaxAround(vertex);
                }
            }
        }
        work.editor().relax(work.surface().edges());
    }

    private BoundaryMesh boundary() {
        List<SkinVertex> vertices = work.surface().vertices();
        Map<SkinVertex, Integer> numbers = new HashMap<>();
        vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
        return new BoundaryMesh(
                vertices.stream().map(vertex -> vertex.point).toList(),
                work.surface().triangles().stream()
                        .map(triangle -> numbered(triangle.corners(), numbers))
                        .toList(),
                vertices.stream()
                        .map(vertex -> numbered(vertex.partners, numbers))
                        .toList(),
                vertices.stream()
                        .map(vertex -> numbered(vertex.featureNeighbours, numbers))
                        .toList());
    }

    private static List<Integer> numbered(List<SkinVertex> vertices, Map<SkinVertex, Integer> numbers) {
        return vertices.stream()
                .filter(SkinVertex::isAlive)
                .map(vertex -> numbers.getOrDefault(vertex, -1))
                .toList();
    }
}
