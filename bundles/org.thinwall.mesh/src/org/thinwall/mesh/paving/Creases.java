package org.thinwall.mesh.paving;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;

/** Finds the edges along which two walls meet at an angle. */
final class Creases {
    /** Two triangles that are out of one plane by more degrees than this make a crease or a tight bend. */
    static final double CREASE_ANGLE = 35;

    /** A line of creases that hangs on nothing and has fewer edges than this is noise. */
    private static final int MIN_EDGES = 3;

    /** From so many degrees on, no element could span the bend, however round the solid is. */
    private static final double FOLD_ANGLE = 65;

    private final WallGauge gauge;

    Creases(WallGauge gauge) {
        this.gauge = gauge;
    }

    void markBends(MidMesh mesh) {
        List<Edge> marked = new ArrayList<>();
        for (Edge edge : mesh.edges()) {
            if (!edge.isLine() && edge.bend() > CREASE_ANGLE && (edge.bend() > FOLD_ANGLE || !isRound(edge))) {
                marked.add(edge);
            }
        }
        marked.forEach(Edge::markCrease);
        for (int pass = 1; pass < MIN_EDGES; pass++) {
            List<Edge> spurs = marked.stream()
                    .filter(edge -> edge.bend() < FOLD_ANGLE && (isLoose(edge.from()) || isLoose(edge.to())))
                    .toList();
            spurs.forEach(Edge::unmarkCrease);
        }
    }

    private static boolean isLoose(Node end) {
        return end.lines().size() == 1;
    }

    /** Whether the solid has a wall there that lies halfway between the two triangles in direction. */
    private boolean isRound(Edge edge) {
        Vec3 normal = edge.normal();
        return gauge.wallAt(edge.middle(), normal, edge.wall())
                .filter(wall -> wall.normal().angleTo(normal) < edge.bend() / 3 && wall.taper() < edge.bend() / 2)
                .isPresent();
    }
}
