package org.thinwall.model;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Coedge;

/**
 * A place on an edge, as one of its faces sees it.
 *
 * @param tangent the direction in which the face's loop runs
 * @param normal the face's normal; zero where it has none, as at the tip of a cone
 * @param curvature the face's curvature across the edge in 1/mm, positive where it is convex
 */
public record Station(Vec3 point, Vec3 tangent, Vec3 normal, double curvature) {
    /** The stations of a coedge, evenly spaced from the start of its edge to the end. */
    public static List<Station> all(Coedge coedge) {
        double[] onEdge = coedge.getEdge().getStations();
        double[] onFace = coedge.getStations();
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < onFace.length / 4; i++) {
            Vec3 tangent = Vec3.at(onEdge, 6 * i + 3).times(coedge.isReversed() ? -1 : 1);
            stations.add(new Station(Vec3.at(onEdge, 6 * i), tangent, Vec3.at(onFace, 4 * i), onFace[4 * i + 3]));
        }
        return List.copyOf(stations);
    }

    /** The direction from the edge into the face. */
    public Vec3 inward() {
        return normal.cross(tangent);
    }
}
