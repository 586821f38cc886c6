package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.PartGraph;
import org.thinwall.kernel.Trim;
import org.thinwall.midsurface.validation.Gauge;
import org.thinwall.midsurface.validation.Validation;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Vertex;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/**
 * Trims the overhangs off patches that have split each other. It peels them from their free edges inwards, and only
 * where that changes neither the pieces nor the loops of the surface. So whatever closes a junction stays.
 */
final class FragmentTrimmer {
    private static final Rule IS_INSIDE =
            Rule.ours("midsurface.trim.inside", "A fragment of a patch is dropped unless it lies inside the solid.");
    private static final Rule HOLDS_CORE = Rule.ours(
            "midsurface.trim.core",
            "A fragment is part of its wall, and not an extension, if enough of it lies between the faces of "
                    + "its pair.");
    private static final Rule IS_PASSAGE = Rule.ours(
            "midsurface.trim.bridge",
            "A fragment is kept if it carries its wall through a junction to where that wall resumes, or "
                    + "across a step.");
    private static final Rule IS_MIDWAY = Rule.ours(
            "midsurface.trim.stub",
            "A fragment is part of its wall only if at least half of it lies midway through the material. One "
                    + "that lies mostly in a junction or a lump counts as an extension.");
    private static final Rule IS_OVERHANG = Rule.ours(
            "midsurface.trim.overhang",
            "An extension is trimmed off if it has a free edge and is attached along at most one chain of "
                    + "edges. One that bridges a junction or closes the foot of a boss therefore stays.");
    private static final Rule IS_DOUBLE = Rule.ours(
            "midsurface.trim.double",
            "An extension with no free edge is dropped if most of it lies inside another wall, parallel to "
                    + "the patch of that wall.");
    private static final Rule IS_JOINED = Rule.ours(
            "midsurface.trim.joined",
            "A fragment is dropped unless it is connected to the main piece of the mid-surface, which is the "
                    + "piece that represents the most material.");

    /** This many of a fragment's largest triangles vote on whether it is inside the solid. */
    private static final int INSIDE_SAMPLES = 15;
    /** A fragment is judged by where the greater part of its area lies. */
    private static final Limit MAJORITY_OF_AREA = Limit.of(0.5, Unit.RATIO);

    /** In thicknesses: wide enough for the error of a coarse tessellation. */
    private static final double MIDWAY_TOLERANCE = 0.08;

    /** An overhang may lap over its wall's required area by this fraction of its own, or a square thickness if less. */
    private static final double MAX_LAP_FRACTION = 0.2;

    /** A fragment is sampled this often each way to see whether it duplicates another patch. */
    private static final int DUPLICATE_SAMPLES_PER_SIDE = 4;

    /** A fragment is sampled this often each way to measure how much of it is required. */
    private static final int AREA_SAMPLES_PER_SIDE = 8;

    private final Trim.Fragments fragments;
    private final List<MidsurfaceBuilder.PatchSource> origins;
    private final WallGrouping walls;
    private final PartGraph graph;
    private final Recorder trace;
    private final Map<Edge, List<Face>> facesAt;
    private final Map<Vertex, List<Edge>> edgesAt;
    private final Set<Face> kept = new LinkedHashSet<>();

    FragmentTrimmer(
            Trim.Fragments fragments,
            List<MidsurfaceBuilder.PatchSource> origins,
            WallGrouping walls,
            StageContext context) {
        this.fragments = fragments;
        this.origins = origins;
        this.walls = walls;
        graph = context.require(PartGraph.class);
        trace = context.trace();
        facesAt = Boundaries.facesAtEdges(fragments.surface());
        edgesAt = byVertex(facesAt.keySet().stream());
    }

    /**
     * Returns the faces of the trimmed surface; none if no fragment stands for a wall. A fragment that fails the given
     * test counts as an extension.
     */
    List<Face> faces(Predicate<Face> standsForWall) {
        List<Face> extensions = new ArrayList<>();
        for (Face face : fragments.surface().getFaces()) {
            if (check(IS_INSIDE, face)
                    .is("it lies inside the solid", isInside(face))
                    .passes()) {
                kept.add(face);
                if (!(holdsCore(face) && standsForWall.test(face)) && !isPassage(face)) {
                    extensions.add(face);
                }
            }
        }
        if (extensions.size() == kept.size()) {
            return List.of();
        }
        peel(extensions);
        dropDuplicates(extensions);
        for (Face extension : extensions) {
            if (kept.contains(extension)) {
                recordOverhangCheck(extension);
            }
        }
        return mainPiece();
    }

    /** Whether a fragment stands for a wall, and not mostly for the inside of a junction or a lump. */
    boolean isMidway(Face face, Gauge gauge) {
        return check(IS_MIDWAY, face)
                .atLeast("share of its area that lies midway", gauge.midway(face, MIDWAY_TOLERANCE), MAJORITY_OF_AREA)
                .passes();
    }

    /**
     * Peels off overhangs, each of which may free the next. The largest go first, so that the smallest bridge stays.
     */
    private void peel(List<Face> extensions) {
        Set<Face> left = new HashSet<>(extensions);
        left.retainAll(kept);
        Queue<Face> waiting = new PriorityQueue<>(
                Comparator.comparingDouble((Face face) -> -face.getArea()).thenComparingInt(Face::getId));
        waiting.addAll(extensions);
        while (!waiting.isEmpty()) {
            Face face = waiting.remove();
            if (left.contains(face) && hasFreeEdge(face) && linesOfContact(face) <= 1) {
                recordOverhangCheck(face);
                left.remove(face);
                kept.remove(face);
                Boundaries.edges(face)
                        .flatMap(this::keptAt)
                        .filter(left::contains)
                        .forEach(waiting::add);
            }
        }
    }

    /**
     * Drops the extensions that duplicate another patch, as under a shallow pocket. They have no free edge to peel
     * from.
     */
    private void dropDuplicates(List<Face> extensions) {
        for (Face face : extensions) {
            if (kept.contains(face) && !hasFreeEdge(face) && isDuplicate(face)) {
                kept.remove(face);
                peel(extensions);
            }
        }
    }

    private boolean isDuplicate(Face face) {
        Wall own = origin(face).wall();
        List<Spot> spots = Spot.on(face, Math.sqrt(face.getArea()) / DUPLICATE_SAMPLES_PER_SIDE);
        double alongside = spots.stream()
                .filter(spot -> walls.pairsAt(spot.point())
                        .map(walls::of)
                        .anyMatch(other -> !other.equals(own)
                                && other.normalAt(spot.point()).angleToLine(spot.normal())
                                        < WallGrouping.MAX_PARALLEL_ANGLE))
                .mapToDouble(Spot::area)
                .sum();
        return check(IS_DOUBLE, face)
                .above(
                        "share of its area inside the other wall",
                        alongside / spots.stream().mapToDouble(Spot::area).sum(),
                        MAJORITY_OF_AREA)
                .passes();
    }

    private void recordOverhangCheck(Face face) {
        check(IS_OVERHANG, face)
                .is("it has a free edge", hasFreeEdge(face))
                .atMost("chains of edges that attach it", linesOfContact(face), Limit.count(1))
                .passes();
    }

    private boolean hasFreeEdge(Face face) {
        return Boundaries.edges(face).anyMatch(edge -> keptAt(edge).count() == 1);
    }

    /** Counts the separate chains of edges that a fragment shares with others. */
    private int linesOfContact(Face face) {
        List<Edge> shared = Boundaries.edges(face)
                .distinct()
                .filter(edge -> keptAt(edge).anyMatch(other -> !other.equals(face)))
                .toList();
        Merger<Edge> chains = new Merger<>(shared);
        byVertex(shared.stream()).forEach((vertex, edges) -> {
            Merger<Edge> fans = fansWithout(face, vertex);
            for (Edge edge : edges) {
                for (Edge other : edges) {
                    if (fans.areJoined(edge, other)) {
                        chains.join(edge, other);
                    }
                }
            }
        });
        return chains.sets().size();
    }

    /** The edges at a vertex, joined by the other faces there. Faces that share only the vertex would hinge on it. */
    private Merger<Edge> fansWithout(Face face, Vertex vertex) {
        List<Edge> around = edgesAt.getOrDefault(vertex, List.of());
        Merger<Edge> fans = new Merger<>(around);
        Map<Face, Edge> firstEdges = new HashMap<>();
        for (Edge edge : around) {
            for (Face other : keptAt(edge).filter(any -> !any.equals(face)).toList()) {
                fans.join(edge, firstEdges.computeIfAbsent(other, unused -> edge));
            }
        }
        return fans;
    }

    private static Map<Vertex, List<Edge>> byVertex(Stream<Edge> edges) {
        Map<Vertex, List<Edge>> edgesAt = new HashMap<>();
        edges.forEach(edge -> Stream.of(edge.getStart(), edge.getEnd())
                .distinct()
                .forEach(vertex -> edgesAt.computeIfAbsent(vertex, unused -> new ArrayList<>())
                        .add(edge)));
        return edgesAt;
    }

    private Stream<Face> keptAt(Edge edge) {
        return facesAt.getOrDefault(edge, List.of()).stream().filter(kept::contains);
    }

    /** Returns the connected piece that stands for the most material. */
    private List<Face> mainPiece() {
        Merger<Face> pieces = new Merger<>(kept);
        for (Edge edge : facesAt.keySet()) {
            List<Face> around = keptAt(edge).toList();
            around.forEach(face -> pieces.join(around.get(0), face));
        }
        List<Face> main = Collections.max(pieces.sets(), Comparator.comparingDouble(this::volume));
        for (Face face : kept) {
            if (!pieces.areJoined(face, main.get(0))) {
                check(IS_JOINED, face)
                        .is("it is connected to the main piece", false)
                        .passes();
            }
        }
        return main;
    }

    private double volume(List<Face> piece) {
        return piece.stream()
                .mapToDouble(face -> face.getArea() * origin(face).wall().thickness())
                .sum();
    }

    private Check check(Rule rule, Face face) {
        return trace.check(rule, origin(face).wall().faces().get(0))
                .drawing(Validation.outline(face))
                .measured("area of the fragment", face.getArea(), Unit.SQUARE_MILLIMETRES);
    }

    private MidsurfaceBuilder.PatchSource origin(Face face) {
        return origins.get(fragments.blanks().get(face.getId() - 1));
    }

    private boolean holdsCore(Face face) {
        return check(HOLDS_CORE, face)
                .above(
                        "area between the faces",
                        areaWithin(face, MidsurfaceBuilder.RequiredArea::core),
                        allowedLap(face))
                .passes();
    }

    private boolean isPassage(Face face) {
        double shared = areaWithin(face, MidsurfaceBuilder.RequiredArea::passages);
        return shared > 0
                && check(IS_PASSAGE, face)
                        .above("area in the junction or step", shared, allowedLap(face))
                        .passes();
    }

    /** Returns the area by which an overhang may lap over what its wall requires. */
    private Limit allowedLap(Face face) {
        double thickness = origin(face).wall().thickness();
        return Limit.of(Math.min(MAX_LAP_FRACTION * face.getArea(), thickness * thickness), Unit.SQUARE_MILLIMETRES);
    }

    /** Returns how much of a fragment lies within some area of its wall's UV plane. */
    private double areaWithin(Face face, Function<MidsurfaceBuilder.RequiredArea, PreparedGeometry> which) {
        Wall wall = origin(face).wall();
        return origin(face)
                .needed()
                .map(which)
                .filter(area -> !area.getGeometry().isEmpty())
                .map(area ->
                        Spot.on(face, Math.max(wall.thickness() / 2, Math.sqrt(face.getArea()) / AREA_SAMPLES_PER_SIDE))
                                .stream()
                                .filter(spot -> area.intersects(
                                        Polygons.point(wall.chart().flatten(spot.point()))))
                                .mapToDouble(Spot::area)
                                .sum())
                .orElse(0.0);
    }

    /**
     * Whether a fragment is in the solid. Samples move onto the patch, since a large triangle may cut through the air.
     */
    private boolean isInside(Face face) {
        MidsurfaceBuilder.PatchSource own = origin(face);
        double vote = 0;
        for (Spot spot : Spot.on(face, Double.MAX_VALUE).stream()
                .sorted(Comparator.comparingDouble(spot -> -spot.area()))
                .limit(INSIDE_SAMPLES)
                .toList()) {
            Vec3 point = own.needed().isPresent() ? own.wall().nearest(spot.point()) : spot.point();
            vote += graph.rays().isInside(new Ray(point, spot.normal())) ? spot.area() : -spot.area();
        }
        return vote > 0;
    }
}
