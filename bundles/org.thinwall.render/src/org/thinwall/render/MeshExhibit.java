package org.thinwall.render;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Solid;
import org.thinwall.render.mesh.Facet;
import org.thinwall.trace.Subject;

/** A mesh, with straight edges. A section plane takes whole elements away, so that those within can be seen. */
public final class MeshExhibit implements Exhibit {
    /** The kind of the subjects that stand for solid elements. They are numbered from 1, as in the exported files. */
    public static final String ELEMENT = "element";

    /** The same for shell elements, since a part can have both meshes. */
    public static final String SHELL_ELEMENT = "shell-element";

    /** The scaled Jacobian is shown in this many bands. */
    public static final int BANDS = 10;

    /** What the colours stand for. */
    public enum Colours {
        REGION,
        QUALITY
    }

    private static final int INK = 0x1B1E24;

    private final Mesh mesh;
    private final Colours colours;
    private final Solid solid = BrepFactory.eINSTANCE.createSolid();
    
    /** The group or the band of each face of the solid. One more face may follow: the ghost. */
    private final List<Integer> keys = new ArrayList<>();
    private final List<Vec3> wires = new ArrayList<>();
    private final Picker picker;

    public MeshExhibit(Mesh mesh, Colours colours, Optional<Look.Section> section) {
        this(mesh, colours, section, element -> true);
    }

    /** Shows only the elements that pass a test, within the ghost of the whole mesh. */
    public MeshExhibit(Mesh mesh, Colours colours, Optional<Look.Section> section, Predicate<Mesh.Element> isolated) {
        this.mesh = mesh;
        this.colours = colours;
        List<Mesh.Element> kept = Facet.keptBy(section, mesh).toList();
        Collection<Facet> facets = Facet.skinOf(kept.stream().filter(isolated));
        facets.stream()
                .collect(Collectors.groupingBy(
                        facet -> colours == Colours.REGION
                                ? facet.element().group()
                                : band(mesh.scaledJacobian(facet.element())),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((key, group) -> {
                    keys.add(key);
                    addFace(group);
                });
        if (!kept.stream().allMatch(isolated)) {
            addFace(Facet.skinOf(kept.stream()).stream().filter(facet -> !isolated.test(facet.element())).toList());
        }
        Set<Set<Integer>> drawn = new HashSet<>();
        for (Facet facet : facets) {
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
            look.paint(i + 1, colours == Colours.REGION ? Palette.distinct(keys.get(i)) : colourOfBand(keys.get(i)));
        }
        if (solid.getFaces().size() > keys.size()) {
            look.setPresence(keys.size() + 1, Look.Presence.GHOST);
        }
        if (colours == Colours.QUALITY) {
            keys.forEach(band -> look.addKey("scaled Jacobian " + nameOfBand(band), colourOfBand(band)));
        } else {
            look.addKey(
                    mesh.elements().size() + " elements, a colour for each " + (mesh.isSolid() ? "region" : "patch"),
                    Palette.distinct(0));
        }
        look.paintWires(wires, INK);
        look.outline(points(selection), Palette.SUBJECT, 3);
        return look;
    }

    /** Both ends of each edge of the elements among them. */
    @Override
    public List<Vec3> points(Collection<Subject> subjects) {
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
        return colours == Colours.QUALITY || face > keys.size() ? Subject.PART : group(mesh, keys.get(face - 1));
    }

    @Override
    public boolean cutsItself() {
        return true;
    }

    private void addFace(List<Facet> facets) {
        List<Vec3> corners = new ArrayList<>();
        List<Vec3> normals = new ArrayList<>();
        for (Facet facet : facets) {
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
