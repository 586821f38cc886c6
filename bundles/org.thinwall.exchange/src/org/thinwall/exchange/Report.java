package org.thinwall.exchange;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Marks;
import org.thinwall.marks.Reviews;
import org.thinwall.marks.Topic;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Comparison;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Review;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.Study;

/** Writes {@code report.json}. */
public final class Report {
    private static final int FORMAT = 1;

    /** The numbers in the three rows of a placement. */
    private static final int MATRIX = 12;

    /** The contract names the entries of these stages after what they find. */
    private static final Map<String, String> ENTRIES = Map.of("faces", "shell", "regions", "decomposition");

    private Report() {}

    /** Takes the path of the CAD file as the user gave it. */
    public static void write(Study study, Path source, Path file) throws FileException {
        write(study, Reviews.blank(study.getParts()), source, file);
    }

    /** The same with marks. */
    public static void write(Study study, Review review, Path source, Path file) throws FileException {
        JsonObject report = new JsonObject();
        report.addProperty("format", FORMAT);
        report.addProperty("source", source.toString());
        report.addProperty("version", study.getMadeBy());
        JsonObject settings = new JsonObject();
        study.getSettings().forEach(setting -> settings.addProperty(setting.getName(), setting.getValue()));
        report.add("settings", settings);
        report.add(
                "parts",
                Json.array(
                        study.getParts(),
                        part -> part(
                                part, review.getParts().get(study.getParts().indexOf(part)))));
        String text = Json.text(report);
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Whether there is a report of a CAD file, by a version and with some settings, in which some stages ran and none
     * failed.
     */
    public static boolean shows(
            Path file, Path source, String version, Map<String, String> settings, List<String> stages) {
        try {
            JsonObject report = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            return new JsonPrimitive(source.toString()).equals(report.get("source"))
                    && new JsonPrimitive(version).equals(report.get("version"))
                    && new Gson().toJsonTree(settings).equals(report.get("settings"))
                    && report.get("parts") instanceof JsonArray parts
                    && parts.asList().stream()
                            .allMatch(part -> stages.stream()
                                    .allMatch(stage -> part.getAsJsonObject().get("seconds") instanceof JsonObject ran
                                            && ran.has(stage)
                                            && part.getAsJsonObject().get(ENTRIES.getOrDefault(stage, stage))
                                                    instanceof JsonObject entry
                                            && !new JsonPrimitive(Status.FAILED.getLiteral())
                                                    .equals(entry.get("status"))));
        } catch (IOException | JsonParseException | IllegalStateException e) {
            return false;
        }
    }

    private static JsonObject part(Part part, PartReview review) {
        Map<Integer, Mark> marks = Marks.byFace(review, Topic.TYPE);
        JsonObject json = new JsonObject();
        json.addProperty("name", part.getName());
        json.add("volume", Json.number(part.getSolid().getVolume()));
        json.add("area", Json.number(part.getSolid().getArea()));
        json.add("placements", placements(part));
        json.add("repairs", Json.array(part.getRepairs(), JsonPrimitive::new));
        json.add("faces", Json.array(part.getSolid().getFaces(), face -> face(part, face, marks)));
        JsonObject names = new JsonObject();
        Choices.names(part, review)
                .forEach((name, faces) -> names.add(name, Json.array(List.copyOf(faces), JsonPrimitive::new)));
        json.add("names", names);
        json.add("review", MarksJson.review(review));
        JsonObject seconds = new JsonObject();
        seconds.add("read", Json.number(part.getReadSeconds()));
        for (StageResult result : part.getResults()) {
            json.add(ENTRIES.getOrDefault(result.getStage(), result.getStage()), result(result));
            seconds.add(result.getStage(), Json.number(result.getSeconds()));
            if (result instanceof MeshResult mesh) {
                FindingsJson.decomposition(mesh).ifPresent(regions -> json.add("decomposition", regions));
            }
        }
        json.add("seconds", seconds);
        return json;
    }

    private static JsonElement placements(Part part) {
        double[] all = Places.placementsInFile(part);
        return Json.array(
                IntStream.range(0, all.length / MATRIX).boxed().toList(),
                index -> Json.array(
                        Arrays.stream(all, MATRIX * index, MATRIX * (index + 1))
                                .boxed()
                                .toList(),
                        Json::number));
    }

    private static JsonObject face(Part part, Face face, Map<Integer, Mark> marks) {
        JsonObject json = new JsonObject();
        json.addProperty("id", face.getId());
        json.add("centroid", Json.vector(Places.inFile(face, face.getCentroid())));
        json.add("area", Json.number(face.getArea()));
        Parts.faceType(part, face.getId()).ifPresent(type -> json.addProperty("type", type.getLiteral()));
        Parts.confidence(part, face.getId()).ifPresent(value -> json.add("confidence", Json.number(value)));
        Optional.ofNullable(marks.get(face.getId())).ifPresent(mark -> json.addProperty("markedType", mark.getType()));
        return json;
    }

    private static JsonObject result(StageResult result) {
        JsonObject json = new JsonObject();
        json.addProperty("status", result.getStatus().getLiteral());
        json.addProperty("reason", result.getReason());
        if (result instanceof ShellResult shell && !shell.getFaceTypes().isEmpty()) {
            json.add("openingDirection", Json.vector(shell.getOpeningDirection()));
            json.add("wallThickness", Json.number(shell.getWallThickness()));
            json.addProperty("transitionType", shell.getTransitionType().getLiteral());
            json.addProperty("bottomType", shell.getBottomType().getLiteral());
            json.addProperty("wallType", shell.getWallType().getLiteral());
            json.add("correctedFaces", Json.array(shell.getCorrectedFaces(), JsonPrimitive::new));
        }
        if (result instanceof MidsurfaceResult surface && surface.getPieces() > 0) {
            json.add("area", Json.number(surface.getArea()));
            json.addProperty("pieces", surface.getPieces());
            json.addProperty("loops", surface.getLoops());
            json.addProperty("valid", surface.isValid());
            json.add("checks", Json.array(surface.getChecks(), Report::comparison));
        }
        if (result instanceof MeshResult mesh && !mesh.getBlocks().isEmpty()) {
            MeshJson.addTo(json, new Mesh(mesh));
        }
        FindingsJson.addTo(json, result);
        return json;
    }

    private static JsonObject comparison(Comparison check) {
        JsonObject json = new JsonObject();
        json.addProperty("name", check.getName());
        json.add("predicted", Json.number(check.getPredicted()));
        json.add("actual", Json.number(check.getActual()));
        return json;
    }
}
