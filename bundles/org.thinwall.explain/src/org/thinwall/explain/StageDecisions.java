package org.thinwall.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

/** The decisions of one stage, searched by subject, by faces and by place. */
final class StageDecisions {
    /** A decision with the number of its event. */
    record Taken(int event, Event.Decision decision) {
        boolean names(Subject subject) {
            return decision.subjects().contains(subject) || decision.witnesses().contains(subject);
        }

        /** Both ends of each line that it draws. */
        List<Vec3> wires() {
            return decision.figures().stream()
                    .flatMap(figure -> figure.wires().stream())
                    .toList();
        }

        boolean isOnWholePart() {
            return decision.subjects().equals(List.of(Subject.PART))
                    && decision.figures().isEmpty();
        }
    }

    private final Part part;
    private final Map<Subject, List<Integer>> facesOfFinding = new HashMap<>();
    private final List<Taken> all = new ArrayList<>();

    StageDecisions(Part part, Trace trace, int step) {
        this.part = part;
        Parts.findings(part).forEach(finding -> facesOfFinding.putIfAbsent(Subjects.of(finding), finding.getFaces()));
        for (int number = step; number <= trace.last(step); number++) {
            if (trace.kind(number) == Event.Decision.class) {
                all.add(new Taken(number, (Event.Decision) trace.event(number)));
            }
        }
    }

    List<Taken> all() {
        return all;
    }

    /**
     * First the decisions that made a finding out of its faces, then the checks that it failed, and then the others.
     */
    List<Integer> on(Finding finding) {
        Subject subject = Subjects.of(finding);
        List<Taken> naming = all.stream().filter(taken -> taken.names(subject)).toList();
        int made = naming.isEmpty() ? Integer.MAX_VALUE : naming.get(0).event();
        Set<Subject> siblings = ((StageResult) finding.eContainer())
                .getFindings().stream().map(Subjects::of).collect(Collectors.toSet());
        List<Taken> making = onFaces(
                finding,
                taken -> taken.decision().passed()
                        && taken.event() < made
                        && Collections.disjoint(siblings, taken.decision().subjects()));
        List<Taken> failed = naming.stream()
                .filter(taken -> !taken.decision().passed()
                        && taken.decision().subjects().contains(subject))
                .toList();
        return onePerRule(Stream.of(making, failed, naming).flatMap(List::stream));
    }

    /** Those on the faces of a problem, the failed ones first. */
    List<Integer> onFacesOf(Finding problem) {
        return onePerRule(onFaces(problem, taken -> true).stream()
                .sorted(Comparator.comparing(taken -> taken.decision().passed())));
    }

    /**
     * Those whose lines come within a distance of a box's centre. The one whose drawing is most like the box is first.
     */
    List<Integer> near(Box place, double reach) {
        Map<Taken, Double> misfits = new LinkedHashMap<>();
        for (Taken taken : all) {
            List<Vec3> wires = taken.wires();
            if (distance(wires, place.centre()) <= reach) {
                Box drawn = Box.around(wires);
                misfits.put(
                        taken, drawn.min().distanceTo(place.min()) + drawn.max().distanceTo(place.max()));
            }
        }
        return onePerRule(
                misfits.entrySet().stream().sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey));
    }

    /** The one that draws nearest to a point, however far that is. */
    List<Integer> nearest(Vec3 point) {
        return all.stream()
                .filter(taken -> !taken.wires().isEmpty())
                .min(Comparator.comparingDouble(taken -> distance(taken.wires(), point)))
                .map(Taken::event)
                .stream()
                .toList();
    }

    /** The failed ones first. */
    List<Integer> onWholePart() {
        return onePerRule(all.stream()
                .filter(Taken::isOnWholePart)
                .sorted(Comparator.comparing(taken -> taken.decision().passed())));
    }

    /** What a decision draws or, if it draws nothing, the nodes of its subjects. */
    List<Vec3> footprint(Taken taken) {
        List<Vec3> wires = taken.wires();
        return wires.isEmpty() ? Subjects.points(part, taken.decision().subjects()) : wires;
    }

    /** Those on most nearly the same faces first. Of equally good ones, the latest. */
    private List<Taken> onFaces(Finding finding, Predicate<Taken> wanted) {
        Set<Integer> faces = Set.copyOf(finding.getFaces());
        Map<Integer, Double> overlaps = new HashMap<>();
        if (!faces.isEmpty()) {
            all.stream().filter(wanted).forEach(taken -> overlaps.put(taken.event(), overlap(faces, taken)));
        }
        double best = overlaps.values().stream().max(Double::compare).orElse(0.0);
        ToDoubleFunction<Taken> overlap = taken -> overlaps.getOrDefault(taken.event(), 0.0);
        return all.stream()
                .filter(taken -> overlap.applyAsDouble(taken) > best / 2)
                .sorted(Comparator.comparingDouble(overlap)
                        .thenComparingInt(Taken::event)
                        .reversed())
                .toList();
    }

    /** The faces that both have, as a share of those that either has. */
    private double overlap(Set<Integer> faces, Taken taken) {
        Set<Integer> own = new HashSet<>();
        for (Subject subject : taken.decision().subjects()) {
            own.addAll(
                    subject.kind().equals(Subject.FACE)
                            ? List.of(subject.id())
                            : facesOfFinding.getOrDefault(subject, List.of()));
        }
        long shared = own.stream().filter(faces::contains).count();
        return (double) shared / (own.size() + faces.size() - shared);
    }

    private static List<Integer> onePerRule(Stream<Taken> ordered) {
        Map<Rule, Integer> first = new LinkedHashMap<>();
        ordered.forEachOrdered(taken -> first.putIfAbsent(taken.decision().rule(), taken.event()));
        return List.copyOf(first.values());
    }

    private static double distance(List<Vec3> wires, Vec3 point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < wires.size(); i += 2) {
            Vec3 start = wires.get(i - 1);
            Vec3 along = wires.get(i).minus(start);
            double share = along.length() == 0 ? 0 : point.minus(start).dot(along) / along.dot(along);
            least = Math.min(
                    least,
                    start.plus(along.times(Math.max(0, Math.min(1, share)))).distanceTo(point));
        }
        return least;
    }
}
