package org.thinwall.faces.vote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The count of a ballot: mean-field inference in a conditional random field. */
public final class Vote {
    /** An answer travels one face further in each round. */
    public static final int ROUNDS = 8;
    /**
     * The damping: how much of its former probabilities a face keeps in a round, so that neighbours do not swap answers
     * for ever.
     */
    public static final double INERTIA = 0.4;

    /** An answer that is less likely than this among a face's ties is skipped, for speed. */
    private static final double MIN_COUNTED_PROBABILITY = 0.003;

    private final Ballot ballot;
    private final double[][] weights;
    private final int answers;
    private final List<double[][]> held = new ArrayList<>();
    private final List<double[][]> counted = new ArrayList<>();

    /** Takes a row of weights for each of the ballot's statements. */
    public Vote(Ballot ballot, double[][] weights) {
        this.ballot = ballot;
        this.weights = weights;
        answers = ballot.answers().size();
        double[][] own = pointsFromClues();
        counted.add(Arrays.stream(own).map(Vote::softmax).toArray(double[][]::new));
        held.add(counted.get(0));
        for (int round = 1; round <= ROUNDS; round++) {
            count(own, held.get(round - 1));
        }
    }

    /** A face's final probability for each answer: its fraction in the vote. */
    public double[] probabilities(int face) {
        return counted.get(ROUNDS)[face];
    }

    /** The probabilities of all faces as a round counted them. Round 0 counts the clues alone. */
    public double[][] counted(int round) {
        return counted.get(round);
    }

    /** The damped probabilities after a round, which the next round reads. */
    public double[][] held(int round) {
        return held.get(round);
    }

    /** A face's most probable answer. */
    public int best(int face) {
        return bestExcept(face, -1);
    }

    /** A face's second most probable answer. */
    public int runnerUp(int face) {
        return bestExcept(face, best(face));
    }

    private int bestExcept(int face, int excluded) {
        double[] probabilities = probabilities(face);
        int best = excluded == 0 ? 1 : 0;
        for (int answer = 0; answer < answers; answer++) {
            if (answer != excluded && probabilities[answer] > probabilities[best]) {
                best = answer;
            }
        }
        return best;
    }

    /** The points by which each statement put one answer of a face ahead of another in the last round. */
    double[] lead(int face, int answer, int rival) {
        double[] lead = new double[weights.length];
        int clues = ballot.clues().size();
        for (int clue = 0; clue < clues; clue++) {
            lead[clue] = ballot.clues().get(clue).degrees().get(face);
        }
        double[][] before = held.get(ROUNDS - 1);
        for (Ballot.Tie tie : ballot.ties(face)) {
            for (int theirs = 0; theirs < answers; theirs++) {
                lead[clues + tie.relation() * answers + theirs] += tie.fraction() * before[tie.other()][theirs];
            }
        }
        for (int row = 0; row < lead.length; row++) {
            if (lead[row] != 0) {
                lead[row] *= weights[row][answer] - weights[row][rival];
            }
        }
        return lead;
    }

    private double[][] pointsFromClues() {
        double[][] points = new double[ballot.size()][answers];
        for (int clue = 0; clue < ballot.clues().size(); clue++) {
            List<Double> degrees = ballot.clues().get(clue).degrees();
            for (int face = 0; face < points.length; face++) {
                add(points[face], degrees.get(face), weights[clue]);
            }
        }
        return points;
    }

    /** Counts one round. All faces are updated at once, so the order of their ids decides nothing. */
    private void count(double[][] own, double[][] before) {
        double[][] now = new double[own.length][];
        double[][] kept = new double[own.length][answers];
        double[] tiedProbabilities = new double[answers];
        for (int face = 0; face < own.length; face++) {
            double[] points = own[face].clone();
            List<Ballot.Tie> ties = ballot.ties(face);
            for (int i = 0; i < ties.size(); i++) {
                Ballot.Tie tie = ties.get(i);
                add(tiedProbabilities, tie.fraction(), before[tie.other()]);
                if (i + 1 == ties.size() || ties.get(i + 1).relation() != tie.relation()) {
                    int first = ballot.clues().size() + tie.relation() * answers;
                    for (int theirs = 0; theirs < answers; theirs++) {
                        if (tiedProbabilities[theirs] > MIN_COUNTED_PROBABILITY) {
                            add(points, tiedProbabilities[theirs], weights[first + theirs]);
                        }
                    }
                    Arrays.fill(tiedProbabilities, 0);
                }
            }
            now[face] = softmax(points);
            add(kept[face], INERTIA, before[face]);
            add(kept[face], 1 - INERTIA, now[face]);
        }
        counted.add(now);
        held.add(kept);
    }

    private static void add(double[] sum, double factor, double[] row) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * row[i];
            }
        }
    }

    /** Turns points into probabilities: each point multiplies an answer's odds by e. */
    private static double[] softmax(double[] points) {
        double greatest = points[0];
        for (double some : points) {
            greatest = Math.max(greatest, some);
        }
        double[] probabilities = new double[points.length];
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            probabilities[i] = Math.exp(points[i] - greatest);
            sum += probabilities[i];
        }
        for (int i = 0; i < points.length; i++) {
            probabilities[i] /= sum;
        }
        return probabilities;
    }
}
