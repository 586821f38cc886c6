package org.thinwall.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.exchange.Json;
import org.thinwall.geometry.Vec3;
import org.thinwall.marks.Annotated;
import org.thinwall.marks.Answer;
import org.thinwall.marks.Topic;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.Mark;

/** One row for each face of each part. */
final class FaceTable {
    /** A spreadsheet would run a cell that begins so. */
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|[\\t\\r\\n]");

    private FaceTable() {}

    static String json(List<Annotated> parts) {
        return Json.text(Json.array(rows(parts), row -> row));
    }

    /** After RFC 4180. Without the byte-order mark, Excel would not take it for UTF-8. */
    static String csv(List<Annotated> parts) {
        List<JsonObject> rows = rows(parts);
        return Stream.concat(
                        rows.stream().limit(1).map(row -> String.join(",", row.keySet())),
                        rows.stream()
                                .map(row -> row.asMap().values().stream()
                                        .map(FaceTable::cell)
                                        .collect(Collectors.joining(","))))
                .collect(Collectors.joining("\r\n", "\ufeff", "\r\n"));
    }

    /** For each face, the line of its type in {@link #classes}, counted from 0. */
    static String labels(List<Annotated> parts) {
        return parts.stream()
                .flatMap(part ->
                        part.faces().stream().map(face -> FaceTypes.names().indexOf(part.type(face.getId())) + "\n"))
                .collect(Collectors.joining());
    }

    static String classes() {
        return String.join("\n", FaceTypes.names()) + "\n";
    }

    private static List<JsonObject> rows(List<Annotated> parts) {
        return parts.stream()
                .flatMap(part -> part.faces().stream().map(face -> row(parts.indexOf(part) + 1, part, face)))
                .toList();
    }

    private static JsonObject row(int number, Annotated part, Face face) {
        int id = face.getId();
        Answer found = part.answers().on(Topic.TYPE, id);
        JsonObject row = new JsonObject();
        row.addProperty("part", number);
        row.addProperty("partName", part.part().getName());
        row.addProperty("face", id);
        row.addProperty("type", part.type(id));
        row.addProperty("rib", part.isRib(id));
        row.addProperty("foundType", found.text());
        row.addProperty("rule", found.rule());
        row.addProperty("surface", face.getSurface().getLiteral());
        row.add("area", Json.number(face.getArea()));
        Vec3 centroid = Places.inFile(face, face.getCentroid());
        row.add("x", Json.number(centroid.x()));
        row.add("y", Json.number(centroid.y()));
        row.add("z", Json.number(centroid.z()));
        row.addProperty("mark", joined(part.marks(id), mark -> mark.getKind().getLiteral()));
        row.addProperty("author", joined(part.marks(id), Mark::getAuthor));
        row.addProperty("time", joined(part.marks(id), Mark::getTime));
        row.addProperty("note", part.notes(id));
        return row;
    }

    private static String joined(List<Mark> marks, Function<Mark, String> text) {
        return marks.stream().map(text).distinct().collect(Collectors.joining("; "));
    }

    /** A semicolon is quoted too, since some spreadsheets part cells there. */
    private static String cell(JsonElement value) {
        if (value.isJsonNull()) {
            return "";
        }
        if (value.getAsJsonPrimitive().isNumber()) {
            return value.getAsBigDecimal().toPlainString();
        }
        String text = (FORMULA.matcher(value.getAsString()).lookingAt() ? "'" : "") + value.getAsString();
        return text.matches("[\\w.: -]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
