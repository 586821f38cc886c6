package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Status;
import org.thinwall.trace.Label;
import org.thinwall.trace.Subject;
import org.thinwall.trace.query.Tally;

class ConstructedPartsTest {
    @ParameterizedTest
    @MethodSource("org.thinwall.tests.TestParts#names")
    void everyFaceHasItsKnownType(String name) throws IOException {
        Analysed part = new Analysed(TestParts.unpack(name));
        JsonObject answers = TestParts.answers(name);
        assertEquals(Status.OK, part.shell.getStatus());
        assertEquals(0, vector(answers.get("openingDirection")).angleTo(part.shell.getOpeningDirection()), 0.01);
        assertAmong(answers.get("transitionType"), part.shell.getTransitionType(), "the rim");
        assertAmong(answers.get("bottomType"), part.shell.getBottomType(), "the bottom");
        assertAmong(answers.get("wallType"), part.shell.getWallType(), "the wall");
        Map<Subject, Label> lastState = part.trace.labels().inLayer("type", part.trace.size() - 1);
        for (JsonElement known : answers.getAsJsonArray("faces")) {
            FaceNode face = nearest(part, known.getAsJsonObject());
            assertAmong(known.getAsJsonObject().get("labels"), part.type(face), face.toString());
            assertEquals(
                    part.type(face).getLiteral(), lastState.get(face.subject()).name());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tray-plain",
                "gussets-and-block",
                "flange",
                "rim-step",
                "rim-open-step",
                "rim-extruded-ridge",
                "rim-depressed-ridge",
                "bosses-tied",
                "grid-root-fillets",
                "sunken-bottom"
            })
    void thePapersRulesAloneGetItsOwnCasesRight(String name) throws IOException {
        Analysed part = new Analysed(Analysed.read(TestParts.unpack(name)), Map.of("ownRules", "false"));
        JsonObject answers = TestParts.answers(name);
        assertAmong(answers.get("transitionType"), part.shell.getTransitionType(), "the rim");
        assertAmong(answers.get("bottomType"), part.shell.getBottomType(), "the bottom");
        for (JsonElement known : answers.getAsJsonArray("faces")) {
            FaceNode face = nearest(part, known.getAsJsonObject());
            assertAmong(known.getAsJsonObject().get("labels"), part.type(face), face.toString());
        }
        assertEquals(
                List.of(),
                Tally.of(part.trace).keySet().stream()
                        .filter(id -> id.startsWith("faces.vote"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("namesWithKnownRibs")
    void everyRibIsFoundAndCutOut(String name) throws IOException {
        Analysed part = Analysed.cut(TestParts.unpack(name));
        JsonObject answers = TestParts.answers(name);
        assertAt(answers.getAsJsonArray("ribSegments"), part.segments());
        assertAt(answers.getAsJsonArray("ribJunctions"), part.junctions());
        part.assertAllCut();
    }

    static List<String> namesWithKnownRibs() throws IOException {
        return TestParts.names().stream()
                .filter(name -> !name.equals("outer-grid"))
                .toList();
    }

    private static void assertAt(JsonArray known, List<? extends Finding> found) {
        assertEquals(known.size(), found.size());
        for (JsonElement one : known) {
            Vec3 centroid = vector(one.getAsJsonObject().get("centroid"));
            assertTrue(
                    found.stream().anyMatch(finding -> finding.getCentroid().distanceTo(centroid) < 1),
                    "at " + centroid);
        }
    }

    private static FaceNode nearest(Analysed part, JsonObject known) {
        return Collections.min(
                part.graph.faces(),
                Comparator.comparingDouble(face -> face.face().getCentroid().distanceTo(vector(known.get("centroid")))
                        + Math.abs(Math.sqrt(face.area())
                                - Math.sqrt(known.get("area").getAsDouble()))));
    }

    private static void assertAmong(JsonElement allowed, Object found, String what) {
        assertTrue(
                allowed.getAsJsonArray().asList().stream()
                        .anyMatch(one -> one.getAsString().equals(found.toString())),
                what + " is " + found + ", not " + allowed);
    }

    private static Vec3 vector(JsonElement json) {
        return Vec3.at(
                json.getAsJsonArray().asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                0);
    }
}
