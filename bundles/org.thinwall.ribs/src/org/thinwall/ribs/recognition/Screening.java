package org.thinwall.ribs.recognition;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.model.Station;
import org.thinwall.model.study.FaceType;
import org.thinwall.ribs.web.Chart;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.SideEdge;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Tells ribs from the walls, lips, blocks and tubes that pass the paper's rules too. */
final class Screening {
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

    private static final Limit MOST_OF_PART = Limit.of(0.5, Unit.RATIO);
    private static final Limit NEARLY_ALL = Limit.of(0.9, Unit.RATIO);
    private static final Limit HALF = Limit.of(0.5, Unit.RATIO);
    /** A plate that turns through fewer degrees than this is no part of a tube, but a bend. */
    private static final double CURL = 30;
    /** A plate that is this many thicknesses long and high is no block at any thickness. */
    private static final double SLENDER = 3;

    /** The greatest width of the ledge within a collar, in thicknesses. */
    private static final double LEDGE = 2;
    /** The least share of that ledge's edges that lie at the hole. */
    private static final double AT_HOLE = 0.25;
    /** A triangle fills half the rectangle round it, and one with blunt corners this much. */
    private static final double TRIANGLE = 0.6;

    /** A plate of this many walls is as thick as they are. */
    private static final double AS_THICK = 0.85;
    /** The end faces of a rib are at least this many thicknesses high, and the rib this many walls. */
    private static final double LEAST_RELIEF = 0.2;
    /** In millimetres: an edge this close to the outline is part of it. */
    private static final double ON_OUTLINE = 0.02;
    /** The most that the base may drop from one side of a rib to the other, in thicknesses. */
    private static final double STEP = 4;

    private final Site site;
    /** The opening direction, if the part is long that way. */
    private final Optional<Vec3> profileAxis;

    Screening(Site site) {
        this.site = site;
        profileAxis = site.opening().filter(this::isLongAlong);
    }

    List<Web> ribsAmong(List<Web> webs) {
        Set<Web> bridges = new HashSet<>();
        List<Web> plates = webs.stream()
                .filter(this::mayBeRib)
                .filter(web -> isHigh(web) || (isBridge(web) && bridges.add(web)))
                .toList();
        Set<Web> ribs = new HashSet<>();
        Set<FaceNode> sides = new HashSet<>();
        Predicate<Web> rule = web -> !bridges.contains(web) && isLong(web) && isNoLug(web);
        for (int before = -1; before < ribs.size(); rule = web -> joinsRib(web, sides)) {
            before = ribs.size();
            for (Web web : plates) {
                if (!ribs.contains(web) && rule.test(web)) {
                    ribs.add(web);
                    sides.addAll(web.sides());
                }
            }
        }
        Map<FaceNode, List<Web>> bySide =
                Web.bySide(plates.stream().filter(ribs::contains).toList());
        return plates.stream()
                .filter(web -> ribs.contains(web) && isDistinct(web, bySide))
                .toList();
    }

    private boolean mayBeRib(Web web) {
        return isRooted(web)
                && isProtrusion(web)
                && isMinor(web)
                && isNoPartOfProfile(web)
                && isNoTube(web)
                && isNoCollar(web)
                && isThin(web);
    }

    private boolean isDistinct(Web web, Map<FaceNode, List<Web>> bySide) {
        Vec3 centre = web.chart().lift(web.outline().get(0).getInteriorPoint().getCoordinate());
        return web.strips().stream()
                .flatMap(strip -> bySide.getOrDefault(strip.shell(), List.of()).stream())
                .distinct()
                .filter(other -> !other.equals(web) && other.contains(centre))
                .allMatch(other -> ask(IS_DISTINCT, web)
                        .via(other.sides())
                        .below("thickness", web.thickness(), Limit.length(other.thickness()))
                        .passes());
    }

    private boolean isRooted(Web web) {
        return ask(IS_ROOTED, web)
                .above("length of root with a concave edge on both sides", sharedRoot(web), Limit.length(0))
                .passes();
    }

    private boolean isProtrusion(Web web) {
        if (site.type(web.strips().get(0).shell()).isEmpty()) {
            return true;
        }
        Predicate<FaceNode> orRim = face -> site.isProtrusion(face) || site.is(face, FaceType.TRANSITION);
        return ask(IS_PROTRUSION, web)
                .atLeast(
                        "share typed as protrusion, on the side with more",
                        shares(web, site::isProtrusion).getMax(),
                        HALF)
                .atLeast(
                        "share typed as protrusion or transition, on the side with less",
                        shares(web, orRim).getMin(),
                        HALF)
                .passes();
    }

    /** The shares of the two sides' areas that pass a test. */
    private static DoubleSummaryStatistics shares(Web web, Predicate<FaceNode> test) {
        return Stream.of(web.side(true), web.side(false))
                .mapToDouble(side -> Regions.area(side.stream().filter(test).toList()) / Regions.area(side))
                .summaryStatistics();
    }

    private boolean isMinor(Web web) {
        return ask(IS_MINOR, web)
                .below("share of the part's area", 2 * area(web) / site.graph().area(), MOST_OF_PART)
                .passes();
    }

    private boolean isNoPartOfProfile(Web web) {
        return profileAxis
                .map(axis -> ask(IS_NO_PROFILE, web)
                        .below(
                                "length along the profile",
                                extent(web.sides(), axis),
                                NEARLY_ALL.ofLength(extent(site.graph().faces(), axis)))
                        .passes())
                .orElse(true);
    }

    private boolean isLongAlong(Vec3 axis) {
        List<Vec3> section =
                points(site.graph().faces()).map(point -> point.across(axis)).toList();
        Vec3 centre = Vec3.mean(section);
        double radius = section.stream().mapToDouble(centre::distanceTo).max().orElse(0);
        return extent(site.graph().faces(), axis) >= SLENDER * 2 * radius;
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

    private boolean isNoTube(Web web) {
        Chart chart = web.chart();
        return chart.turn() < CURL
                || ask(IS_NO_TUBE, web)
                        .above(
                                "inner diameter",
                                2 * chart.spineLength() / Math.toRadians(chart.turn()) - web.thickness(),
                                site.get(RibSettings.MAX_BORE).ofLength(web.thickness()))
                        .passes();
    }

    private boolean isNoCollar(Web web) {
        List<FaceNode> ledges = ledgesAtHoles(web, true);
        List<FaceNode> others = ledgesAtHoles(web, false);
        return (ledges.isEmpty() && others.isEmpty())
                || ask(IS_NO_COLLAR, web)
                        .via(ledges)
                        .via(others)
                        .is("it has such a ledge on both sides", !ledges.isEmpty() && !others.isEmpty())
                        .passes();
    }

    /** The narrow base faces of one side that lie between protrusions and a hole, and meet nothing else. */
    private List<FaceNode> ledgesAtHoles(Web web, boolean firstSide) {
        return web.roots().stream()
                .filter(root -> root.onFirstSide() == firstSide)
                .map(root -> site.rails().foot(root.rail().middle()).face())
                .distinct()
                .filter(base -> base.width() <= LEDGE * web.thickness() && !site.isProtrusion(base))
                .filter(base -> {
                    double atHole = Regions.share(base.arcs(), arc -> site.is(arc.neighbour(), FaceType.THROUGH_HOLE));
                    double walled = Regions.share(base.arcs(), arc -> site.isProtrusion(arc.neighbour()));
                    return atHole >= AT_HOLE && atHole + walled >= NEARLY_ALL.value();
                })
                .toList();
    }

    private boolean isHigh(Web web) {
        return ask(IS_HIGH, web)
                .atLeast("height", height(web), site.get(RibSettings.MIN_HEIGHT).ofLength(web.thickness()))
                .atLeast("height / wall thickness", height(web) / site.wall(), Limit.of(LEAST_RELIEF, Unit.RATIO))
                .atLeast("height without fillets", relief(web), Limit.length(LEAST_RELIEF * web.thickness()))
                .passes();
    }

    private boolean isBridge(Web web) {
        List<Vec3> ends = web.roots().stream()
                .filter(root -> root.rail().line().length() > relief(web)
                        && web.outline().get(0).isWithinDistance(root.line(), ON_OUTLINE))
                .map(root -> root.rail().middle().inward())
                .toList();
        return ask(IS_BRIDGE, web)
                .is(
                        "it meets other faces at two opposite ends",
                        ends.stream().anyMatch(one -> ends.stream().anyMatch(other -> one.dot(other) < -0.9)))
                .passes();
    }

    private boolean isThin(Web web) {
        return height(web) >= SLENDER * web.thickness()
                || ask(IS_THIN, web)
                        .atMost(
                                "thickness",
                                web.thickness(),
                                site.get(RibSettings.MAX_BULK).ofLength(site.wall()))
                        .passes();
    }

    private boolean isLong(Web web) {
        double factor = web.thickness() >= AS_THICK * site.wall() && !isGusset(web) ? 2 : 1;
        return ask(IS_LONG, web)
                .atLeast(
                        "length of the root",
                        sharedRoot(web),
                        site.get(RibSettings.MIN_LENGTH).ofLength(factor * web.thickness()))
                .passes();
    }

    /** Whether a plate is about a triangle. */
    private static boolean isGusset(Web web) {
        Polygon outline = web.outline().get(0);
        return outline.getArea() <= TRIANGLE * Extents.width(outline) * Extents.diameter(outline);
    }

    private boolean isNoLug(Web web) {
        boolean pierced =
                web.borders().stream().anyMatch(edge -> edge.arc().neighbour().isThroughHole());
        return !pierced
                || ask(IS_NO_LUG, web)
                        .atLeast("length of the root", sharedRoot(web), Limit.length(SLENDER * height(web)))
                        .passes();
    }

    private boolean joinsRib(Web web, Set<FaceNode> ribSides) {
        List<FaceNode> met = web.roots().stream()
                .map(root -> site.rails().foot(root.rail().middle()).face())
                .filter(ribSides::contains)
                .distinct()
                .toList();
        if (met.isEmpty()) {
            return false;
        }
        site.note(JOINS_RIB, web.faces()).drawing(web.loops()).via(met).record();
        return true;
    }

    private Check ask(Rule rule, Web web) {
        return site.ask(rule, web.faces()).drawing(web.loops());
    }

    private static double area(Web web) {
        return web.outline().stream().mapToDouble(Polygon::getArea).sum();
    }

    /** How far it stands out, with the fillets above and below its end faces. */
    private double height(Web web) {
        double fillets = web.roots().stream()
                .mapToDouble(root -> site.rails().rise(root.rail().middle()))
                .min()
                .orElse(0);
        return relief(web) + web.cap() + fillets;
    }

    /** The width of its outline, or that of the band if it is bent into one. */
    private static double relief(Web web) {
        return web.outline().stream()
                .mapToDouble(area -> Math.min(Extents.width(area), 6 * area.getArea() / area.getLength()))
                .max()
                .orElse(0);
    }

    /** The length of its outline that has a concave edge of each side beside it. */
    private static double sharedRoot(Web web) {
        List<SideEdge> roots = web.roots();
        return web.outline().stream()
                .flatMap(area -> Polygons.edges(area).stream())
                .filter(edge -> isRootedAt(edge, roots, web.thickness()))
                .mapToDouble(LineSegment::getLength)
                .sum();
    }

    /** One side's root bounds the outline. The other's may lie deeper, if the base slopes or steps under the rib. */
    private static boolean isRootedAt(LineSegment edge, List<SideEdge> roots, double thickness) {
        if (edge.getLength() == 0) {
            return false;
        }
        Coordinate middle = edge.midPoint();
        LineString down = Polygons.line(
                List.of(edge.pointAlongOffset(0.5, ON_OUTLINE), edge.pointAlongOffset(0.5, -STEP * thickness)));
        return roots.stream()
                .filter(root -> root.isNear(middle, ON_OUTLINE))
                .anyMatch(near -> roots.stream()
                        .anyMatch(other -> other.onFirstSide() != near.onFirstSide()
                                && other.isNear(middle, STEP * thickness)
                                && other.line().isWithinDistance(down, ON_OUTLINE)));
    }
}
