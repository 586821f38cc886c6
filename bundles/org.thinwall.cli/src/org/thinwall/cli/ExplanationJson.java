package org.thinwall.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.thinwall.exchange.Json;
import org.thinwall.trace.Event;
import org.thinwall.trace.Label;
import org.thinwall.trace.Shot;
import org.thinwall.trace.Term;
import org.thinwall.trace.Trace;
import org.thinwall.trace.query.Flip;

/** Lays an explanation out for programs. */
final class ExplanationJson {
    private final Explanation explanation;
    private final Trace trace;

    ExplanationJson(Explanation explanation) {
        this.explanation = explanation;
        trace = explanation.trace();
    }

    String text() {
        JsonObject json = new JsonObject();
        json.addProperty(
                "subject",
                explanation.subject().kind() + ":" + explanation.subject().id());
        if (explanation.isFace()) {
            json.addProperty("face", explanation.subject().id());
        } else {
            json.addProperty("basis", Label.nameOf(explanation.basis()));
        }
        explanation.type().ifPresent(type -> json.addProperty("type", type));
        json.addProperty("answer", explanation.headline());
        explanation.whyNot().ifPresent(answer -> json.addProperty("verdict", Label.nameOf(answer.verdict())));
        explanation.nearestTest().ifPresent(test -> json.add("nearestTest", event(test.event())));
        json.add("events", Json.array(explanation.nodes(), this::node));
        if (!explanation.history().isEmpty()) {
            json.add("history", Json.array(explanation.history(), this::event));
        }
        return Json.text(json);
    }

    private JsonObject node(Explanation.Node node) {
        JsonObject json = event(node.event());
        json.add("because", Json.array(node.because(), this::node));
        return json;
    }

    private JsonObject event(int number) {
        JsonObject json = new JsonObject();
        json.addProperty("event", number + 1);
        json.addProperty("summary", trace.event(number).summary());
        json.add("steps", Json.array(trace.path(number), JsonPrimitive::new));
        explanation.decision(number).ifPresent(decision -> {
            json.addProperty("rule", decision.rule().id());
            json.addProperty("sentence", decision.rule().sentence());
            json.addProperty("source", decision.rule().source().toString());
            json.addProperty("passed", decision.passed());
            json.add("terms", Json.array(decision.terms(), term -> term(decision, term)));
        });
        if (trace.event(number) instanceof Event.Cast cast) {
            json.add("rays", Json.array(cast.shots(), ExplanationJson::shot));
        }
        return json;
    }

    private JsonObject term(Event.Decision decision, Term term) {
        JsonObject json = new JsonObject();
        json.addProperty("name", term.name());
        json.add("value", Json.number(term.value()));
        json.addProperty("unit", term.limit().unit().symbol());
        if (term.relation() != Term.Relation.NONE) {
            json.addProperty("relation", Label.nameOf(term.relation()));
            json.add("limit", Json.number(term.limit().value()));
            json.addProperty("holds", term.holds());
        }
        Flip.of(decision, term).ifPresent(flip -> {
            json.addProperty("setting", flip.setting());
            json.add(flip.upwards() ? "flipsAbove" : "flipsBelow", Json.number(flip.value()));
        });
        return json;
    }

    private static JsonObject shot(Shot shot) {
        JsonObject json = new JsonObject();
        json.add("origin", Json.vector(shot.ray().origin()));
        json.add("direction", Json.vector(shot.ray().direction()));
        if (shot.isHit()) {
            json.addProperty("face", shot.face());
            json.add("distance", Json.number(shot.distance()));
        }
        return json;
    }
}
