package org.thinwall.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.StageResult;
import org.thinwall.render.Subjects;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Trace;

/**
 * Finds the failed check behind each problem of a stage that names no causes. A stage numbers the problems of a kind
 * as its checks fail, so the two lists are walked side by side.
 */
final class FailedChecks {
    /** Outlines are stored as floats. This share of the part's size covers their rounding. */
    private static final double ROUNDING = 1e-4;

    private final StageDecisions decisions;
    private final StageResult stage;
    private final List<StageDecisions.Taken> failed;
    private final double tolerance;

    /** The first event on one of the stage's own findings. What fails earlier is the stage choosing its way. */
    private final int checksBegin;

    FailedChecks(Part part, StageResult stage, StageDecisions decisions) {
        this.decisions = decisions;
        this.stage = stage;
        failed = decisions.all().stream()
                .filter(taken -> !taken.decision().passed())
                .toList();
        tolerance = ROUNDING * Math.sqrt(part.getSolid().getArea());
        Set<Subject> own = stage.getFindings().stream().map(Subjects::of).collect(Collectors.toSet());
        checksBegin = decisions.all().stream()
                .filter(taken -> taken.decision().subjects().stream().anyMatch(own::contains))
                .mapToInt(StageDecisions.Taken::event)
                .findFirst()
                .orElse(Trace.ROOT);
    }

    /** The event of the check behind each problem of one kind, by the problem's number. */
    Map<Integer, Integer> match(String kind) {
        Map<Integer, Integer> checks = new HashMap<>();
        int from = 0;
        String lastCategory = "";
        for (Finding problem : stage.getFindings()) {
            if (kind.equals(problem.getKind())) {
                // One check may draw several problems of the same category.
                boolean shared =
                        from > 0 && lastCategory.equals(problem.getCategory()) && draws(failed.get(from - 1), problem);
                int found = shared ? from - 1 : next(problem, from);
                if (found >= 0) {
                    checks.put(problem.getId(), failed.get(found).event());
                    from = found + 1;
                }
                lastCategory = Objects.toString(problem.getCategory(), "");
            }
        }
        return checks;
    }

    /** The index of the first check from an index on that fits a problem; -1 if none does. */
    private int next(Finding problem, int from) {
        List<Predicate<StageDecisions.Taken>> fits = List.of(
                taken -> taken.event() >= checksBegin && holds(decisions.footprint(taken), outline(problem)),
                taken -> draws(taken, problem),
                taken -> taken.event() >= checksBegin && (taken.isOnWholePart() || surrounds(taken, problem)));
        for (Predicate<StageDecisions.Taken> fit : fits) {
            for (int i = from; i < failed.size(); i++) {
                if (fit.test(failed.get(i))) {
                    return i;
                }
            }
        }
        return -1;
    }

    private boolean draws(StageDecisions.Taken taken, Finding problem) {
        return holds(taken.wires(), outline(problem));
    }

    private boolean surrounds(StageDecisions.Taken taken, Finding problem) {
        Vec3 place = problem.getCentroid();
        List<Vec3> footprint = decisions.footprint(taken);
        return place != null && !footprint.isEmpty() && Box.around(footprint).isNear(new Box(place, place), tolerance);
    }

    private boolean holds(List<Vec3> points, List<Vec3> outline) {
        return !outline.isEmpty()
                && outline.stream()
                        .allMatch(corner -> points.stream().anyMatch(point -> point.distanceTo(corner) <= tolerance));
    }

    /** The starts of the problem's lines. A dot only marks its place, and is left out. */
    private static List<Vec3> outline(Finding problem) {
        List<Vec3> ends = problem.getWires() == null ? List.of() : Vec3.all(problem.getWires());
        return IntStream.range(0, ends.size() / 2)
                .filter(line -> !ends.get(2 * line).equals(ends.get(2 * line + 1)))
                .mapToObj(line -> ends.get(2 * line))
                .toList();
    }
}
