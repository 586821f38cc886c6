package org.thinwall.debugger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Polyline;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Event;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.workbench.Run;

/**
 * Both outlines of a face pair in the chart of side 1, as they stand at one of its events.
 *
 * @param lines what that event looks at, such as the way that a point moves
 * @param tolerance how far that point may move; 0 if the event is no merge
 */
record Plan(
        List<List<Vec3>> first,
        List<List<Vec3>> second,
        List<List<Vec3>> result,
        List<List<Vec3>> lines,
        double tolerance) {
    static final Plan EMPTY = new Plan(List.of(), List.of(), List.of(), List.of(), 0);

    /** The events that draw in the plan of the pair that some subjects stand for: the pair itself, or its two faces. */
    static List<Integer> events(Run run, List<Subject> subjects) {
        List<Subject> sides = Subjects.faces(run.part(), subjects).stream()
                .map(face -> Subject.face(face.getId()))
                .toList();
        if (sides.size() != 2) {
            return List.of();
        }
        Stream<Subject> pairs = Parts.findings(run.part())
                .filter(finding -> finding.getKind().equals("pair")
                        && sides.stream().allMatch(side -> finding.getFaces().contains(side.id())))
                .map(Subjects::of);
        return Stream.concat(Stream.of(sides.get(0)), pairs)
                .flatMapToInt(subject -> IntStream.of(run.trace().about(subject)))
                .sorted()
                .distinct()
                .filter(number -> run.trace().event(number) instanceof Event.Decision decision
                        && draws(decision)
                        && (decision.subjects().size() == 1
                                || decision.subjects().containsAll(sides)))
                .boxed()
                .toList();
    }

    static boolean draws(Event event) {
        return event instanceof Event.Decision decision
                && decision.figures().stream().anyMatch(figure -> figure.kind().isPlan());
    }

    /** The plan after one more event. */
    Plan after(Event.Decision decision) {
        List<List<Vec3>> drawn = figures(decision, Figure.Kind.PLAN_LINE, List.of());
        Optional<Term> distance = decision.terms().stream()
                .filter(term -> term.name().equals("distance"))
                .findFirst();
        return new Plan(
                figures(decision, Figure.Kind.PLAN_FIRST, first),
                distance.isPresent() && decision.passed()
                        ? moved(drawn.get(0).get(0), drawn.get(0).get(1))
                        : figures(decision, Figure.Kind.PLAN_SECOND, second),
                figures(decision, Figure.Kind.PLAN_RESULT, result),
                drawn,
                distance.map(term -> term.limit().value()).orElse(0.0));
    }

    /** The corners of side 2 and of the result, or of all that there is. */
    List<Vec3> extent() {
        return Stream.of(second.isEmpty() ? first : second, result, lines)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
    }

    /** Side 2 with a corner moved, or with a line bent if it has no corner there. */
    private List<List<Vec3>> moved(Vec3 from, Vec3 to) {
        Optional<List<Vec3>> nearest = second.stream().min(Comparator.comparingDouble(ring -> distance(ring, from)));
        return second.stream()
                .map(ring -> nearest.filter(ring::equals).isPresent() ? moved(ring, from, to) : ring)
                .toList();
    }

    private static List<Vec3> moved(List<Vec3> ring, Vec3 from, Vec3 to) {
        List<Vec3> corners = new ArrayList<>(ring);
        if (!Collections.replaceAll(corners, from, to)) {
            IntStream.range(1, ring.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> distance(ring.subList(i - 1, i + 1), from)))
                    .ifPresent(i -> corners.add(i, to));
        }
        return corners;
    }

    private static double distance(List<Vec3> corners, Vec3 point) {
        Polyline line = new Polyline(corners);
        return line.at(line.nearest(point)).distanceTo(point);
    }

    private static List<List<Vec3>> figures(Event.Decision decision, Figure.Kind kind, List<List<Vec3>> otherwise) {
        List<List<Vec3>> found = decision.figures().stream()
                .filter(figure -> figure.kind() == kind)
                .map(Figure::points)
                .toList();
        return found.isEmpty() ? otherwise : found;
    }
}
