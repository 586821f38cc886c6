package org.thinwall.graph;

import java.util.List;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Station;
import org.thinwall.model.brep.Coedge;
import org.thinwall.model.brep.Vertex;

/**
 * A coedge (half-edge): the use of an edge by one face. It is the arc of the adjacency graph from that face to its
 * neighbour.
 */
public final class Arc {
    private final FaceNode face;
    private final EdgeNode edge;
    private final Coedge coedge;
    private final List<Station> stations;
    private Arc twin = this;
    private List<Arc> group = List.of(this);

    Arc(FaceNode face, EdgeNode edge, Coedge coedge) {
        this.face = face;
        this.edge = edge;
        this.coedge = coedge;
        stations = Station.all(coedge);
    }

    public FaceNode face() {
        return face;
    }

    public EdgeNode edge() {
        return edge;
    }

    /** The face beyond the edge; the same face at a seam or a free edge. */
    public FaceNode neighbour() {
        return twin.face;
    }

    /** The partner coedge: the use of the same edge by the neighbour. */
    public Arc twin() {
        return twin;
    }

    /** Whether the edge leads to no other face: a seam of a closed surface, or a free edge. */
    public boolean isSeam() {
        return face.equals(twin.face);
    }

    public double length() {
        return edge.length();
    }

    public boolean isConvex() {
        return edge.convexity().isConvex();
    }

    public boolean isConcave() {
        return edge.convexity().isConcave();
    }

    public boolean isSmooth() {
        return edge.convexity().isSmooth();
    }

    /** Sample points along the edge, from its start vertex to its end vertex, with this face's normals. */
    public List<Station> stations() {
        return stations;
    }

    /** The sample point in the middle of the edge. */
    public Station middle() {
        return stations.get(stations.size() / 2);
    }

    /** The coedges of this face that form one smooth curve with this one, itself included. */
    public List<Arc> group() {
        return group;
    }

    /** The vertices at its two ends. */
    public List<Vertex> ends() {
        return List.of(edge.edge().getStart(), edge.edge().getEnd());
    }

    /** The tangent where the face's loop enters this coedge. */
    Vec3 startTangent() {
        return stations.get(coedge.isReversed() ? stations.size() - 1 : 0).tangent();
    }

    /** The tangent where the face's loop leaves this coedge. */
    Vec3 endTangent() {
        return stations.get(coedge.isReversed() ? 0 : stations.size() - 1).tangent();
    }

    void pairWith(Arc other) {
        twin = other;
        other.twin = this;
    }

    void setGroup(List<Arc> chain) {
        group = chain;
    }
}
