package org.thinwall.model.sets;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.thinwall.model.Mesh;
import org.thinwall.model.study.NamedSet;

/**
 * The labels of the sets in one mesh file. They are legal in every format, and no two are the same.
 *
 * <p>A label has capitals, digits and underscores, and starts with a letter. The names of faces choose first, and of
 * those the ones that are legal as they are. Whatever comes later to a label that is taken gets a number after it.
 */
public final class SetLabels {
    /** Abaqus allows 80 characters, and a comment card of Nastran holds a label of this length with a few words. */
    public static final int LONGEST = 56;

    /** The sets and fields that the files have under a fixed label. */
    private static final Set<String> RESERVED =
            Set.of("EALL", "NALL", "REGION", "THICKNESS", "NODAL_THICKNESS", "SCALED_JACOBIAN");

    private final Set<String> taken = new HashSet<>(RESERVED);
    private final Map<String, String> ofNames = new HashMap<>();
    private final Map<String, String> ofGroups = new HashMap<>();

    public SetLabels(Collection<String> names) {
        names.stream()
                .distinct()
                .sorted(Comparator.comparing((String name) -> !legal(name).equals(name))
                        .thenComparing(name -> !legal(name).equalsIgnoreCase(name))
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(name -> ofNames.put(name, take(name)));
    }

    public static SetLabels of(Mesh mesh) {
        return new SetLabels(
                mesh.stored().getSets().stream().map(NamedSet::getName).toList());
    }

    /** The label of one of the names of faces. */
    public String ofName(String name) {
        return ofNames.computeIfAbsent(name, this::take);
    }

    /** The label of a set that Thinwall makes itself, such as a region or a face type. */
    public String ofGroup(String group) {
        return ofGroups.computeIfAbsent(group, this::take);
    }

    private String take(String text) {
        String stem = legal(text);
        String label = stem;
        for (int number = 2; !taken.add(label); number++) {
            String suffix = "_" + number;
            label = cut(stem, LONGEST - suffix.length()) + suffix;
        }
        return label;
    }

    /** Accents are dropped, and a letter of another script is written as its code, such as U56FA. */
    private static String legal(String text) {
        String label = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toUpperCase(Locale.ROOT)
                .codePoints()
                .mapToObj(letter -> letter > 'z' && Character.isLetterOrDigit(letter)
                        ? String.format(Locale.ROOT, "U%04X", letter)
                        : Character.toString(letter))
                .collect(Collectors.joining())
                .replaceAll("[^A-Z0-9_]+", " ")
                .strip()
                .replace(' ', '_');
        return cut(label.matches("[A-Z].*") ? label : label.isEmpty() ? "SET" : "SET_" + label, LONGEST);
    }

    private static String cut(String label, int length) {
        return label.substring(0, Math.min(length, label.length()));
    }
}
