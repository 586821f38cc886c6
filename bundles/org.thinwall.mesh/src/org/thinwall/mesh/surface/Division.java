package org.thinwall.mesh.surface;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.geometry.Merger;
import org.thinwall.kernel.Body;
import org.thinwall.kernel.Chart;
import org.thinwall.kernel.Side;

/** Decides how many elements lie along each edge, and where their nodes are. */
public final class Division {
    /** An element turns by at most this many radians. */
    private static final double MOST_TURN = 0.8;

    /** A link that changes more often than this is in a ring of links that passes each break on a little further. */
    private static final int MOST_CHANGES = 8;

    private final Body body;
    private final MeshSettings settings;
    private final Map<Chart, Double> fineness;
    private final List<Rail> rails;
    private final Map<Rail, List<Link>> linksAt = new HashMap<>();
    private final Map<Object, Link> links = new LinkedHashMap<>();
    private final Set<Rail> layered = new HashSet<>();

    /** Takes for some faces a factor by which they are meshed more finely. */
    public Division(Body body, MeshSettings settings, Map<Chart, Double> fineness) {
        this.body = body;
        this.settings = settings;
        this.fineness = new HashMap<>(fineness);
        rails = body.edges().stream().map(Rail::new).toList();
    }

    Body body() {
        return body;
    }

    /**
     * Has the opposite chains of some faces divided alike, and some rungs too. If the breaks do not settle, it changes
     * nothing and returns false.
     */
    public boolean link(List<Rectangle> rectangles, List<List<Side>> rungs) {
        Map<Object, Link> added = new LinkedHashMap<>();
        rectangles.forEach(rectangle -> IntStream.range(0, rectangle.isRing() ? 1 : 2)
                .filter(index -> !links.containsKey(rectangle.chains().get(index)))
                .forEach(index -> added.put(rectangle.chains().get(index), Link.across(rectangle, index, this::rail))));
        IntStream.range(1, rungs.size())
                .forEach(i -> added.put(
                        List.of(rungs.get(0), rungs.get(i)), Link.between(rungs.get(0), rungs.get(i), this::rail)));
        added.values()
                .forEach(link -> link.rails()
                        .forEach(rail -> linksAt.computeIfAbsent(rail, unused -> new ArrayList<>())
                                .add(link)));
        Map<Rail, List<Double>> before = new HashMap<>();
        if (settle(added.values(), before)) {
            links.putAll(added);
            return true;
        }
        before.forEach(Rail::restore);
        added.values()
                .forEach(link -> link.rails()
                        .forEach(rail ->
                                linksAt.getOrDefault(rail, new ArrayList<>()).remove(link)));
        return false;
    }

    /** Says that an edge runs through a wall. */
    public void layer(Side side) {
        layered.add(rail(side));
    }

    /** Carries the breaks across the links, and notes how each rail was before. */
    private boolean settle(Collection<Link> first, Map<Rail, List<Double>> before) {
        Set<Link> open = new LinkedHashSet<>(first);
        Map<Link, Integer> changes = new HashMap<>();
        while (!open.isEmpty()) {
            Link link = open.iterator().next();
            open.remove(link);
            link.rails().forEach(rail -> before.computeIfAbsent(rail, unused -> List.copyOf(rail.breaks())));
            if (link.balance()) {
                if (changes.merge(link, 1, Integer::sum) > MOST_CHANGES) {
                    return false;
                }
                link.rails().forEach(rail -> open.addAll(linksAt.getOrDefault(rail, List.of())));
            }
        }
        return true;
    }

    /** The elements that a curve of some length needs on a face, if it turns by some radians. */
    double count(Chart face, double length, double turn) {
        double factor = fineness.getOrDefault(face, 1.0);
        return Math.max(
                length / settings.size() * Math.sqrt(factor),
                factor * Math.max(turn / MOST_TURN, Math.sqrt(length * turn / (8 * settings.sag()))));
    }

    void refine(Chart face) {
        fineness.put(face, 2 * fineness.getOrDefault(face, 1.0));
    }

    /** Gives each span the count of the one that needs most among those linked with it. */
    void count() {
        for (Chart face : body.faces()) {
            face.sides().filter(side -> side.edge() > 0).map(this::rail).forEach(rail -> {
                for (int i = 0; i < rail.spans().size(); i++) {
                    double length = rail.breaks().get(i + 1) - rail.breaks().get(i);
                    double least = layered.contains(rail)
                            ? settings.layers() * length / rail.line().length()
                            : 0;
                    rail.spans().get(i).count = (int) Math.max(
                            rail.spans().get(i).count,
                            Math.ceil(Math.max(least, count(face, length, rail.turn(i))) - 0.2));
                }
            });
        }
        Merger<Rail.Span> alike = new Merger<>(
                rails.stream().flatMap(rail -> rail.spans().stream()).toList());
        links.values().forEach(link -> link.pair(alike::join));
        for (List<Rail.Span> spans : alike.sets()) {
            int most = spans.stream().mapToInt(span -> span.count).max().orElseThrow();
            spans.forEach(span -> span.count = most);
        }
    }

    Rail rail(Side side) {
        return rails.get(side.edge() - 1);
    }
}
