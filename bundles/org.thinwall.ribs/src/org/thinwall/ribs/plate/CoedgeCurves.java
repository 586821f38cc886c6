package org.thinwall.ribs.plate;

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

/** Makes the curves of a part's coedges as they are needed, and walks across faces from one curve to another. */
public final class CoedgeCurves {
    /**
     * A walk may end this far behind its start, as a cosine. The far edge of a fully rounded top lies level with the
     * near one, and that of a bead a little behind it.
     */
    private static final double MIN_FORWARD_COSINE = -0.3;

    /** In radii: how far a walk across a fillet may go. No chord of a round fillet exceeds 2. */
    private static final double FILLET_REACH = 3;

    private final Map<Arc, CoedgeCurve> made = new HashMap<>();
    private final Map<FaceNode, List<CoedgeCurve>> boundaries = new HashMap<>();

    CoedgeCurves() {}

    public CoedgeCurve of(Arc arc) {
        return made.computeIfAbsent(arc, CoedgeCurve::new);
    }

    /** The boundary of a face together with the other pieces of its plane or surface. */
    public List<CoedgeCurve> around(FaceNode face) {
        return boundaries.computeIfAbsent(face.group().get(0), unused -> around(face.group()));
    }

    public List<CoedgeCurve> around(Collection<FaceNode> faces) {
        return Regions.boundary(new LinkedHashSet<>(faces)).stream()
                .map(this::of)
                .toList();
    }

    /** The same point on the partner coedge, with the normal of the face beyond the edge. */
    public CoedgePoint onPartner(CoedgePoint onEdge) {
        return of(onEdge.arc().twin()).at(onEdge.parameter());
    }

    /**
     * Crosses a face at right angles to an edge, and returns the nearest point on some other coedges within a distance.
     */
    public static Optional<CoedgePoint> walkAcross(CoedgePoint from, List<CoedgeCurve> curves, double reach) {
        Plane path = new Plane(from.point(), from.tangent());
        Box here = new Box(from.point(), from.point());
        Vec3 inward = from.inward();
        Optional<CoedgePoint> found = Optional.empty();
        double least = reach;
        for (CoedgeCurve curve : curves) {
            if (!curve.equals(from.curve()) && curve.box().isNear(here, least)) {
                for (double parameter : curve.line().crossings(path)) {
                    Vec3 way = curve.line().at(parameter).minus(from.point());
                    if (way.length() < least && way.dot(inward) > MIN_FORWARD_COSINE * way.length()) {
                        least = way.length();
                        found = Optional.of(curve.at(parameter));
                    }
                }
            }
        }
        return found;
    }

    /**
     * The point of the base face next to a point on an end face's root: beyond the concave edge, and beyond the root
     * fillet if there is one.
     */
    public CoedgePoint onBaseFace(CoedgePoint root) {
        CoedgePoint beyond = onPartner(root);
        return beyond.face()
                .blend()
                .filter(blend -> root.arc().isSmooth() && !blend.convex())
                .flatMap(blend -> walkAcross(beyond, around(beyond.face()), FILLET_REACH * blend.radius()))
                .map(this::onPartner)
                .orElse(beyond);
    }

    /** How far a root fillet lifts the concave edge of an end face above the base face; 0 without a fillet. */
    public double filletHeight(CoedgePoint root) {
        return Math.abs(root.point().minus(onBaseFace(root).point()).dot(root.inward()));
    }
}
