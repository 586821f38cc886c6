package org.thinwall.model.sets;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.thinwall.model.FaceTypes;
import org.thinwall.model.Texts;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;

/** Tells the names that a designer has given to faces from the face types that an export writes in their place. */
public final class FaceNames {
    private FaceNames() {}

    /** The designer's names by the ids of the faces. */
    public static SortedMap<Integer, String> given(Solid solid) {
        SortedMap<Integer, String> names = all(solid);
        names.keySet().removeAll(types(solid).keySet());
        return names;
    }

    /** The types that the names begin with, by the ids of the faces. A few such names are a designer's words. */
    public static SortedMap<Integer, String> types(Solid solid) {
        SortedMap<Integer, String> types = new TreeMap<>();
        for (Map.Entry<Integer, String> face : all(solid).entrySet()) {
            String word = face.getValue().replaceFirst("[ :].*", "");
            if (FaceTypes.names().contains(word)) {
                types.put(face.getKey(), word);
            }
        }
        return 2 * types.size() > solid.getFaces().size() ? types : new TreeMap<>();
    }

    private static SortedMap<Integer, String> all(Solid solid) {
        SortedMap<Integer, String> names = new TreeMap<>();
        for (Face face : solid.getFaces()) {
            String name = Texts.line(face.getName()).strip();
            if (!name.isEmpty()) {
                names.put(face.getId(), name);
            }
        }
        return names;
    }
}
