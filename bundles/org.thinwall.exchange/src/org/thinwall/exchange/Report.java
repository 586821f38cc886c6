package org.thinwall.exchange;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Parts;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Protrusion;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Study;

/** Writes {@code report.json}. */
public final class Report {
    private static final int FORMAT = 1;
    /** Numbers are rounded to this many decimals. */
    private static final int DECIMALS = 6;

    private Report() {}

    /** Takes the path of the CAD file as the user gave it. */
    public static void write(Study study, Path source, Path file) throws FileException {
        JsonObject report = new JsonObject();
        report.addProperty("format", FORMAT);
        report.addProperty("source", source.toString());
        report.addProperty("version", study.getMadeBy());
        JsonObject settings = new JsonObject();
        study.getSettings().forEach(setting -> settings.addProperty(setting.getName(), setting.getValue()));
        report.add("settings", settings);
        report.add("parts", array(study.getParts(), Report::part));
        String text = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(report) + "\n";
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static JsonObject part(Part part) {
        JsonObject json = new JsonObject();
        json.addProperty("name", part.getName());
        json.add("volume", number(part.getSolid().getVolume()));
        json.add("area", number(part.getSolid().getArea()));
        json.add("faces", array(part.getSolid().getFaces(), face -> face(part, face)));
        JsonObject seconds = new JsonObject();
        seconds.add("read", number(part.getReadSeconds()));
        for (StageResult result : part.getResults()) {
            // The contract names the face stage's entry after what it finds.
            json.add(result.getStage().equals("faces") ? "shell" : result.getStage(), result(result));
            seconds.add(result.getStage(), number(result.getSeconds()));
        }
        json.add("seconds", seconds);
        return json;
    }

    private static JsonObject face(Part part, Face face) {
        JsonObject json = new JsonObject();
        json.addProperty("id", face.getId());
        json.add("centroid", vector(face.getCentroid()));
        json.add("area", number(face.getArea()));
        Parts.faceType(part, face.getId()).ifPresent(type -> json.addProperty("type", type.getLiteral()));
        return json;
    }

    private static JsonObject result(StageResult result) {
        JsonObject json = new JsonObject();
        json.addProperty("status", result.getStatus().getLiteral());
        json.addProperty("reason", result.getReason());
        if (result instanceof ShellResult shell && !shell.getFaceTypes().isEmpty()) {
            json.add("openingDirection", vector(shell.getOpeningDirection()));
            json.add("wallThickness", number(shell.getWallThickness()));
            json.addProperty("transitionType", shell.getTransitionType().getLiteral());
            json.addProperty("bottomType", shell.getBottomType().getLiteral());
            json.addProperty("wallType", shell.getWallType().getLiteral());
            json.add("protrusions", array(shell.getProtrusions(), Report::protrusion));
        }
        return json;
    }

    private static JsonObject protrusion(Protrusion protrusion) {
        JsonObject json = new JsonObject();
        json.addProperty("side", protrusion.isInner() ? "inner" : "outer");
        json.add("faces", array(protrusion.getFaces(), JsonPrimitive::new));
        return json;
    }

    private static JsonArray vector(Vec3 vector) {
        return array(List.of(vector.x(), vector.y(), vector.z()), Report::number);
    }

    private static JsonElement number(double value) {
        return Double.isFinite(value)
                ? new JsonPrimitive(BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_EVEN).doubleValue())
                : JsonNull.INSTANCE;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(convert.apply(item)));
        return array;
    }
}
