package org.thinwall.sheets.cutting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Subject;

/** The worked example and figure 10 of Sun et al., for a wall of 2 mm and elements of 0.6 mm. */
class TreatmentTest {
    @Test
    void aHalfCircleOnARectangleNeedsTwoNegativeSingularities() {
        assertEquals(-2, CrossSection.singularities(List.of(90.0, 90.0, 180.0, 180.0), 180));
    }

    @Test
    void aRectangleNeedsNoneAndAPentagonOfRightAnglesAPositiveOne() {
        assertEquals(0, CrossSection.singularities(Collections.nCopies(4, 90.0), 0));
        assertEquals(1, CrossSection.singularities(Collections.nCopies(5, 108.0), 0));
        assertEquals(-1, CrossSection.singularities(Collections.nCopies(3, 60.0), 0));
    }

    @ParameterizedTest(name = "figure 10 ({0})")
    @CsvSource({
        "a, 30, 150, true, 0, 0, 0, OFFSET",
        "b, 90, 90, false, 0, 0, 0, OFFSET",
        "c, 100, 80, true, 0, 0, 0, NONE",
        "d, 90, 90, true, 0, 1.5, 0, OFFSET",
        "e, 90, 90, true, 0, 0, 0, NONE",
        "f, 90, 180, true, 1, 1, 1, OFFSET",
        "g, 180, 180, true, 0.87, 1, 0.87, CUT",
        "h, 180, 180, true, 0.8, -0.3, 0.8, OFFSET",
        "i, 150, 150, true, 0.3, 0.5, 0.3, OFFSET",
        "j, 270, 180, false, 2, 2, 2, CUT"
    })
    void eachCaseIsTreatedAsThePaperSays(ArgumentsAccessor row) {
        CrossSection section = new CrossSection(
                row.getDouble(1),
                row.getDouble(2),
                row.getBoolean(3),
                2,
                List.of(row.getDouble(4), row.getDouble(5), row.getDouble(6)));
        Recorder trace = new Recorder(bytes -> {});
        assertEquals(
                row.get(7, Treatment.class),
                Treatment.of(section, rule -> trace.check(rule, Subject.PART), Limit.length(0.6)));
    }
}
