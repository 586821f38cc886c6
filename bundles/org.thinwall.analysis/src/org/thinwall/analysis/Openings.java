package org.thinwall.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thinwall.geometry.Merger;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Boundaries;
import org.thinwall.model.Parts;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Edge;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.brep.Vertex;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.StageResult;
import org.thinwall.stage.Findings;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Says where a surface is open, and so encloses no solid. */
final class Openings {
    private Openings() {}

    /** A failure with one finding for each set of free edges that hang together, from the longest. */
    static StageResult refusal(String stage, Solid surface) {
        List<List<Edge>> rims = rims(surface);
        StageResult result = Pipeline.failure(
                stage,
                "it is an open surface, and no solid: its free edges are at "
                        + rims.stream()
                                .limit(3)
                                .map(rim -> Places.inFile(surface, place(rim)) + " ("
                                        + Unit.MILLIMETRES.format(length(rim)) + " long)")
                                .collect(Collectors.joining(", "))
                        + (rims.size() > 3 ? " and " + (rims.size() - 3) + " more places" : ""));
        for (List<Edge> rim : rims) {
            Finding finding = Findings.add(
                    result, new Subject(Parts.FREE_EDGES, result.getFindings().size() + 1), List.of());
            finding.setCategory(rim.size() + " edges");
            finding.setCentroid(place(rim));
            Findings.measure(finding, "length", length(rim), Unit.MILLIMETRES);
            Findings.outline(
                    finding,
                    rim.stream()
                            .map(edge -> Figure.line(Vec3.all(edge.getPoints())))
                            .toList());
        }
        return result;
    }

    private static List<List<Edge>> rims(Solid surface) {
        List<Edge> free = Boundaries.facesAtEdges(surface).entrySet().stream()
                .filter(edge -> edge.getValue().size() == 1)
                .map(Map.Entry::getKey)
                .toList();
        Merger<Edge> rims = new Merger<>(free);
        Map<Vertex, Edge> firstAt = new HashMap<>();
        free.forEach(edge -> List.of(edge.getStart(), edge.getEnd())
                .forEach(end -> rims.join(edge, firstAt.computeIfAbsent(end, unused -> edge))));
        return rims.sets().stream()
                .sorted(Comparator.comparingDouble(rim -> -length(rim)))
                .toList();
    }

    private static Vec3 place(List<Edge> rim) {
        return rim.get(0).getStart().getPoint();
    }

    private static double length(List<Edge> rim) {
        return rim.stream().mapToDouble(Edge::getLength).sum();
    }
}
