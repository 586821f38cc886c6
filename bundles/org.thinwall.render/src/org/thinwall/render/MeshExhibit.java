package org.thinwall.render;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Solid;
import org.thinwall.render.mesh.DrawnFacet;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** A mesh, with straight edges. A section plane takes whole elements away, so that those within can be seen. */
public final class MeshExhibit implements Exhibit {
    /** The kind of the subjects that stand for solid elements. They are numbered from 1, as in the exported files. */
    public static final String ELEMENT = "element";

    /** The same for shell elements, since a part can have both meshes. */
    public static final String SHELL_ELEMENT = "shell-element";

    /** That of the patches of a shell mesh, which are not numbered as those of the mid-surface are. */
    public static final String SHELL_PATCH = "shell-patch";

    /** The scaled Jacobian is shown in this many bands. */
    public static final int BANDS = 10;

    /** What the colours stand for. */
    public enum Colours {
        REGION,
        QUALITY,
        /** That of shells. A solid mesh is coloured by region. */
        THICKNESS
    }

    private static final int INK = 0x1B1E24;

    /** What the facets in one face of the solid have in common. */
    private record Key(int group, int band) {}

    private final Mesh mesh;
    private final Colours colours;
    private final Solid solid = BrepFactory.eINSTANCE.createSolid();

    /** One for each face of the solid. One more face may follow: the ghost. */
    private final List<Key> keys = new ArrayList<>();

    private final List<Vec3> wires = new ArrayList<>();
    private final Picker picker;
    private final DoubleSummaryStatistics thicknesses;

    public MeshExhibit(Mesh mesh, Colours colours, Optional<Look.Section> section) {
        this(mesh, colours, section, element -> true);
    }

    /** Shows only the elements that pass a test, within the ghost of the whole mesh. */
    public MeshExhibit(Mesh mesh, Colours colours, Optional<Look.Section> section, Predicate<Mesh.Element> isolated) {
        this.mesh = mesh;
        this.colours = colours == Colours.THICKNESS && mesh.isSolid() ? Colours.REGION : colours;
        thicknesses =
                mesh.elements().stream().mapToDouble(Mesh.Element::thickness).summaryStatistics();
        List<Mesh.Element> kept = DrawnFacet.keptBy(section, mesh).toList();
        Collection<DrawnFacet> facets = DrawnFacet.skinOf(kept.stream().filter(isolated));
        facets.stream()
                .collect(Collectors.groupingBy(
                        facet -> new Key(facet.element().group(), bandOf(facet.element())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((key, group) -> {
                    keys.add(key);
                    addFace(group);
                });
        if (!kept.stream().allMatch(isolated)) {
            addFace(DrawnFacet.skinOf(kept.stream()).stream()
                    .filter(facet -> !isolated.test(facet.element()))
                    .toList());
        }
        Set<Set<Integer>> drawn = new HashSet<>();
        for (DrawnFacet facet : facets) {
            List<Integer> corners = facet.corners();
            for (int i = 0; i < corners.size(); i++) {
                List<Integer> ends = List.of(corners.get(i), corners.get((i + 1) % corners.size()));
                if (drawn.add(Set.copyOf(ends))) {
                    wires.addAll(places(ends));
                }
            }
        }
        picker = new Picker(solid);
    }

    /** The subject that stands for the element of a mesh with an index. */
    public static Subject element(Mesh mesh, int index) {
        return new Subject(mesh.isSolid() ? ELEMENT : SHELL_ELEMENT, index + 1);
    }

    /** The region or the patch that a mesh's group with an index stands for. */
    public static Subject group(Mesh mesh, int index) {
        return new Subject(mesh.isSolid() ? "region" : "patch", index + 1);
    }

    /** The band of a scaled Jacobian, from 0. */
    public static int band(double scaledJacobian) {
        return Math.max(0, Math.min(BANDS - 1, (int) (scaledJacobian * BANDS)));
    }

    public static String nameOfBand(int band) {
        return String.format(Locale.ROOT, "%.1f to %.1f", (double) band / BANDS, (band + 1.0) / BANDS);
    }

    public static int colourOfBand(int band) {
        return Palette.scale(band / (BANDS - 1.0));
    }

    @Override
    public Solid solid() {
        return solid;
    }

    @Override
    public Picker picker() {
        return picker;
    }

    @Override
    public Look look(Collection<Subject> selection) {
        Look look = new Look(solid);
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            look.paint(i + 1, colours == Colours.REGION ? Palette.distinct(key.group()) : colourOf(key.band()));
        }
        if (solid.getFaces().size() > keys.size()) {
            look.setPresence(keys.size() + 1, Look.Presence.GHOST);
        }
        if (colours != Colours.REGION) {
            keys.stream()
                    .map(Key::band)
                    .distinct()
                    .sorted()
                    .forEach(band -> look.addKey(legendOf(band), colourOf(band)));
        } else {
            look.addKey(
                    mesh.elements().size() + " elements, a colour for each " + (mesh.isSolid() ? "region" : "patch"),
                    Palette.distinct(0));
        }
        look.paintWires(wires, INK);
        look.outline(points(selection), Palette.SUBJECT, 3);
        return look;
    }

    /** Both ends of each edge of the elements among them, and of each edge around the patches. */
    @Override
    public List<Vec3> points(Collection<Subject> subjects) {
        return Stream.concat(
                        edgesOfElements(subjects).stream(),
                        subjects.stream()
                                .filter(subject -> subject.kind().equals(SHELL_PATCH) && !mesh.isSolid())
                                .flatMap(patch -> border(patch.id() - 1)))
                .toList();
    }

    private Stream<Vec3> border(int group) {
        Map<Set<Integer>, Long> uses = mesh.elements().stream()
                .filter(element -> element.group() == group)
                .flatMap(element -> element.shape().edges().stream()
                        .map(edge -> Set.of(
                                element.nodes().get(edge.get(0)),
                                element.nodes().get(edge.get(1)))))
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
        return uses.entrySet().stream()
                .filter(edge -> edge.getValue() == 1)
                .flatMap(edge -> edge.getKey().stream())
                .map(mesh::point);
    }

    private List<Vec3> edgesOfElements(Collection<Subject> subjects) {
        return subjects.stream()
                .filter(subject -> subject.equals(element(mesh, subject.id() - 1))
                        && subject.id() <= mesh.elements().size())
                .map(subject -> mesh.elements().get(subject.id() - 1))
                .flatMap(element ->
                        element.shape().edges().stream().flatMap(List::stream).map(element.nodes()::get))
                .map(mesh::point)
                .toList();
    }

    @Override
    public Subject subject(int face) {
        if (face > keys.size() || (mesh.isSolid() && colours == Colours.QUALITY)) {
            return Subject.PART;
        }
        int group = keys.get(face - 1).group();
        return mesh.isSolid() ? group(mesh, group) : new Subject(SHELL_PATCH, group + 1);
    }

    @Override
    public boolean cutsItself() {
        return true;
    }

    private int bandOf(Mesh.Element element) {
        return switch (colours) {
            case REGION -> 0;
            case QUALITY -> band(mesh.scaledJacobian(element));
            case THICKNESS -> {
                double span = Math.max(thicknesses.getMax() - thicknesses.getMin(), thicknesses.getMax() / 10);
                yield band(1 - (thicknesses.getMax() - element.thickness()) / span);
            }
        };
    }

    /** Whole walls are in one band of thickness, and the darkest colours would hide their elements. */
    private int colourOf(int band) {
        return colours == Colours.QUALITY ? colourOfBand(band) : Palette.scale(0.3 + 0.7 * band / (BANDS - 1));
    }

    private String legendOf(int band) {
        if (colours == Colours.QUALITY) {
            return "scaled Jacobian " + nameOfBand(band);
        }
        DoubleSummaryStatistics range = mesh.elements().stream()
                .filter(element -> bandOf(element) == band)
                .mapToDouble(Mesh.Element::thickness)
                .summaryStatistics();
        return Stream.of(range.getMin(), range.getMax())
                .map(Unit.MILLIMETRES::format)
                .distinct()
                .collect(Collectors.joining(" to ", "", " thick"));
    }

    private void addFace(List<DrawnFacet> facets) {
        List<Vec3> corners = new ArrayList<>();
        List<Vec3> normals = new ArrayList<>();
        for (DrawnFacet facet : facets) {
            List<Vec3> polygon = places(facet.corners());
            Vec3 area = ElementShape.area(polygon);
            solid.setArea(solid.getArea() + area.length());
            (polygon.size() == 3 ? IntStream.of(0, 1, 2) : IntStream.of(0, 1, 2, 0, 2, 3)).forEach(corner -> {
                corners.add(polygon.get(corner));
                normals.add(area.unit());
            });
        }
        int[] triangles = IntStream.range(0, corners.size()).toArray();
        if (mesh.isSolid()) {
            Exhibit.addFace(solid, Vec3.packed(corners), Vec3.packed(normals), triangles);
        } else {
            Exhibit.addBothSides(solid, corners, normals, triangles);
        }
    }

    private List<Vec3> places(List<Integer> nodes) {
        return nodes.stream().map(mesh::point).toList();
    }
}
