package org.thinwall.ribs.decomposition;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Polygons;
import org.thinwall.graph.FaceNode;
import org.thinwall.ribs.web.Rail;
import org.thinwall.ribs.web.Rails;
import org.thinwall.ribs.web.SideEdge;
import org.thinwall.ribs.web.Spot;
import org.thinwall.ribs.web.Strip;
import org.thinwall.ribs.web.Web;
import org.thinwall.trace.Figure;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Traceable;

/** A stretch of rib with matching end faces. */
public final class Segment implements Traceable {
    public static final String KIND = "segment";

    private final int id;
    private final Piece piece;
    private final List<List<Run>> rings;
    private final List<Strip> strips;
    private final Set<FaceNode> baseFaces = new LinkedHashSet<>();
    private final Set<FaceNode> filletFaces = new LinkedHashSet<>();
    private final Set<FaceNode> faces = new LinkedHashSet<>();
    private final Dimensions size;

    /** The test says whether a shell face counts among its own. */
    Segment(int id, Piece piece, Rails rails, Predicate<FaceNode> owned) {
        this.id = id;
        this.piece = piece;
        rings = new RunFinder(piece, rails).all();
        Box box = Box.around(runs().flatMap(run -> piece.web().chart().bendable(run.line()).stream())
                .map(piece.web().chart()::lift)
                .toList());
        strips = piece.web().strips().stream()
                .filter(strip -> strip.first()
                        .get(0)
                        .rail()
                        .box()
                        .isNear(box, piece.web().cap() + 2 * piece.web().thickness()))
                .distinct()
                .flatMap(strip -> clipped(strip).stream())
                .toList();
        piece.sections().forEach(section -> filletFaces.addAll(section.passed()));
        findBases(rails);
        faces.addAll(piece.endFaces());
        shellFaces().stream().filter(owned).forEach(faces::add);
        faces.addAll(filletFaces);
        size = Dimensions.of(piece, runs().toList(), rails);
    }

    @Override
    public Subject subject() {
        return new Subject(KIND, id);
    }

    /** Its own sides, top and fillets. */
    public Set<FaceNode> faces() {
        return Collections.unmodifiableSet(faces);
    }

    public Set<FaceNode> endFaces() {
        return piece.endFaces();
    }

    public List<FaceNode> shellFaces() {
        return strips.stream().map(Strip::shell).distinct().toList();
    }

    public Set<FaceNode> baseFaces() {
        return Collections.unmodifiableSet(baseFaces);
    }

    public Set<FaceNode> filletFaces() {
        return Collections.unmodifiableSet(filletFaces);
    }

    /** Its pairs of edges, cut to its own length. */
    public List<Strip> strips() {
        return strips;
    }

    public Dimensions dimensions() {
        return size;
    }

    public boolean isCurved() {
        return !piece.web().chart().isFlat();
    }

    /** Its outline on each end face. */
    public List<Figure> outline() {
        return rings.stream()
                .map(ring -> ring.stream().flatMap(run -> run.line().stream()).toList())
                .flatMap(line -> onSides(line).stream())
                .toList();
    }

    Piece piece() {
        return piece;
    }

    List<List<Run>> rings() {
        return rings;
    }

    Stream<Run> runs() {
        return rings.stream().flatMap(List::stream);
    }

    List<Figure> boundaryEdges() {
        return runs().filter(run -> !run.free())
                .flatMap(run -> onSides(run.line()).stream())
                .toList();
    }

    private List<Figure> onSides(List<Coordinate> line) {
        List<Coordinate> dense = piece.web().chart().bendable(line);
        return Stream.of(0.5, -0.5)
                .map(side -> Figure.line(dense.stream()
                        .map(place ->
                                piece.web().beside(place, side * piece.web().thicknessAt(place)))
                        .toList()))
                .toList();
    }

    private void findBases(Rails rails) {
        Web web = piece.web();
        List<LineString> stands =
                runs().filter(Run::isRoot).map(run -> Polygons.line(run.line())).toList();
        for (SideEdge root : piece.near(web.roots())) {
            Geometry middle =
                    Polygons.point(web.chart().flatten(root.rail().middle().point()));
            if (piece.zones().stream().noneMatch(zone -> zone.band().isWithinDistance(middle, web.thickness() / 10))
                    && stands.stream().anyMatch(line -> line.isWithinDistance(middle, web.thickness()))) {
                FaceNode base = rails.foot(root.rail().middle()).face();
                baseFaces.add(base);
                if (!base.equals(root.arc().neighbour())) {
                    filletFaces.add(root.arc().neighbour());
                }
            }
        }
    }

    /** The part of a strip that lies over the piece. */
    private Optional<Strip> clipped(Strip strip) {
        Web web = piece.web();
        if (piece.zones().isEmpty()) {
            return Optional.of(strip).filter(whole -> whole.first().stream().anyMatch(this::isOver));
        }
        Rail rail = strip.first().get(0).rail();
        double from = strip.first().get(0).place();
        double to = strip.first().get(strip.first().size() - 1).place();
        DoubleSummaryStatistics places = runs().filter(Run::free)
                .flatMap(run -> run.line().stream())
                .map(web.chart()::lift)
                .map(corner -> rail.at(Math.max(from, Math.min(to, rail.line().nearest(corner)))))
                .filter(this::isOver)
                .mapToDouble(Spot::place)
                .summaryStatistics();
        return Optional.of(strip)
                .filter(unused -> places.getMax() - places.getMin() > web.thickness() / 10)
                .map(whole -> whole.between(places.getMin(), places.getMax()));
    }

    private boolean isOver(Spot spot) {
        return piece.isNear(spot.point(), piece.web().cap() + piece.web().thickness() / 2);
    }
}
