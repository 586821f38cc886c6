package org.thinwall.export.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.thinwall.model.sets.SetLabels;

class SetLabelsTest {
    /** Any text, and texts that are apt to meet in one label. */
    @Provide
    Arbitrary<List<String>> names() {
        Arbitrary<String> alike = Arbitraries.strings().withChars("aAä_2 -").ofMaxLength(4);
        return Arbitraries.oneOf(
                        Arbitraries.strings().ofMaxLength(100),
                        alike,
                        alike.map(end -> "A".repeat(SetLabels.LONGEST - 2) + end),
                        Arbitraries.of("EALL", "nall", "Thickness"))
                .list()
                .uniqueElements()
                .ofMaxSize(20);
    }

    @Property(seed = "1", tries = 300)
    void everyLabelIsLegalAndNoTwoAreTheSame(
            @ForAll("names") List<String> names, @ForAll("names") List<String> groups) {
        SetLabels labels = new SetLabels(names);
        List<String> all = new ArrayList<>(names.stream().map(labels::ofName).toList());
        groups.stream().map(labels::ofGroup).forEach(all::add);
        Set<String> seen = new HashSet<>(Set.of("EALL", "NALL", "THICKNESS"));
        for (String label : all) {
            assertTrue(label.matches("[A-Z][A-Z0-9_]*") && label.length() <= SetLabels.LONGEST, label);
            assertTrue(seen.add(label), label);
        }
    }

    @Property(seed = "2", tries = 300)
    void theOrderOfTheNamesChangesNoLabel(@ForAll("names") List<String> names) {
        List<String> reversed = new ArrayList<>(names);
        Collections.reverse(reversed);
        assertEquals(
                names.stream().map(new SetLabels(names)::ofName).toList(),
                names.stream().map(new SetLabels(reversed)::ofName).toList());
    }

    @Example
    void aLegalNameIsItsOwnLabel() {
        List<String> names = List.of("load", "LOAD", "(load)", "LOAD_2");
        assertEquals(
                List.of("LOAD_3", "LOAD", "LOAD_4", "LOAD_2"),
                names.stream().map(new SetLabels(names)::ofName).toList());
    }
}
