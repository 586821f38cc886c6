package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.Findings;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Turns what the checks find into decisions, findings and the status of the mesh. */
final class Flaws {
    /**
     * Where a flaw is.
     *
     * @param rank the lowest is the worst of its kind
     */
    record Place(int element, Vec3 point, double rank) {}

    /** A kind of flaw: the rule that forbids it, its name for one and for many, and what it makes of the mesh. */
    record Kind(Rule rule, String one, String many, Status status) {}

    private static final String FLAW = "flaw";
    /** So many places of one kind become findings. */
    private static final int MAX_PLACES = 10;

    private final MeshResult result;
    private final Elements elements;
    private final Recorder trace;
    private final List<String> failures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int findings;

    Flaws(MeshResult result, Elements elements, Recorder trace) {
        this.result = result;
        this.elements = elements;
        this.trace = trace;
    }

    Place at(int element, double rank) {
        return new Place(element, elements.centre(element), rank);
    }

    /** Asks that there be no flaw of a kind. */
    void forbid(Kind kind, List<Place> places) {
        report(kind, places, ask(kind.rule()).atMost(kind.many(), places.size(), Limit.count(0)));
    }

    Check ask(Rule rule) {
        return trace.check(rule, Subject.PART);
    }

    /** Answers a check and, unless it passes, reports the count and the worst places. */
    void report(Kind kind, List<Place> places, Check check) {
        if (check.holdsSoFar()) {
            check.passes();
            return;
        }
        List<Place> worst = places.stream()
                .sorted(Comparator.comparingDouble(Place::rank))
                .limit(MAX_PLACES)
                .toList();
        String count = places.size() + " " + (places.size() == 1 ? kind.one() : kind.many());
        worst.forEach(place -> check.drawing(elements.outline(place.element())));
        Cause cause = check.decide();
        for (Place place : worst) {
            Subject subject = new Subject(FLAW, ++findings);
            trace.attribute(subject, cause);
            Finding finding = Findings.add(result, subject, List.of());
            finding.setCategory(kind.one());
            finding.setCentroid(place.point());
            finding.getRemarks().add("at " + name(place) + "; the mesh has " + count);
            Findings.measure(finding, "count", places.size(), Unit.COUNT);
            Findings.outline(finding, elements.outline(place.element()));
        }
        add(kind.status(), count + (places.size() == 1 ? " at " : ", such as at ") + name(worst.get(0)));
    }

    /** Reports a flaw of the whole mesh. */
    void add(Status status, String reason) {
        (status == Status.FAILED ? failures : warnings).add(reason);
    }

    /** Worsens the status that the mesher gave, and keeps its reason. */
    void conclude() {
        if (failures.isEmpty() && warnings.isEmpty()) {
            return;
        }
        boolean failed = !failures.isEmpty() || result.getStatus() == Status.FAILED;
        result.setStatus(failed ? Status.FAILED : Status.PARTIAL);
        List<String> reasons = new ArrayList<>(failures);
        Stream.ofNullable(result.getReason()).forEach(reasons::add);
        reasons.addAll(warnings);
        result.setReason(String.join("; ", reasons));
    }

    /** With the number that the element has in every file. */
    private static String name(Place place) {
        return "element " + (place.element() + 1);
    }
}
