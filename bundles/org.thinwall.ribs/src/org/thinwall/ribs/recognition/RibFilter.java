package org.thinwall.ribs.recognition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.Station;
import org.thinwall.model.study.FaceType;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibFlatPattern;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.ribs.plate.RibSettings;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Tells ribs from the walls, lips, blocks and tubes that pass the paper's rules too. */
final class RibFilter {
    private static final Rule IS_ROOTED = Rule.ours(
            "ribs.screen.rooted",
            "Both end faces of a rib meet a base face at concave edges, along the same stretch of its root. "
                    + "A wall or a flange has such an edge on one side only.");
    private static final Rule IS_PROTRUSION = Rule.ours(
            "ribs.screen.type",
            "Where face types are known, the end faces of a rib are mostly protrusion faces. One of the two "
                    + "may be transition faces instead, as along the edge of a plate.");
    private static final Rule IS_MINOR = Rule.ours(
            "ribs.screen.minor", "A plate is not a rib if its two sides make up half of the part's area or more.");
    private static final Rule IS_NO_PROFILE = Rule.ours(
            "ribs.screen.profile",
            "In a long profile that is open at its ends, a plate that runs nearly the whole length is a web "
                    + "or lip of the section, and not a rib.");
    private static final Rule IS_NO_TUBE = Rule.ours(
            "ribs.screen.tube",
            "A curved plate is a rib only if its inner diameter is large for its thickness. Otherwise it is "
                    + "the wall of a tube.");
    private static final Rule IS_NO_COLLAR = Rule.ours(
            "ribs.screen.collar",
            "A plate is a collar, and not a rib, if on just one side it stands on a narrow ledge around a "
                    + "hole or window.");
    private static final Rule IS_HIGH = Rule.ours(
            "ribs.screen.height",
            "A rib must be high enough for its own thickness and for that of the walls. A lower plate is a "
                    + "pad or lettering.");
    private static final Rule IS_THIN = Rule.ours(
            "ribs.screen.bulk",
            "A plate that is less than three times as high as it is thick is a rib only if it is not much "
                    + "thicker than the walls.");
    private static final Rule IS_LONG = Rule.ours(
            "ribs.screen.length",
            "The root of a rib is several times as long as the rib is thick. The limit doubles for a plate "
                    + "that is about as thick as the walls, unless it is a gusset. A shorter plate is a block or a "
                    + "column.");
    private static final Rule IS_NO_LUG = Rule.ours(
            "ribs.screen.lug",
            "A plate with a through hole is a rib only if its root is at least three times as long as the "
                    + "plate is high. Otherwise it is a lug.");
    private static final Rule IS_DISTINCT = Rule.ours(
            "ribs.screen.twice",
            "If two plates describe the same material in different directions, only the thinner one is a rib.");
    private static final Rule IS_BRIDGE = Rule.ours(
            "ribs.screen.bridge",
            "A plate that fails the height test may still be a short piece of rib between two junctions, if "
                    + "it meets other faces at two opposite ends.");
    private static final Rule JOINS_RIB = Rule.ours(
            "ribs.screen.joins",
            "A plate that is too short to be a rib by itself, or is a lug, is a rib if it meets an end face of one.");

    /** A plate whose two end faces make up this much of the part's area is the part's own wall. */
    private static final Limit MAX_AREA_FRACTION = Limit.of(0.5, Unit.RATIO);
    /** A plate that runs this fraction of the length of an extruded profile is part of its section. */
    private static final Limit MAX_PROFILE_FRACTION = Limit.of(0.9, Unit.RATIO);
    /** The fraction of an end face's area that must be typed as protrusion. */
    private static final Limit MIN_PROTRUSION_FRACTION = Limit.of(0.5, Unit.RATIO);
    /** A plate that turns through fewer degrees than this is no part of a tube, but a bend. */
    private static final double MIN_TUBE_TURN = 30;
    /** In rib thicknesses: a plate this high is no block, however thick it is. */
    private static final double MIN_SLENDER_HEIGHT = 3;

    /** The greatest width of the ledge within a collar, in rib thicknesses. */
    private static final double MAX_LEDGE_WIDTH = 2;
    /** The least fraction of that ledge's edges that lie at the hole. */
    private static final double MIN_LEDGE_AT_HOLE = 0.25;

    /** In wall thicknesses: a plate this thick may be a piece of wall, such as a tab or a clip. */
    private static final double MIN_WALL_LIKE_THICKNESS = 0.85;
    /** A rib's end faces are at least this many rib thicknesses high, and the rib this many wall thicknesses. */
    private static final double MIN_HEIGHT_RATIO = 0.2;

    /** The least fraction of such a ledge's edges that lie at the hole or at protrusions. */
    private static final double MIN_LEDGE_ENCLOSURE = 0.9;

    /** In diameters of its section: a part this long in its opening direction is an extruded profile. */
    private static final double MIN_PROFILE_LENGTH = 3;

    /** In heights of the plate: with a through hole and a shorter root, a plate is a lug. */
    private static final double MIN_PIERCED_ROOT = 3;

    /** A plate as thick as a wall must be this many times as long as a thinner one. */
    private static final double WALL_LIKE_LENGTH_FACTOR = 2;

    /** Two ends of a plate are opposite if the cosine between them is below this: within about 25°. */
    private static final double MAX_OPPOSITE_COSINE = -0.9;

    private final RibContext context;
    /** The opening direction, if the part is long that way. */
    private final Optional<Vec3> profileAxis;

    RibFilter(RibContext context) {
        this.context = context;
        profileAxis = context.opening().filter(this::isLongAlong);
    }

    List<RibPlate> ribsAmong(List<RibPlate> plates) {
        List<RibPlate> candidates = new ArrayList<>();
        Set<RibPlate> bridges = new HashSet<>();
        for (RibPlate plate : plates) {
            if (mayBeRib(plate)) {
                if (isHigh(plate)) {
                    candidates.add(plate);
                } else if (isBridge(plate)) {
                    candidates.add(plate);
                    bridges.add(plate);
                }
            }
        }
        Set<RibPlate> ribs = new HashSet<>();
        Set<FaceNode> ribFaces = new HashSet<>();
        for (RibPlate plate : candidates) {
            if (!bridges.contains(plate) && isLong(plate) && isNoLug(plate)) {
                ribs.add(plate);
                ribFaces.addAll(plate.endFaces());
            }
        }
        addJoining(candidates, ribs, ribFaces);
        List<RibPlate> accepted = candidates.stream().filter(ribs::contains).toList();
        Map<FaceNode, List<RibPlate>> byEndFace = RibPlate.byEndFace(accepted);
        return accepted.stream().filter(plate -> isDistinct(plate, byEndFace)).toList();
    }

    /** Adds the short plates, lugs and bridges that meet a rib, and then those that meet these. */
    private void addJoining(List<RibPlate> candidates, Set<RibPlate> ribs, Set<FaceNode> ribFaces) {
        boolean grown = !ribs.isEmpty();
        while (grown) {
            grown = false;
            for (RibPlate plate : candidates) {
                if (!ribs.contains(plate) && joinsRib(plate, ribFaces)) {
                    ribs.add(plate);
                    ribFaces.addAll(plate.endFaces());
                    grown = true;
                }
            }
        }
    }

    private boolean mayBeRib(RibPlate plate) {
        return isRooted(plate)
                && isProtrusion(plate)
                && isMinor(plate)
                && isNoPartOfProfile(plate)
                && isNoTube(plate)
                && isNoCollar(plate)
                && isThin(plate);
    }

    private boolean isDistinct(RibPlate plate, Map<FaceNode, List<RibPlate>> byEndFace) {
        Vec3 centre =
                plate.pattern().lift(plate.outline().get(0).getInteriorPoint().getCoordinate());
        return plate.pairs().stream()
                .flatMap(pair -> byEndFace.getOrDefault(pair.shellFace(), List.of()).stream())
                .distinct()
                .filter(other -> !other.equals(plate) && other.contains(centre))
                .allMatch(other -> ask(IS_DISTINCT, plate)
                        .via(other.endFaces())
                        .below("thickness", plate.thickness(), Limit.length(other.thickness()))
                        .passes());
    }

    private boolean isRooted(RibPlate plate) {
        return ask(IS_ROOTED, plate)
                .above(
                        "length of root with a concave edge on both sides",
                        PlateSizes.rootLength(plate),
                        Limit.length(0))
                .passes();
    }

    private boolean isProtrusion(RibPlate plate) {
        if (context.type(plate.pairs().get(0).shellFace()).isEmpty()) {
            return true;
        }
        Predicate<FaceNode> protrusionOrRim =
                face -> context.isProtrusion(face) || context.is(face, FaceType.TRANSITION);
        return ask(IS_PROTRUSION, plate)
                .atLeast(
                        "share typed as protrusion, on the side with more",
                        fractions(plate, context::isProtrusion).getMax(),
                        MIN_PROTRUSION_FRACTION)
                .atLeast(
                        "share typed as protrusion or transition, on the side with less",
                        fractions(plate, protrusionOrRim).getMin(),
                        MIN_PROTRUSION_FRACTION)
                .passes();
    }

    /** The fractions of the two sides' areas that pass a test. */
    private static DoubleSummaryStatistics fractions(RibPlate plate, Predicate<FaceNode> test) {
        return Stream.of(plate.side(true), plate.side(false))
                .mapToDouble(side -> Regions.area(side.stream().filter(test).toList()) / Regions.area(side))
                .summaryStatistics();
    }

    private boolean isMinor(RibPlate plate) {
        return ask(IS_MINOR, plate)
                .below(
                        "share of the part's area",
                        2 * PlateSizes.area(plate) / context.graph().area(),
                        MAX_AREA_FRACTION)
                .passes();
    }

    private boolean isNoPartOfProfile(RibPlate plate) {
        return profileAxis
                .map(axis -> ask(IS_NO_PROFILE, plate)
                        .below(
                                "length along the profile",
                                extent(plate.endFaces(), axis),
                                MAX_PROFILE_FRACTION.ofLength(
                                        extent(context.graph().faces(), axis)))
                        .passes())
                .orElse(true);
    }

    private boolean isLongAlong(Vec3 axis) {
        List<Vec3> section =
                points(context.graph().faces()).map(point -> point.across(axis)).toList();
        Vec3 centre = Vec3.mean(section);
        double radius = section.stream().mapToDouble(centre::distanceTo).max().orElse(0);
        return extent(context.graph().faces(), axis) >= MIN_PROFILE_LENGTH * 2 * radius;
    }

    private static double extent(Collection<FaceNode> faces, Vec3 axis) {
        DoubleSummaryStatistics along = points(faces).mapToDouble(axis::dot).summaryStatistics();
        return along.getMax() - along.getMin();
    }

    private static Stream<Vec3> points(Collection<FaceNode> faces) {
        return faces.stream()
                .flatMap(face -> face.arcs().stream())
                .flatMap(arc -> arc.stations().stream())
                .map(Station::point);
    }

    private boolean isNoTube(RibPlate plate) {
        RibFlatPattern pattern = plate.pattern();
        return pattern.turn() < MIN_TUBE_TURN
                || ask(IS_NO_TUBE, plate)
                        .above(
                                "inner diameter",
                                2 * pattern.spineLength() / Math.toRadians(pattern.turn()) - plate.thickness(),
                                context.get(RibSettings.MAX_BORE).ofLength(plate.thickness()))
                        .passes();
    }

    private boolean isNoCollar(RibPlate plate) {
        List<FaceNode> ledges = ledgesAtHoles(plate, true);
        List<FaceNode> others = ledgesAtHoles(plate, false);
        return (ledges.isEmpty() && others.isEmpty())
                || ask(IS_NO_COLLAR, plate)
                        .via(ledges)
                        .via(others)
                        .is("it has such a ledge on both sides", !ledges.isEmpty() && !others.isEmpty())
                        .passes();
    }

    /** The narrow base faces of one side that lie between protrusions and a hole, and meet nothing else. */
    private List<FaceNode> ledgesAtHoles(RibPlate plate, boolean firstSide) {
        return plate.roots().stream()
                .filter(root -> root.onFirstSide() == firstSide)
                .map(root -> context.curves().onBaseFace(root.curve().middle()).face())
                .distinct()
                .filter(base -> base.width() <= MAX_LEDGE_WIDTH * plate.thickness() && !context.isProtrusion(base))
                .filter(base -> {
                    double atHole =
                            Regions.share(base.arcs(), arc -> context.is(arc.neighbour(), FaceType.THROUGH_HOLE));
                    double walled = Regions.share(base.arcs(), arc -> context.isProtrusion(arc.neighbour()));
                    return atHole >= MIN_LEDGE_AT_HOLE && atHole + walled >= MIN_LEDGE_ENCLOSURE;
                })
                .toList();
    }

    private boolean isHigh(RibPlate plate) {
        return ask(IS_HIGH, plate)
                .atLeast(
                        "height",
                        PlateSizes.height(plate, context.curves()),
                        context.get(RibSettings.MIN_HEIGHT).ofLength(plate.thickness()))
                .atLeast(
                        "height / wall thickness",
                        PlateSizes.height(plate, context.curves()) / context.wallThickness(),
                        Limit.of(MIN_HEIGHT_RATIO, Unit.RATIO))
                .atLeast(
                        "height without fillets",
                        PlateSizes.endFaceHeight(plate),
                        Limit.length(MIN_HEIGHT_RATIO * plate.thickness()))
                .passes();
    }

    private boolean isBridge(RibPlate plate) {
        List<Vec3> ends = plate.roots().stream()
                .filter(root -> root.curve().line().length() > PlateSizes.endFaceHeight(plate)
                        && PlateSizes.boundsOutline(plate, root))
                .map(root -> root.curve().middle().inward())
                .toList();
        return ask(IS_BRIDGE, plate)
                .is(
                        "it meets other faces at two opposite ends",
                        ends.stream()
                                .anyMatch(one -> ends.stream().anyMatch(other -> one.dot(other) < MAX_OPPOSITE_COSINE)))
                .passes();
    }

    private boolean isThin(RibPlate plate) {
        return PlateSizes.height(plate, context.curves()) >= MIN_SLENDER_HEIGHT * plate.thickness()
                || ask(IS_THIN, plate)
                        .atMost(
                                "thickness",
                                plate.thickness(),
                                context.get(RibSettings.MAX_BULK).ofLength(context.wallThickness()))
                        .passes();
    }

    private boolean isLong(RibPlate plate) {
        double factor =
                plate.thickness() >= MIN_WALL_LIKE_THICKNESS * context.wallThickness() && !PlateSizes.isGusset(plate)
                        ? WALL_LIKE_LENGTH_FACTOR
                        : 1;
        return ask(IS_LONG, plate)
                .atLeast(
                        "length of the root",
                        PlateSizes.rootLength(plate),
                        context.get(RibSettings.MIN_LENGTH).ofLength(factor * plate.thickness()))
                .passes();
    }

    private boolean isNoLug(RibPlate plate) {
        boolean pierced = plate.endFaceEdges().stream()
                .anyMatch(edge -> edge.arc().neighbour().isThroughHole());
        return !pierced
                || ask(IS_NO_LUG, plate)
                        .atLeast(
                                "length of the root",
                                PlateSizes.rootLength(plate),
                                Limit.length(MIN_PIERCED_ROOT * PlateSizes.height(plate, context.curves())))
                        .passes();
    }

    private boolean joinsRib(RibPlate plate, Set<FaceNode> ribSides) {
        List<FaceNode> met = plate.roots().stream()
                .map(root -> context.curves().onBaseFace(root.curve().middle()).face())
                .filter(ribSides::contains)
                .distinct()
                .toList();
        if (met.isEmpty()) {
            return false;
        }
        context.note(JOINS_RIB, plate.faces()).drawing(plate.loops()).via(met).record();
        return true;
    }

    private Check ask(Rule rule, RibPlate plate) {
        return context.ask(rule, plate.faces()).drawing(plate.loops());
    }
}
