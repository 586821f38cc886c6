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
import java.util.Optional;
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

/** Finds the corners that are too round for two patches to meet in, and that no even pair lines. */
final class Bends {
    private static final Rule IS_BEND = Rule.ours(
            "midsurface.bend",
            "A convex fillet of large radius on a thin wall gets a patch of its own, which joins the walls on "
                    + "either side, if it is not already in a pair of even thickness or a large thin sheet.");

    /** These are in mean walls. */
    private static final double LEAST_RADIUS = 1;

    private static final double DEEPEST = 2.2;
    /** A pair is even if its thickness varies by less than this share. */
    private static final double EVEN = 0.03;

    private final Body body;
    private final Set<FaceNode> faces = new LinkedHashSet<>();

    Bends(StageContext context, List<FacePair> pairs) {
        body = context.require(Original.class).body();
        double wall = context.meanWall();
        Set<FaceNode> lined = pairs.stream()
                .filter(pair -> isEven(pair) || (pair.isThin() && pair.area() > 100 * wall * wall))
                .flatMap(pair -> pair.slab().faces().stream())
                .collect(Collectors.toSet());
        for (FaceNode face : context.require(PartGraph.class).faces()) {
            double[] depths = face.behind().stream()
                    .mapToDouble(Sighting::distance)
                    .sorted()
                    .toArray();
            face.blend()
                    .filter(blend -> blend.convex() && !lined.contains(face) && depths.length > 0)
                    .ifPresent(blend -> context.trace()
                            .check(IS_BEND, face)
                            .atLeast("radius of the fillet", blend.radius(), Limit.length(LEAST_RADIUS * wall))
                            .atMost(
                                    "median depth of the material behind it",
                                    depths[depths.length / 2],
                                    Limit.length(DEEPEST * wall))
                            .then(() -> faces.add(face)));
        }
    }

    boolean replace(FacePair pair) {
        return !Collections.disjoint(faces, pair.slab().faces());
    }

    /** Adds those that run into a wall, or into another bend, and their joints. */
    void addTo(List<Wall> walls, List<Extensions.Joint> joints) {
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
                supports.forEach((edge, wall) -> joints.add(new Extensions.Joint(bend, wall, edge, 1)));
            }
        }
    }

    private Map<Curve, Wall> supports(FaceNode face, Map<FaceNode, Wall> wallOf) {
        Map<Curve, Wall> supports = new LinkedHashMap<>();
        face.arcs().stream()
                .filter(Arc::isSmooth)
                .forEach(arc -> Optional.ofNullable(wallOf.get(arc.neighbour()))
                        .ifPresent(wall -> supports.put(body.edge(arc.edge().id()), wall)));
        return supports;
    }

    private static boolean isEven(FacePair pair) {
        DoubleSummaryStatistics depths = pair.core().stream()
                .flatMap(core -> Stream.concat(
                        Stream.of(core.getCoordinates()).limit(20),
                        Stream.of(core.getInteriorPoint().getCoordinate())))
                .mapToDouble(place -> pair.slab().through(place).length())
                .summaryStatistics();
        return depths.getMax() - depths.getMin() < EVEN * pair.thickness();
    }
}
