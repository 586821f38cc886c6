package org.thinwall.ribs.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Merger;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Shape;
import org.thinwall.ribs.decomposition.RibDecomposition;
import org.thinwall.ribs.decomposition.Segment;
import org.thinwall.ribs.decomposition.SegmentDimensions;
import org.thinwall.ribs.plate.ProtrusionClass;
import org.thinwall.ribs.plate.RibContext;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Classes each protrusion as a rib, a tube, a column, a block or other. */
public final class ProtrusionClassifier {
    private static final Rule IS_RIB = Rule.ours(
            "ribs.class.rib",
            "Segments that are connected through junctions form one protrusion: a rib, or a network of ribs.");
    private static final Rule IS_TRIM = Rule.ours(
            "ribs.class.trim",
            "Leftover faces that touch a rib are not a protrusion of their own if they are all fillets, or "
                    + "a single plane.");
    private static final Rule IS_TUBE = Rule.ours(
            "ribs.class.tube",
            "A protrusion is a tube if it is not much longer than it is wide, and has a bore along its axis "
                    + "that is neither tiny nor very shallow.");
    private static final Rule IS_COLUMN = Rule.ours(
            "ribs.class.column",
            "A protrusion that is not a tube is a column if it is not much longer than it is wide, and is "
                    + "either round or at least 1.5 times as high as it is long.");
    private static final Rule IS_BLOCK = Rule.ours(
            "ribs.class.block",
            "A protrusion is a block if most of its faces are upright or level, and its outline is nearly a "
                    + "rectangle.");
    private static final Rule IS_OTHER = Rule.ours(
            "ribs.class.other", "A protrusion that is not a rib, a tube, a column or a block is classed as other.");

    /** The greatest length over width of a tube or a column. It admits a square one and a short oval. */
    private static final Limit MAX_COMPACT_ASPECT = Limit.of(1.6, Unit.RATIO);
    /** A narrower bore is a pinhole, and makes no tube. */
    private static final Limit MIN_BORE_TO_WIDTH = Limit.of(0.15, Unit.RATIO);
    /** The fraction of a block's area that is upright or level. The rest may be chamfers or a ramp. */
    private static final Limit MIN_UPRIGHT_FRACTION = Limit.of(0.75, Unit.RATIO);
    /** An outline that fills this much of its circle is round. An octagon just does. */
    private static final double MIN_ROUNDNESS = 0.9;
    /** In lengths of its outline: the height of a column that is not round. */
    private static final Limit MIN_COLUMN_HEIGHT = Limit.of(1.5, Unit.RATIO);
    /** How much of its bounding rectangle a block's outline fills. A circle fills 0.79. */
    private static final Limit MIN_RECTANGLE_FILL = Limit.of(0.85, Unit.RATIO);

    /** A lower ring is a raised outline, and no tube. */
    private static final Limit MIN_HEIGHT_TO_BORE = Limit.of(0.15, Unit.RATIO);

    private final RibContext context;
    private final List<Protrusion> protrusions = new ArrayList<>();

    public ProtrusionClassifier(RibContext context) {
        this.context = context;
    }

    public List<Protrusion> classify(RibDecomposition regions) {
        Merger<Segment> structures = new Merger<>(regions.segments());
        regions.junctions()
                .forEach(junction -> junction.segments()
                        .forEach(arm -> structures.join(junction.segments().get(0), arm)));
        structures.sets().forEach(this::addRib);
        List<FaceNode> rest = context.graph().faces().stream()
                .filter(face -> context.isProtrusion(face)
                        && !context.classes().has(face)
                        && !face.probes().isEmpty())
                .toList();
        // A top that a boss shares with its ribs would join it to every other boss on them.
        Set<FaceNode> tops = new HashSet<>();
        regions.segments().forEach(segment -> tops.addAll(segment.shellFaces()));
        Regions.components(rest.stream().filter(face -> !tops.contains(face)).toList()).stream()
                .filter(faces -> faces.stream().anyMatch(face -> face.hole().isEmpty()) && !isTrimOfRib(faces))
                .forEach(this::addOther);
        return protrusions;
    }

    private void addRib(List<Segment> segments) {
        List<SegmentDimensions> all = segments.stream().map(Segment::dimensions).toList();
        Set<FaceNode> faces = new LinkedHashSet<>();
        segments.forEach(segment -> faces.addAll(segment.faces()));
        Map<String, Double> sizes = new LinkedHashMap<>();
        sizes.put("length", all.stream().mapToDouble(SegmentDimensions::length).sum());
        sizes.put(
                "height",
                all.stream().mapToDouble(SegmentDimensions::height).max().orElseThrow());
        sizes.put(
                "thickness",
                all.stream().mapToDouble(SegmentDimensions::thickness).average().orElseThrow());
        Protrusion rib = new Protrusion(protrusions.size() + 1, ProtrusionClass.RIB, faces, sizes);
        context.trace()
                .note(IS_RIB, rib)
                .via(segments)
                .measured("segments", segments.size(), Unit.COUNT)
                .record();
        protrusions.add(rib);
    }

    private boolean isTrimOfRib(Set<FaceNode> faces) {
        return context.trace()
                .check(IS_TRIM, faces)
                .is(
                        "the faces touch a rib",
                        Regions.around(faces).stream()
                                .anyMatch(face -> context.classes().is(face, ProtrusionClass.RIB)))
                .is(
                        "they are one plane, or all fillets",
                        (faces.size() == 1 && faces.iterator().next().shape() == Shape.PLANE)
                                || faces.stream().allMatch(FaceNode::isBlend))
                .passes();
    }

    private void addOther(Set<FaceNode> faces) {
        ProtrusionShape shape = ProtrusionShape.of(faces);
        ProtrusionClass protrusionClass = classOf(faces, shape);
        Map<String, Double> sizes = new LinkedHashMap<>();
        if ((protrusionClass == ProtrusionClass.TUBE || protrusionClass == ProtrusionClass.COLUMN)
                && shape.roundness() >= MIN_ROUNDNESS) {
            sizes.put("diameter", Extents.diameter(shape.outline()));
        } else {
            sizes.put("length", shape.length());
            sizes.put("width", shape.width());
        }
        sizes.put("height", shape.height());
        if (protrusionClass == ProtrusionClass.TUBE) {
            sizes.put("bore", shape.bore());
        }
        protrusions.add(new Protrusion(protrusions.size() + 1, protrusionClass, faces, sizes));
    }

    private ProtrusionClass classOf(Set<FaceNode> faces, ProtrusionShape shape) {
        Recorder trace = context.trace();
        Labels<ProtrusionClass> classes = context.classes();
        double aspect = shape.length() / shape.width();
        if (trace.check(IS_TUBE, faces)
                .above("bore diameter / width", shape.bore() / shape.width(), MIN_BORE_TO_WIDTH)
                .atLeast("height / bore diameter", shape.height() / shape.bore(), MIN_HEIGHT_TO_BORE)
                .atMost("length / width", aspect, MAX_COMPACT_ASPECT)
                .thenLabel(classes, ProtrusionClass.TUBE)) {
            return ProtrusionClass.TUBE;
        }
        if (trace.check(IS_COLUMN, faces)
                .atMost("length / width", aspect, MAX_COMPACT_ASPECT)
                .is(
                        "it is round, or tall",
                        shape.roundness() >= MIN_ROUNDNESS
                                || shape.height() / shape.length() >= MIN_COLUMN_HEIGHT.value())
                .thenLabel(classes, ProtrusionClass.COLUMN)) {
            return ProtrusionClass.COLUMN;
        }
        if (trace.check(IS_BLOCK, faces)
                .atLeast("share of its area that is upright or level", shape.upright(), MIN_UPRIGHT_FRACTION)
                .atLeast("area of its outline / bounding rectangle", shape.squareness(), MIN_RECTANGLE_FILL)
                .thenLabel(classes, ProtrusionClass.BLOCK)) {
            return ProtrusionClass.BLOCK;
        }
        trace.note(IS_OTHER, faces).thenLabel(classes, ProtrusionClass.OTHER);
        return ProtrusionClass.OTHER;
    }
}
