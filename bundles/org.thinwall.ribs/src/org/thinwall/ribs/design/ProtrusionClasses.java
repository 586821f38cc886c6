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
import org.thinwall.ribs.decomposition.Decomposition;
import org.thinwall.ribs.decomposition.Dimensions;
import org.thinwall.ribs.decomposition.Segment;
import org.thinwall.ribs.web.Form;
import org.thinwall.ribs.web.Site;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** Names each protrusion as a rib, a tube, a column, a block or something else. */
public final class ProtrusionClasses {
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

    private static final Limit COMPACT = Limit.of(1.6, Unit.RATIO);
    private static final Limit LEAST_BORE = Limit.of(0.15, Unit.RATIO);
    private static final Limit MOSTLY = Limit.of(0.75, Unit.RATIO);
    private static final double ROUND = 0.9;
    private static final Limit SLENDER = Limit.of(1.5, Unit.RATIO);
    private static final Limit BOXY = Limit.of(0.85, Unit.RATIO);

    private final Site site;
    private final List<Protrusion> named = new ArrayList<>();

    public ProtrusionClasses(Site site) {
        this.site = site;
    }

    public List<Protrusion> name(Decomposition regions) {
        Merger<Segment> structures = new Merger<>(regions.segments());
        regions.junctions()
                .forEach(junction -> junction.segments()
                        .forEach(arm -> structures.join(junction.segments().get(0), arm)));
        structures.sets().forEach(this::nameRib);
        List<FaceNode> rest = site.graph().faces().stream()
                .filter(face -> site.isProtrusion(face)
                        && !site.forms().has(face)
                        && !face.probes().isEmpty())
                .toList();
        // A top that a boss shares with its ribs would join it to every other boss on them.
        Set<FaceNode> tops = new HashSet<>();
        regions.segments().forEach(segment -> tops.addAll(segment.shellFaces()));
        Regions.components(rest.stream().filter(face -> !tops.contains(face)).toList()).stream()
                .filter(faces -> faces.stream().anyMatch(face -> face.hole().isEmpty()) && !isTrimOfRib(faces))
                .forEach(this::nameOther);
        return named;
    }

    private void nameRib(List<Segment> segments) {
        List<Dimensions> all = segments.stream().map(Segment::dimensions).toList();
        Set<FaceNode> faces = new LinkedHashSet<>();
        segments.forEach(segment -> faces.addAll(segment.faces()));
        Map<String, Double> sizes = new LinkedHashMap<>();
        sizes.put("length", all.stream().mapToDouble(Dimensions::length).sum());
        sizes.put("height", all.stream().mapToDouble(Dimensions::height).max().orElseThrow());
        sizes.put(
                "thickness",
                all.stream().mapToDouble(Dimensions::thickness).average().orElseThrow());
        Protrusion rib = new Protrusion(named.size() + 1, Form.RIB, faces, sizes);
        site.trace()
                .note(IS_RIB, rib)
                .via(segments)
                .measured("segments", segments.size(), Unit.COUNT)
                .record();
        named.add(rib);
    }

    private boolean isTrimOfRib(Set<FaceNode> faces) {
        return site.trace()
                .check(IS_TRIM, faces)
                .is(
                        "the faces touch a rib",
                        Regions.around(faces).stream()
                                .anyMatch(face -> site.forms().is(face, Form.RIB)))
                .is(
                        "they are one plane, or all fillets",
                        (faces.size() == 1 && faces.iterator().next().shape() == Shape.PLANE)
                                || faces.stream().allMatch(FaceNode::isBlend))
                .passes();
    }

    private void nameOther(Set<FaceNode> faces) {
        Stature stature = Stature.of(faces);
        Form form = form(faces, stature);
        Map<String, Double> sizes = new LinkedHashMap<>();
        if ((form == Form.TUBE || form == Form.COLUMN) && stature.roundness() >= ROUND) {
            sizes.put("diameter", Extents.diameter(stature.outline()));
        } else {
            sizes.put("length", stature.length());
            sizes.put("width", stature.width());
        }
        sizes.put("height", stature.height());
        if (form == Form.TUBE) {
            sizes.put("bore", stature.bore());
        }
        named.add(new Protrusion(named.size() + 1, form, faces, sizes));
    }

    private Form form(Set<FaceNode> faces, Stature stature) {
        Recorder trace = site.trace();
        Labels<Form> forms = site.forms();
        double oblong = stature.length() / stature.width();
        if (trace.check(IS_TUBE, faces)
                .above("bore diameter / width", stature.bore() / stature.width(), LEAST_BORE)
                .atLeast("height / bore diameter", stature.height() / stature.bore(), LEAST_BORE)
                .atMost("length / width", oblong, COMPACT)
                .thenLabel(forms, Form.TUBE)) {
            return Form.TUBE;
        }
        if (trace.check(IS_COLUMN, faces)
                .atMost("length / width", oblong, COMPACT)
                .is(
                        "it is round, or tall",
                        stature.roundness() >= ROUND || stature.height() / stature.length() >= SLENDER.value())
                .thenLabel(forms, Form.COLUMN)) {
            return Form.COLUMN;
        }
        if (trace.check(IS_BLOCK, faces)
                .atLeast("share of its area that is upright or level", stature.upright(), MOSTLY)
                .atLeast("area of its outline / bounding rectangle", stature.squareness(), BOXY)
                .thenLabel(forms, Form.BLOCK)) {
            return Form.BLOCK;
        }
        trace.note(IS_OTHER, faces).thenLabel(forms, Form.OTHER);
        return Form.OTHER;
    }
}
