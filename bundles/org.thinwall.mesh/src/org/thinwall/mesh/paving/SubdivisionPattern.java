package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A way to divide an element, given which of its edges are halved.
 *
 * @param halved bit i is set if the edge from corner i is halved
 * @param children the nodes of each new element: 0 to 3 are the corners, 4 to 7 the middles of the edges that start
 *     there, and 8 the centre
 */
record SubdivisionPattern(int halved, List<List<Integer>> children) {
    static final int FIRST_MIDDLE = 4;
    static final int CENTRE = 8;

    private static final List<SubdivisionPattern> OF_TRIANGLE =
            inAllPoses(3, "012", "042 412", "046 4126", "0486 4158 5268");
    private static final List<SubdivisionPattern> OF_QUADRILATERAL = inAllPoses(
            4, "0123", "043 4123", "0463 4126", "0487 4128 8237", "0487 4158 8523 783", "0487 4158 5268 6378");

    /** There is at least one for each set of halved edges. */
    static List<SubdivisionPattern> allFor(int corners) {
        return corners == 3 ? OF_TRIANGLE : OF_QUADRILATERAL;
    }

    private static List<SubdivisionPattern> inAllPoses(int corners, String... patterns) {
        Map<Set<Set<Integer>>, SubdivisionPattern> distinct = new LinkedHashMap<>();
        for (String pattern : patterns) {
            for (int pose = 0; pose < 2 * corners; pose++) {
                SubdivisionPattern template = posed(pattern, corners, pose / 2, pose % 2 == 1);
                distinct.putIfAbsent(template.children.stream().map(Set::copyOf).collect(Collectors.toSet()), template);
            }
        }
        return List.copyOf(distinct.values());
    }

    private static SubdivisionPattern posed(String pattern, int corners, int turn, boolean isMirrored) {
        List<List<Integer>> children = new ArrayList<>();
        int halved = 0;
        for (String digits : pattern.split(" ", -1)) {
            List<Integer> child = new ArrayList<>();
            for (int i = 0; i < digits.length(); i++) {
                int node = digits.charAt(i) - '0';
                if (node < FIRST_MIDDLE) {
                    node = Math.floorMod(turn + (isMirrored ? -node : node), corners);
                } else if (node < CENTRE) {
                    int edge =
                            Math.floorMod(turn + (isMirrored ? FIRST_MIDDLE - node - 1 : node - FIRST_MIDDLE), corners);
                    halved |= 1 << edge;
                    node = FIRST_MIDDLE + edge;
                }
                child.add(isMirrored ? 0 : child.size(), node);
            }
            children.add(child);
        }
        return new SubdivisionPattern(halved, children);
    }
}
