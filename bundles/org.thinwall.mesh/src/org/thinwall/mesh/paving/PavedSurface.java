package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;

/**
 * Quadrilaterals and triangles on the mid-surface.
 *
 * @param middles where the middle of each edge belongs, by its two nodes
 * @param looseShare the share of the mid-surface's area that was left out, since it was not joined to the rest
 */
public record PavedSurface(
        List<Vec3> points, List<Shell> elements, Map<Set<Integer>, Vec3> middles, double looseShare) {
    /**
     * One element.
     *
     * @param patch from 0; patches end at borders, junctions and creases
     * @param wall about how thick the material is there
     */
    public record Shell(List<Integer> nodes, int patch, double wall) {
        /** Each by its two nodes. */
        public List<Set<Integer>> edges() {
            return IntStream.range(0, nodes.size())
                    .mapToObj(i -> Set.of(nodes.get(i), nodes.get((i + 1) % nodes.size())))
                    .toList();
        }
    }

    public List<Vec3> corners(Shell element) {
        return element.nodes.stream().map(points::get).toList();
    }

    public double length(Set<Integer> edge) {
        return points.get(Collections.min(edge)).distanceTo(points.get(Collections.max(edge)));
    }

    /** The middles of its edges. */
    public List<Vec3> middles(Shell element) {
        return element.edges().stream()
                .map(edge -> Objects.requireNonNull(middles.get(edge)))
                .toList();
    }

    /** The centre of the curved element. */
    public Vec3 centre(Shell element) {
        return Vec3.mean(corners(element))
                .towards(Vec3.mean(middles(element)), element.nodes.size() == 4 ? 2 : 4 / 3.0);
    }

    /** Points on the curved element that each stand for about an equal share of it: so many along each side. */
    public List<Vec3> spread(Shell element, int count) {
        List<Vec3> corners = corners(element);
        List<Vec3> middle = middles(element);
        List<Vec3> spread = new ArrayList<>();
        for (int i = 0; i < count * count; i++) {
            int row = i / count;
            double u = (i % count + 0.5) / count;
            double v = (row + 0.5) / count;
            spread.add(
                    corners.size() == 4
                            ? onQuadrilateral(corners, middle, u, v)
                            : onTriangle(corners, middle, Math.sqrt(u), v));
        }
        return spread;
    }

    private static Vec3 onQuadrilateral(List<Vec3> corners, List<Vec3> middles, double u, double v) {
        Vec3 flat =
                corners.get(0).towards(corners.get(1), u).towards(corners.get(3).towards(corners.get(2), u), v);
        return flat.plus(bulge(corners, middles, 0)
                        .towards(bulge(corners, middles, 2), v)
                        .times(4 * u * (1 - u)))
                .plus(bulge(corners, middles, 3)
                        .towards(bulge(corners, middles, 1), u)
                        .times(4 * v * (1 - v)));
    }

    private static Vec3 onTriangle(List<Vec3> corners, List<Vec3> middles, double u, double v) {
        double[] weights = {1 - u, u * (1 - v), u * v};
        Vec3 point = Vec3.ZERO;
        for (int i = 0; i < 3; i++) {
            point = point.plus(corners.get(i).times(weights[i]))
                    .plus(bulge(corners, middles, i).times(4 * weights[i] * weights[(i + 1) % 3]));
        }
        return point;
    }

    private static Vec3 bulge(List<Vec3> corners, List<Vec3> middles, int edge) {
        return middles.get(edge).minus(corners.get(edge).midway(corners.get((edge + 1) % corners.size())));
    }

    /** Its area through the middles of its edges. */
    public double curvedArea(Shell element) {
        List<Vec3> corners = corners(element);
        List<Vec3> middle = middles(element);
        Vec3 centre = centre(element);
        double area = 0;
        for (int i = 0; i < corners.size(); i++) {
            Vec3 between = middle.get(i).minus(middle.get((i + corners.size() - 1) % corners.size()));
            area += corners.get(i).minus(centre).cross(between).length() / 2;
        }
        return area;
    }

    /** Its normal, as long as the flat element's area is large. */
    public Vec3 area(Shell element) {
        return ElementShape.area(corners(element));
    }
}
