package org.thinwall.mesh.solid;

import java.util.Set;
import java.util.TreeSet;
import org.thinwall.stage.Setting;

/** A setting that holds the numbers of some faces. */
record FaceList(String name, String description) implements Setting<Set<Integer>> {
    @Override
    public String unit() {
        return "";
    }

    @Override
    public String defaultText() {
        return "none";
    }

    @Override
    public Set<Integer> parse(String text) {
        Set<Integer> faces = new TreeSet<>();
        if (text.isBlank() || text.strip().equalsIgnoreCase(defaultText())) {
            return faces;
        }
        for (String word : text.strip().split("[\\s,]+", -1)) {
            if (!word.matches("[1-9]\\d{0,8}")) {
                throw new IllegalArgumentException("none, or numbers of faces such as 12,40");
            }
            faces.add(Integer.valueOf(word));
        }
        return faces;
    }
}
