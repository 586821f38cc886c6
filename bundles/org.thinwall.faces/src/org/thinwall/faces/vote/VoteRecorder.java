package org.thinwall.faces.vote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Records the outcome of a vote in the trace, with the evidence for and against it. */
public final class VoteRecorder {
    private static final Rule RUNNER_UP_WINS = Rule.ours(
            "faces.vote.runner-up", "The second-best answer would need a greater share of the vote than the best.");

    /** How many statements are shown for a decision, and how many against it. */
    private static final int MAX_SHOWN_STATEMENTS = 4;

    /** A statement that brings fewer points is not shown. */
    private static final double MIN_SHOWN_POINTS = 0.15;
    /** A face with less than this fraction of a relation is not named in the decision. */
    private static final double MIN_WITNESS_FRACTION = 0.2;

    private final Recorder trace;
    private final Ballot ballot;
    private final Vote vote;
    /** The index of each statement's topic. */
    private final int[] kinds;

    private final List<String> pros;
    private final List<String> cons;

    public VoteRecorder(Recorder trace, Ballot ballot, Vote vote) {
        this.trace = trace;
        this.ballot = ballot;
        this.vote = vote;
        List<String> statements = ballot.statements();
        kinds = IntStream.range(0, statements.size())
                .map(row -> indexOf(ballot.kindOf(row)))
                .toArray();
        pros = statements.stream().map("points for: "::concat).toList();
        cons = statements.stream().map("points against: "::concat).toList();
    }

    public static List<Rule> rules() {
        return Stream.concat(Stream.of(EvidenceKind.values()).map(EvidenceKind::rule), Stream.of(RUNNER_UP_WINS))
                .toList();
    }

    /** The check that a face's best answer beats its second best, under the rule of the evidence that did most. */
    public Check ofWinner(FaceNode face) {
        int index = face.id() - 1;
        int winner = vote.best(index);
        int rival = vote.runnerUp(index);
        double[] lead = vote.lead(index, winner, rival);
        double[] byKind = new double[EvidenceKind.values().length];
        EvidenceKind deciding = EvidenceKind.SHAPE;
        for (int row = 0; row < lead.length; row++) {
            byKind[kinds[row]] += lead[row];
        }
        for (EvidenceKind kind : EvidenceKind.values()) {
            deciding = byKind[indexOf(kind)] > byKind[indexOf(deciding)] ? kind : deciding;
        }
        Check check = trace.check(deciding.rule(), face)
                .via(witnesses(index, deciding))
                .atLeast(against(winner, rival), vote.probabilities(index)[winner], probabilityOf(index, rival));
        return withEvidence(check, lead);
    }

    /** The check, which fails, that a face's second-best answer beats its best. */
    public Check ofRunnerUp(FaceNode face) {
        int index = face.id() - 1;
        int winner = vote.best(index);
        int rival = vote.runnerUp(index);
        Check check = trace.check(RUNNER_UP_WINS, face)
                .above(against(rival, winner), vote.probabilities(index)[rival], probabilityOf(index, winner));
        return withEvidence(check, vote.lead(index, rival, winner));
    }

    @SuppressWarnings("EnumOrdinal") // It indexes an array that lives for one call.
    private static int indexOf(EvidenceKind kind) {
        return kind.ordinal();
    }

    private Limit probabilityOf(int face, int answer) {
        return Limit.of(vote.probabilities(face)[answer], Unit.RATIO);
    }

    private String against(int answer, int rival) {
        return "vote for " + ballot.answers().get(answer) + ", against that for "
                + ballot.answers().get(rival);
    }

    private List<Subject> witnesses(int face, EvidenceKind kind) {
        List<Subject> witnesses = new ArrayList<>();
        for (Ballot.Tie tie : ballot.ties(face)) {
            Subject other = Subject.face(tie.other() + 1);
            if (ballot.relations().get(tie.relation()).kind() == kind
                    && tie.fraction() >= MIN_WITNESS_FRACTION
                    && !witnesses.contains(other)) {
                witnesses.add(other);
            }
        }
        return witnesses;
    }

    private Check withEvidence(Check check, double[] lead) {
        List<Integer> rows = new ArrayList<>();
        for (int row = 0; row < lead.length; row++) {
            if (Math.abs(lead[row]) >= MIN_SHOWN_POINTS) {
                rows.add(row);
            }
        }
        rows.sort(Comparator.comparingDouble(row -> -lead[row]));
        for (int i = 0; i < Math.min(MAX_SHOWN_STATEMENTS, rows.size()) && lead[rows.get(i)] > 0; i++) {
            check.measured(pros.get(rows.get(i)), lead[rows.get(i)], Unit.RATIO);
        }
        for (int i = rows.size() - 1;
                i >= Math.max(0, rows.size() - MAX_SHOWN_STATEMENTS) && lead[rows.get(i)] < 0;
                i--) {
            check.measured(cons.get(rows.get(i)), -lead[rows.get(i)], Unit.RATIO);
        }
        return check;
    }
}
