package org.thinwall.ribs.decomposition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.SideEdge;
import org.thinwall.ribs.web.Site;
import org.thinwall.ribs.web.Spot;
import org.thinwall.ribs.web.Strip;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Paper;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Finds where the loops of ribs meet each other (Lai et al., 4.3.1). */
final class Crossings {
    private static final Rule HAS_LOOPS = Rule.of(
            "ribs.loop.segment",
            Paper.LAI.section("4.3.1"),
            "Each edge pair, with the link edges that join its ends, forms a loop on the shell face of a rib.");
    private static final Rule MEETS_RIB = Rule.of(
            "ribs.loop.transition",
            Paper.LAI.section("4.3.1"),
            "A transition region begins where an end face of one rib meets an end face of another. A fillet "
                    + "between the two belongs to that region.");

    /** A rib that crosses at a slant covers at most this many of its thicknesses. */
    private static final double SLANT = 3;

    private final Site site;
    private final List<Web> webs;
    private final Map<FaceNode, List<Web>> websOf;

    Crossings(Site site, List<Web> webs) {
        this.site = site;
        this.webs = webs;
        websOf = Web.bySide(webs);
    }

    Map<Web, List<Zone>> find() {
        Map<Web, List<Zone>> zones = new LinkedHashMap<>();
        for (Web web : webs) {
            site.trace()
                    .note(
                            HAS_LOOPS,
                            web.strips().stream().map(Strip::shell).distinct().toList())
                    .drawing(web.strips().stream().map(Strip::loop).toList())
                    .measured("loops", web.strips().size(), Unit.COUNT)
                    .record();
            zones.put(web, zones(web));
        }
        return zones;
    }

    private List<Zone> zones(Web web) {
        List<Contact> contacts = contacts(web);
        Merger<Contact> merger = new Merger<>(contacts);
        for (int i = 0; i < contacts.size(); i++) {
            for (Contact earlier : contacts.subList(0, i)) {
                if (belongTogether(web, earlier, contacts.get(i))) {
                    merger.join(earlier, contacts.get(i));
                }
            }
        }
        List<List<Contact>> meetings = merger.sets();
        meetings.forEach(this::record);
        return meetings.stream()
                .map(set -> new Zone(web, set, overTops(web, set)))
                .toList();
    }

    private void record(List<Contact> meeting) {
        site.trace()
                .note(
                        MEETS_RIB,
                        meeting.stream()
                                .map(one -> one.root().face())
                                .distinct()
                                .toList())
                .via(meeting.stream().map(one -> one.foot().face()).distinct().toList())
                .drawing(meeting.stream()
                        .map(one -> Figure.line(one.border().rail().line().points()))
                        .toList())
                .measured("edges at which they meet", meeting.size(), Unit.COUNT)
                .record();
    }

    /** The edges along which the web goes on from some contacts, over the top of a lower rib. */
    private List<SideEdge> overTops(Web web, List<Contact> contacts) {
        return web.roots().stream()
                .filter(root -> contacts.stream()
                        .anyMatch(contact ->
                                root.rail().box().isNear(contact.border().rail().box(), 1e-3)
                                        && root.arc().length() <= SLANT * thicknessMet(contact)
                                        && websOf.getOrDefault(contact.foot().face(), List.of()).stream()
                                                .flatMap(other -> other.strips().stream())
                                                .anyMatch(strip -> strip.shell()
                                                        .equals(root.arc().neighbour()))))
                .toList();
    }

    /** A side may be longer than its web, so only the contacts at or near the outline count. */
    private List<Contact> contacts(Web web) {
        Set<FaceNode> own = web.sides();
        List<Contact> contacts = new ArrayList<>();
        for (SideEdge border : web.roots()) {
            Spot root = border.rail().middle();
            Contact contact = new Contact(border, root, site.rails().foot(root));
            double reach = SLANT * web.thickness() + contact.filletWidth();
            if (websOf.containsKey(contact.foot().face())
                    && !own.contains(contact.foot().face())
                    && contact.chord().length() > border.line().getLength() / 2
                    && web.outline().stream()
                            .anyMatch(area ->
                                    Polygons.contains(area, border.line().getCoordinateN(0))
                                            || area.isWithinDistance(border.line(), reach))) {
                contacts.add(contact);
            }
        }
        return contacts;
    }

    private boolean belongTogether(Web web, Contact first, Contact second) {
        double fillets = first.filletWidth() + second.filletWidth();
        double reach = fillets + SLANT * Math.max(web.thickness(), thicknessMet(first));
        if (first.border()
                                .line()
                                .getEnvelopeInternal()
                                .distance(second.border().line().getEnvelopeInternal())
                        > reach
                || !first.border().line().isWithinDistance(second.border().line(), reach)) {
            return false;
        }
        double gap = first.border().line().distance(second.border().line());
        if (first.root().inward().dot(second.root().inward()) > 0) {
            // One end of the web, seen from its two sides.
            return gap <= fillets + web.thickness() * (1 + slant(first));
        }
        Vec3 between = second.root().point().minus(first.root().point());
        return between.dot(first.root().inward()) < 0
                && areOneRib(first.foot().face(), second.foot().face());
    }

    /** The tangent of the angle by which a rib is out of square with the web. */
    private static double slant(Contact contact) {
        double angle = contact.foot().normal().angleToLine(contact.root().normal());
        return Math.min(SLANT, 1 / Math.tan(Math.toRadians(angle)));
    }

    private double thicknessMet(Contact contact) {
        return websOf.getOrDefault(contact.foot().face(), List.of()).get(0).thickness();
    }

    private boolean areOneRib(FaceNode side, FaceNode other) {
        return websOf.getOrDefault(side, List.of()).stream()
                .anyMatch(web -> web.side(web.side(false).contains(side)).contains(other));
    }
}
