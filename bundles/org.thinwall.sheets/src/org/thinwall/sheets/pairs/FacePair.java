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

/** Two faces with a wall between them, and the area in which they lie opposite each other. */
public final class FacePair implements Traceable {
    public static final String KIND = "pair";

    private final int id;
    private final Slab slab;
    private final boolean thin;
    private final Matching.Match match;
    private final List<Polygon> core;
    private final EdgeFinder firstEdges;
    private final EdgeFinder secondEdges;
    private final Box box;

    FacePair(int id, Slab slab, boolean thin, Matching.Match match) {
        this.id = id;
        this.slab = slab;
        this.thin = thin;
        this.match = match;
        core = tiling().once(match.overlap());
        firstEdges = new EdgeFinder(match.outlines().first().rings());
        secondEdges = new EdgeFinder(match.outlines().second().rings());
        box = slab.around(Polygons.together(core));
    }

    @Override
    public Subject subject() {
        return new Subject(KIND, id);
    }

    public Slab slab() {
        return slab;
    }

    public double thickness() {
        return slab.thickness();
    }

    /** Whether it meets the distance criterion. One that does not is a bend, a lip or a tab. */
    public boolean isThin() {
        return thin;
    }

    /** Where the faces lie opposite each other. */
    public List<Polygon> core() {
        return core;
    }

    /** The same, repeated if the chart goes all round. */
    public Geometry overlap() {
        return match.overlap();
    }

    public Tiling tiling() {
        return new Tiling(slab.chart());
    }

    public Box box() {
        return box;
    }

    public double area() {
        return core.stream().mapToDouble(Polygon::getArea).sum();
    }

    /** The face that links both sides along a stretch, if one does. */
    public Optional<FaceNode> wallAt(Stretch stretch) {
        Optional<FaceNode> wall = beyond(slab.first(), stretch.first());
        return wall.filter(unused -> wall.equals(beyond(slab.second(), stretch.second())));
    }

    /** The unit direction in space that leads out of the core, at a share of a stretch. */
    public Vec3 outward(Stretch stretch, double share) {
        Coordinate place = stretch.at(share);
        return slab.chart()
                .lift(stretch.outward(share).multiply(1e-3).translate(place))
                .minus(slab.chart().lift(place))
                .unit();
    }

    private static Optional<FaceNode> beyond(FaceNode side, int edge) {
        return side.arcs().stream()
                .filter(arc -> arc.edge().id() == edge && arc.isConvex() && !arc.isSeam())
                .map(Arc::neighbour)
                .findFirst();
    }

    /** Each ring of an area within the core, divided where its edges change. */
    public List<List<Stretch>> borders(Polygon area) {
        return Polygons.rings(area).stream().map(this::stretches).toList();
    }

    private List<Stretch> stretches(List<Coordinate> ring) {
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            LineSegment line = new LineSegment(ring.get(i), ring.get((i + 1) % ring.size()));
            Stretch step = new Stretch(
                    new ArrayList<>(List.of(line.p0, line.p1)),
                    firstEdges.applyAsInt(line),
                    secondEdges.applyAsInt(line));
            step = step.edges().equals(List.of(0, 0)) && tiling().isOnSeam(line)
                    ? new Stretch(step.places(), Outline.OPEN, Outline.OPEN)
                    : step;
            if (!stretches.isEmpty()
                    && (line.getLength() < 10 * Merging.SAME
                            || stretches.get(stretches.size() - 1).edges().equals(step.edges()))) {
                stretches.get(stretches.size() - 1).places().add(line.p1);
            } else {
                stretches.add(step);
            }
        }
        Stretch first = stretches.get(0);
        Stretch last = stretches.get(stretches.size() - 1);
        if (stretches.size() > 1 && (first.edges().equals(last.edges()) || first.length() < 10 * Merging.SAME)) {
            last.places().addAll(first.places().subList(1, first.places().size()));
            stretches.remove(0);
        }
        return stretches;
    }
}
