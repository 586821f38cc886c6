package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thinwall.geometry.Merger;
import org.thinwall.ribs.web.Form;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;

/** Gathers the zones of all webs into transition regions (Lai et al., 4.3.3). */
final class Junctions {
    private static final Rule IS_JUNCTION = Rule.of(
            "ribs.boundary.transition",
            Paper.LAI.section("4.3.3"),
            "Where two or more segments end at one place, their link edges bound a transition region: a junction.");

    private final Site site;

    Junctions(Site site) {
        this.site = site;
    }

    List<Junction> find(Map<Web, List<Zone>> zonesOf, List<Segment> segments, List<Piece> scraps) {
        Map<Zone, List<Arm>> armsAt = arms(segments);
        List<Junction> junctions = new ArrayList<>();
        for (List<Zone> zones : meetings(zonesOf, scraps)) {
            List<Arm> arms = zones.stream()
                    .flatMap(zone -> armsAt.getOrDefault(zone, List.of()).stream())
                    .toList();
            List<Contact> contacts =
                    zones.stream().flatMap(zone -> zone.contacts().stream()).toList();
            if (arms.size() < 2) {
                site.trace()
                        .check(
                                IS_JUNCTION,
                                contacts.stream()
                                        .map(contact -> contact.root().face())
                                        .distinct()
                                        .toList())
                        .atLeast("segments that end there", arms.size(), Limit.count(2))
                        .passes();
            } else {
                List<Piece> taken = scraps.stream()
                        .filter(scrap -> !Collections.disjoint(scrap.zones(), zones))
                        .toList();
                junctions.add(recorded(new Junction(junctions.size() + 1, arms, taken, contacts)));
            }
        }
        return junctions;
    }

    private Junction recorded(Junction junction) {
        Cause cause = site.trace()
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
                            junction.scraps().stream().flatMap(scrap -> scrap.endFaces().stream()))
                    .filter(face -> !site.forms().has(face))
                    .forEach(face -> site.forms().assign(face, Form.JUNCTION, cause));
        }
        return junction;
    }

    /** A segment ends at a zone once on each side of it, in the longest of its runs there. */
    private static Map<Zone, List<Arm>> arms(List<Segment> segments) {
        Map<Zone, List<Arm>> armsAt = new HashMap<>();
        for (Segment segment : segments) {
            segment.runs()
                    .sorted(Comparator.comparingDouble(run -> -run.length()))
                    .filter(run -> !run.free() && run.inward().length() > 0)
                    .forEach(run -> run.zone().ifPresent(zone -> {
                        List<Arm> arms = armsAt.computeIfAbsent(zone, unused -> new ArrayList<>());
                        if (arms.stream()
                                .noneMatch(arm -> arm.segment().equals(segment)
                                        && arm.end()
                                                        .inward()
                                                        .normalize()
                                                        .dot(run.inward().normalize())
                                                > -0.9)) {
                            arms.add(new Arm(segment, run));
                        }
                    }));
        }
        return armsAt;
    }

    /** Zones are one if they share a contact, or if only a scrap lies between them. */
    private static List<List<Zone>> meetings(Map<Web, List<Zone>> zonesOf, List<Piece> scraps) {
        List<Zone> zones = zonesOf.values().stream().flatMap(List::stream).toList();
        Merger<Zone> merger = new Merger<>(zones);
        Map<Subject, Zone> firstAt = new HashMap<>();
        for (Zone zone : zones) {
            zone.contacts()
                    .forEach(contact -> merger.join(firstAt.computeIfAbsent(contact.seam(), seam -> zone), zone));
        }
        scraps.forEach(scrap ->
                scrap.zones().forEach(zone -> merger.join(scrap.zones().get(0), zone)));
        return merger.sets();
    }
}
