package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.ribs.plate.ProtrusionClass;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Gathers the zones of all plates into transition regions (Lai et al., 4.3.3). */
final class RibJunctionFinder {
    private static final Rule IS_JUNCTION = Rule.of(
            "ribs.boundary.transition",
            Paper.LAI.section("4.3.3"),
            "Where two or more segments end at one place, their link edges bound a transition region: a junction.");

    /** Two ends of one segment are on opposite sides of a zone if the cosine between them is at most this. */
    private static final double MAX_OPPOSITE_COSINE = -0.9;

    private final RibContext context;

    RibJunctionFinder(RibContext context) {
        this.context = context;
    }

    List<Junction> find(
            Map<RibPlate, List<TransitionZone>> zonesByPlate, List<Segment> segments, List<PlatePiece> shortPieces) {
        Map<TransitionZone, List<JunctionArm>> armsAt = arms(segments);
        List<Junction> junctions = new ArrayList<>();
        for (List<TransitionZone> zones : groupZones(zonesByPlate, shortPieces)) {
            List<JunctionArm> arms = zones.stream()
                    .flatMap(zone -> armsAt.getOrDefault(zone, List.of()).stream())
                    .toList();
            List<RibContact> contacts =
                    zones.stream().flatMap(zone -> zone.contacts().stream()).toList();
            if (arms.size() < 2) {
                context.trace()
                        .check(
                                IS_JUNCTION,
                                contacts.stream()
                                        .map(contact -> contact.root().face())
                                        .distinct()
                                        .toList())
                        .atLeast("segments that end there", arms.size(), Limit.count(2))
                        .passes();
            } else {
                List<PlatePiece> taken = shortPieces.stream()
                        .filter(shortPiece -> !Collections.disjoint(shortPiece.zones(), zones))
                        .toList();
                junctions.add(recorded(new Junction(junctions.size() + 1, arms, taken, contacts)));
            }
        }
        return junctions;
    }

    private Junction recorded(Junction junction) {
        Cause cause = context.trace()
                .check(
                        IS_JUNCTION,
                        Stream.concat(Stream.of(junction), junction.fillets().stream())
                                .toList())
                .via(junction.segments())
                .drawing(junction.outline())
                .atLeast("segments that end there", junction.arms().size(), Limit.count(2))
                .decide();
        if (cause.passed()) {
            Stream.concat(
                            junction.fillets().stream(),
                            junction.shortPieces().stream().flatMap(shortPiece -> shortPiece.endFaces().stream()))
                    .filter(face -> !context.classes().has(face))
                    .forEach(face -> context.classes().assign(face, ProtrusionClass.JUNCTION, cause));
        }
        return junction;
    }

    /** The arms at each zone. A segment has at most one on each side of a zone: the longest of its stretches there. */
    private static Map<TransitionZone, List<JunctionArm>> arms(List<Segment> segments) {
        Map<TransitionZone, List<JunctionArm>> armsAt = new HashMap<>();
        for (Segment segment : segments) {
            List<OutlineStretch> longestFirst = segment.stretches()
                    .sorted(Comparator.comparingDouble(stretch -> -stretch.length()))
                    .toList();
            for (OutlineStretch stretch : longestFirst) {
                if (!stretch.free()
                        && stretch.inward().length() > 0
                        && stretch.zone().isPresent()) {
                    List<JunctionArm> arms =
                            armsAt.computeIfAbsent(stretch.zone().get(), unused -> new ArrayList<>());
                    if (arms.stream()
                            .noneMatch(arm -> arm.segment().equals(segment) && areOnOneSide(arm.end(), stretch))) {
                        arms.add(new JunctionArm(segment, stretch));
                    }
                }
            }
        }
        return armsAt;
    }

    private static boolean areOnOneSide(OutlineStretch one, OutlineStretch other) {
        return one.inward().normalize().dot(other.inward().normalize()) > MAX_OPPOSITE_COSINE;
    }

    /** The zones of each junction: those that have a contact in common, or only a short piece between them. */
    private static List<List<TransitionZone>> groupZones(
            Map<RibPlate, List<TransitionZone>> zonesByPlate, List<PlatePiece> shortPieces) {
        List<TransitionZone> zones =
                zonesByPlate.values().stream().flatMap(List::stream).toList();
        Merger<TransitionZone> merger = new Merger<>(zones);
        Map<Subject, TransitionZone> firstAt = new HashMap<>();
        for (TransitionZone zone : zones) {
            zone.contacts().forEach(contact -> merger.join(firstAt.computeIfAbsent(contact.key(), key -> zone), zone));
        }
        shortPieces.forEach(shortPiece -> shortPiece
                .zones()
                .forEach(zone -> merger.join(shortPiece.zones().get(0), zone)));
        return merger.sets();
    }
}
