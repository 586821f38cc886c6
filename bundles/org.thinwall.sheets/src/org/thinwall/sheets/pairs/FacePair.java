package org.thinwall.sheets.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.Arc;
import org.thinwall.graph.FaceNode;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/** A face pair (Sun et al., 2.1): two faces with a wall between them, and their matching topology. */
public final class FacePair implements Traceable {
    public static final String KIND = "pair";

    /** In millimetres: a shorter piece of boundary is left over from merging, and joins the side edge beside it. */
    private static final double MIN_SIDE_EDGE_LENGTH = 10 * Merging.COINCIDENCE_TOLERANCE;

    /** In millimetres: the step in the UV plane by which a direction is carried into space. */
    private static final double DIFFERENCE_STEP = 1e-3;

    private final int id;
    private final Slab slab;
    private final boolean thin;
    private final TopologyMatcher.MatchingTopology topology;
    private final List<Polygon> core;
    private final EdgeFinder firstEdges;
    private final EdgeFinder secondEdges;
    private final Box box;

    FacePair(int id, Slab slab, boolean thin, TopologyMatcher.MatchingTopology topology) {
        this.id = id;
        this.slab = slab;
        this.thin = thin;
        this.topology = topology;
        core = tiling().once(topology.overlap());
        firstEdges = new EdgeFinder(topology.outlines().first().rings());
        secondEdges = new EdgeFinder(topology.outlines().second().rings());
        box = slab.around(Polygons.together(core));
    }

    @Override
    public Subject subject() {
        return new Subject(KIND, id);
    }

    /** Returns the two sides, and the wall between them. */
    public Slab slab() {
        return slab;
    }

    /** Returns the mean distance between the two sides, the paper's D. */
    public double thickness() {
        return slab.thickness();
    }

    /** Whether the pair meets the distance criterion (equation 2). One that does not is a bend, a lip or a tab. */
    public boolean isThin() {
        return thin;
    }

    /** Returns the matching topology: the areas of side 1's UV plane in which the faces lie opposite each other. */
    public List<Polygon> core() {
        return core;
    }

    /** Returns the matching topology as one figure, with a copy on each side if side 1 is periodic and closed. */
    public Geometry overlap() {
        return topology.overlap();
    }

    public Tiling tiling() {
        return new Tiling(slab.chart());
    }

    /** Returns a bounding box of the wall within the matching topology. */
    public Box box() {
        return box;
    }

    public double area() {
        return core.stream().mapToDouble(Polygon::getArea).sum();
    }

    /** Returns the capping face (the paper's "wall face") that links both sides along a side edge, if one does. */
    public Optional<FaceNode> wallAt(Stretch sideEdge) {
        Optional<FaceNode> cappingFace = convexNeighbour(slab.first(), sideEdge.first());
        return cappingFace.filter(unused -> cappingFace.equals(convexNeighbour(slab.second(), sideEdge.second())));
    }

    /** Returns the unit direction in space that leads out of the matching topology, at a fraction of a side edge. */
    public Vec3 outward(Stretch sideEdge, double fraction) {
        Coordinate uv = sideEdge.at(fraction);
        return slab.chart()
                .lift(sideEdge.outward(fraction).multiply(DIFFERENCE_STEP).translate(uv))
                .minus(slab.chart().lift(uv))
                .unit();
    }

    private static Optional<FaceNode> convexNeighbour(FaceNode side, int edge) {
        return side.arcs().stream()
                .filter(arc -> arc.edge().id() == edge && arc.isConvex() && !arc.isSeam())
                .map(Arc::neighbour)
                .findFirst();
    }

    /** Divides each loop of an area within the matching topology into side edges (2.3.1), the outer loop first. */
    public List<List<Stretch>> borders(Polygon area) {
        return Polygons.rings(area).stream().map(this::sideEdges).toList();
    }

    private List<Stretch> sideEdges(List<Coordinate> ring) {
        List<Stretch> sideEdges = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            LineSegment line = new LineSegment(ring.get(i), ring.get((i + 1) % ring.size()));
            Stretch step = new Stretch(
                    new ArrayList<>(List.of(line.p0, line.p1)),
                    firstEdges.applyAsInt(line),
                    secondEdges.applyAsInt(line));
            step = step.edges().equals(List.of(0, 0)) && tiling().isOnSeam(line)
                    ? new Stretch(step.places(), Outline.OPEN, Outline.OPEN)
                    : step;
            if (!sideEdges.isEmpty()
                    && (line.getLength() < MIN_SIDE_EDGE_LENGTH
                            || sideEdges.get(sideEdges.size() - 1).edges().equals(step.edges()))) {
                sideEdges.get(sideEdges.size() - 1).places().add(line.p1);
            } else {
                sideEdges.add(step);
            }
        }
        Stretch first = sideEdges.get(0);
        Stretch last = sideEdges.get(sideEdges.size() - 1);
        if (sideEdges.size() > 1 && (first.edges().equals(last.edges()) || first.length() < MIN_SIDE_EDGE_LENGTH)) {
            last.places().addAll(first.places().subList(1, first.places().size()));
            sideEdges.remove(0);
        }
        return sideEdges;
    }
}
