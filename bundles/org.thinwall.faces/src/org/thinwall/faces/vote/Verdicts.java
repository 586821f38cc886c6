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

/** Puts the outcome of a vote to the trace, with the evidence for and against it. */
public final class Verdicts {
    private static final Rule RUNNER_UP_WINS = Rule.ours(
            "faces.vote.runner-up", "The second-best answer would need a greater share of the vote than the best.");

    /** The most statements that are shown on each side of a decision, and the fewest points that one must bring. */
    private static final int SHOWN = 4;

    private static final double LEAST_POINTS = 0.15;
    /** A neighbour with less than this share in a relation is not named as a witness. */
    private static final double LEAST_SHARE = 0.2;

    private final Recorder trace;
    private final Ballot ballot;
    private final Vote vote;
    /** The index of each statement's topic. */
    private final int[] topics;

    private final List<String> pros;
    private final List<String> cons;

    public Verdicts(Recorder trace, Ballot ballot, Vote vote) {
        this.trace = trace;
        this.ballot = ballot;
        this.vote = vote;
        List<String> statements = ballot.statements();
        topics = IntStream.range(0, statements.size())
                .map(row -> indexOf(ballot.topicOf(row)))
                .toArray();
        pros = statements.stream().map("points for: "::concat).toList();
        cons = statements.stream().map("points against: "::concat).toList();
    }

    public static List<Rule> rules() {
        return Stream.concat(Stream.of(Topic.values()).map(Topic::rule), Stream.of(RUNNER_UP_WINS))
                .toList();
    }

    /** The check that a face's best answer beats its second best, under the rule of the evidence that did most. */
    public Check ofWinner(FaceNode face) {
        int index = face.id() - 1;
        int winner = vote.best(index, -1);
        int rival = vote.best(index, winner);
        double[] lead = vote.lead(index, winner, rival);
        double[] byTopic = new double[Topic.values().length];
        Topic deciding = Topic.SHAPE;
        for (int row = 0; row < lead.length; row++) {
            byTopic[topics[row]] += lead[row];
        }
        for (Topic topic : Topic.values()) {
            deciding = byTopic[indexOf(topic)] > byTopic[indexOf(deciding)] ? topic : deciding;
        }
        Check check = trace.check(deciding.rule(), face)
                .via(witnesses(index, deciding))
                .atLeast(against(winner, rival), vote.shares(index)[winner], shareOf(index, rival));
        return withEvidence(check, lead);
    }

    /** The check, which fails, that a face's second-best answer beats its best. */
    public Check ofRunnerUp(FaceNode face) {
        int index = face.id() - 1;
        int winner = vote.best(index, -1);
        int rival = vote.best(index, winner);
        Check check = trace.check(RUNNER_UP_WINS, face)
                .above(against(rival, winner), vote.shares(index)[rival], shareOf(index, winner));
        return withEvidence(check, vote.lead(index, rival, winner));
    }

    @SuppressWarnings("EnumOrdinal") // It indexes an array that lives for one call.
    private static int indexOf(Topic topic) {
        return topic.ordinal();
    }

    private Limit shareOf(int face, int answer) {
        return Limit.of(vote.shares(face)[answer], Unit.RATIO);
    }

    private String against(int answer, int rival) {
        return "vote for " + ballot.answers().get(answer) + ", against that for "
                + ballot.answers().get(rival);
    }

    private List<Subject> witnesses(int face, Topic topic) {
        List<Subject> witnesses = new ArrayList<>();
        for (Ballot.Tie tie : ballot.ties(face)) {
            Subject other = Subject.face(tie.other() + 1);
            if (ballot.relations().get(tie.relation()).topic() == topic
                    && tie.share() >= LEAST_SHARE
                    && !witnesses.contains(other)) {
                witnesses.add(other);
            }
        }
        return witnesses;
    }

    private Check withEvidence(Check check, double[] lead) {
        List<Integer> rows = new ArrayList<>();
        for (int row = 0; row < lead.length; row++) {
            if (Math.abs(lead[row]) >= LEAST_POINTS) {
                rows.add(row);
            }
        }
        rows.sort(Comparator.comparingDouble(row -> -lead[row]));
        for (int i = 0; i < Math.min(SHOWN, rows.size()) && lead[rows.get(i)] > 0; i++) {
            check.measured(pros.get(rows.get(i)), lead[rows.get(i)], Unit.RATIO);
        }
        for (int i = rows.size() - 1; i >= Math.max(0, rows.size() - SHOWN) && lead[rows.get(i)] < 0; i--) {
            check.measured(cons.get(rows.get(i)), -lead[rows.get(i)], Unit.RATIO);
        }
        return check;
    }
}
