package org.thinwall.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.geometry.Vec3;
import org.thinwall.trace.Knob;

class SettingsTest {
    private static final Threshold DRAFT = Threshold.angle("draftAngle", 3, "");
    private static final Direction OPENING = new Direction("opening", "");
    private static final List<Setting<?>> KNOWN = List.of(DRAFT, OPENING, new Toggle("own", true, ""));

    @Test
    void aLimitKnowsItsSetting() {
        assertEquals(
                new Knob("draftAngle", 4.5, 180),
                Settings.of(KNOWN, Map.of("draftAngle", " 4.5 "))
                        .get(DRAFT)
                        .plus(90)
                        .knob());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"-z | 0 | -1", "0, 3, 4 | 0.6 | 0.8", "Y | 1 | 0"})
    void readsDirections(String text, double y, double z) {
        assertEquals(0, OPENING.parse(text).orElseThrow().distanceTo(new Vec3(0, y, z)), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "draftAngle | 200 | from 0 to 180°",
                "draftAngle | NaN | from 0 to 180°",
                "draftAngle | 3,5 | from 0 to 180°",
                "opening | 0,0,0 | three numbers",
                "opening | up | three numbers",
                "own | maybe | true or false",
                "draft | 3 | no setting 'draft'"
            })
    void refusesAWrongValueAndSaysWhatIsAllowed(String name, String value, String hint) {
        String message = assertThrows(IllegalArgumentException.class, () -> Settings.of(KNOWN, Map.of(name, value)))
                .getMessage();
        assertTrue(message.contains(hint), message);
    }
}
