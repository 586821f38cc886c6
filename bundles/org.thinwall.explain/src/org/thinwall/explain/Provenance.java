package org.thinwall.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.render.MeshExhibit;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Reasons;

/**
 * Answers "why?" for any face, finding or mesh element of one part. It keeps what it has looked up: one thread only.
 */
public final class Provenance {
    /** The kinds of the findings that say what a stage could not do, or found wrong. */
    public static final List<String> PROBLEMS =
            List.of("failed-cut", "fault", "flaw", "left-out", "unswept", Parts.FREE_EDGES);

    /** The most findings of one decision whose own causes are followed. */
    private static final int FOLLOWED = 4;

    private final Part part;
    private final Trace trace;
    private final Reasons reasons;
    private final Map<StageResult, Optional<StageDecisions>> decisions = new HashMap<>();
    private final Map<List<Object>, Map<Integer, Integer>> failedChecks = new HashMap<>();
    private final Map<String, Optional<Mesh>> meshes = new HashMap<>();

    public Provenance(Part part, Trace trace) {
        this.part = part;
        this.trace = trace;
        reasons = new Reasons(trace);
    }

    /** Whether the part has such a face, edge, finding or element, or its trace speaks of it. */
    public boolean knows(Subject subject) {
        return !Subjects.points(part, List.of(subject)).isEmpty()
                || Subjects.finding(part, subject).isPresent()
                || element(subject).isPresent()
                || trace.about(subject).length > 0;
    }

    /** What a subject is, such as "fault 2: gap; a free edge stops short of the next face". */
    public String describe(Subject subject) {
        String details = Subjects.finding(part, subject)
                .map(finding -> Stream.concat(Stream.ofNullable(finding.getCategory()), finding.getRemarks().stream()))
                .orElseGet(() -> Stream.concat(
                        element(subject).map(MeshElement::describe).stream(),
                        trace.labels().results(subject, trace.size() - 1).stream()
                                .map(Label::name)))
                .collect(Collectors.joining("; "));
        return subject + (details.isEmpty() ? "" : ": " + details);
    }

    public Causes of(Subject subject) {
        return Subjects.finding(part, subject)
                .map(this::of)
                .or(() -> element(subject).map(this::of))
                .orElseGet(() -> named(subject).or(() -> lastDecisions(subject)));
    }

    /** Two stages may each have a finding of the same kind and number, and this tells them apart. */
    public Causes of(Finding finding) {
        StageResult stage = (StageResult) finding.eContainer();
        Causes own = named(Subjects.of(finding), stage)
                .or(() -> decisions(stage)
                        .map(taken -> inferred(finding, stage, taken))
                        .orElse(Causes.NONE));
        return own.first()
                .filter(check -> PROBLEMS.contains(finding.getKind()))
                .map(check -> own.and(new EarlierFailures(part, trace).before(check, finding)))
                .orElse(own);
    }

    /** The earlier events that one rests on: labels, rays and tests, and the causes of the findings that it names. */
    public List<Integer> behind(int event) {
        Set<Integer> earlier = new LinkedHashSet<>(reasons.behind(event));
        int asked = reasons.decisionOf(event);
        if (trace.event(asked) instanceof Event.Decision decision) {
            Stream.concat(
                            decision.subjects().stream().limit(FOLLOWED),
                            decision.witnesses().stream().limit(FOLLOWED))
                    .flatMap(subject -> Subjects.finding(part, subject).stream())
                    .flatMap(finding -> of(finding).first().stream())
                    .filter(cause -> cause < asked)
                    .forEach(earlier::add);
        }
        return List.copyOf(earlier);
    }

    /** Every event on a subject, and those behind it, in the order of the run. */
    public List<Integer> history(Subject subject) {
        return Stream.concat(IntStream.of(trace.about(subject)).boxed(), of(subject).events().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private Causes named(Subject subject) {
        return Causes.of(
                Causes.Basis.NAMED,
                Stream.concat(trace.causes(subject).stream(), reasons.results(subject, trace.size() - 1).stream())
                        .toList());
    }

    private Causes named(Subject subject, StageResult stage) {
        StageSteps steps = new StageSteps(part, trace);
        return Causes.of(
                Causes.Basis.NAMED,
                named(subject).events().stream()
                        .filter(event -> steps.stageOf(event).equals(Optional.of(stage)))
                        .toList());
    }

    private Causes lastDecisions(Subject subject) {
        return Causes.of(
                Causes.Basis.SAME_SUBJECT,
                IntStream.of(trace.about(subject))
                        .filter(event -> trace.kind(event) == Event.Decision.class)
                        .boxed()
                        .sorted(Comparator.reverseOrder())
                        .limit(FOLLOWED)
                        .toList());
    }

    private Causes inferred(Finding finding, StageResult stage, StageDecisions taken) {
        return failedCheck(finding, stage, taken)
                .or(() -> Causes.of(Causes.Basis.SAME_SUBJECT, taken.on(finding)))
                .or(() -> atPlace(finding, taken))
                .or(() -> Causes.of(Causes.Basis.WHOLE_PART, taken.onWholePart()))
                .or(() -> Causes.of(
                        Causes.Basis.SAME_PLACE,
                        Optional.ofNullable(finding.getCentroid())
                                .map(taken::nearest)
                                .orElse(List.of())));
    }

    private Causes failedCheck(Finding finding, StageResult stage, StageDecisions taken) {
        if (!PROBLEMS.contains(finding.getKind())) {
            return Causes.NONE;
        }
        if (!finding.getFaces().isEmpty()) {
            return Causes.of(Causes.Basis.SAME_SUBJECT, taken.onFacesOf(finding));
        }
        Map<Integer, Integer> checks = failedChecks.computeIfAbsent(
                List.of(stage, finding.getKind()),
                unused -> new FailedChecks(part, stage, taken).match(finding.getKind()));
        return Causes.of(
                Causes.Basis.SAME_PLACE,
                Stream.ofNullable(checks.get(finding.getId())).toList());
    }

    private Causes atPlace(Finding finding, StageDecisions taken) {
        List<Vec3> points = new ArrayList<>(Subjects.points(part, List.of(Subjects.of(finding))));
        if (finding.getCentroid() == null) {
            return Causes.NONE;
        }
        points.add(finding.getCentroid());
        Box box = Box.around(points);
        double wall = 2 * part.getSolid().getVolume() / part.getSolid().getArea();
        return Causes.of(Causes.Basis.SAME_PLACE, taken.near(box, wall + box.diagonal() / 2));
    }

    private Causes of(MeshElement element) {
        Box box = element.box();
        Optional<StageDecisions> taken = decisions(element.mesh().stored());
        Causes own = Causes.of(
                        Causes.Basis.SAME_PLACE,
                        taken.map(all -> all.near(box, box.diagonal() / 2)).orElse(List.of()))
                .or(() -> Causes.of(
                        Causes.Basis.WHOLE_PART,
                        taken.map(StageDecisions::onWholePart).orElse(List.of())));
        return own.and(of(element.group()).first().stream().toList());
    }

    /** The kind {@code element} stands for those of the shell mesh too, where the part has no solid mesh. */
    private Optional<MeshElement> element(Subject subject) {
        return Optional.of(subject)
                .filter(MeshElement::isNamedBy)
                .flatMap(named -> (named.kind().equals(MeshExhibit.ELEMENT) ? mesh("mesh") : Optional.<Mesh>empty())
                        .or(() -> mesh("shell-mesh")))
                .flatMap(mesh -> MeshElement.of(mesh, subject.id()));
    }

    private Optional<Mesh> mesh(String stage) {
        return meshes.computeIfAbsent(stage, unused -> Mesh.of(part, stage));
    }

    private Optional<StageDecisions> decisions(StageResult stage) {
        return decisions.computeIfAbsent(
                stage,
                unused -> new StageSteps(part, trace).stepOf(stage).map(step -> new StageDecisions(part, trace, step)));
    }
}
