package org.thinwall.midsurface.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.thinwall.geometry.Polygons;
import org.thinwall.geometry.SpaceIndex;
import org.thinwall.geometry.Vec3;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.PartGraph;
import org.thinwall.sheets.pairs.FacePair;
import org.thinwall.sheets.pairs.PairSettings;
import org.thinwall.stage.StageContext;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Tells from the face pairs, before any patch is built, whether an exact mid-surface is worth its cost. */
public final class ValidityForecast {
    public static final Threshold MAX_TRIM_WORK = new Threshold(
            "maxTrimWork",
            150,
            Unit.COUNT,
            "flat faces",
            1e9,
            "",
            "A shell mesh waits for a mid-surface that is expected to be invalid only on a part of at most this many "
                    + "faces. A curved face counts as several.");

    private static final Rule HAS_NO_LUMP = Rule.ours(
            "midsurface.forecast.lumps",
            "An exact mid-surface is expected to be valid only if little of the part's boundary lies far from "
                    + "every face pair, as that of a lump does.");
    private static final Rule IS_DETAILED = Rule.ours(
            "midsurface.forecast.detail",
            "An exact mid-surface is expected to be invalid if the part has many detail faces, unless nearly "
                    + "all its volume lies between face pairs, as in sheet metal. A detail face is not the side of a "
                    + "wall, a face that joins two sides, or a fillet on a rim.");
    private static final Rule IS_AFFORDABLE = Rule.ours(
            "midsurface.forecast.work",
            "A mid-surface that is expected to be invalid is still built if the part has few enough faces to "
                    + "trim quickly. A plane counts as 1, a cylinder, cone or sphere as 3, and any other face as 20.");
    private static final Rule IS_REVIEWED = Rule.ours(
            "midsurface.forecast.reviewed",
            "A mid-surface that is expected to be invalid is still built if the user has rejected face pairs, "
                    + "to leave walls out.");

    /** In squares of the mean wall: several times what the validation lets pass, since the estimate is rough. */
    private static final double MAX_LUMP_AREA = 20;

    /** No rule says how patches meet at a detail face. A tidy moulding has a handful of them. */
    private static final Limit MAX_DETAIL_FACES = Limit.count(20);

    /** The same as a fraction of all faces, for a large part that repeats one harmless detail. */
    private static final Limit MAX_DETAIL_FRACTION = Limit.of(0.05, Unit.RATIO);

    /** A part with this fraction of its volume between pairs has no junction to speak of. */
    private static final Limit SHEET_METAL_VOLUME_FRACTION = Limit.of(0.97, Unit.RATIO);

    /** In thicknesses from the middle of a wall: rims, chamfers and fillets lie within this. */
    private static final double MAX_DISTANCE_FROM_MIDDLE = 1.2;

    /** Few points are enough for a rough estimate of how much of a face is far from every pair. */
    private static final int PROBES_PER_FACE = 4;

    /** In planes: the kernel intersects planes in closed form, and quadrics mostly so. */
    private static final int QUADRIC_WORK = 3;

    /** In planes: it intersects any other surface by marching. */
    private static final int FREE_FORM_WORK = 20;

    private final StageContext context;
    private final Recorder trace;
    private final List<FacePair> pairs;
    private final SpaceIndex<FacePair> index = new SpaceIndex<>();
    private final List<FaceNode> faces;
    private final Set<FaceNode> sides;

    public ValidityForecast(StageContext context, List<FacePair> pairs) {
        this.context = context;
        this.pairs = pairs;
        trace = context.trace();
        pairs.forEach(pair -> index.add(pair, pair.box()));
        faces = context.require(PartGraph.class).faces();
        sides = pairs.stream().flatMap(pair -> pair.slab().faces().stream()).collect(Collectors.toSet());
    }

    /** Returns why no surface should be built, in words for the user; empty if one should. */
    public Optional<String> objection() {
        return detail().or(this::lumps)
                .filter(doubt -> !isAffordable() && !isReviewed())
                .map(doubt -> "an exact surface is not expected to be valid, since " + doubt + ". Set "
                        + MAX_TRIM_WORK.name() + " to " + work() + " to build it all the same");
    }

    private Optional<String> detail() {
        List<FaceNode> details = faces.stream()
                .filter(face -> !sides.contains(face) && !linksSides(face) && !roundsRim(face))
                .toList();
        double paired = pairs.stream()
                .mapToDouble(pair -> pair.area() * pair.thickness())
                .sum();
        return trace.check(IS_DETAILED, Subject.PART)
                        .via(details)
                        .above("detail faces", details.size(), MAX_DETAIL_FACES)
                        .above("detail faces / all faces", (double) details.size() / faces.size(), MAX_DETAIL_FRACTION)
                        .below(
                                "share of the volume between face pairs",
                                paired / context.solid().getVolume(),
                                SHEET_METAL_VOLUME_FRACTION)
                        .passes()
                ? Optional.of(details.size() + " of its " + faces.size() + " faces are detail that belongs to no wall")
                : Optional.empty();
    }

    /** Whether a face touches two sides of walls, directly or over fillets, as a rim, a ledge or a fillet does. */
    private boolean linksSides(FaceNode face) {
        return face.neighbours().stream()
                        .flatMap(next -> sides.contains(next) ? Stream.of(next) : supports(next))
                        .filter(sides::contains)
                        .distinct()
                        .count()
                >= 2;
    }

    private boolean roundsRim(FaceNode face) {
        return supports(face).anyMatch(sides::contains)
                && supports(face).allMatch(next -> sides.contains(next) || linksSides(next));
    }

    private static Stream<FaceNode> supports(FaceNode face) {
        return face.blend().stream().flatMap(blend -> blend.supports().stream());
    }

    private Optional<String> lumps() {
        List<FaceNode> far = new ArrayList<>();
        double area = 0;
        for (FaceNode face : faces) {
            double fraction = sides.contains(face) ? 0 : fractionFarFromWalls(face);
            if (fraction > 0) {
                far.add(face);
                area += fraction * face.area();
            }
        }
        double square = context.meanWall() * context.meanWall();
        return trace.check(HAS_NO_LUMP, Subject.PART)
                        .via(far)
                        .atMost(
                                "area far from every face pair",
                                area,
                                Limit.of(MAX_LUMP_AREA * square, Unit.SQUARE_MILLIMETRES))
                        .passes()
                ? Optional.empty()
                : Optional.of(far.size() + " of its faces bound lumps or walls that have no face pair");
    }

    private double fractionFarFromWalls(FaceNode face) {
        int count = Math.min(PROBES_PER_FACE, face.probes().size());
        return IntStream.range(0, count)
                .mapToObj(
                        i -> face.probes().get(i * face.probes().size() / count).point())
                .mapToInt(point ->
                        index.near(point, context.meanWall()).stream().anyMatch(pair -> isBeside(pair, point)) ? 0 : 1)
                .average()
                .orElse(0);
    }

    /**
     * Whether a point is near a pair. A junction lies beyond the core by up to the thickness of the wall that it meets.
     */
    private boolean isBeside(FacePair pair, Vec3 point) {
        Coordinate uv = pair.slab().chart().flatten(point);
        double thickness = pair.thickness();
        return Math.abs(pair.slab().chart().height(point, uv) + thickness / 2) < MAX_DISTANCE_FROM_MIDDLE * thickness
                && pair.overlap().isWithinDistance(Polygons.point(uv), thickness + context.meanWall());
    }

    private boolean isReviewed() {
        return trace.check(IS_REVIEWED, Subject.PART)
                .above(
                        "pairs rejected",
                        context.settings().get(PairSettings.REJECTED).size(),
                        Limit.count(0))
                .passes();
    }

    private boolean isAffordable() {
        return trace.check(IS_AFFORDABLE, Subject.PART)
                .atMost("weighted number of faces", work(), context.settings().get(MAX_TRIM_WORK))
                .passes();
    }

    /** Returns the cost of trimming against all faces of the part, counted in planes. */
    private int work() {
        return faces.stream()
                .mapToInt(face -> switch (face.face().getSurface()) {
                    case PLANE -> 1;
                    case CYLINDER, CONE, SPHERE -> QUADRIC_WORK;
                    default -> FREE_FORM_WORK;
                })
                .sum();
    }
}
