package org.thinwall.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.faces.vote.EvidenceKind;
import org.thinwall.faces.vote.Vote;

/**
 * Finds the weights that make the known answers most likely, by gradient descent (Adam) back through the rounds of the
 * vote. A weight is the sum of a term of its own and of terms that it shares with like weights, such as those of the
 * other side, so that a rare type learns from a common one.
 */
final class WeightFitter {
    /** A ballot, with the answers that are right for some faces, and how much each of those faces counts. */
    record Lesson(Ballot ballot, Map<Integer, List<Integer>> right, double importance) {}

    private static final int EPOCHS = 40;
    private static final double RATE = 0.025;
    /** The pull of every term towards 0, per pass over the lessons. */
    private static final double DECAY = 2;
    /** The share of the statements that is withheld in each step, so that no answer comes to hang on one. */
    private static final double WITHHELD = 0.18;
    /** The share of the steps in which a whole kind of evidence is withheld, as when the parting line is astray. */
    private static final double MUTE = 0.5;
    /** How much the clues alone must give the right answer too. */
    private static final double CLUES_ALONE = 0.15;

    private final Random random = new Random(1);
    private final int answers;
    private final int clues;
    /** For each weight, the indices of its terms. */
    private final int[][][] termsOf;

    private final double[] terms;

    WeightFitter(Ballot any) {
        answers = any.answers().size();
        clues = any.clues().size();
        termsOf = new int[any.statements().size()][answers][];
        Map<String, Integer> index = new HashMap<>();
        for (int row = 0; row < termsOf.length; row++) {
            for (int answer = 0; answer < answers; answer++) {
                termsOf[row][answer] = keys(any, row, any.answers().get(answer)).stream()
                        .mapToInt(key -> index.computeIfAbsent(key, unused -> index.size()))
                        .toArray();
            }
        }
        terms = new double[index.size()];
    }

    private List<String> keys(Ballot ballot, int row, String answer) {
        if (row < clues) {
            return List.of(row + answer, row + " role " + role(answer), row + " side " + side(answer));
        }
        String relation = "relation " + (row - clues) / answers;
        String theirs = ballot.answers().get((row - clues) % answers);
        if (ballot.relations().get((row - clues) / answers).kind() == EvidenceKind.SURFACE) {
            return theirs.equals(answer) ? List.of(relation + " agrees") : List.of();
        }
        boolean sameSide = side(theirs).equals(side(answer));
        return List.of(
                row + answer,
                relation + role(theirs) + " " + role(answer) + sameSide,
                relation + side(theirs) + " " + side(answer),
                relation + theirs.equals(answer));
    }

    private static String role(String answer) {
        return answer.replaceFirst("^(inner|outer)-", "").replaceFirst("transition|through-hole", "crossing");
    }

    private static String side(String answer) {
        return answer.equals("flange") ? "outer" : answer.replaceFirst("-.*", "");
    }

    double[][] fit(List<Lesson> lessons) {
        List<Lesson> order = new ArrayList<>(lessons);
        double[] mean = new double[terms.length];
        double[] square = new double[terms.length];
        int step = 0;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, random);
            for (Lesson lesson : order) {
                double[] slope = slope(lesson);
                step++;
                double rate =
                        RATE * (1 - (double) step / (EPOCHS * order.size() + 1)) * Math.sqrt(1 - Math.pow(0.998, step));
                for (int i = 0; i < terms.length; i++) {
                    double pull = slope[i] + DECAY * terms[i] / order.size();
                    mean[i] += 0.1 * (pull - mean[i]);
                    square[i] += 0.002 * (pull * pull - square[i]);
                    terms[i] -= rate * mean[i] / (Math.sqrt(square[i]) + 1e-2);
                }
            }
        }
        return weights();
    }

    /** Each row has a mean of 0, which changes no vote. */
    private double[][] weights() {
        double[][] weights = new double[termsOf.length][answers];
        for (int row = 0; row < weights.length; row++) {
            double mean = 0;
            for (int answer = 0; answer < answers; answer++) {
                for (int term : termsOf[row][answer]) {
                    weights[row][answer] += terms[term];
                }
                mean += weights[row][answer] / answers;
            }
            for (int answer = 0; answer < answers; answer++) {
                weights[row][answer] -= mean;
            }
        }
        return weights;
    }

    private double[] slope(Lesson lesson) {
        double[][] weights = weights();
        double[] factors = new double[weights.length];
        EvidenceKind muted =
                random.nextDouble() < MUTE ? EvidenceKind.values()[random.nextInt(EvidenceKind.values().length)] : null;
        for (int row = 0; row < weights.length; row++) {
            boolean first = row < clues || (row - clues) % answers == 0;
            boolean withheld = lesson.ballot().kindOf(row) == muted || random.nextDouble() < WITHHELD;
            factors[row] = !first ? factors[row - 1] : withheld ? 0 : 1 / (1 - WITHHELD);
            for (int answer = 0; answer < answers; answer++) {
                weights[row][answer] *= factors[row];
            }
        }
        double[][] byWeight = gradient(lesson, weights);
        double[] slope = new double[terms.length];
        for (int row = 0; row < weights.length; row++) {
            for (int answer = 0; answer < answers; answer++) {
                for (int term : termsOf[row][answer]) {
                    slope[term] += factors[row] * byWeight[row][answer];
                }
            }
        }
        return slope;
    }

    /** The gradient of the negative log-likelihood of a lesson's answers. */
    private double[][] gradient(Lesson lesson, double[][] weights) {
        Ballot ballot = lesson.ballot();
        Vote vote = new Vote(ballot, weights);
        double[][] gradient = new double[weights.length][answers];
        double[][] byClues = new double[ballot.size()][answers];
        double[][] byHeld = new double[ballot.size()][answers];
        for (int round = Vote.ROUNDS; round >= 0; round--) {
            double[][] byEarlier = new double[ballot.size()][answers];
            double asked = round == 0 ? CLUES_ALONE : round == Vote.ROUNDS ? 1 : 0;
            for (int face = 0; face < ballot.size(); face++) {
                double[] shares = vote.counted(round)[face];
                double[] byPoints = new double[answers];
                double mean = dot(shares, byHeld[face]);
                for (int answer = 0; answer < answers; answer++) {
                    byPoints[answer] =
                            (round == 0 ? 1 : 1 - Vote.INERTIA) * shares[answer] * (byHeld[face][answer] - mean);
                }
                if (asked > 0 && lesson.right().containsKey(face)) {
                    add(
                            byPoints,
                            asked * lesson.importance(),
                            error(shares, lesson.right().get(face)));
                }
                add(byClues[face], 1, byPoints);
                add(byEarlier[face], Vote.INERTIA, byHeld[face]);
                if (round > 0 && dot(byPoints, byPoints) > 1e-8) {
                    passBack(ballot.ties(face), byPoints, vote.held(round - 1), weights, gradient, byEarlier);
                }
            }
            byHeld = byEarlier;
        }
        for (int clue = 0; clue < clues; clue++) {
            for (int face = 0; face < ballot.size(); face++) {
                add(gradient[clue], ballot.clues().get(clue).degrees().get(face), byClues[face]);
            }
        }
        return gradient;
    }

    private void passBack(
            List<Ballot.Tie> ties,
            double[] byPoints,
            double[][] held,
            double[][] weights,
            double[][] gradient,
            double[][] byHeld) {
        double[] heard = new double[answers];
        double[] byHeard = new double[answers];
        for (int i = 0; i < ties.size(); i++) {
            Ballot.Tie tie = ties.get(i);
            int first = clues + tie.relation() * answers;
            if (i == 0 || ties.get(i - 1).relation() != tie.relation()) {
                Arrays.fill(heard, 0);
                Arrays.setAll(byHeard, theirs -> dot(weights[first + theirs], byPoints));
            }
            add(heard, tie.fraction(), held[tie.other()]);
            add(byHeld[tie.other()], tie.fraction(), byHeard);
            if (i + 1 == ties.size() || ties.get(i + 1).relation() != tie.relation()) {
                for (int theirs = 0; theirs < answers; theirs++) {
                    add(gradient[first + theirs], heard[theirs], byPoints);
                }
            }
        }
    }

    /** The shares, less what they would be if only the right answers had any. */
    private static double[] error(double[] shares, List<Integer> right) {
        double sum = right.stream().mapToDouble(answer -> shares[answer]).sum();
        double[] error = shares.clone();
        right.forEach(answer -> error[answer] -= shares[answer] / sum);
        return error;
    }

    private static void add(double[] sum, double factor, double[] row) {
        for (int i = 0; factor != 0 && i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
