package org.thinwall.render.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.brep.BrepFactory;
import org.thinwall.model.brep.Solid;
import org.thinwall.render.Exhibit;
import org.thinwall.render.Look;
import org.thinwall.render.Palette;
import org.thinwall.render.Picker;
import org.thinwall.trace.Subject;

/**
 * A mesh as one mode deforms it, in bands of colour by the length of the displacement. An eigenvector has no scale of
 * its own, so the greatest displacement is drawn as a share of the mesh's size.
 */
public final class ModeShape {
    /** At full swing, the greatest displacement is this share of the diagonal of the mesh's box. */
    private static final double FULL_SWING = 0.06;

    private static final int INK = 0x30343C;

    private final String title;
    private final Fringes fringes = new Fringes();

    /** Both ends of each line between two nodes of an element's edge. */
    private final List<Fringes.Point> wires = new ArrayList<>();

    private final List<Vec3> fixedPoints;
    private final double greatest;
    private final double size;

    /**
     * Prepares a shape for drawing.
     *
     * @param displacements one for each node of the mesh
     * @param fixedNodes those to mark as held fixed
     * @param section takes whole elements away
     */
    public ModeShape(
            String title,
            Mesh mesh,
            List<Vec3> displacements,
            Collection<Integer> fixedNodes,
            Optional<Look.Section> section) {
        this.title = title;
        greatest = Math.max(
                Double.MIN_NORMAL,
                displacements.stream().mapToDouble(Vec3::length).max().orElse(0));
        size = Box.around(IntStream.range(0, mesh.nodeCount())
                        .mapToObj(mesh::point)
                        .toList())
                .diagonal();
        Set<Set<Integer>> drawn = new HashSet<>();
        Set<Integer> onSkin = new HashSet<>();
        for (DrawnFacet facet : DrawnFacet.skinOf(DrawnFacet.keptBy(section, mesh))) {
            List<Integer> nodes = facet.boundary();
            List<Fringes.Point> ring = nodes.stream()
                    .map(node -> point(mesh.point(node), displacements.get(node)))
                    .toList();
            Fringes.Point centre = point(facet.atCentre(mesh::point), facet.atCentre(displacements::get));
            for (int i = 0; i < ring.size(); i++) {
                int next = (i + 1) % ring.size();
                fringes.add(centre, ring.get(i), ring.get(next));
                if (drawn.add(Set.copyOf(List.of(nodes.get(i), nodes.get(next))))) {
                    Collections.addAll(wires, ring.get(i), ring.get(next));
                }
            }
            onSkin.addAll(nodes);
        }
        fixedPoints =
                fixedNodes.stream().filter(onSkin::contains).map(mesh::point).toList();
    }

    /** The shape at a share of its full swing. That is negative during one half of each cycle. */
    public Exhibit at(double swing) {
        return new Pose(swing * FULL_SWING * size / greatest);
    }

    private Fringes.Point point(Vec3 rest, Vec3 displacement) {
        return new Fringes.Point(rest, displacement, displacement.length() / greatest);
    }

    private static int colourOf(int band) {
        return Palette.scale(0.1 + 0.9 * band / (Fringes.BANDS - 1));
    }

    /** One frame of the animation. Each band is one face of its solid, which is made by the thread that draws it. */
    private final class Pose implements Exhibit {
        private final double scale;
        private @Nullable Solid solid;

        Pose(double scale) {
            this.scale = scale;
        }

        @Override
        public synchronized Solid solid() {
            if (solid == null) {
                solid = BrepFactory.eINSTANCE.createSolid();
                for (int band = 0; band < Fringes.BANDS; band++) {
                    addFace(solid, displaced(fringes.corners(band)));
                }
            }
            return solid;
        }

        /** A band of colour stands for nothing that could be selected. */
        @Override
        public Picker picker() {
            return new Picker(BrepFactory.eINSTANCE.createSolid());
        }

        @Override
        public Look look(Collection<Subject> selection) {
            Look look = new Look(solid());
            look.addKey(title, Look.BLANK);
            for (int band = Fringes.BANDS - 1; band >= 0; band--) {
                look.paint(band + 1, colourOf(band));
                String range = 100 * band / Fringes.BANDS + " to " + 100 * (band + 1) / Fringes.BANDS + "%";
                look.addKey(
                        band == Fringes.BANDS - 1 ? range + " of the greatest displacement" : range, colourOf(band));
            }
            look.paintWires(displaced(wires), INK);
            fixedPoints.forEach(point -> look.add(new Look.Line(point, point, Palette.RAY_HIT, 4)));
            if (!fixedPoints.isEmpty()) {
                look.addKey("fixed node", Palette.RAY_HIT);
            }
            return look;
        }

        @Override
        public List<Vec3> points(Collection<Subject> subjects) {
            return List.of();
        }

        @Override
        public Subject subject(int face) {
            return Subject.PART;
        }

        @Override
        public boolean cutsItself() {
            return true;
        }

        private List<Vec3> displaced(List<Fringes.Point> points) {
            return points.stream().map(point -> point.displaced(scale)).toList();
        }

        private static void addFace(Solid target, List<Vec3> corners) {
            List<Vec3> normals = new ArrayList<>(corners.size());
            for (int i = 0; i < corners.size(); i += 3) {
                Vec3 normal = ElementShape.area(corners.subList(i, i + 3)).unit();
                Collections.addAll(normals, normal, normal, normal);
            }
            Exhibit.addFace(
                    target,
                    Vec3.packed(corners),
                    Vec3.packed(normals),
                    IntStream.range(0, corners.size()).toArray());
        }
    }
}
