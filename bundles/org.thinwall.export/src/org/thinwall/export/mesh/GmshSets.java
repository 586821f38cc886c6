package org.thinwall.export.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.sets.SetLabels;
import org.thinwall.model.study.NamedSet;

/**
 * The named sets of a mesh as Gmsh's physical groups: one of points for the nodes, and one of facets or lines for the
 * sides. The front and back of a shell are not among them, since a reader would take those for a second shell.
 */
final class GmshSets {
    /** A physical group, with the nodes of each of its elements. */
    record Group(int dimension, String label, List<List<Integer>> elements) {}

    /** Gmsh's types of element by the number of their nodes, for each dimension. */
    private static final List<Map<Integer, Integer>> TYPES =
            List.of(Map.of(1, 15), Map.of(2, 1, 3, 8), Map.of(3, 2, 4, 3, 6, 9, 8, 16));

    private GmshSets() {}

    static List<Group> of(Mesh mesh, SetLabels labels) {
        List<Group> groups = new ArrayList<>();
        for (NamedSet set : mesh.stored().getSets()) {
            String label = labels.ofName(set.getName());
            groups.add(new Group(
                    0, label, Arrays.stream(set.getNodes()).mapToObj(List::of).toList()));
            List<List<Integer>> sides = ElementSide.allOf(set).stream()
                    .filter(side -> mesh.isSolid() || side.isEdge(mesh))
                    .map(side -> side.nodes(mesh))
                    .toList();
            if (!sides.isEmpty()) {
                groups.add(new Group(mesh.isSolid() ? 2 : 1, label, sides));
            }
        }
        return groups;
    }

    static int type(Group group, List<Integer> nodes) {
        return TYPES.get(group.dimension).getOrDefault(nodes.size(), 0);
    }
}
