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
final class Layout {
    /** A strip is narrow if it is less wide than this share of the element size. */
    private static final double NARROW = 0.7;
    /** No node is put within this share of an element from another. */
    private static final double CROWDED = 0.68;
    /** The first node of a row of one or two may come this near, so that a low rib keeps a node at half height. */
    private static final double SHORT_ROW_CROWDED = 0.55;
    /** A node within this share of an element from the far end of a ray through the wall lies just opposite. */
    private static final double OPPOSITE = 0.1;
    /** The two borders of a strip are parallel within this cosine: 35 degrees. */
    private static final double PARALLEL = 0.82;
    /** A row is followed for this many element sizes. */
    private static final double LONGEST_ROW = 60;
    /** An edge of more than this many element sizes leaves a gap between the rows. */
    private static final double GAP = 1.75;
    /** One node leads to others for this many generations. A cross-section has no more. */
    private static final int GENERATIONS = 40;
    /** A gap gets a node only if none is within this share of an element. */
    private static final double GAP_CROWDED = 0.8;

    private final Workpiece work;
    private final Nodes nodes;
    private final Partners partners;
    private final Rims rims = new Rims();
    private final Set<Vertex> carried = new HashSet<>();

    Layout(Workpiece work) {
        this.work = work;
        nodes = new Nodes(work);
        partners = new Partners(work, nodes);
    }

    void placeNodes() {
        List<FeatureLine> lines = FeatureLine.of(work.surface());
        int firstNew = work.surface().nextId();
        // The concave side of a wall has the ribs, and so the lines that the other side must copy.
        lines.sort(Comparator.comparing((FeatureLine line) -> !line.concave())
                .thenComparingDouble(line -> -line.length()));
        List<Vertex> corners =
                work.surface().vertices().stream().filter(Vertex::isCorner).toList();
        corners.forEach(corner -> nodes.adopt(corner, corner.point));
        lines.forEach(line ->
                carry(line.vertices().stream().filter(vertex -> vertex.node).toList()));
        for (FeatureLine line : lines) {
            divide(line, firstNew);
        }
        for (FeatureLine line : lines) {
            for (Vertex vertex : line.current(firstNew)) {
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
        List<Vertex> rest = work.surface().vertices().stream()
                .filter(vertex -> !vertex.node)
                .toList();
        rest.forEach(vertex -> nodes.adopt(vertex, vertex.point));
        rest.forEach(partners::pair);
    }

    private void divide(FeatureLine line, int firstNew) {
        List<Vertex> vertices = line.current(firstNew);
        if (vertices.stream().noneMatch(vertex -> vertex.node)) {
            nodes.adopt(vertices.get(0), vertices.get(0).point);
        }
        List<Vertex> open = vertices;
        if (!vertices.get(0).node) {
            int first = vertices.indexOf(
                    vertices.stream().filter(vertex -> vertex.node).findFirst().orElseThrow());
            open = new ArrayList<>(vertices.subList(first, vertices.size()));
            open.addAll(vertices.subList(1, first + 1));
        }
        List<Vertex> placed = new ArrayList<>(List.of(open.get(0)));
        int start = 0;
        for (int end = 1; end < open.size(); end++) {
            if (open.get(end).node) {
                List<Vertex> run = open.subList(start, end + 1);
                placed.addAll(crossesWall(run) ? List.of() : divide(run));
                start = end;
            }
        }
        carry(placed);
    }

    /** Whether a run leads straight from a node to its partner, as at the corner of a plate. */
    private static boolean crossesWall(List<Vertex> run) {
        Edge chord = new Edge(run.get(0), run.get(run.size() - 1));
        return chord.from().partners.contains(chord.to())
                && run.stream()
                        .allMatch(vertex ->
                                chord.nearest(vertex.point).distanceTo(vertex.point) < Nodes.INSET * chord.length());
    }

    private List<Vertex> divide(List<Vertex> run) {
        List<Ruler.Mark> marks = FeatureLine.ruler(run, work)
                .divide(run.get(0).isCorner() && run.get(run.size() - 1).isCorner());
        List<Vertex> placed = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            int segment = marks.get(i).segment();
            Vertex to = run.get(segment + 1);
            Vertex from = i > 0 && marks.get(i - 1).segment() == segment ? placed.get(i - 1) : run.get(segment);
            placed.add(
                    from.equals(to)
                            ? to
                            : nodes.vertexOn(new Edge(from, to), marks.get(i).point()));
        }
        for (int i = 0; i < marks.size(); i++) {
            nodes.adopt(placed.get(i), marks.get(i).point());
        }
        return placed;
    }

    /** Carries nodes through walls and across strips, and the new nodes likewise. */
    private void carry(List<Vertex> seeds) {
        Deque<Vertex> open = new ArrayDeque<>(seeds);
        for (int generation = 0; !open.isEmpty(); generation++) {
            for (int left = open.size(); left > 0; left--) {
                Vertex node = open.poll();
                if (carried.add(node)) {
                    partners.pair(node);
                    rims.add(node);
                    open.addAll(generation < 2 * GENERATIONS ? node.partners : List.of());
                    open.addAll(generation < GENERATIONS ? crossStrips(node) : List.of());
                }
            }
        }
    }

    private List<Vertex> crossStrips(Vertex node) {
        List<Vertex> reached = new ArrayList<>();
        double size = work.sizes().at(node.point);
        for (Vec3 left : sectionNormals(node)) {
            for (Section section : sections(node, left, size)) {
                Edge border = section.last().edge();
                double width = section.length();
                if (section.feature().isPresent() && Math.abs(border.direction().dot(left)) > PARALLEL) {
                    List<Foot> row = row(section);
                    if (width < NARROW * size * (row.size() + 1) && width < 2 * size) {
                        double snap = Math.max(
                                Math.min(width, 0.45 * size), 1.5 * work.sizes().least(node.scale));
                        Vertex across = nodes.onFeature(border, section.last().point(), snap);
                        reached.add(across);
                        reached.addAll(
                                carried.contains(across) ? insert(row) : insertInStrip(row, width / (row.size() + 1)));
                    }
                }
            }
        }
        return reached;
    }

    private List<Section> sections(Vertex node, double longest) {
        return sectionNormals(node).stream()
                .flatMap(left -> sections(node, left, longest).stream())
                .toList();
    }

    /** Sections that would run along a feature line are left out. */
    private static List<Section> sections(Vertex node, Vec3 left, double longest) {
        List<Section> sections = new ArrayList<>();
        for (Triangle first : Section.starts(node, left)) {
            Vec3 ahead = left.cross(first.normal()).unit();
            if (node.featureNeighbours.stream()
                    .noneMatch(next -> new Edge(node, next).direction().dot(ahead) > 0.7)) {
                sections.add(Section.walk(node, first, left, 2 * longest, crossing -> false));
            }
        }
        return sections.subList(0, Math.min(1, sections.size()));
    }

    /** The normals of the planes across the feature lines at a node, each in both senses. */
    private static List<Vec3> sectionNormals(Vertex node) {
        List<Vec3> normals = new ArrayList<>();
        List<Edge> edges = node.featureNeighbours.stream()
                .map(next -> new Edge(node, next))
                .toList();
        for (Edge edge : edges) {
            Vec3 tangent = edge.direction();
            for (Edge other : edges) {
                if (other.direction().dot(edge.direction()) < (node.isCorner() ? -PARALLEL : 0.5)) {
                    tangent = edge.direction()
                            .times(other.length())
                            .minus(other.direction().times(edge.length()))
                            .unit();
                }
            }
            Vec3 along = tangent;
            if (normals.stream().noneMatch(normal -> normal.dot(along) > PARALLEL)) {
                normals.addAll(List.of(along, along.negated()));
            }
        }
        return normals;
    }

    /** The places for nodes along a section. */
    private List<Foot> row(Section section) {
        Vertex start = section.start();
        List<Section.Crossing> crossings = section.crossings();
        Ruler ruler = new Ruler(
                work,
                station(start.point, crossings.get(0).point(), crossings.get(0).normal()));
        Vec3 previous = start.point;
        for (Section.Crossing crossing : crossings) {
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

    private Ruler.Station station(Vec3 point, Vec3 towards, Vec3 normal) {
        return new Ruler.Station(point, Vec3.ZERO, List.of(footNear(point, towards, normal)));
    }

    /** The B-rep just beside a point, towards another. */
    private Foot footNear(Vec3 point, Vec3 towards, Vec3 normal) {
        double scale = work.sizes().scale(point);
        return work.cad()
                .foot(point.plus(towards.minus(point).unit().times(Nodes.INSET * scale)), normal, scale)
                .orElse(new Foot(0, point, normal));
    }

    private void place(List<Foot> row) {
        carry(insert(row));
    }

    private List<Vertex> insert(List<Foot> row) {
        List<Vertex> placed = new ArrayList<>();
        for (Foot place : row) {
            if (!isCrowded(place, placed.isEmpty() && row.size() < 3 ? SHORT_ROW_CROWDED : CROWDED)) {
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
                                    && !nodes.isCrowded(far, way.farNormal(), OPPOSITE);
                        })
                        .isPresent();
    }

    /** The row between two new nodes is as close as the bend of its strip needs, and so may be crowded. */
    private List<Vertex> insertInStrip(List<Foot> row, double spacing) {
        List<Vertex> placed = new ArrayList<>();
        for (Foot place : row) {
            if (nodes.nearest(place.point(), place.normal(), CROWDED * spacing).isEmpty()) {
                nodeAt(place).ifPresent(placed::add);
            }
        }
        return placed;
    }

    private Optional<Vertex> nodeAt(Foot place) {
        return isOnRim(place.point(), place.normal())
                ? Optional.empty()
                : nodes.onFace(place.point(), place.normal(), work.sizes().scale(place.point()) / 2);
    }

    private boolean isOnRim(Vec3 point, Vec3 normal) {
        return rims.contain(point, normal, CROWDED * work.sizes().at(point));
    }

    /** Rows that fan out leave gaps, and a closed smooth surface has no line for them to start from. */
    private void fillGaps() {
        for (int before = -1; before < carried.size(); ) {
            before = carried.size();
            for (Triangle triangle : work.surface().triangles()) {
                if (triangle.a.star.contains(triangle)) {
                    fillGap(triangle);
                }
            }
        }
    }

    private void fillGap(Triangle triangle) {
        Edge longest = Collections.max(triangle.edges(), Comparator.comparingDouble(Edge::length));
        boolean isLong = longest.length() > GAP * work.sizes().at(longest.middle());
        if (isLong || !triangle.corners().stream().allMatch(corner -> corner.node)) {
            Vec3 point = longest.isFeature() ? triangle.facet.centre() : longest.middle();
            Foot foot = footNear(point, triangle.facet.centre(), triangle.normal());
            if (!isCrowded(foot, GAP_CROWDED)) {
                place(List.of(foot));
            }
        }
    }

    /** Nodes on a neighbouring line may have kept a whole row away, as they do around a slender post. */
    void splitLongEdges() {
        for (Edge edge : work.surface().edges()) {
            if (edge.exists()
                    && edge.length() > GAP * work.sizes().at(edge.middle())
                    && !isOnRim(edge.middle(), edge.left().normal())) {
                Vertex node = nodes.adopt(work.editor().split(edge, edge.middle()), edge.middle());
                partners.pair(node);
            }
        }
    }
}
