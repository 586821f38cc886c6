package org.thinwall.ribs.decomposition;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.thinwall.geometry.Extents;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.Ray;
import org.thinwall.geometry.Vec3;
import org.thinwall.ribs.web.Chart;
import org.thinwall.ribs.web.CrossSection;
import org.thinwall.ribs.web.Rails;
import org.thinwall.ribs.web.Web;

/**
 * The size and place of a segment.
 *
 * @param thickness its mean, by area
 * @param height from the base face to the shell face
 * @param draft of each side, in degrees
 * @param roots rays from its root into the wall that it stands on; none if it stands on ribs alone
 */
public record Dimensions(
        Vec3 centroid,
        double volume,
        double thickness,
        double rootThickness,
        double length,
        double height,
        double draft,
        List<Ray> roots) {
    /** An outline that fills less than this share of its box is bent within its own plane, as a flat ring is. */
    private static final double BENT = 0.3;

    static Dimensions of(Piece piece, List<Run> runs, Rails rails) {
        Web web = piece.web();
        Optional<Run> main = mainRoot(runs);
        Vector2D up = main.map(Run::inward)
                .filter(inward -> inward.length() > 0)
                .orElse(new Vector2D(0, 1))
                .normalize();
        double length = Extents.extent(piece.area(), up.rotateByQuarterCircle(1));
        double height = Extents.extent(piece.area(), up);
        if (piece.area().getArea() < BENT * length * height) {
            length = piece.area().getLength() / 2;
            height = piece.area().getArea() / length;
        }
        double fillet = main.flatMap(Run::root)
                .map(root -> rails.rise(root.rail().middle()))
                .orElse(0.0);
        List<Coordinate> foot = main.stream()
                .flatMap(run -> Stream.of(0.3, 0.5, 0.7).map(run::at))
                .toList();
        Mass mass = Mass.of(piece);
        double thickness = mass.volume() / piece.area().getArea();
        return new Dimensions(
                mass.centroid(),
                mass.volume(),
                thickness,
                foot.stream().mapToDouble(web::thicknessAt).average().orElse(thickness),
                length,
                height + web.cap() + fillet,
                piece.sections().stream()
                                .mapToDouble(CrossSection::taper)
                                .average()
                                .orElseThrow()
                        / 2,
                foot.stream().map(place -> down(piece, place, fillet)).toList());
    }

    /** Of the runs that it stands on, the one that best faces the way in which it stands out. */
    private static Optional<Run> mainRoot(List<Run> runs) {
        Vector2D out = runs.stream().filter(run -> !run.free()).map(Run::inward).reduce(new Vector2D(), Vector2D::add);
        // A closed run has no chord, and counts by its length.
        return runs.stream()
                .filter(Run::isRoot)
                .max(Comparator.comparingDouble(run -> run.inward().dot(out) + 1e-3 * run.length()));
    }

    /** From the level of the base face, away from the piece. */
    private static Ray down(Piece piece, Coordinate place, double fillet) {
        Chart chart = piece.web().chart();
        Vec3 down =
                chart.direction(place, Extents.inwardAt(piece.area(), place)).negated();
        return new Ray(chart.lift(place).plus(down.times(fillet)), down);
    }

    /** Sums, by the theorem of Green, over the strips between each edge of the outline and a level line. */
    private record Mass(double volume, Vec3 centroid) {
        static Mass of(Piece piece) {
            Web web = piece.web();
            double level = piece.area().getCentroid().getY();
            double volume = 0;
            Vec3 moment = Vec3.ZERO;
            for (List<Coordinate> ring : Polygons.rings(piece.area())) {
                List<Coordinate> line = web.chart().bendable(Polygons.closed(ring));
                for (int i = 1; i < line.size(); i++) {
                    LineSegment edge = new LineSegment(line.get(i - 1), line.get(i));
                    for (double along : GAUSS) {
                        Coordinate top = edge.pointAlong(along);
                        for (double across : GAUSS) {
                            Coordinate place = new Coordinate(top.x, level + across * (top.y - level));
                            double share = (edge.p0.x - edge.p1.x) * (top.y - level) / 4 * web.thicknessAt(place);
                            volume += share;
                            moment = moment.plus(web.chart().lift(place).times(share));
                        }
                    }
                }
            }
            return new Mass(volume, moment.times(1 / volume));
        }
    }

    /** The two points of Gauss's rule from 0 to 1. */
    private static final List<Double> GAUSS = List.of(0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6);
}
