package org.thinwall.mesh.choices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.mesh.space.BoxTree;
import org.thinwall.mesh.space.Facet;
import org.thinwall.model.Mesh;
import org.thinwall.model.Spot;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.sets.ElementSide;

/** The free sides of a mesh's elements, and the face of the part that each lies on. */
final class MeshSkin {
    /** A side may lie on a face if the cosine between their normals is over this: 60 degrees. */
    private static final double FACING_COSINE = 0.5;

    private record FaceFacet(Facet facet, int face) {}

    private final Mesh mesh;
    private final double wall;
    private final boolean isOnSurface;
    private final BoxTree<FaceFacet> facets;
    private final BoxTree<SkinSide> sides;
    private final Map<Integer, List<SkinSide>> sidesOfFaces = new HashMap<>();

    /**
     * Takes the mean wall of the part, which is 0 for a part that is a mid-surface itself. The shells then lie on its
     * faces, and have no skin of their own.
     */
    MeshSkin(Mesh mesh, Solid part, double wall) {
        this.mesh = mesh;
        this.wall = wall;
        isOnSurface = wall == 0;
        facets = new BoxTree<>(facetsOf(part), entry -> entry.facet.box());
        List<SkinSide> free = freeSides().stream()
                .map(side -> SkinSide.of(mesh, side, isOnSurface ? 0 : thickness(side) / 2))
                .toList();
        sides = new BoxTree<>(free, SkinSide::box);
        for (SkinSide side : free) {
            faceUnder(side)
                    .ifPresent(face -> sidesOfFaces
                            .computeIfAbsent(face, unused -> new ArrayList<>())
                            .add(side));
        }
    }

    /** The sides whose centres lie on the face with an id. */
    List<SkinSide> on(int face) {
        return sidesOfFaces.getOrDefault(face, List.of());
    }

    /** The side nearest to a spot of a face. One that faces the other way counts as up to two walls further off. */
    SkinSide nearest(Spot spot) {
        double detour = isOnSurface ? Math.sqrt(spot.area()) : wall;
        return sides.nearest(
                        spot.point(),
                        Double.MAX_VALUE,
                        side -> side.distanceTo(spot.point())
                                + detour * Math.max(0, 1 - side.normal().dot(spot.normal())))
                .orElseThrow();
    }

    private static List<FaceFacet> facetsOf(Solid part) {
        List<FaceFacet> all = new ArrayList<>();
        for (Face face : part.getFaces()) {
            TriangleMesh mesh = new TriangleMesh(face.getPoints(), face.getTriangles());
            for (int i = 0; i < mesh.size(); i++) {
                all.add(new FaceFacet(
                        new Facet(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2)), face.getId()));
            }
        }
        return all;
    }

    /** The faces of solid elements and the edges of shells that no neighbour has, and both skins of each shell. */
    private List<ElementSide> freeSides() {
        List<ElementSide> free = new ArrayList<>();
        Map<Set<Integer>, List<ElementSide>> users = new LinkedHashMap<>();
        for (int element = 0; element < mesh.elements().size(); element++) {
            int count = ElementSide.countOf(mesh.elements().get(element).shape());
            for (int index = 0; index < count; index++) {
                ElementSide side = new ElementSide(element, index);
                if (!mesh.isSolid() && !side.isEdge(mesh)) {
                    free.add(side);
                } else if (!isOnSurface) {
                    users.computeIfAbsent(Set.copyOf(side.corners(mesh)), unused -> new ArrayList<>())
                            .add(side);
                }
            }
        }
        users.values().stream().filter(shared -> shared.size() == 1).forEach(free::addAll);
        return free;
    }

    /** On a mid-surface, the nearest face may be turned either way, and then has the side that faces as it does. */
    private Optional<Integer> faceUnder(SkinSide side) {
        Vec3 centre = side.centre();
        Vec3 normal = side.normal();
        double reach = Math.max(Math.max(wall, thickness(side.side())), side.edgeLength() / 2);
        return facets.nearest(centre, reach, entry -> {
                    double cosine = entry.facet.normal().dot(normal);
                    return (isOnSurface ? Math.abs(cosine) : cosine) > FACING_COSINE
                            ? entry.facet.distanceTo(centre)
                            : Double.POSITIVE_INFINITY;
                })
                .filter(entry -> entry.facet.normal().dot(normal) > 0)
                .map(FaceFacet::face);
    }

    private double thickness(ElementSide side) {
        return mesh.elements().get(side.element()).thickness();
    }
}
