package org.thinwall.faces.vote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.thinwall.graph.FaceNode;

/** A question that is put to every face of a part, with the evidence on it. Faces are indexed from 0. */
public final class Ballot {
    /** A statement about a face, which is true of each face to a degree from 0 to 1. */
    public record Clue(EvidenceKind kind, String statement, List<Double> degrees) {}

    /** A way in which faces bear on each other. Its statement has {@code %s} for the answer of the other face. */
    public record Relation(EvidenceKind kind, String statement) {}

    /**
     * One face's dependence on another.
     *
     * @param relation the index of the relation
     * @param other the index of the other face
     * @param fraction how much of the relation falls on that face, from 0 to 1
     */
    public record Tie(int relation, int other, double fraction) {}

    private final String question;
    private final List<String> answers;
    private final List<FaceNode> faces;
    private final List<Clue> clues = new ArrayList<>();
    private final List<Relation> relations = new ArrayList<>();
    private final List<List<Tie>> ties = new ArrayList<>();

    public Ballot(String question, List<String> answers, List<FaceNode> faces) {
        this.question = question;
        this.answers = answers;
        this.faces = faces;
        faces.forEach(face -> ties.add(new ArrayList<>()));
    }

    /** Adds a statement that may be partly true. */
    public void measure(EvidenceKind kind, String statement, ToDoubleFunction<FaceNode> degree) {
        List<Double> degrees = new ArrayList<>(faces.size());
        for (FaceNode face : faces) {
            degrees.add(degree.applyAsDouble(face));
        }
        clues.add(new Clue(kind, statement, degrees));
    }

    /** Adds a statement that is true or false. */
    public void state(EvidenceKind kind, String statement, Predicate<FaceNode> truth) {
        measure(kind, statement, face -> truth.test(face) ? 1 : 0);
    }

    /** Adds a relation, given the faces that each face depends on, with fractions that add up to at most 1. */
    public void relate(EvidenceKind kind, String statement, Function<FaceNode, Map<FaceNode, Double>> fractions) {
        int relation = relations.size();
        relations.add(new Relation(kind, statement));
        for (FaceNode face : faces) {
            for (Map.Entry<FaceNode, Double> other : fractions.apply(face).entrySet()) {
                if (other.getValue() > 0) {
                    ties.get(face.id() - 1).add(new Tie(relation, other.getKey().id() - 1, other.getValue()));
                }
            }
        }
    }

    public String question() {
        return question;
    }

    public List<String> answers() {
        return answers;
    }

    public int size() {
        return faces.size();
    }

    public List<Clue> clues() {
        return clues;
    }

    public List<Relation> relations() {
        return relations;
    }

    /** The ties of a face, in the order of their relations. */
    public List<Tie> ties(int face) {
        return ties.get(face);
    }

    /** The statements of the clues, and then those of each relation for each answer. Each has a row of weights. */
    public List<String> statements() {
        List<String> all = new ArrayList<>(clues.stream().map(Clue::statement).toList());
        for (Relation relation : relations) {
            answers.forEach(answer -> all.add(relation.statement().replace("%s", answer)));
        }
        return all;
    }

    public EvidenceKind kindOf(int statement) {
        return statement < clues.size()
                ? clues.get(statement).kind()
                : relations.get((statement - clues.size()) / answers.size()).kind();
    }
}
