package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;

/** Detail under the least size forces no elements, unless the user keeps it. */
class SimplificationTest {
    private static final String PLATE = "block 0 0 0 40 30 2; start; ";
    private static final String PINHOLE = PLATE + "pin 20 15 -1 3 0.2; cut";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pin 20 15 -1 3 0.2; cut | mesh.simplify.hole | 1",
                "block 10 10 1.7 14 16 3; cut; block 11 11 1 13 15 2; add; tidy | mesh.simplify.lettering | 10",
                "block -1 -1 1.9 41 0.1 3; cut | mesh.simplify.edge | 2"
            })
    void aDetailIsTracedAndListedAndCostsNoElement(String detail, String rule, int faces) {
        Analysed part = mesh(PLATE + detail, Map.of());
        assertEquals(Status.OK, part.result("mesh").getStatus());
        assertTrue(part.decisions(rule).stream().anyMatch(decision -> decision.passed()));
        assertEquals(faces, suppressed(part).size());
        assertEquals(1, elements(part) / elements(mesh(PLATE, Map.of())), 0.1);
    }

    @Test
    void aFaceThatIsKeptIsMeshed() {
        Set<Integer> bore = suppressed(mesh(PINHOLE, Map.of()));
        assertEquals(1, bore.size());
        for (Map<String, String> settings : List.of(
                Map.of("meshKeepFaces", bore.iterator().next().toString()),
                Map.of("meshSimplify", "off"),
                Map.of("meshLeastHole", "0.1", "meshLeastSize", "0.05"))) {
            assertEquals(Set.of(), suppressed(mesh(PINHOLE, settings)), settings.toString());
        }
    }

    @Test
    void keepingAFaceThatDoesNotExistIsAnError() {
        StageResult result = mesh(PINHOLE, Map.of("meshKeepFaces", "2, 99")).result("mesh");
        assertEquals(Status.FAILED, result.getStatus());
        assertEquals("meshKeepFaces names face 99, and the part has 7", result.getReason());
    }

    private static Analysed mesh(String script, Map<String, String> settings) {
        return Analysed.through(Draw.step(script), settings, "mesh");
    }

    private static Set<Integer> suppressed(Analysed part) {
        return part.findings("suppressed").stream()
                .flatMap(finding -> finding.getFaces().stream())
                .collect(Collectors.toSet());
    }

    private static double elements(Analysed part) {
        return new Mesh((MeshResult) part.result("mesh")).elements().size();
    }
}
