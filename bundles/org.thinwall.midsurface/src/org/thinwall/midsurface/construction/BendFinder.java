package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.graph.Sighting;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Curve;
import org.thinwall.kernel.Original;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;

/** Finds the outer fillets that are too round for two patches to meet in a corner, and have no concentric inside. */
final class BendFinder {
    private static final Rule IS_BEND = Rule.ours(
            "midsurface.bend",
            "A convex fillet of large radius on a thin wall gets a patch of its own, which joins the walls on "
                    + "either side, if it is not already in a pair of even thickness or a large thin sheet.");

    /** In mean walls: behind a smaller fillet, the two patches meet in a corner inside the material. */
    private static final double MIN_RADIUS = 1;

    /** In mean walls: a fillet with more material behind it rounds a lump, and no wall. */
    private static final double MAX_DEPTH = 2.2;
    /** A pair is concentric if its thickness varies by less than this fraction. */
    private static final double MAX_THICKNESS_VARIATION = 0.03;

    /** In squares of the mean wall: a larger thin sheet is a curved wall, and no bend, even if it is uneven. */
    private static final double LARGE_SHEET_AREA = 100;

    /** The thickness of a pair is sampled at up to this many corners of each core. */
    private static final int MAX_THICKNESS_SAMPLES = 20;

    private final Body body;
    private final Set<FaceNode> faces = new LinkedHashSet<>();

    BendFinder(StageContext context, List<FacePair> pairs) {
        body = context.require(Original.class).body();
        double meanThickness = context.meanWall();
        Set<FaceNode> pairedFaces = pairs.stream()
                .filter(pair -> hasEvenThickness(pair)
                        || (pair.isThin() && pair.area() > LARGE_SHEET_AREA * meanThickness * meanThickness))
                .flatMap(pair -> pair.slab().faces().stream())
                .collect(Collectors.toSet());
        for (FaceNode face : context.require(PartGraph.class).faces()) {
            double[] depths = face.behind().stream()
                    .mapToDouble(Sighting::distance)
                    .sorted()
                    .toArray();
            face.blend()
                    .filter(blend -> blend.convex() && !pairedFaces.contains(face) && depths.length > 0)
                    .ifPresent(blend -> context.trace()
                            .check(IS_BEND, face)
                            .atLeast("radius of the fillet", blend.radius(), Limit.length(MIN_RADIUS * meanThickness))
                            .atMost(
                                    "median depth of the material behind it",
                                    depths[depths.length / 2],
                                    Limit.length(MAX_DEPTH * meanThickness))
                            .then(() -> faces.add(face)));
        }
    }

    /** Whether a bend takes the place of a pair, since it has one of the pair's faces. */
    boolean replaces(FacePair pair) {
        return !Collections.disjoint(faces, pair.slab().faces());
    }

    /** Adds the bends that are tangent to a wall or to another bend, and their joints. */
    void addTo(List<Wall> walls, List<PatchExtensions.Joint> joints) {
        Map<FaceNode, Wall> wallOf = new HashMap<>();
        walls.forEach(wall -> wall.faces().forEach(face -> wallOf.putIfAbsent(face, wall)));
        List<FaceNode> waiting = new ArrayList<>(faces);
        waiting.sort(Comparator.comparingInt(face -> -supports(face, wallOf).size()));
        for (FaceNode face : waiting) {
            Map<Curve, Wall> supports = supports(face, wallOf);
            if (!supports.isEmpty()) {
                Map<Curve, Wall> paired = new LinkedHashMap<>(supports);
                paired.values().removeIf(Bend.class::isInstance);
                Bend bend =
                        new Bend(walls.size() + 1, face, body.face(face.id()), paired.isEmpty() ? supports : paired);
                walls.add(bend);
                wallOf.put(face, bend);
                supports.forEach((edge, wall) -> joints.add(new PatchExtensions.Joint(bend, wall, edge, 1)));
            }
        }
    }

    private Map<Curve, Wall> supports(FaceNode face, Map<FaceNode, Wall> wallOf) {
        Map<Curve, Wall> supports = new LinkedHashMap<>();
        for (Arc arc : face.arcs()) {
            Wall support = arc.isSmooth() ? wallOf.get(arc.neighbour()) : null;
            if (support != null) {
                supports.put(body.edge(arc.edge().id()), support);
            }
        }
        return supports;
    }

    private static boolean hasEvenThickness(FacePair pair) {
        DoubleSummaryStatistics depths = pair.core().stream()
                .flatMap(core -> Stream.concat(
                        Stream.of(core.getCoordinates()).limit(MAX_THICKNESS_SAMPLES),
                        Stream.of(core.getInteriorPoint().getCoordinate())))
                .mapToDouble(uv -> pair.slab().through(uv).length())
                .summaryStatistics();
        return depths.getMax() - depths.getMin() < MAX_THICKNESS_VARIATION * pair.thickness();
    }
}
