package org.thinwall.ribs.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Blend;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.CrossSection;
import org.thinwall.ribs.web.EndFace;
import org.thinwall.ribs.web.Rail;
import org.thinwall.ribs.web.Rails;
import org.thinwall.ribs.web.RibSettings;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Spot;
import org.thinwall.ribs.web.Strip;

/** Walks from a pair of edges down to the faces on either side, passing over fillets and chamfers. */
final class Shoulders {
    /** The most faces that are passed on one side. */
    private static final int DEPTH = 2;
    /** A chamfer leans less than this many degrees from the face below it. */
    private static final double CHAMFER = 75;

    /** Where an edge is sampled, as shares of its length. */
    private static final List<Double> SHARES = List.of(0.01, 0.5, 0.99);

    private final Map<FaceNode, FaceNode> leaders = new HashMap<>();
    private final Rails rails;
    private final double maxTaper;
    private final double maxWidth;

    Shoulders(Site site) {
        rails = site.rails();
        maxTaper = site.get(RibSettings.SIDE_ANGLE).value();
        maxWidth = site.get(RibSettings.MAX_THICKNESS).value();
    }

    /** One candidate for each two faces that the strip leads to, the face with the lesser id first. */
    List<Candidate> of(Strip strip) {
        Map<List<FaceNode>, List<CrossSection>> byFaces = new LinkedHashMap<>();
        for (CrossSection found : sections(strip)) {
            CrossSection section =
                    leader(found.first()).id() <= leader(found.second()).id() ? found : found.mirrored();
            byFaces.computeIfAbsent(
                            List.of(leader(section.first()), leader(section.second())), key -> new ArrayList<>())
                    .add(section);
        }
        return byFaces.values().stream()
                .map(sections -> new Candidate(List.of(strip), sections))
                .toList();
    }

    /** Where lower ribs run into a chamfer, each end face between them gets cross-sections of its own. */
    private List<CrossSection> sections(Strip strip) {
        List<CrossSection> sections = new ArrayList<>();
        for (int i = 0; i < strip.first().size(); i++) {
            sections.add(section(strip.first().get(i), strip.second().get(i)));
        }
        Spot start = strip.first().get(0);
        Spot end = strip.first().get(strip.first().size() - 1);
        Rail other = strip.second().get(0).rail();
        for (Rail foot : Stream.of(start, strip.second().get(0))
                .flatMap(this::brokenFoot)
                .toList()) {
            for (double share : SHARES) {
                double place = start.rail()
                        .line()
                        .nearest(foot.line().at(share * foot.line().length()));
                if ((place - start.place()) * (end.place() - place) > 0) {
                    Spot here = start.rail().at(place);
                    sections.add(section(here, other.at(other.line().nearest(here.point()))));
                }
            }
        }
        return sections;
    }

    /** The convex edges along the foot of the chamfer beyond an edge, if there are several. */
    private Stream<Rail> brokenFoot(Spot edge) {
        Spot entry = rails.over(edge);
        if (!edge.rail().isStraight()
                || entry.face().width() > maxWidth
                || edge.normal().angleTo(entry.normal()) >= CHAMFER) {
            return Stream.empty();
        }
        List<Rail> foot = rails.around(entry.face()).stream()
                .filter(rail -> rail.arc().isConvex()
                        && rail.middle().tangent().negated().angleTo(entry.tangent()) <= maxTaper)
                .toList();
        return foot.size() > 1 ? foot.stream() : Stream.empty();
    }

    private FaceNode leader(Spot spot) {
        return leaders.computeIfAbsent(spot.face(), face -> EndFace.of(face).get(0));
    }

    /** The nearest faces that are parallel or, if none are, the first that are no fillets. */
    private CrossSection section(Spot first, Spot second) {
        // A rounded top rises above the middle of its edges.
        double rise = first.point().distanceTo(second.point())
                / 2
                * Math.tan(Math.toRadians(first.normal().angleTo(second.normal())) / 4);
        Vec3 up = first.normal()
                .plus(second.normal())
                .plus(first.inward())
                .plus(second.inward())
                .unit();
        Vec3 crest = first.point().midway(second.point()).plus(up.times(rise));
        CrossSection direct = new CrossSection(crest, rails.over(first), rails.over(second), List.of());
        if (direct.taper() <= maxTaper) {
            return direct;
        }
        List<List<Spot>> left = descents(direct.first());
        List<List<Spot>> right = descents(direct.second());
        List<CrossSection> parallel = new ArrayList<>();
        for (List<Spot> one : left) {
            for (List<Spot> other : right) {
                CrossSection section = section(crest, one, other);
                if (section.taper() <= maxTaper && section.thickness() > 0) {
                    parallel.add(section);
                }
            }
        }
        return parallel.isEmpty()
                ? section(crest, pastFillets(left), pastFillets(right))
                : Collections.min(
                        parallel,
                        Comparator.comparingInt(section -> section.passed().size()));
    }

    private static CrossSection section(Vec3 crest, List<Spot> left, List<Spot> right) {
        List<FaceNode> passed = new ArrayList<>();
        for (List<Spot> way : List.of(left, right)) {
            for (Spot spot : way.subList(0, way.size() - 1)) {
                passed.add(spot.face());
            }
        }
        return new CrossSection(crest, left.get(left.size() - 1), right.get(right.size() - 1), passed);
    }

    private static List<Spot> pastFillets(List<List<Spot>> ways) {
        return ways.stream()
                .filter(way -> !isFillet(way.get(way.size() - 1)))
                .findFirst()
                .orElse(ways.get(0));
    }

    /** The ways down from an edge, each as the spots at which it enters a face, the shortest first. */
    private List<List<Spot>> descents(Spot start) {
        List<List<Spot>> ways = new ArrayList<>(List.of(List.of(start)));
        List<Spot> way = new ArrayList<>(List.of(start));
        for (Optional<Spot> next = below(start); next.isPresent() && way.size() <= DEPTH; next = below(next.get())) {
            Vec3 normal = next.get().normal();
            if (way.stream().allMatch(spot -> isFillet(spot) || spot.normal().angleTo(normal) < CHAMFER)) {
                ways.add(Stream.concat(way.stream(), next.stream()).toList());
            }
            way.add(next.get());
        }
        return ways;
    }

    private Optional<Spot> below(Spot entry) {
        return entry.face().width() > maxWidth
                ? Optional.empty()
                : Rails.across(entry, rails.around(entry.face()), maxWidth)
                        .filter(exit -> exit.arc().isConvex())
                        .map(rails::over);
    }

    private static boolean isFillet(Spot spot) {
        return spot.face().blend().filter(Blend::convex).isPresent();
    }
}
