package org.thinwall.ribs.web;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Plane;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;

/** Makes the rails of a part as they are needed, and walks across faces from one to another. */
public final class Rails {
    /** The far edge of a fully rounded top lies level with the near one, and of a bead a little behind it. */
    private static final double BEHIND = -0.3;

    private final Map<Arc, Rail> made = new HashMap<>();
    private final Map<FaceNode, List<Rail>> borders = new HashMap<>();

    Rails() {}

    public Rail of(Arc arc) {
        return made.computeIfAbsent(arc, Rail::new);
    }

    /** The border of a face together with the other pieces of its plane or surface. */
    public List<Rail> around(FaceNode face) {
        return borders.computeIfAbsent(face.group().get(0), unused -> around(face.group()));
    }

    public List<Rail> around(Collection<FaceNode> faces) {
        return Regions.boundary(new LinkedHashSet<>(faces)).stream()
                .map(this::of)
                .toList();
    }

    /** The same place, as the face beyond the edge sees it. */
    public Spot over(Spot spot) {
        return of(spot.arc().twin()).at(spot.place());
    }

    /** Where one comes out who walks straight across the face, if that is on one of some rails within a distance. */
    public static Optional<Spot> across(Spot from, List<Rail> rails, double reach) {
        Plane path = new Plane(from.point(), from.tangent());
        Box here = new Box(from.point(), from.point());
        Vec3 inward = from.inward();
        Optional<Spot> found = Optional.empty();
        double least = reach;
        for (Rail rail : rails) {
            if (!rail.equals(from.rail()) && rail.box().isNear(here, least)) {
                for (double place : rail.line().crossings(path)) {
                    Vec3 way = rail.line().at(place).minus(from.point());
                    if (way.length() < least && way.dot(inward) > BEHIND * way.length()) {
                        least = way.length();
                        found = Optional.of(rail.at(place));
                    }
                }
            }
        }
        return found;
    }

    /** Where a side meets its base, as the base sees it: beyond a concave edge, and beyond the fillet there if any. */
    public Spot foot(Spot root) {
        Spot beyond = over(root);
        return beyond.face()
                .blend()
                .filter(blend -> root.arc().isSmooth() && !blend.convex())
                .flatMap(blend -> across(beyond, around(beyond.face()), 3 * blend.radius()))
                .map(this::over)
                .orElse(beyond);
    }

    /** How far a fillet lifts the concave edge of a side above its base. */
    public double rise(Spot root) {
        return Math.abs(root.point().minus(foot(root).point()).dot(root.inward()));
    }
}
