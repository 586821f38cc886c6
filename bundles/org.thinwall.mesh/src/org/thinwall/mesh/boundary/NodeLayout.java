package org.thinwall.mesh.boundary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.boundary.CadSurface.Foot;

/**
 * Places the nodes: at corners, then along feature lines, then in rows across the faces. Each node is carried at once
 * through its walls and across narrow strips, so that a cross-section of the part has its nodes in one plane.
 */
final class NodeLayout {
    /** A strip is narrow if it is less wide than this share of the element size. */
    private static final double NARROW_STRIP_WIDTH = 0.7;
    /** No node is put within this share of an element from another. */
    private static final double MIN_SPACING = 0.68;
    /** The first node of a row of one or two may come this near, so that a low rib keeps a node at half height. */
    private static final double MIN_SPACING_IN_SHORT_ROW = 0.55;
    /** A node within this share of an element from the far end of a ray through the wall lies just opposite. */
    private static final double OPPOSITE_NODE_DISTANCE = 0.1;
    /** The two borders of a strip are parallel within this cosine: 35 degrees. */
    private static final double PARALLEL_COSINE = 0.82;
    /** A row is followed for this many element sizes. */
    private static final double LONGEST_ROW = 60;
    /** An edge of more than this many element sizes leaves a gap between the rows. */
    private static final double GAP_WIDTH = 1.75;
    /** One node leads to others for this many generations. A cross-section has no more. */
    private static final int MAX_GENERATIONS = 40;
    /** A gap gets a node only if none is within this share of an element. */
    private static final double MIN_SPACING_IN_GAP = 0.8;

    private final MeshingContext work;
    private final BoundaryNodes nodes;
    private final OppositeNodes partners;
    private final Rims rims = new Rims();
    private final Set<SkinVertex> carried = new HashSet<>();

    NodeLayout(MeshingContext work) {
        this.work = work;
        nodes = new BoundaryNodes(work);
        partners = new OppositeNodes(work, nodes);
    }

    void placeNodes() {
        List<FeatureLine> lines = FeatureLine.of(work.surface());
        int firstNew = work.surface().nextId();
        // The concave side of a wall has the ribs, and so the lines that the other side must copy.
        lines.sort(Comparator.comparing((FeatureLine line) -> !line.concave())
                .thenComparingDouble(line -> -line.length()));
        List<SkinVertex> corners =
                work.surface().vertices().stream().filter(SkinVertex::isCorner).toList();
        corners.forEach(corner -> nodes.adopt(corner, corner.point));
        lines.forEach(line ->
                carry(line.vertices().stream().filter(vertex -> vertex.node).toList()));
        for (FeatureLine line : lines) {
            divide(line, firstNew);
        }
        for (FeatureLine line : lines) {
            for (SkinVertex vertex : line.current(firstNew)) {
                if (vertex.node) {
                    sections(vertex, LONGEST_ROW * work.sizes().largest()).stream()
                            .map(this::row)
                            .toList()
                            .forEach(this::place);
                }
            }
        }
        fillGaps();
    }

    /** Makes nodes of the vertices that could not be removed. */
    void adoptRest() {
        List<SkinVertex> rest = work.surface().vertices().stream()
                .filter(vertex -> !vertex.node)
                .toList();
        rest.forEach(vertex -> nodes.adopt(vertex, vertex.point));
        rest.forEach(partners::pair);
    }

    private void divide(FeatureLine line, int firstNew) {
        List<SkinVertex> vertices = line.current(firstNew);
        if (vertices.stream().noneMatch(vertex -> vertex.node)) {
            nodes.adopt(vertices.get(0), vertices.get(0).point);
        }
        List<SkinVertex> open = vertices;
        if (!vertices.get(0).node) {
            int first = vertices.indexOf(
                    vertices.stream().filter(vertex -> vertex.node).findFirst().orElseThrow());
            open = new ArrayList<>(vertices.subList(first, vertices.size()));
            open.addAll(vertices.subList(1, first + 1));
        }
        List<SkinVertex> placed = new ArrayList<>(List.of(open.get(0)));
        int start = 0;
        for (int end = 1; end < open.size(); end++) {
            if (open.get(end).node) {
                List<SkinVertex> run = open.subList(start, end + 1);
                placed.addAll(crossesWall(run) ? List.of() : divide(run));
                start = end;
            }
        }
        carry(placed);
    }

    /** Whether a run leads straight from a node to its partner, as at the corner of a plate. */
    private static boolean crossesWall(List<SkinVertex> run) {
        SkinEdge chord = new SkinEdge(run.get(0), run.get(run.size() - 1));
        return chord.from().partners.contains(chord.to())
                && run.stream()
                        .allMatch(vertex -> chord.nearest(vertex.point).distanceTo(vertex.point)
                                < BoundaryNodes.SECTOR_INSET * chord.length());
    }

    private List<SkinVertex> divide(List<SkinVertex> run) {
        List<PolylineDivider.Mark> marks = FeatureLine.ruler(run, work)
                .divide(run.get(0).isCorner() && run.get(run.size() - 1).isCorner());
        List<SkinVertex> placed = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            int segment = marks.get(i).segment();
            SkinVertex to = run.get(segment + 1);
            SkinVertex from = i > 0 && marks.get(i - 1).segment() == segment ? placed.get(i - 1) : run.get(segment);
            placed.add(
                    from.equals(to)
                            ? to
                            : nodes.vertexOn(
                                    new SkinEdge(from, to), marks.get(i).point()));
        }
        for (int i = 0; i < marks.size(); i++) {
            nodes.adopt(placed.get(i), marks.get(i).point());
        }
        return placed;
    }

    /** Carries nodes through walls and across strips, and the new nodes likewise. */
    private void carry(List<SkinVertex> seeds) {
        Deque<SkinVertex> open = new ArrayDeque<>(seeds);
        for (int generation = 0; !open.isEmpty(); generation++) {
            for (int left = open.size(); left > 0; left--) {
                SkinVertex node = open.poll();
                if (carried.add(node)) {
                    partners.pair(node);
                    rims.add(node);
                    open.addAll(generation < 2 * MAX_GENERATIONS ? node.partners : List.of());
                    open.addAll(generation < MAX_GENERATIONS ? crossStrips(node) : List.of());
                }
            }
        }
    }

    private List<SkinVertex> crossStrips(SkinVertex node) {
        List<SkinVertex> reached = new ArrayList<>();
        double size = work.sizes().at(node.point);
        for (Vec3 left : sectionNormals(node)) {
            for (PlaneSection section : sections(node, left, size)) {
                SkinEdge border = section.last().edge();
                double width = section.length();
                if (section.feature().isPresent() && Math.abs(border.direction().dot(left)) > PARALLEL_COSINE) {
                    List<Foot> row = row(section);
                    if (width < NARROW_STRIP_WIDTH * size * (row.size() + 1) && width < 2 * size) {
                        double snap = Math.max(
                                Math.min(width, 0.45 * size), 1.5 * work.sizes().least(node.scale));
                        SkinVertex across =
                                nodes.onFeature(border, section.last().point(), snap);
                        reached.add(across);
                        reached.addAll(
                                carried.contains(across) ? insert(row) : insertInStrip(row, width / (row.size() + 1)));
                    }
                }
            }
        }
        return reached;
    }

    private List<PlaneSection> sections(SkinVertex node, double longest) {
        return sectionNormals(node).stream()
                .flatMap(left -> sections(node, left, longest).stream())
                .toList();
    }

    /** Sections that would run along a feature line are left out. */
    private static List<PlaneSection> sections(SkinVertex node, Vec3 left, double longest) {
        List<PlaneSection> sections = new ArrayList<>();
        for (SkinTriangle first : PlaneSection.starts(node, left)) {
            Vec3 ahead = left.cross(first.normal()).unit();
            if (node.featureNeighbours.stream()
                    .noneMatch(next -> new SkinEdge(node, next).direction().dot(ahead) > 0.7)) {
                sections.add(PlaneSection.walk(node, first, left, 2 * longest, crossing -> false));
            }
        }
        return sections.subList(0, Math.min(1, sections.size()));
    }

    /** The normals of the planes across the feature lines at a node, each in both senses. */
    private static List<Vec3> sectionNormals(SkinVertex node) {
        List<Vec3> normals = new ArrayList<>();
        List<SkinEdge> edges = node.featureNeighbours.stream()
                .map(next -> new SkinEdge(node, next))
                .toList();
        for (SkinEdge edge : edges) {
            Vec3 tangent = edge.direction();
            for (SkinEdge other : edges) {
                if (other.direction().dot(edge.direction()) < (node.isCorner() ? -PARALLEL_COSINE : 0.5)) {
                    tangent = edge.direction()
                            .times(other.length())
                            .minus(other.direction().times(edge.length()))
                            .unit();
                }
            }
            Vec3 along = tangent;
            if (normals.stream().noneMatch(normal -> normal.dot(along) > PARALLEL_COSINE)) {
                normals.addAll(List.of(along, along.negated()));
            }
        }
        return normals;
    }

    /** The places for nodes along a section. */
    private List<Foot> row(PlaneSection section) {
        SkinVertex start = section.start();
        List<PlaneSection.Crossing> crossings = section.crossings();
        PolylineDivider ruler = new PolylineDivider(
                work,
                station(start.point, crossings.get(0).point(), crossings.get(0).normal()));
        Vec3 previous = start.point;
        for (PlaneSection.Crossing crossing : crossings) {
            ruler.extend(station(crossing.point(), previous, crossing.normal()));
            previous = crossing.point();
        }
        return ruler.divide(true).stream()
                .map(mark -> footNear(
                        mark.point(),
                        mark.point(),
                        crossings.get(mark.segment()).normal()))
                .toList();
    }

    private PolylineDivider.Station station(Vec3 point, Vec3 towards, Vec3 normal) {
        return new PolylineDivider.Station(point, Vec3.ZERO, List.of(footNear(point, towards, normal)));
    }

    /** The B-rep just beside a point, towards another. */
    private Foot footNear(Vec3 point, Vec3 towards, Vec3 normal) {
        double scale = work.sizes().scale(point);
        return work.cad()
                .foot(point.plus(towards.minus(point).unit().times(BoundaryNodes.SECTOR_INSET * scale)), normal, scale)
                .orElse(new Foot(0, point, normal));
    }

    private void place(List<Foot> row) {
        carry(insert(row));
    }

    private List<SkinVertex> insert(List<Foot> row) {
        List<SkinVertex> placed = new ArrayList<>();
        for (Foot place : row) {
            if (!isCrowded(place, placed.isEmpty() && row.size() < 3 ? MIN_SPACING_IN_SHORT_ROW : MIN_SPACING)) {
                nodeAt(place).ifPresent(placed::add);
            }
        }
        return placed;
    }

    /**
     * A node needs room on both sides of its wall, since outside a corner there is a wall more of it than inside. But a
     * node that lies just opposite is its partner.
     */
    private boolean isCrowded(Foot place, double share) {
        return nodes.isCrowded(place.point(), place.normal(), share)
                || work.walls()
                        .through(place)
                        .filter(way -> {
                            Vec3 far = place.point().minus(place.normal().times(way.thickness()));
                            return nodes.isCrowded(far, way.farNormal(), share)
                                    && !nodes.isCrowded(far, way.farNormal(), OPPOSITE_NODE_DISTANCE);
                        })
                        .isPresent();
    }

    /** The row between two new nodes is as close as the bend of its strip needs, and so may be crowded. */
    private List<SkinVertex> insertInStrip(List<Foot> row, double spacing) {
        List<SkinVertex> placed = new ArrayList<>();
        for (Foot place : row) {
            if (nodes.nearest(place.point(), place.normal(), MIN_SPACING * spacing)
                    .isEmpty()) {
                nodeAt(place).ifPresent(placed::add);
            }
        }
        return placed;
    }

    private Optional<SkinVertex> nodeAt(Foot place) {
        return isOnRim(place.point(), place.normal())
                ? Optional.empty()
                : nodes.onFace(place.point(), place.normal(), work.sizes().scale(place.point()) / 2);
    }

    private boolean isOnRim(Vec3 point, Vec3 normal) {
        return rims.contain(point, normal, MIN_SPACING * work.sizes().at(point));
    }

    /** Rows that fan out leave gaps, and a closed smooth surface has no line for them to start from. */
    private void fillGaps() {
        for (int before = -1; before < carried.size(); ) {
            before = carried.size();
            for (SkinTriangle triangle : work.surface().triangles()) {
                if (triangle.a.star.contains(triangle)) {
                    fillGap(triangle);
                }
            }
        }
    }

    private void fillGap(SkinTriangle triangle) {
        SkinEdge longest = Collections.max(triangle.edges(), Comparator.comparingDouble(SkinEdge::length));
        boolean isLong = longest.length() > GAP_WIDTH * work.sizes().at(longest.middle());
        if (isLong || !triangle.corners().stream().allMatch(corner -> corner.node)) {
            Vec3 point = longest.isFeature() ? triangle.facet.centre() : longest.middle();
            Foot foot = footNear(point, triangle.facet.centre(), triangle.normal());
            if (!isCrowded(foot, MIN_SPACING_IN_GAP)) {
                place(List.of(foot));
            }
        }
    }

    /** Nodes on a neighbouring line may have kept a whole row away, as they do around a slender post. */
    void splitLongEdges() {
        for (SkinEdge edge : work.surface().edges()) {
            if (edge.exists()
                    && edge.length() > GAP_WIDTH * work.sizes().at(edge.middle())
                    && !isOnRim(edge.middle(), edge.left().normal())) {
                SkinVertex node = nodes.adopt(work.editor().split(edge, edge.middle()), edge.middle());
                partners.pair(node);
            }
        }
    }
}
