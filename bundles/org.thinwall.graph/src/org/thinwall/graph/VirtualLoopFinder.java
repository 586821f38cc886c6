package org.thinwall.graph;

import static org.thinwall.trace.Paper.LAI;

import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;

/** Finds the single and virtual loops. Multi-virtual loops come with the holes whose mouths they are. */
final class VirtualLoopFinder {
    private static final Rule IS_VIRTUAL = Rule.of(
            "graph.loop.virtual",
            LAI.section("4.1"),
            "A loop that bounds a set of tangent faces is a virtual loop if its edges lie on more than one of "
                    + "those faces.");

    private final Recorder trace;

    VirtualLoopFinder(Recorder trace) {
        this.trace = trace;
    }

    void find(PartGraph graph) {
        graph.faces().forEach(face -> face.loops().forEach(arcs -> graph.add(new EdgeLoop(arcs))));
        Regions.components(graph.faces(), Arc::isSmooth).stream()
                .filter(patch -> patch.size() > 1)
                .flatMap(patch -> EdgeLoop.around(patch).stream())
                .filter(this::isVirtual)
                .forEach(graph::add);
    }

    private boolean isVirtual(EdgeLoop loop) {
        return trace.check(IS_VIRTUAL, loop.arcs().stream().map(Arc::edge).toList())
                .above("faces that the loop lies on", loop.faces().size(), Limit.count(1))
                .passes();
    }
}
