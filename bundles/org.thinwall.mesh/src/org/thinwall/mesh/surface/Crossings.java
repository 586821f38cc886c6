package org.thinwall.mesh.surface;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;

/** Finds the triangles of a surface that pass through each other. No tetrahedra can fill such a surface. */
public final class Crossings {
    private static final double SLACK = 1e-7;

    private Crossings() {}

    /** The indices of those triangles. */
    public static Set<Integer> of(List<List<Integer>> triangles, Draft draft) {
        List<List<Vec3>> corners = triangles.stream().map(draft::points).toList();
        SpaceIndex<Integer> index = new SpaceIndex<>();
        IntStream.range(0, corners.size()).forEach(i -> index.add(i, Box.around(corners.get(i))));
        Set<Integer> crossed = new TreeSet<>();
        for (int i = 0; i < corners.size(); i++) {
            for (int other : index.near(Box.around(corners.get(i)))) {
                for (int corner = 0; corner < 3; corner++) {
                    int from = triangles.get(i).get(corner);
                    int to = triangles.get(i).get((corner + 1) % 3);
                    if (!triangles.get(other).contains(from)
                            && !triangles.get(other).contains(to)
                            && pierces(draft.point(from), draft.point(to), corners.get(other))) {
                        crossed.addAll(List.of(i, other));
                    }
                }
            }
        }
        return crossed;
    }

    private static boolean pierces(Vec3 from, Vec3 to, List<Vec3> triangle) {
        Plane plane = new Plane(triangle.get(0), ElementShape.area(triangle).unit());
        double before = plane.height(from);
        double after = plane.height(to);
        if (Math.min(before, after) > -SLACK || Math.max(before, after) < SLACK) {
            return false;
        }
        Vec3 point = from.towards(to, before / (before - after));
        return IntStream.range(0, 3)
                .allMatch(i -> triangle.get((i + 1) % 3)
                                .minus(triangle.get(i))
                                .cross(point.minus(triangle.get(i)))
                                .dot(plane.normal())
                        >= 0);
    }
}
