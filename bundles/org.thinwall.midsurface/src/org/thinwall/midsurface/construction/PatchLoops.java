package org.thinwall.midsurface.construction;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The boundary of one untrimmed patch in the UV plane of its wall: the outer loop, and then the holes. */
record PatchLoops(List<EdgeLoop> loops) {
    /** The polylines along one loop, each of which becomes one edge of the patch. */
    record EdgeLoop(List<List<Coordinate>> edges) {}

    /** Returns the edges of all loops. */
    Stream<List<Coordinate>> edges() {
        return loops.stream().flatMap(loop -> loop.edges().stream());
    }

    /** Returns the edges loop by loop, as the kernel takes them. */
    List<List<List<Coordinate>>> polylines() {
        return loops.stream().map(EdgeLoop::edges).toList();
    }
}
