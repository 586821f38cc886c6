package org.thinwall.mesh.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.RayCaster;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.MeshResult;
import org.thinwall.model.study.Status;
import org.thinwall.stage.StageContext;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Unit;

/** What is asked of shells alone: the solid's centre of mass and inertia, a place in its material, few triangles. */
final class ShellCheck {
    static final Rule HAS_THE_CENTRE =
            Rule.ours("gate.centre", "A shell mesh has its centre of mass where the solid has it.");
    static final Rule HAS_THE_INERTIA =
            Rule.ours("gate.inertia", "A shell mesh has the principal moments of inertia of the solid.");
    static final Rule IN_MATERIAL =
            Rule.ours("gate.outside", "Only a small share of the shells has its centre outside the solid.");
    static final Rule FEW_TRIANGLES =
            Rule.ours("gate.triangles", "Only a small share of the shells is triangles, which are stiffer.");

    private static final Flaws.Kind OUTSIDE = new Flaws.Kind(
            IN_MATERIAL, "element outside the material", "elements outside the material", Status.PARTIAL);

    private final Elements elements;
    private final StageContext context;
    private final Flaws flaws;
    private final List<TriangleMesh> skin;

    ShellCheck(Elements elements, StageContext context, Flaws flaws) {
        this.elements = elements;
        this.context = context;
        this.flaws = flaws;
        skin = context.solid().getFaces().stream()
                .map(face -> new TriangleMesh(face.getPoints(), face.getTriangles()))
                .toList();
    }

    void run(MeshResult mesh) {
        Moments ours = ofShells();
        Moments theirs = ofSolid();
        if (ours.volume() > 0 && theirs.volume() > 0) {
            mesh.setMassProperties(DoubleStream.concat(ours.all(), theirs.all()).toArray());
            compare(ours, theirs);
        }
        findOutside();
        countTriangles();
    }

    /** Only sets the mass properties of the mesh beside those of the solid. */
    void weigh(MeshResult mesh) {
        mesh.setMassProperties(
                DoubleStream.concat(ofShells().all(), ofSolid().all()).toArray());
    }

    void countTriangles() {
        double triangles = IntStream.range(0, elements.count())
                .mapToDouble(element -> elements.shape(element) == ElementShape.TRIANGLE ? 1 : 0)
                .average()
                .orElse(0);
        if (!flaws.ask(FEW_TRIANGLES)
                .atMost("share of triangles", triangles, context.settings().get(GateSettings.TRIANGLE_SHARE))
                .passes()) {
            flaws.add(Status.PARTIAL, percent(triangles) + " of its elements are triangles");
        }
    }

    private void compare(Moments ours, Moments theirs) {
        double[] moments = theirs.principalMoments();
        double gyration = Math.sqrt(Arrays.stream(moments).sum() / 2 / theirs.volume());
        double shift = ours.centre().distanceTo(theirs.centre());
        if (!flaws.ask(HAS_THE_CENTRE)
                .atMost(
                        "distance",
                        shift,
                        context.settings().get(GateSettings.CENTRE_ERROR).ofLength(gyration))
                .drawing(Figure.line(List.of(ours.centre(), theirs.centre())))
                .passes()) {
            flaws.add(Status.PARTIAL, "its centre of mass is off by " + Unit.MILLIMETRES.format(shift));
        }
        double[] own = ours.principalMoments();
        double error = IntStream.range(0, 3)
                .mapToDouble(i -> Math.abs(own[i] / moments[i] - 1))
                .max()
                .orElseThrow();
        if (!flaws.ask(HAS_THE_INERTIA)
                .atMost("greatest error", error, context.settings().get(GateSettings.INERTIA_ERROR))
                .passes()) {
            flaws.add(Status.PARTIAL, "a moment of inertia is off by " + percent(error));
        }
    }

    private void findOutside() {
        RayCaster caster = new RayCaster(skin);
        List<Flaws.Place> outside = new ArrayList<>();
        for (int element = 0; element < elements.count(); element++) {
            Vec3 area = ElementShape.area(elements.corners(element));
            if (area.length() > 0 && !caster.isInside(new Ray(centre(element), area.unit()))) {
                outside.add(flaws.at(element, -area.length()));
            }
        }
        double share = (double) outside.size() / elements.count();
        flaws.report(
                OUTSIDE,
                outside,
                flaws.ask(IN_MATERIAL)
                        .atMost("share outside", share, context.settings().get(GateSettings.POOR_SHARE)));
    }

    private Moments ofShells() {
        Moments moments = new Moments(elements.point(0));
        for (int element = 0; element < elements.count(); element++) {
            List<Vec3> outline = outline(element);
            Vec3 centre = centre(element);
            for (int i = 0; i < outline.size(); i++) {
                moments.addPlate(
                        centre, outline.get(i), outline.get((i + 1) % outline.size()), elements.thickness(element));
            }
        }
        return moments;
    }

    private Moments ofSolid() {
        Moments moments = new Moments(elements.point(0));
        for (TriangleMesh face : skin) {
            for (int i = 0; i < face.size(); i++) {
                moments.addSkin(face.corner(i, 0), face.corner(i, 1), face.corner(i, 2));
            }
        }
        return moments;
    }

    /** The nodes of a shell, in order round it. */
    private List<Vec3> outline(int element) {
        int corners = elements.shape(element).corners();
        int each = elements.width(element) / corners;
        return IntStream.range(0, elements.width(element))
                .mapToObj(i -> elements.point(element, i / each + i % each * corners))
                .toList();
    }

    /** That of the curved element lies beyond the mean of its nodes. */
    private Vec3 centre(int element) {
        double reach = elements.shape(element) == ElementShape.TRIANGLE ? 8 / 3.0 : 4;
        return Vec3.mean(elements.corners(element)).towards(Vec3.mean(outline(element)), reach);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
