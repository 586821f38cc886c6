package org.thinwall.faces.paper;

import static org.thinwall.trace.Paper.PUTRAYUDANTO;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.ThinShell;
import org.thinwall.graph.Arc;
import org.thinwall.graph.EdgeLoop;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Regions;
import org.thinwall.graph.Sighting;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.TransitionType;
import org.thinwall.trace.Check;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Recorder;
import org.thinwall.trace.Rule;
import org.thinwall.trace.Subject;
import org.thinwall.trace.Unit;

/** Finds the transition faces and their type (4.2). The step type is found with the outer faces. */
public final class TransitionFaces {
    private static final Rule IS_OPEN_STEP = Rule.of(
            "faces.transition.open-step",
            PUTRAYUDANTO.section("4.2.1"),
            "The rim is an open step if level faces rise above it, whose outward sides stand on it and whose inward "
                    + "sides reach below it. If they run all round, it is a step.");
    private static final Rule IS_EXTRUDED = Rule.of(
            "faces.transition.extruded-ridge",
            PUTRAYUDANTO.section("4.2.2"),
            "The rim is an extruded ridge if upright faces stand on it back to back, closer than the ridge width.");
    private static final Rule IS_DEPRESSED = Rule.of(
            "faces.transition.depressed-ridge",
            PUTRAYUDANTO.section("4.2.3"),
            "The rim is a depressed ridge if upright faces sink into it face to face, closer than the ridge width.");
    private static final Rule IS_SIMPLE = Rule.of(
            "faces.transition.simple",
            PUTRAYUDANTO.section("4.2.4"),
            "Any other rim is simple: the inner faces on the parting line, with their fillets.");

    /** In millimetres: heights that differ by less are equal but for rounding. */
    private static final double HEIGHT_TOLERANCE = 1e-3;

    /** In degrees: lets a face with a draft of exactly the limit count as upright. */
    private static final double ANGLE_TOLERANCE = 1e-6;

    private final ThinShell shell;
    private final Recorder trace;
    /** The inner faces on the parting line, with the faces that fillets among them lead to (G_dtr). */
    private final Set<FaceNode> rim;

    public TransitionFaces(ThinShell shell) {
        this.shell = shell;
        trace = shell.trace();
        rim = shell.partingLine().stream().map(Arc::face).collect(Collectors.toCollection(LinkedHashSet::new));
        List.copyOf(rim)
                .forEach(face -> face.blend()
                        .ifPresent(blend -> blend.supports().stream()
                                .filter(support -> shell.isInner(support) && !isUpright(support))
                                .forEach(rim::add)));
    }

    /** Follows figure 7. */
    public void run() {
        if (!rim.isEmpty() && !tryOpenStep() && !tryExtrudedRidge() && !tryDepressedRidge()) {
            accept(trace.check(IS_SIMPLE, Subject.PART).via(rim), TransitionType.SIMPLE, rim);
        }
    }

    /**
     * Labels the rim if it is an open step (4.2.1). The text refuses a rim whose notches have sides that face each
     * other. We take those sides as outward.
     */
    private boolean tryOpenStep() {
        double top = rim.stream()
                .filter(this::isLevel)
                .mapToDouble(shell::height)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        Set<FaceNode> upper = new LinkedHashSet<>(shell.faces(
                face -> shell.isInner(face) && isLevel(face) && shell.height(face) > top + HEIGHT_TOLERANCE));
        List<FaceNode> outward = new ArrayList<>();
        List<FaceNode> inward = new ArrayList<>();
        for (FaceNode side : Regions.around(upper)) {
            Optional<FaceNode> ahead = shell.lines().ahead(side).map(Sighting::face);
            if (ahead.isEmpty() || (touchesRim(side) && touchesRim(ahead.get()) && side.area() < Regions.area(upper))) {
                outward.add(side);
            } else {
                inward.add(side);
            }
        }
        boolean stepsAllRound = Regions.components(upper).stream()
                .anyMatch(lip -> EdgeLoop.around(lip).size() > 1);
        Check check = trace.check(IS_OPEN_STEP, Subject.PART)
                .via(upper)
                .atLeast("upper faces (G_ut)", upper.size(), Limit.count(1))
                .is("all outward sides stand on the rim", outward.stream().allMatch(this::touchesRim))
                .is("the inward sides reach below it", inward.stream().allMatch(side -> shell.height(side) < top))
                .measured("runs all round", stepsAllRound ? 1 : 0, Unit.TRUTH);
        return accept(
                check,
                stepsAllRound ? TransitionType.STEP : TransitionType.OPEN_STEP,
                Stream.of(rim, upper, outward).flatMap(Collection::stream).toList());
    }

    /**
     * Labels the rim if it is an extruded ridge (4.2.2). The text grows the ridge over convex edges from the rim, but
     * its foot is concave, so we start at that foot.
     */
    private boolean tryExtrudedRidge() {
        List<FaceNode> feet = uprightBeyond(Arc::isConcave);
        Set<FaceNode> ridge = Regions.grow(
                feet, arc -> !arc.isConcave() && shell.isInner(arc.neighbour()) && !rim.contains(arc.neighbour()));
        List<FaceNode> shoulders =
                Regions.around(ridge).stream().filter(this::isLevel).toList();
        double widest = feet.stream()
                .mapToDouble(foot -> shell.lines()
                        .behind(foot)
                        .filter(ahead -> ridge.contains(ahead.face()))
                        .map(Sighting::distance)
                        .orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        Check check = trace.check(IS_EXTRUDED, Subject.PART)
                .via(feet)
                .below("greatest width", widest, shell.lengthOf(FaceSettings.RIDGE_WIDTH))
                .atLeast("level faces beside it", shoulders.size(), Limit.count(2));
        return accept(
                check,
                TransitionType.EXTRUDED_RIDGE,
                Stream.of(rim, ridge, shoulders).flatMap(Collection::stream).toList());
    }

    /** Labels the rim if it is a depressed ridge: a groove (4.2.3). */
    private boolean tryDepressedRidge() {
        Set<FaceNode> groove = new LinkedHashSet<>(uprightBeyond(Arc::isConvex));
        List<Optional<Sighting>> across =
                groove.stream().map(shell.lines()::ahead).toList();
        double widest = across.stream()
                .mapToDouble(ahead -> ahead.map(Sighting::distance).orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        across.stream().flatMap(Optional::stream).map(Sighting::face).forEach(groove::add);
        Check check = trace.check(IS_DEPRESSED, Subject.PART)
                .via(groove)
                .below("greatest width", widest, shell.lengthOf(FaceSettings.RIDGE_WIDTH));
        return accept(
                check,
                TransitionType.DEPRESSED_RIDGE,
                Stream.of(rim, groove, Regions.around(groove))
                        .flatMap(Collection::stream)
                        .toList());
    }

    /** The upright inner faces that the rim leads to over an edge or a fillet of one kind. */
    private List<FaceNode> uprightBeyond(Predicate<Arc> kind) {
        return Regions.boundary(withFillets(rim)).stream()
                .filter(kind)
                .map(Arc::neighbour)
                .filter(face -> shell.isInner(face) && isUpright(face))
                .distinct()
                .toList();
    }

    private boolean accept(Check check, TransitionType type, Collection<FaceNode> faces) {
        return check.then(() -> {
            shell.kind().setTransition(type);
            withFillets(faces).stream()
                    .filter(shell::isInner)
                    .forEach(face -> shell.proposedTypes().assign(face, FaceType.TRANSITION));
        });
    }

    private Set<FaceNode> withFillets(Collection<FaceNode> faces) {
        return Regions.grow(
                faces,
                arc -> arc.isSmooth()
                        && arc.neighbour().isBlend()
                        && shell.isInner(arc.neighbour())
                        && !isUpright(arc.neighbour()));
    }

    private boolean touchesRim(FaceNode face) {
        return face.neighbours().stream().anyMatch(rim::contains);
    }

    private boolean isLevel(FaceNode face) {
        return shell.tilt(face) <= shell.get(FaceSettings.DRAFT_ANGLE).value();
    }

    private boolean isUpright(FaceNode face) {
        return Math.abs(shell.tilt(face) - 90)
                <= shell.get(FaceSettings.DRAFT_ANGLE).value() + ANGLE_TOLERANCE;
    }
}
