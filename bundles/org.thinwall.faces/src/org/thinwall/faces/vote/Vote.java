package org.thinwall.faces.vote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The count of a ballot: mean-field inference in a conditional random field. */
public final class Vote {
    /** An answer travels one face further in each round. */
    public static final int ROUNDS = 8;
    /** The part of its former shares that a face keeps in a round, so that neighbours do not swap answers for ever. */
    public static final double INERTIA = 0.4;

    /** A smaller share of an answer among a face's ties is not counted. */
    private static final double FAINT = 0.003;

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
        counted.add(Arrays.stream(own).map(Vote::toShares).toArray(double[][]::new));
        held.add(counted.get(0));
        for (int round = 1; round <= ROUNDS; round++) {
            count(own, held.get(round - 1));
        }
    }

    /** A face's share of the vote for each answer, in the end. */
    public double[] shares(int face) {
        return counted.get(ROUNDS)[face];
    }

    /** The shares of all faces as a round counted them. Round 0 counts the clues alone. */
    public double[][] counted(int round) {
        return counted.get(round);
    }

    /** The shares that the faces show their neighbours after a round. */
    public double[][] held(int round) {
        return held.get(round);
    }

    /** The answer with a face's greatest share, leaving one out; -1 leaves none out. */
    public int best(int face, int apartFrom) {
        double[] shares = shares(face);
        int best = apartFrom == 0 ? 1 : 0;
        for (int answer = 0; answer < answers; answer++) {
            if (answer != apartFrom && shares[answer] > shares[best]) {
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
                lead[clues + tie.relation() * answers + theirs] += tie.share() * before[tie.other()][theirs];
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

    /** All faces count at once, so the order of their numbers decides nothing. */
    private void count(double[][] own, double[][] before) {
        double[][] now = new double[own.length][];
        double[][] kept = new double[own.length][answers];
        double[] heard = new double[answers];
        for (int face = 0; face < own.length; face++) {
            double[] points = own[face].clone();
            List<Ballot.Tie> ties = ballot.ties(face);
            for (int i = 0; i < ties.size(); i++) {
                Ballot.Tie tie = ties.get(i);
                add(heard, tie.share(), before[tie.other()]);
                if (i + 1 == ties.size() || ties.get(i + 1).relation() != tie.relation()) {
                    int first = ballot.clues().size() + tie.relation() * answers;
                    for (int theirs = 0; theirs < answers; theirs++) {
                        if (heard[theirs] > FAINT) {
                            add(points, heard[theirs], weights[first + theirs]);
                        }
                    }
                    Arrays.fill(heard, 0);
                }
            }
            now[face] = toShares(points);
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

    /** The softmax: each point multiplies an answer's odds by e. */
    private static double[] toShares(double[] points) {
        double most = points[0];
        for (double some : points) {
            most = Math.max(most, some);
        }
        double[] shares = new double[points.length];
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            shares[i] = Math.exp(points[i] - most);
            sum += shares[i];
        }
        for (int i = 0; i < points.length; i++) {
            shares[i] /= sum;
        }
        return shares;
    }
}
