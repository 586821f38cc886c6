package org.thinwall.export.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RealsTest {
    @Property(seed = "1")
    void anyNumberFitsTheFieldOfCalculix(@ForAll long digits, @ForAll @IntRange(min = -60, max = 40) int exponent) {
        double value = digits / 7.0 * Math.pow(10, exponent);
        String text = Reals.text(value);
        assertTrue(text.length() <= 20 && text.contains("."), text);
        assertEquals(value, Double.parseDouble(text), 1e-13 * Math.abs(value));
    }

    @Property(seed = "2")
    void aCoordinateFitsALargeFieldOfNastran(@ForAll int digits, @ForAll @IntRange(min = -25, max = 1) int exponent) {
        double value = digits / 7.0 * Math.pow(10, exponent);
        String text = Reals.coordinate(value, 16);
        assertTrue(text.length() <= 16 && text.contains("."), text);
        assertEquals(value, Double.parseDouble(text), 1e-10 + 1e-13 * Math.abs(value));
    }

    @Example
    void theNoiseOfArithmeticIsLeftOut() {
        assertEquals("0.000000000905", Reals.text((905 + 1e-13) * 1e-12));
        assertEquals("0.0", Reals.coordinate(-3e-15, 20));
        assertEquals("2.4", Reals.thickness(2.4f, 20));
    }

    @Example
    void aSmallFieldKeepsTheExponent() {
        assertEquals("1.23E-12", Reals.thickness(1.2345e-12, 8));
        assertEquals("1.E-7", Reals.thickness(1e-7, 8));
    }

    @Example
    void whatIsNoNumberIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Reals.text(Double.NaN));
    }
}
