package org.thinwall.ribs.decomposition;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.plate.CoedgeCurves;
import org.thinwall.ribs.plate.RibFlatPattern;
import org.thinwall.ribs.plate.RibPlate;
import org.thinwall.ribs.plate.RibSection;

/**
 * The size and place of a segment.
 *
 * @param thickness its mean, by area
 * @param height from the base face to the shell face
 * @param draft of each side, in degrees
 * @param roots rays from its root into the wall that it stands on; none if it stands on ribs alone
 */
public record SegmentDimensions(
        Vec3 centroid,
        double volume,
        double thickness,
        double rootThickness,
        double length,
        double height,
        double draft,
        List<Ray> roots) {
    /** An outline that fills less than this fraction of its box is bent within its own plane, as a flat ring is. */
    private static final double MAX_BENT_FILL = 0.3;

    /** The two points of Gauss's quadrature from 0 to 1. */
    private static final List<Double> GAUSS = List.of(0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6);

    /** Where the root is measured, as fractions of its length: clear of the walls and ribs at its ends. */
    private static final List<Double> ROOT_SAMPLES = List.of(0.3, 0.5, 0.7);

    /** A closed stretch has no chord, so its length counts, but too little to outweigh any chord. */
    private static final double LENGTH_WEIGHT = 1e-3;

    static SegmentDimensions of(PlatePiece piece, List<OutlineStretch> stretches, CoedgeCurves curves) {
        RibPlate plate = piece.plate();
        Optional<OutlineStretch> main = mainRoot(stretches);
        Vector2D up = main.map(OutlineStretch::inward)
                .filter(inward -> inward.length() > 0)
                .orElse(new Vector2D(0, 1))
                .normalize();
        double length = Extents.extent(piece.area(), up.rotateByQuarterCircle(1));
        double height = Extents.extent(piece.area(), up);
        if (piece.area().getArea() < MAX_BENT_FILL * length * height) {
            length = piece.area().getLength() / 2;
            height = piece.area().getArea() / length;
        }
        double fillet = main.flatMap(OutlineStretch::root)
                .map(root -> curves.filletHeight(root.curve().middle()))
                .orElse(0.0);
        List<Coordinate> rootPoints = main.stream()
                .flatMap(stretch -> ROOT_SAMPLES.stream().map(stretch::at))
                .toList();
        MassProperties mass = MassProperties.of(piece);
        double thickness = mass.volume() / piece.area().getArea();
        return new SegmentDimensions(
                mass.centroid(),
                mass.volume(),
                thickness,
                rootPoints.stream().mapToDouble(plate::thicknessAt).average().orElse(thickness),
                length,
                height + plate.crownHeight() + fillet,
                piece.sections().stream()
                                .mapToDouble(RibSection::taper)
                                .average()
                                .orElseThrow()
                        / 2,
                rootPoints.stream().map(uv -> down(piece, uv, fillet)).toList());
    }

    /** Of the stretches that a piece stands on, the one that best faces the way in which it stands out. */
    private static Optional<OutlineStretch> mainRoot(List<OutlineStretch> stretches) {
        Vector2D out = stretches.stream()
                .filter(stretch -> !stretch.free())
                .map(OutlineStretch::inward)
                .reduce(new Vector2D(), Vector2D::add);

        return stretches.stream()
                .filter(OutlineStretch::isRoot)
                .max(Comparator.comparingDouble(
                        stretch -> stretch.inward().dot(out) + LENGTH_WEIGHT * stretch.length()));
    }

    /** A ray into the wall, from the level of the base face under a point of the root. */
    private static Ray down(PlatePiece piece, Coordinate uv, double fillet) {
        RibFlatPattern pattern = piece.plate().pattern();
        Vec3 down = pattern.direction(uv, Extents.inwardAt(piece.area(), uv)).negated();
        return new Ray(pattern.lift(uv).plus(down.times(fillet)), down);
    }

    /**
     * A piece's volume and centroid, integrated by Green's theorem between each edge of its outline and a level line.
     */
    private record MassProperties(double volume, Vec3 centroid) {
        static MassProperties of(PlatePiece piece) {
            RibPlate plate = piece.plate();
            double level = piece.area().getCentroid().getY();
            double volume = 0;
            Vec3 moment = Vec3.ZERO;
            for (List<Coordinate> ring : Polygons.rings(piece.area())) {
                List<Coordinate> line = plate.pattern().densified(Polygons.closed(ring));
                for (int i = 1; i < line.size(); i++) {
                    LineSegment edge = new LineSegment(line.get(i - 1), line.get(i));
                    for (double along : GAUSS) {
                        Coordinate top = edge.pointAlong(along);
                        for (double across : GAUSS) {
                            Coordinate uv = new Coordinate(top.x, level + across * (top.y - level));
                            double element = (edge.p0.x - edge.p1.x) * (top.y - level) / 4 * plate.thicknessAt(uv);
                            volume += element;
                            moment = moment.plus(plate.pattern().lift(uv).times(element));
                        }
                    }
                }
            }
            return new MassProperties(volume, moment.times(1 / volume));
        }
    }
}
