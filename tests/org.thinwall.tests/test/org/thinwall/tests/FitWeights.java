package org.thinwall.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thinwall.analysis.Stages;
import org.thinwall.faces.FaceStage;
import org.thinwall.faces.vote.Ballot;
import org.thinwall.faces.vote.Weights;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.GraphStage;
import org.thinwall.model.Probe;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.FaceType;
import org.thinwall.stage.Settings;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Recorder;

/**
 * Fits the weights of the two votes on faces, and writes their tables into the sources. It learns from generated shells
 * and from the STEP files that it is given, each with its answers in {@code NAME.truth.json}.
 */
public final class FitWeights {
    /** A part with the types that are right for some of its faces, by their indices. */
    record Example(String name, Solid solid, Vec3 opening, Map<Integer, Set<FaceType>> types, double importance) {}

    /** The numbers of generated parts. The tests use later seeds. */
    static final int SHELLS = 120;

    static final int BOWLS = 60;

    /** How much a face counts. Those of real parts are few, and are what the weights are for. */
    private static final double REAL = 1;

    private static final double CONSTRUCTED = 0.5;
    private static final double SYNTHETIC = 0.15;

    private FitWeights() {}

    public static void main(String[] files) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String file : files) {
            examples.add(labelled(Path.of(file), Analysed.read(Path.of(file))));
        }
        for (int seed = 0; seed < SHELLS; seed++) {
            Generated shell = new GeneratedShell(seed);
            examples.add(generated("shell " + seed, shell, Analysed.read(Draw.step(shell.script()))));
        }
        for (int seed = 0; seed < BOWLS; seed++) {
            Generated bowl = new GeneratedBowl(seed);
            examples.add(generated("bowl " + seed, bowl, Analysed.read(Draw.step(bowl.script()))));
        }
        Map<String, double[][]> fitted = new HashMap<>();
        for (String question : List.of("side", "type")) {
            List<WeightFitter.Lesson> lessons = examples.stream()
                    .map(example -> lesson(example, question, fitted))
                    .filter(lesson -> lesson.ballot() != null)
                    .toList();
            Ballot any = lessons.get(0).ballot();
            fitted.put(question, new WeightFitter(any).fit(lessons));
            write(any, fitted.get(question));
        }
    }

    static Example generated(String name, Generated shell, Solid solid) {
        Map<Integer, Set<FaceType>> types = new TreeMap<>();
        solid.getFaces().forEach(face -> types.put(face.getId() - 1, shell.types(face)));
        return new Example(name, solid, Vec3.Z, types, SYNTHETIC);
    }

    static Example labelled(Path step, Solid solid) throws IOException {
        String name = step.getFileName().toString().replace(".step", "");
        JsonObject truth = JsonParser.parseString(Files.readString(step.resolveSibling(name + ".truth.json")))
                .getAsJsonObject();
        Map<Integer, Set<FaceType>> types = new TreeMap<>();
        for (JsonElement entry : truth.getAsJsonArray("faces")) {
            JsonObject known = entry.getAsJsonObject();
            Vec3 centroid = vector(known.get("centroid"));
            double side = Math.sqrt(known.get("area").getAsDouble());
            Face face = Collections.min(
                    solid.getFaces(),
                    Comparator.comparingDouble(
                            one -> one.getCentroid().distanceTo(centroid) + Math.abs(Math.sqrt(one.getArea()) - side)));
            types.put(
                    face.getId() - 1,
                    known.getAsJsonArray("labels").asList().stream()
                            .map(label -> FaceType.get(label.getAsString()))
                            .collect(Collectors.toSet()));
        }
        return new Example(
                name, solid, vector(truth.get("openingDirection")), types, truth.has("real") ? REAL : CONSTRUCTED);
    }

    /** Runs the stage with the weights fitted so far, and keeps its ballot on a question: null if it finds no shell. */
    static WeightFitter.Lesson lesson(Example example, String question, Map<String, double[][]> fitted) {
        Map<String, Ballot> ballots = new HashMap<>();
        Vec3 up = example.opening();
        Settings settings = Settings.of(
                Stages.installed().settings(), Map.of("openingDirection", up.x() + "," + up.y() + "," + up.z()));
        try (StageContext context = new StageContext(example.solid(), settings, Recorder.forgetful())) {
            context.provide(Weights.class, ballot -> {
                ballots.put(ballot.question(), ballot);
                return fitted.getOrDefault(
                        ballot.question(),
                        new double[ballot.statements().size()][ballot.answers().size()]);
            });
            new GraphStage().run(context);
            new FaceStage().run(context);
        }
        Map<Integer, List<Integer>> right = new TreeMap<>();
        example.types().forEach((face, types) -> {
            if (question.equals("type")) {
                right.put(
                        face,
                        types.stream().map(FaceType.VALUES::indexOf).sorted().toList());
            } else if (!types.contains(FaceType.THROUGH_HOLE) && !types.contains(FaceType.TRANSITION)) {
                right.put(
                        face,
                        types.stream().map(FitWeights::side).distinct().sorted().toList());
            } else if (types.equals(Set.of(FaceType.TRANSITION)) && looksUp(example, face)) {
                right.put(face, List.of(0));
            }
        });
        return new WeightFitter.Lesson(ballots.get(question), right, example.importance());
    }

    /** The top of the rim is inner. Its steep faces, like those of a window, may go with either side. */
    private static boolean looksUp(Example example, int face) {
        return Probe.all(example.solid().getFaces().get(face)).stream()
                .allMatch(probe -> probe.normal().dot(example.opening()) > 0.9);
    }

    private static int side(FaceType type) {
        return type.getLiteral().startsWith("inner") ? 0 : 1;
    }

    static void write(Ballot ballot, double[][] weights) throws IOException {
        StringBuilder table = new StringBuilder("a face that\t" + String.join("\t", ballot.answers()) + "\n");
        List<String> statements = ballot.statements();
        for (int row = 0; row < weights.length; row++) {
            table.append(statements.get(row));
            for (double weight : weights[row]) {
                table.append(String.format(Locale.ROOT, "\t%.2f", weight));
            }
            table.append('\n');
        }
        Files.writeString(
                TestParts.ROOT.resolve(
                        "bundles/org.thinwall.faces/src/org/thinwall/faces/vote/" + ballot.question() + ".tsv"),
                table);
    }

    private static Vec3 vector(JsonElement json) {
        return Vec3.at(
                json.getAsJsonArray().asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                0);
    }
}
