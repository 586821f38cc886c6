package org.thinwall.kernel.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Cause;
import org.thinwall.trace.Check;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Term;
import org.thinwall.trace.Unit;

/**
 * Decisions that the kernel has taken, as {@code native/journal.h} writes them. The fields of a line are parted by
 * tabs. A decision is a line {@code rule ID}, then a line {@code term NAME VALUE RELATION LIMIT UNIT} for each of its
 * terms, and then a line {@code line X Y Z X Y Z ...} for each polyline that it draws.
 */
public record Journal(String text) {
    public boolean isEmpty() {
        return text.isEmpty();
    }

    /**
     * Puts the decisions into a trace, as decisions on some subjects.
     *
     * @param rules all the rules that the kernel may have asked
     */
    public List<Cause> replay(Recorder trace, Collection<Subject> subjects, List<Rule> rules) {
        List<Check> checks = new ArrayList<>();
        for (String line : text.lines().toList()) {
            String[] fields = line.split("\t", -1);
            switch (fields[0]) {
                case "rule" -> checks.add(trace.check(ruleWith(fields[1], rules), subjects));
                case "term" -> addTerm(checks.get(checks.size() - 1), fields);
                case "line" -> checks.get(checks.size() - 1).drawing(polyline(fields));
                default -> throw new IllegalStateException("The kernel's journal has the line " + line);
            }
        }
        List<Cause> causes = new ArrayList<>();
        for (Check check : checks) {
            causes.add(check.decide());
        }
        return causes;
    }

    private static Rule ruleWith(String id, List<Rule> rules) {
        return rules.stream()
                .filter(rule -> rule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The kernel's rule " + id + " is not declared"));
    }

    private static void addTerm(Check check, String[] fields) {
        String name = fields[1];
        double value = Double.parseDouble(fields[2]);
        Limit limit = Limit.of(Double.parseDouble(fields[4]), Unit.valueOf(fields[5]));
        switch (Term.Relation.valueOf(fields[3])) {
            case NONE -> check.measured(name, value, limit.unit());
            case EQUAL -> check.is(name, value == limit.value());
            case BELOW -> check.below(name, value, limit);
            case AT_MOST -> check.atMost(name, value, limit);
            case ABOVE -> check.above(name, value, limit);
            case AT_LEAST -> check.atLeast(name, value, limit);
        }
    }

    private static Figure polyline(String[] fields) {
        double[] coordinates =
                Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
        List<Vec3> points = new ArrayList<>();
        for (int at = 0; at < coordinates.length; at += 3) {
            points.add(Vec3.at(coordinates, at));
        }
        return Figure.line(points);
    }
}
