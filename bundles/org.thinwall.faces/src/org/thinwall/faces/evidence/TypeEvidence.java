package org.thinwall.faces.evidence;

import static org.thinwall.faces.vote.Topic.SURFACE;
import static org.thinwall.faces.evidence.Dimensions.between;
import static org.thinwall.faces.evidence.Dimensions.within;
import static org.thinwall.faces.vote.Topic.EDGES;
import static org.thinwall.faces.vote.Topic.EXPOSURE;
import static org.thinwall.faces.vote.Topic.FILLET;
import static org.thinwall.faces.vote.Topic.HOLE;
import static org.thinwall.faces.vote.Topic.NEIGHBOURS;
import static org.thinwall.faces.vote.Topic.PAPER;
import static org.thinwall.faces.vote.Topic.PARTING;
import static org.thinwall.faces.vote.Topic.RELIEF;
import static org.thinwall.faces.vote.Topic.SECTION;
import static org.thinwall.faces.vote.Topic.SHAPE;
import static org.thinwall.faces.vote.Topic.THICKNESS;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.graph.Regions;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Hole;
import org.thinwall.graph.Shape;
import org.thinwall.graph.Sighting;
import org.thinwall.model.Probe;
import org.thinwall.model.study.FaceType;

/** Fills the ballot on the type of each face. */
final class TypeEvidence {
    private final Survey survey;
    private final Shell shell;
    private final Dimensions sizes;
    private final Borders borders;
    private final ToDoubleFunction<FaceNode> outer;
    private final Ballot ballot;
    private final double maxWall;
    private final double lip;
    /** The share of each face that has the other side close behind it. */
    private final double[] skins;

    /** Takes each face's share of the vote for the outer side. */
    TypeEvidence(Survey survey, ToDoubleFunction<FaceNode> outer) {
        this.survey = survey;
        this.outer = outer;
        shell = survey.shell();
        sizes = survey.sizes();
        borders = survey.borders();
        ballot = new Ballot(
                "type", FaceType.VALUES.stream().map(FaceType::getLiteral).toList(), shell.faces());
        maxWall = sizes.walls(FaceSettings.MAX_WALL);
        lip = sizes.walls(FaceSettings.LIP_HEIGHT);
        double enough = shell.get(FaceSettings.SKIN_SHARE).value();
        skins = shell.faces().stream()
                .mapToDouble(face ->
                        between(Survey.sum(survey.opposite(face), other -> differ(face, other)), 0, 2 * enough))
                .toArray();
    }

    Ballot gather() {
        for (FaceType type : FaceType.VALUES) {
            ballot.state(PAPER, "the paper proposes " + type.getLiteral(), face -> shell.is(face, type));
        }
        exposure();
        shape();
        thickness();
        section();
        relief();
        edges();
        holes();
        parting();
        neighbours();
        return ballot;
    }

    private void exposure() {
        Views views = survey.views();
        ballot.measure(EXPOSURE, "is on the inner side", face -> 1 - outer.applyAsDouble(face));
        ballot.measure(EXPOSURE, "is on the outer side", outer);
        ballot.measure(EXPOSURE, "is plainly on neither side", face -> 2 * differ(face, face));
        ballot.measure(EXPOSURE, "is open to the outside", views::exposure);
        ballot.measure(EXPOSURE, "is open to the sides", face -> views.of(face).sideways());
        ballot.measure(EXPOSURE, "sees nothing ahead", views::freeAhead);
        ballot.measure(
                EXPOSURE,
                "sees both inner and outer faces",
                face -> 2
                        * Math.sqrt(Survey.sum(views.of(face).seen(), other -> 1 - outer.applyAsDouble(other))
                                * (views.exposure(face) + Survey.sum(views.of(face).seen(), outer))));
        ballot.relate(EXPOSURE, "faces %s across a gap", face -> views.facing(face, 6 * sizes.wall()));
    }

    private void shape() {
        double wall = sizes.wall();
        double height = sizes.partHigh() - sizes.partLow();
        double step = sizes.walls(FaceSettings.STEP_HEIGHT);
        ballot.measure(SHAPE, "is steep", sizes::steep);
        ballot.measure(SHAPE, "looks up", sizes::looksUp);
        ballot.measure(SHAPE, "looks down", sizes::looksDown);
        ballot.measure(SHAPE, "slants", face -> between(Math.abs(shell.slope(face) - 45), 40, 25));
        ballot.measure(SHAPE, "is much narrower than the wall is thick", face -> within(sizes.width(face), step / 2.5));
        ballot.measure(SHAPE, "is narrow", sizes::narrow);
        ballot.measure(SHAPE, "is wide", face -> between(sizes.width(face), 2 * wall, 8 * wall));
        ballot.measure(
                SHAPE,
                "is a large part of the surface",
                face -> between(face.area() / shell.graph().area(), 0.003, 0.04));
        ballot.measure(SHAPE, "is steep and low", face -> sizes.steep(face) * within(sizes.height(face), lip));
        ballot.measure(SHAPE, "is nearly as tall as the part", face -> between(sizes.height(face) / height, 0.3, 0.8));
        ballot.measure(SHAPE, "lies high in the part", face -> between(sizes.low(face), sizes.partLow(), sizes.partHigh()));
        ballot.measure(SHAPE, "reaches the top of the part", face -> between(sizes.partHigh() - sizes.high(face), wall, 0));
        ballot.measure(SHAPE, "reaches the foot of the part", face -> between(sizes.low(face) - sizes.partLow(), wall, 0));
        ballot.measure(SHAPE, "is round like a boss", face -> isPlain(face) * round(face, 1));
        ballot.measure(SHAPE, "is round like a bore", face -> isPlain(face) * round(face, -1));
    }

    private void thickness() {
        ballot.measure(THICKNESS, "has the other side close behind it", this::skin);
        ballot.measure(THICKNESS, "is steep with the other side close behind it", face -> sizes.steep(face) * skin(face));
        ballot.measure(
                THICKNESS,
                "has the other side at the usual thickness",
                face -> otherSide(face, seen -> between(Math.abs(relativeDepth(face, seen) - 1), 0.25, 0.05)));
        ballot.measure(
                THICKNESS,
                "has the other side nearer than usual",
                face -> otherSide(face, seen -> between(relativeDepth(face, seen), 0.95, 0.7)));
        ballot.measure(
                THICKNESS,
                "has the other side within the thickest wall",
                face -> otherSide(face, seen -> within(seen.distance(), maxWall) * within(seen.skew(), 60)));
        ballot.measure(THICKNESS, "has the other side behind it at any depth", face -> otherSide(face, seen -> 1));
        ballot.measure(
                THICKNESS,
                "has its own side close behind it",
                face -> Survey.sum(survey.opposite(face), other -> 1 - differ(face, other)));
        ballot.measure(
                THICKNESS,
                "has material behind it far deeper than it is wide",
                face -> Survey.sum(
                        survey.behind(face, seen -> between(seen.distance() / sizes.width(face), 1.5, 5)), other -> 1));
        ballot.relate(THICKNESS, "has %s close behind it", survey::opposite);
        ballot.relate(
                THICKNESS,
                "has %s far behind it",
                face -> survey.behind(face, seen -> 1 - within(seen.distance(), Math.max(maxWall, sizes.width(face)))));
    }

    private void section() {
        Sections sections = survey.sections();
        ballot.measure(
                SECTION,
                "spans the wall from the inner to the outer side",
                face -> sections.mean(face, chord -> thin(chord) * differ(chord.from(), chord.to())));
        ballot.measure(
                SECTION,
                "spans a thick section from the inner to the outer side",
                face -> sections.mean(
                        face, chord -> within(chord.length(), 3 * maxWall) * differ(chord.from(), chord.to())));
        ballot.measure(
                SECTION,
                "caps a thin section between inner faces",
                face -> sections.mean(face, chord -> thin(chord) * inner(chord.from()) * inner(chord.to())));
        ballot.measure(
                SECTION,
                "caps a thin section between outer faces",
                face -> sections.mean(face, chord -> thin(chord) * (1 - inner(chord.from())) * (1 - inner(chord.to()))));
        ballot.measure(
                SECTION,
                "caps a section between two skins",
                face -> sections.mean(face, chord -> thin(chord) * skin(chord.from()) * skin(chord.to())));
        ballot.measure(
                SECTION,
                "lies on material that runs on past its edges",
                face -> sections.mean(face, chord -> between(chord.length() / sizes.width(face), 2.5, 6)));
        ballot.relate(SECTION, "caps a thin section that ends at %s", face -> {
            Map<FaceNode, Double> ends = new LinkedHashMap<>();
            for (Sections.Chord chord : sections.of(face)) {
                double share = thin(chord) / sections.of(face).size() / 2;
                ends.merge(chord.from(), share, Double::sum);
                ends.merge(chord.to(), share, Double::sum);
            }
            return ends;
        });
    }

    private void relief() {
        double wall = shell.gauge().overall();
        Set<FaceNode> plainSkin = new LinkedHashSet<>(
                shell.faces(face -> skin(face) > 0.6 && isPlain(face) > 0 && sizes.width(face) > 1.3 * wall));
        Relief relief = new Relief(
                shell.faces(face -> isPlain(face) > 0 && !plainSkin.contains(face)), List.copyOf(plainSkin));
        ballot.state(RELIEF, "is broad, with the other side behind it", plainSkin::contains);
        ballot.measure(
                RELIEF,
                "stands far out of the nearest skin",
                face -> Survey.sum(relief.nearestSkin(face, 0.3 * wall, 1.5 * wall), other -> 1));
        ballot.relate(RELIEF, "stands out of %s", face -> relief.nearestSkin(face, 0, 0.15 * wall));
        ballot.relate(RELIEF, "is sunk into %s", face -> relief.nearestSkin(face, 0, -0.05 * wall));
        Map<FaceNode, Double> lumps = new HashMap<>();
        for (Set<FaceNode> lump : Regions.components(shell.faces(face -> !face.isThroughHole()), arc -> !arc.isConcave())) {
            double share = Regions.area(lump.stream().filter(plainSkin::contains).toList()) / Regions.area(lump);
            lump.forEach(face -> lumps.put(face, lump.size() > 1 ? between(share, 0.3, 0) : 0));
        }
        ballot.measure(RELIEF, "is cut off from the skin by concave edges", face -> isPlain(face) * lumps.getOrDefault(face, 0.0));
    }

    private void edges() {
        ballot.measure(EDGES, "has convex edges", face -> isPlain(face) * survey.edgeShare(face, TypeEvidence::convex));
        ballot.measure(EDGES, "has concave edges", face -> isPlain(face) * survey.edgeShare(face, TypeEvidence::concave));
        ballot.measure(
                EDGES,
                "falls away all round",
                face -> isPlain(face) * between(borders.share(face, Border::outermost, Border::isConvex), 0.6, 1));
        ballot.measure(
                EDGES,
                "is walled in all round",
                face -> isPlain(face) * between(borders.share(face, Border::outermost, Border::isConcave), 0.6, 1));
        ballot.measure(EDGES, "ends both skins at convex edges", face -> isPlain(face) * Math.min(endsSkin(face, 0), endsSkin(face, 1)));
        ballot.measure(EDGES, "ends the inner skin at a convex edge", face -> isPlain(face) * endsSkin(face, 0));
        ballot.measure(EDGES, "ends the outer skin at a convex edge", face -> isPlain(face) * endsSkin(face, 1));
        ballot.measure(
                EDGES,
                "is a ledge between a wall above and a wall below",
                face -> (1 - sizes.steep(face)) * Math.min(atWall(face, TypeEvidence::convex), atWall(face, TypeEvidence::concave)));
        ballot.measure(FILLET, "is a convex fillet or chamfer", face -> isFillet(face, true));
        ballot.measure(FILLET, "is a concave fillet or chamfer", face -> isFillet(face, false));
    }

    private void holes() {
        Map<FaceNode, Double> crossing = new HashMap<>();
        Map<FaceNode, Map<FaceNode, Double>> hosts = new HashMap<>();
        for (Hole hole : shell.graph().holes()) {
            double[] ends = hole.mouths().stream()
                    .mapToDouble(mouth -> Survey.sum(Survey.evenly(mouth.faces()), outer))
                    .toArray();
            Map<FaceNode, Double> around = Survey.evenly(hole.mouths().stream()
                    .flatMap(mouth -> mouth.faces().stream())
                    .flatMap(face -> borders.supports(face).stream())
                    .filter(face -> !hole.faces().contains(face))
                    .toList());
            for (FaceNode face : hole.faces()) {
                crossing.put(face, Math.max(ends[0], ends[ends.length - 1]));
                hosts.put(face, hole.through() ? Map.of() : around);
            }
        }
        ballot.measure(
                HOLE,
                "lies in a through hole that reaches the outer side",
                face -> face.isThroughHole() ? crossing.getOrDefault(face, 0.0) : 0);
        ballot.measure(
                HOLE,
                "lies in a through hole that stays on the inner side",
                face -> face.isThroughHole() ? 1 - crossing.getOrDefault(face, 0.0) : 0);
        ballot.state(HOLE, "lies in a blind hole or pocket", face -> face.hole().isPresent() && !face.isThroughHole());
        ballot.relate(HOLE, "lies in a blind hole or pocket in %s", face -> hosts.getOrDefault(face, Map.of()));
    }

    private void parting() {
        Outlines outlines = new Outlines(shell);
        double wall = sizes.wall();
        ballot.measure(PARTING, "runs along the parting line", face -> between(outlines.shareAtRim(face), 0, 0.3));
        ballot.measure(PARTING, "runs along a window's outline", face -> between(outlines.shareAtWindow(face), 0, 0.3));
        ballot.measure(PARTING, "lies within a wall of the parting line", face -> within(outlines.of(face).toRim(), 1.2 * wall));
        ballot.measure(PARTING, "lies within a lip's height of the parting line", face -> within(outlines.of(face).toRim(), lip));
        ballot.measure(PARTING, "lies far from the parting line", face -> between(outlines.of(face).toRim(), lip, 3 * lip));
        ballot.measure(PARTING, "lies within a wall of a window's outline", face -> within(outlines.of(face).toWindow(), 1.2 * wall));
        ballot.measure(
                PARTING,
                "lies nearer to a window's outline than to the parting line",
                face -> within(outlines.of(face).toWindow(), outlines.of(face).toRim())
                        * within(outlines.of(face).toWindow(), maxWall));
        ballot.measure(PARTING, "lies no lower than the parting line", face -> between(outlines.of(face).overRim(), -wall / 2, 0));
    }

    private void neighbours() {
        ballot.relate(
                NEIGHBOURS,
                "is narrow and meets %s at convex edges",
                face -> survey.beyond(face, isPlain(face) * sizes.narrow(face), TypeEvidence::convex));
        ballot.relate(
                NEIGHBOURS,
                "is wide and meets %s at convex edges",
                face -> survey.beyond(face, isPlain(face) * (1 - sizes.narrow(face)), TypeEvidence::convex));
        ballot.relate(
                NEIGHBOURS,
                "meets %s at concave edges",
                face -> survey.beyond(face, isPlain(face), TypeEvidence::concave));
        ballot.relate(
                SURFACE, "runs smoothly into %s",
                face -> survey.beyond(face, isPlain(face), border -> border.bend() == 0 ? 1 : 0));
        ballot.relate(
                NEIGHBOURS,
                "hangs from %s",
                face -> survey.beyond(face, isPlain(face), border -> between(border.rise(), 0.3, 0.7)));
        ballot.relate(
                NEIGHBOURS,
                "stands on %s",
                face -> survey.beyond(face, isPlain(face), border -> between(border.rise(), -0.3, -0.7)));
        ballot.relate(
                SURFACE, "is a piece of one surface with %s",
                face -> Survey.evenly(face.group().stream()
                        .filter(piece -> !piece.equals(face))
                        .toList()));
        ballot.relate(FILLET, "is a convex fillet or chamfer on %s", face -> supports(face, true));
        ballot.relate(FILLET, "is a concave fillet or chamfer on %s", face -> supports(face, false));
    }

    private Map<FaceNode, Double> supports(FaceNode face, boolean convex) {
        return isFillet(face, convex) > 0 ? Survey.evenly(borders.supports(face)) : Map.of();
    }

    private double isFillet(FaceNode face, boolean convex) {
        return borders.isFilletOrChamfer(face) && borders.isConvex(face) == convex ? 1 : 0;
    }

    private double isPlain(FaceNode face) {
        return borders.isFilletOrChamfer(face) ? 0 : 1;
    }

    private static double convex(Border border) {
        return border.isConvex() ? 1 : 0;
    }

    private static double concave(Border border) {
        return border.isConcave() ? 1 : 0;
    }

    private double skin(FaceNode face) {
        return skins[face.id() - 1];
    }

    private double inner(FaceNode face) {
        return 1 - outer.applyAsDouble(face);
    }

    /** How likely it is that two faces are on different sides. */
    private double differ(FaceNode one, FaceNode other) {
        return inner(one) * (1 - inner(other)) + inner(other) * (1 - inner(one));
    }

    private double otherSide(FaceNode face, ToDoubleFunction<Sighting> degree) {
        double sum = 0;
        for (Sighting seen : face.behind()) {
            sum += degree.applyAsDouble(seen) * differ(face, seen.face()) / face.behind().size();
        }
        return sum;
    }

    private double relativeDepth(FaceNode face, Sighting seen) {
        return seen.distance() / sizes.usualThickness(face);
    }

    private double thin(Sections.Chord chord) {
        return within(chord.length(), maxWall);
    }

    /** Takes 0 for the inner skin and 1 for the outer. */
    private double endsSkin(FaceNode face, int side) {
        double share = survey.edgeShare(
                face, border -> convex(border) * skin(border.neighbour()) * Math.abs(side - inner(border.neighbour())));
        return between(share, 0, 0.35);
    }

    private double atWall(FaceNode face, ToDoubleFunction<Border> kind) {
        double share = survey.edgeShare(
                face,
                border -> kind.applyAsDouble(border)
                        * sizes.steep(border.neighbour())
                        * (1 - differ(face, border.neighbour()))
                        * otherSide(border.neighbour(), seen -> within(seen.distance(), 1.5 * maxWall)));
        return between(share, 0.1, 0.4);
    }

    /** How far a face is a cylinder or cone of a few walls' radius, convex for a sign of 1 and concave for -1. */
    private double round(FaceNode face, int sign) {
        if (face.shape() == Shape.PLANE || face.probes().isEmpty()) {
            return 0;
        }
        double curvature =
                sign * face.probes().stream().mapToDouble(Probe::curvature).average().orElseThrow();
        return curvature > 0 ? within(1 / curvature, maxWall) : 0;
    }
}
