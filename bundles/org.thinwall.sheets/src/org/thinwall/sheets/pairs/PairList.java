package org.thinwall.sheets.pairs;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.stage.Setting;

/** A setting that names pairs of faces by their ids. */
public record PairList(String name, String description) implements Setting<Set<Set<Integer>>> {
    @Override
    public String unit() {
        return "faces";
    }

    @Override
    public String defaultText() {
        return "";
    }

    @Override
    public Set<Set<Integer>> parse(String text) {
        Set<Set<Integer>> pairs = new LinkedHashSet<>();
        for (String word : text.isBlank() ? new String[0] : text.strip().split("[,\\s]+", -1)) {
            if (!word.matches("([1-9]\\d{0,8})-(?!\\1$)[1-9]\\d{0,8}")) {
                throw new IllegalArgumentException("pairs of two faces, as in 3-12, 4-9");
            }
            pairs.add(Stream.of(word.split("-")).map(Integer::valueOf).collect(Collectors.toCollection(TreeSet::new)));
        }
        return pairs;
    }
}
