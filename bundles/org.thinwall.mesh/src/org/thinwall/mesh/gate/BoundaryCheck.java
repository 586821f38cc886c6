package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.Status;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Looks at the free facets, which only one element has. In a sound mesh they all lie on the skin of the solid. */
final class BoundaryCheck {
    static final Rule NODES_SHARED = Rule.ours("gate.unshared", "No two nodes coincide.");
    static final Rule NO_CRACK = Rule.ours(
            "gate.crack", "No two free faces of solid elements lie on each other, as the sides of a crack do.");
    static final Rule ENDS_AT_SKIN = Rule.ours(
            "gate.unmeshed",
            "Beyond a free face of a solid element, or a free edge of a shell, lies no more material than "
                    + "suppressed detail accounts for.");
    static final Rule NO_VOID = Rule.ours("gate.void", "A solid mesh encloses no cavity where the solid has material.");

    private static final Flaws.Kind VOID = new Flaws.Kind(NO_VOID, "void", "voids", Status.PARTIAL);
    private static final Flaws.Kind UNSHARED =
            new Flaws.Kind(NODES_SHARED, "unshared node", "unshared nodes", Status.PARTIAL);
    private static final Flaws.Kind CRACK =
            new Flaws.Kind(NO_CRACK, "face at a crack", "faces at cracks", Status.PARTIAL);
    private static final Flaws.Kind BURIED = new Flaws.Kind(
            ENDS_AT_SKIN, "free side inside the material", "free sides inside the material", Status.PARTIAL);

    /** In mean walls: nodes this near are at one place. */
    private static final double COINCIDENT_DISTANCE = 1e-4;
    /** In mean walls: a ray starts this far behind its facet, which lies a little off a curved skin. */
    private static final double RAY_SETBACK = 0.25;

    /** In mean walls: material within this of the skin is only a shaving, such as a suppressed step leaves. */
    private static final double SHAVING_DEPTH = 0.15;

    private static final double CLOSED_COSINE = -Math.cos(Math.toRadians(1));
    /** Nodes are sorted along a direction that no row of them is likely to be square to. */
    private static final Vec3 SKEW = new Vec3(1, Math.E, Math.PI).unit();

    private final Elements elements;
    private final Facets facets;
    private final StageContext context;
    private final Flaws flaws;
    private final RayCaster skin;
    private final int[] free;

    BoundaryCheck(Elements elements, Facets facets, StageContext context, Flaws flaws) {
        this.elements = elements;
        this.facets = facets;
        this.context = context;
        this.flaws = flaws;
        skin = new RayCaster(context.solid().getFaces().stream()
                .map(face -> new TriangleMesh(face.getPoints(), face.getTriangles()))
                .toList());
        free = IntStream.range(0, facets.count())
                .filter(facet -> facets.uses(facet) == 1)
                .toArray();
    }

    void run() {
        flaws.forbid(UNSHARED, unsharedNodes());
        if (elements.isSolid()) {
            flaws.forbid(CRACK, cracks());
            flaws.forbid(VOID, voids());
        }
        findBuried(context.settings().get(GateSettings.UNMESHED_DEPTH).ofLength(context.meanWall()));
    }

    private List<Flaws.Place> unsharedNodes() {
        int[] users = new int[elements.nodeCount()];
        BitSet onBoundary = new BitSet();
        for (int facet : free) {
            for (int i = 0; i < facets.nodeCount(facet); i++) {
                onBoundary.set(facets.node(facet, i));
                users[facets.node(facet, i)] = facets.element(facet);
            }
        }
        double tolerance = COINCIDENT_DISTANCE * context.meanWall();
        Vec3 origin = elements.point(0, 0);
        // The upper half of a key is the node's height in tolerances, and the lower half its number.
        long[] keys = onBoundary.stream()
                .mapToLong(
                        node -> (Math.round(elements.point(node).minus(origin).dot(SKEW) / tolerance) << 32) + node)
                .sorted()
                .toArray();
        List<Flaws.Place> places = new ArrayList<>();
        for (int i = 0; i < keys.length; i++) {
            Vec3 point = elements.point((int) keys[i]);
            for (int j = i - 1; j >= 0 && (keys[i] >> 32) - (keys[j] >> 32) <= 1; j--) {
                if (point.distanceTo(elements.point((int) keys[j])) < tolerance) {
                    places.add(new Flaws.Place(users[(int) keys[i]], point, 0));
                    break;
                }
            }
        }
        return places;
    }

    /** At the front of a crack, two free faces share an edge and lie on each other. */
    private List<Flaws.Place> cracks() {
        int[] owners = new int[Arrays.stream(free).map(facets::cornerCount).sum()];
        int[] ends = new int[2 * owners.length];
        Vec3[] normals = new Vec3[owners.length];
        int edge = 0;
        for (int facet : free) {
            Vec3 normal = outward(facet, facets.corners(facet));
            for (int i = 0; i < facets.cornerCount(facet); i++) {
                int start = facets.node(facet, i);
                int end = facets.node(facet, (i + 1) % facets.cornerCount(facet));
                ends[2 * edge] = Math.min(start, end);
                ends[2 * edge + 1] = Math.max(start, end);
                normals[edge] = normal;
                owners[edge++] = facet;
            }
        }
        int[] firsts = Facets.firstAlike(ends, 2);
        return IntStream.range(0, owners.length)
                .filter(i -> firsts[i] != i && facets.element(owners[i]) != facets.element(owners[firsts[i]]))
                .filter(i -> normals[i].dot(normals[firsts[i]]) < CLOSED_COSINE || isHalf(owners[i], owners[firsts[i]]))
                .map(i -> owners[i])
                .distinct()
                .mapToObj(facet -> at(facet, 0))
                .toList();
    }

    /** Whether one face is a triangle between three corners of the other, which may be warped. */
    private boolean isHalf(int one, int other) {
        int shared = 0;
        for (int i = 0; i < facets.cornerCount(one); i++) {
            for (int j = 0; j < facets.cornerCount(other); j++) {
                shared += facets.node(one, i) == facets.node(other, j) ? 1 : 0;
            }
        }
        return shared == 3 && Math.min(facets.cornerCount(one), facets.cornerCount(other)) == 3;
    }

    /** The free faces round a cavity enclose a negative volume. Those round a void all face material. */
    private List<Flaws.Place> voids() {
        DisjointSets surfaces = new DisjointSets(elements.nodeCount());
        for (int facet : free) {
            for (int i = 1; i < facets.cornerCount(facet); i++) {
                surfaces.join(facets.node(facet, 0), facets.node(facet, i));
            }
        }
        Map<Integer, List<Integer>> bySurface = Arrays.stream(free)
                .boxed()
                .collect(Collectors.groupingBy(
                        facet -> surfaces.root(facets.node(facet, 0)), TreeMap::new, Collectors.toList()));
        return bySurface.values().stream()
                .filter(surface ->
                        enclosedVolume(surface) < 0 && surface.stream().allMatch(this::facesMaterial))
                .map(surface -> at(surface.get(0), enclosedVolume(surface)))
                .toList();
    }

    private double enclosedVolume(List<Integer> surface) {
        Vec3 apex = elements.point(facets.node(surface.get(0), 0));
        return surface.stream()
                .map(facets::corners)
                .mapToDouble(corners -> Vec3.mean(corners).minus(apex).dot(ElementShape.area(corners)) / 3)
                .sum();
    }

    private boolean facesMaterial(int facet) {
        List<Vec3> corners = facets.corners(facet);
        return depth(Vec3.mean(corners), outward(facet, corners)) > COINCIDENT_DISTANCE * context.meanWall();
    }

    /** A facet is buried if the material goes on beyond all of it, and not only where a small detail stands on it. */
    private void findBuried(Limit allowed) {
        List<Flaws.Place> buried = new ArrayList<>();
        double deepest = 0;
        for (int facet : free) {
            List<Vec3> corners = facets.corners(facet);
            Vec3 centre = Vec3.mean(corners);
            Vec3 outward = outward(facet, corners);
            double depth = depth(centre, outward);
            for (int i = 0; i < corners.size() && depth > allowed.value(); i++) {
                depth = Math.min(depth, depth(centre.midway(corners.get(i)), outward));
            }
            for (int turn = 0; turn < 4 && depth > allowed.value() && elements.isSolid(); turn++) {
                Vec3 aside = outward.perpendicular().turned(outward, turn * Math.PI / 2);
                depth = Math.min(depth, depth(centre.plus(aside.times(SHAVING_DEPTH * context.meanWall())), outward));
            }
            deepest = Math.max(deepest, depth);
            if (depth > allowed.value()) {
                buried.add(at(facet, -depth));
            }
        }
        flaws.report(
                BURIED,
                buried,
                flaws.ask(ENDS_AT_SKIN)
                        .atMost("depth of material beyond", deepest, allowed)
                        .measured("free sides inside the material", buried.size(), Unit.COUNT));
    }

    /** How far the material goes on from a point; 0 if the point is outside it. */
    private double depth(Vec3 point, Vec3 outward) {
        double setback = RAY_SETBACK * context.meanWall();
        Ray ray = new Ray(point.minus(outward.times(setback)), outward);
        double depth = skin.cast(ray, RayCaster.Side.BACK)
                .map(exit -> exit.distance() - setback)
                .orElse(0.0);
        return depth > setback && !skin.isInside(ray) ? 0 : depth;
    }

    private Vec3 outward(int facet, List<Vec3> corners) {
        return elements.isSolid()
                ? ElementShape.area(corners).unit()
                : corners.get(1)
                        .minus(corners.get(0))
                        .cross(ElementShape.area(elements.corners(facets.element(facet))))
                        .unit();
    }

    private Flaws.Place at(int facet, double rank) {
        return new Flaws.Place(facets.element(facet), Vec3.mean(facets.corners(facet)), rank);
    }
}
