package org.thinwall.mesh.paving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/**
 * Places the inner nodes in rows and columns. Each placed node proposes one ahead and one to each side, at the local
 * size, and a proposal is taken where there is room (frontal packing, after Baudouin et al., 2014).
 */
final class RowPlacer {
    /** In steps: the room that a new node needs to other nodes along either axis, and to a line. */
    private static final double NODE_ROOM = 0.68;

    private static final double LINE_ROOM = 0.52;

    /** Within this many steps of a line, the steps are evened out so that the last one ends on it. */
    private static final double LOOKAHEAD = 4.4;

    /** In steps: an old node this near to a proposal is moved there. */
    private static final double SNAP_DISTANCE = 0.2;

    /** The width of a washer, in edges of its hole. */
    private static final double WASHER_WIDTH = 0.8;

    private record Proposal(Node from, Vec3 direction) {}

    private final MidMesh mesh;
    private final Centring centring;
    private final EdgeFlipper flipper;
    private final Deque<Proposal> open = new ArrayDeque<>();

    RowPlacer(MidMesh mesh, Centring centring, EdgeFlipper flipper) {
        this.mesh = mesh;
        this.centring = centring;
        this.flipper = flipper;
    }

    /** Places one ring of nodes round a hole, whose last node is its first again. Some may find no room. */
    Washer ring(List<Node> closed) {
        List<Node> hole = closed.subList(1, closed.size());
        double width = WASHER_WIDTH * new MidLine(closed).length() / hole.size();
        List<Node> ring = new ArrayList<>();
        for (Node node : hole) {
            for (Proposal proposal : proposals(node)) {
                SurfaceWalk.from(node, node.star, proposal.direction, width)
                        .filter(walk -> !walk.isStopped() && hasRoom(walk, width))
                        .ifPresent(walk -> ring.add(place(walk, width)));
            }
        }
        for (int i = 0; i < ring.size() && ring.size() == hole.size(); i++) {
            ring.get(i).clearance = NODE_ROOM * ring.get(i).point.distanceTo(ring.get((i + 1) % ring.size()).point);
        }
        return new Washer(hole, ring);
    }

    /** Fills the patches on all sides of a line, as far as they have room. */
    void growFrom(List<Node> line) {
        line.stream().filter(node -> !node.isCorner).forEach(node -> open.addAll(proposals(node)));
        grow();
    }

    /** Fills what no line has reached, such as a sphere. */
    void fillRest() {
        for (Node node : mesh.nodes()) {
            if (!node.isPlaced && node.lines().isEmpty()) {
                SurfaceWalk here = new SurfaceWalk(
                        node.star.get(0), node.point, node.normal().perpendicular(), 0, false);
                if (hasRoom(here, 1.15 * node.size)) {
                    node.isPlaced = true;
                    open.add(new Proposal(node, here.direction().negated()));
                    propose(node, here.direction());
                    grow();
                }
            }
        }
    }

    /** Square to the line through a node, into each patch. */
    private static List<Proposal> proposals(Node node) {
        List<Edge> lines = node.lines();
        if (lines.size() != 2) {
            return List.of();
        }
        Vec3 tangent = Centring.tangent(lines.get(0), lines.get(1));
        return lines.get(0).triangles().stream()
                .map(side -> new Proposal(
                        node, side.inward(lines.get(0)).across(tangent).unit()))
                .toList();
    }

    private void grow() {
        while (!open.isEmpty()) {
            Proposal proposal = open.poll();
            Node from = proposal.from;
            double size = from.size;
            Optional<SurfaceWalk> far = SurfaceWalk.from(from, from.star, proposal.direction, LOOKAHEAD * size);
            if (far.isEmpty() || far.get().length() < 1.4 * size) {
                continue;
            }
            double room = far.get().length();
            double step = far.get().isStopped() ? room / Math.max(2, Math.round(room / size)) : size;
            SurfaceWalk.from(from, from.star, proposal.direction, step)
                    .filter(walk -> hasRoom(walk, Math.min(step, walk.triangle().sizeAt(walk.point()))))
                    .ifPresent(walk -> propose(place(walk, step), walk.direction()));
        }
    }

    private void propose(Node node, Vec3 ahead) {
        Vec3 aside = ahead.cross(node.normal()).unit();
        Stream.of(ahead, aside, aside.negated()).forEach(direction -> open.add(new Proposal(node, direction)));
    }

    /** Searches the patch round a point, so that the nodes of other walls do not count. */
    private static boolean hasRoom(SurfaceWalk at, double step) {
        Vec3 aside = at.direction().cross(at.triangle().normal());
        List<Triangle> near = new ArrayList<>(List.of(at.triangle()));
        for (int i = 0; i < near.size(); i++) {
            for (Edge edge : near.get(i).edges()) {
                Vec3 offset = edge.from().point.minus(at.point());
                if (edge.from().isPlaced
                        && Math.max(
                                        offset.across(aside).length(),
                                        offset.across(at.direction()).length())
                                < Math.max(NODE_ROOM * step, edge.from().clearance)) {
                    return false;
                }
                double distance = edge.nearest(at.point()).distanceTo(at.point());
                if (distance < step) {
                    Optional<Triangle> next = near.get(i).beyond(edge);
                    if (next.isEmpty() && distance < LINE_ROOM * step) {
                        return false;
                    }
                    next.filter(triangle -> !near.contains(triangle)).ifPresent(near::add);
                }
            }
        }
        return true;
    }

    private Node place(SurfaceWalk at, double step) {
        Vec3 point = at.point();
        Triangle triangle = at.triangle();
        Node corner =
                Collections.min(triangle.corners(), Comparator.comparingDouble(node -> node.point.distanceTo(point)));
        Edge edge = Collections.min(
                triangle.edges(),
                Comparator.comparingDouble(side -> side.nearest(point).distanceTo(point)));
        Node node;
        if (!corner.isPlaced
                && corner.point.distanceTo(point) < SNAP_DISTANCE * step
                && corner.lines().isEmpty()) {
            node = corner;
        } else if (!edge.isLine() && edge.nearest(point).distanceTo(point) < SNAP_DISTANCE / 4 * edge.length()) {
            node = mesh.split(edge, edge.nearest(point).towards(edge.middle(), 0.01));
        } else {
            node = mesh.split(triangle, point.towards(triangle.centre(), 0.01));
        }
        node.isPlaced = true;
        flipper.relaxAround(node);
        Centring.move(node, centring.place(node, point));
        return node;
    }
}
