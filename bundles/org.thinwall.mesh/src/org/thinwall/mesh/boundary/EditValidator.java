package org.thinwall.mesh.boundary;

import java.util.List;
import org.thinwall.geometry.Vec3;

/** Decides whether some triangles may take the place of others: near the B-rep, the right way up, and touching none. */
final class EditValidator implements SkinEditor.Judge {
    /** The deviation of a triangle that has no CAD surface near it. */
    private static final double DEVIATION_OFF_SURFACE = 4;
    /** A change of under this share of the allowed sag leaves the shape as it is. */
    private static final double NEGLIGIBLE_SAG = 0.01;
    /** A new triangle lies on an old one if the cosine between them is over this: 18 degrees. */
    private static final double ALIGNED_COSINE = 0.95;
    /** The sag may be this share of a chord, which a quarter of a circle just keeps to. */
    private static final double SAG_OF_CHORD = 0.22;

    private final SkinMesh surface;
    private final CadSurface cad;
    private final BoundarySizeField sizes;

    EditValidator(SkinMesh surface, CadSurface cad, BoundarySizeField sizes) {
        this.surface = surface;
        this.cad = cad;
        this.sizes = sizes;
    }

    /**
     * Takes by how many allowed sags the new triangles may deviate, and a point of the old ones that is lost. What is
     * wrong already may stay as wrong. Notes the deviation in each new triangle.
     */
    @Override
    public boolean allows(List<SkinTriangle> removed, List<SkinTriangle> added, Vec3 lost, double slack) {
        double before = 0;
        double sine = SkinTriangle.DEGENERATE_SINE;
        for (SkinTriangle triangle : removed) {
            before = Math.max(before, triangle.deviation);
            sine = Math.min(sine, triangle.facet.leastSine());
        }
        double sag = sizes.sag(added.get(0).scale());
        double shift = distance(lost, added);
        if (shift > 2 * slack * sag || anyFlatter(added, sine)) {
            return false;
        }
        for (SkinTriangle triangle : added) {
            shift = Math.max(shift, shift(triangle, removed));
        }
        if (shift < NEGLIGIBLE_SAG * sag || (before + shift / sag < 1 && isSmall(shift, added))) {
            for (SkinTriangle triangle : added) {
                triangle.deviation = before + shift / sag;
            }
        } else if (!staysNear(
                added,
                Math.min(Math.max(slack, before), DEVIATION_OFF_SURFACE - NEGLIGIBLE_SAG),
                before >= DEVIATION_OFF_SURFACE ? removed : List.of())) {
            return false;
        }
        return shift < NEGLIGIBLE_SAG * sag || crossesNoMore(removed, added);
    }

    /** How far a triangle strays from the B-rep, in allowed sags. */
    double measure(SkinTriangle triangle) {
        double sag = sizes.sag(triangle.scale());
        double worst = cad.distance(triangle.facet.centre(), triangle.normal(), DEVIATION_OFF_SURFACE * sag) / sag;
        for (int corner = 0; corner < 3 && worst < DEVIATION_OFF_SURFACE; corner++) {
            Vec3 from = triangle.facet.corner(corner);
            Vec3 to = triangle.facet.corner(corner + 1);
            double allowed = Math.min(sag, Math.max(sag / 2, SAG_OF_CHORD * from.distanceTo(to)));
            worst = Math.max(
                    worst, cad.distance(from.midway(to), triangle.normal(), DEVIATION_OFF_SURFACE * allowed) / allowed);
        }
        return worst > DEVIATION_OFF_SURFACE - NEGLIGIBLE_SAG ? DEVIATION_OFF_SURFACE : worst;
    }

    /** Triangles that have lost the B-rep may be replaced by fewer such. */
    private boolean staysNear(List<SkinTriangle> added, double limit, List<SkinTriangle> lostBefore) {
        long spare = lostBefore.stream()
                .filter(old -> measure(old) >= DEVIATION_OFF_SURFACE)
                .count();
        for (SkinTriangle triangle : added) {
            triangle.deviation = measure(triangle);
            if (triangle.deviation > limit && --spare < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean anyFlatter(List<SkinTriangle> triangles, double sine) {
        for (SkinTriangle triangle : triangles) {
            if (triangle.facet.leastSine() < sine) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSmall(double shift, List<SkinTriangle> triangles) {
        for (SkinTriangle triangle : triangles) {
            if (shift * shift > SAG_OF_CHORD * SAG_OF_CHORD * triangle.facet.area()) {
                return false;
            }
        }
        return true;
    }

    /** How far a new triangle lies from the old ones; infinitely far if it lies on none of them. */
    private static double shift(SkinTriangle triangle, List<SkinTriangle> old) {
        double shift = 0;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 middle = triangle.facet.corner(corner).midway(triangle.facet.corner(corner + 1));
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < old.size() && least > 1e-9; i++) {
                if (old.get(i).normal().dot(triangle.normal()) > ALIGNED_COSINE) {
                    least = Math.min(least, old.get(i).facet.distanceTo(middle));
                }
            }
            shift = Math.max(shift, least);
        }
        return shift;
    }

    private static double distance(Vec3 point, List<SkinTriangle> triangles) {
        double least = Double.POSITIVE_INFINITY;
        for (SkinTriangle triangle : triangles) {
            least = Math.min(least, triangle.facet.distanceTo(point));
        }
        return least;
    }

    private boolean crossesNoMore(List<SkinTriangle> removed, List<SkinTriangle> added) {
        int crossings = surface.crossings(added, removed);
        return crossings == 0 || crossings <= surface.crossings(removed, removed);
    }
}
