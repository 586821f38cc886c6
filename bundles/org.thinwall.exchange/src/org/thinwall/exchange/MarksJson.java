package org.thinwall.exchange;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.thinwall.marks.Choices;
import org.thinwall.marks.Marks;
import org.thinwall.model.study.Mark;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.PartReview;

/** Marks and choices, as reports list them. */
final class MarksJson {
    private MarksJson() {}

    static JsonObject review(PartReview review) {
        JsonObject json = new JsonObject();
        json.addProperty("state", review.getState().getLiteral());
        json.add(
                "marks",
                Json.array(
                        review.getMarks().stream()
                                .filter(mark -> !Marks.isOrphan(mark))
                                .toList(),
                        MarksJson::mark));
        json.add("orphans", Json.array(Marks.orphans(review), MarksJson::mark));
        json.add("choices", Json.array(review.getChoices(), MarksJson::choice));
        return json;
    }

    private static JsonObject choice(MeshChoice choice) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", choice.getKind().getLiteral());
        json.addProperty("face", choice.getFace() == 0 ? null : Integer.valueOf(choice.getFace()));
        json.add(
                "point",
                Json.vector(
                        Choices.isOnPatch(choice)
                                ? choice.getPoint()
                                : choice.getKey().getCentroid()));
        json.addProperty("name", choice.getName());
        if (choice.getLength() > 0) {
            json.add("length", Json.number(choice.getLength()));
        }
        json.addProperty("author", choice.getAuthor());
        json.addProperty("time", choice.getTime());
        return json;
    }

    private static JsonObject mark(Mark mark) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", mark.getKind().getLiteral());
        json.addProperty("face", mark.getFace() == 0 ? null : Integer.valueOf(mark.getFace()));
        Optional.ofNullable(mark.getKey()).ifPresent(key -> json.add("centroid", Json.vector(key.getCentroid())));
        json.addProperty("expected", Marks.expected(mark));
        json.addProperty("said", mark.getSaid());
        json.addProperty("rule", mark.getRule());
        json.addProperty("author", mark.getAuthor());
        json.addProperty("time", mark.getTime());
        json.addProperty("note", mark.getNote());
        return json;
    }
}
