package org.thinwall.ribs;

import java.util.Collection;
import java.util.List;
import org.thinwall.graph.FaceNode;
import org.thinwall.model.study.EdgePair;
import org.thinwall.model.study.EdgeStretch;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.RibJunction;
import org.thinwall.model.study.RibResult;
import org.thinwall.model.study.RibSegment;
import org.thinwall.model.study.StudyFactory;
import org.thinwall.ribs.decomposition.Junction;
import org.thinwall.ribs.decomposition.JunctionForm;
import org.thinwall.ribs.decomposition.Segment;
import org.thinwall.ribs.decomposition.SegmentDimensions;
import org.thinwall.ribs.design.MouldingCheck;
import org.thinwall.ribs.design.Protrusion;
import org.thinwall.ribs.plate.CoedgePoint;
import org.thinwall.ribs.plate.ParallelEdgePair;
import org.thinwall.stage.Findings;
import org.thinwall.trace.Label;
import org.thinwall.trace.Unit;

/** Copies the segments, junctions and protrusions into the study model. */
final class RibResultBuilder {
    private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

    private RibResultBuilder() {}

    static RibResult of(List<MouldingCheck> segments, List<Junction> junctions, List<Protrusion> protrusions) {
        RibResult result = FACTORY.createRibResult();
        segments.forEach(segment -> add(result, segment));
        junctions.forEach(junction -> add(result, junction));
        for (Protrusion protrusion : protrusions) {
            Finding finding = Findings.add(result, protrusion.subject(), ids(protrusion.faces()));
            finding.setCategory(Label.nameOf(protrusion.protrusionClass()));
            protrusion.sizes().forEach((name, size) -> Findings.measure(finding, name, size, Unit.MILLIMETRES));
        }
        return result;
    }

    private static void add(RibResult result, MouldingCheck check) {
        Segment segment = check.segment();
        SegmentDimensions size = segment.dimensions();
        RibSegment found = Findings.add(result, FACTORY.createRibSegment(), segment.subject(), ids(segment.faces()));
        found.setCategory(segment.isCurved() ? "curved" : "straight");
        found.setCentroid(size.centroid());
        Findings.outline(found, segment.outline());
        found.getShellFaces().addAll(ids(segment.shellFaces()));
        found.getEndFaces().addAll(ids(segment.endFaces()));
        found.getBaseFaces().addAll(ids(segment.baseFaces()));
        found.getFilletFaces().addAll(ids(segment.filletFaces()));
        for (ParallelEdgePair pair : segment.pairs()) {
            EdgePair stored = FACTORY.createEdgePair();
            stored.setFirst(edgeStretch(pair.first()));
            stored.setSecond(edgeStretch(pair.second()));
            found.getEdgePairs().add(stored);
        }
        Findings.measure(found, "thickness", size.thickness(), Unit.MILLIMETRES);
        Findings.measure(found, "length", size.length(), Unit.MILLIMETRES);
        Findings.measure(found, "height", size.height(), Unit.MILLIMETRES);
        Findings.measure(found, "rootThickness", size.rootThickness(), Unit.MILLIMETRES);
        Findings.measure(found, "wallThickness", check.wallThickness(), Unit.MILLIMETRES);
        Findings.measure(found, "rootShare", check.rootRatio(), Unit.RATIO);
        Findings.measure(found, "heightRatio", check.heightRatio(), Unit.RATIO);
        Findings.measure(found, "draft", size.draft(), Unit.DEGREES);
        found.getRemarks().addAll(check.flags());
    }

    private static void add(RibResult result, Junction junction) {
        RibJunction found =
                Findings.add(result, FACTORY.createRibJunction(), junction.subject(), ids(junction.fillets()));
        JunctionForm form = junction.form();
        found.setCategory(form.kind());
        found.getRemarks().addAll(form.traits());
        found.setCentroid(junction.centroid());
        Findings.outline(found, junction.outline());
        junction.segments().stream()
                .map(segment -> segment.subject().id())
                .sorted()
                .forEach(found.getSegments()::add);
        Findings.measure(found, "height", junction.height(), Unit.MILLIMETRES);
    }

    private static EdgeStretch edgeStretch(List<CoedgePoint> points) {
        EdgeStretch edgeStretch = FACTORY.createEdgeStretch();
        edgeStretch.setEdge(points.get(0).arc().edge().id());
        edgeStretch.setStart(points.get(0).point());
        edgeStretch.setEnd(points.get(points.size() - 1).point());
        return edgeStretch;
    }

    private static List<Integer> ids(Collection<FaceNode> faces) {
        return faces.stream().map(FaceNode::id).sorted().toList();
    }
}
