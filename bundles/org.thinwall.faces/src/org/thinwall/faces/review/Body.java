package org.thinwall.faces.review;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.faces.shell.FaceSettings;
import org.thinwall.faces.shell.Role;
import org.thinwall.faces.shell.Samples;
import org.thinwall.faces.shell.Shell;
import org.thinwall.faces.shell.Side;
import org.thinwall.graph.FaceNode;
import org.thinwall.graph.Sighting;
import org.thinwall.stage.Threshold;
import org.thinwall.trace.Check;
import org.thinwall.trace.Labels;
import org.thinwall.trace.Limit;
import org.thinwall.trace.Rule;

/** What the review's rules share: the roles so far, and how plain faces border and back each other. */
final class Body {
    /** The most neighbours that a decision names as its witnesses. */
    private static final int WITNESSES = 12;

    /** In degrees. A ray that meets a face more obliquely than this is running along the wall. */
    private static final double SLANT = 62;

    private final Shell shell;
    private final Labels<Role> roles;
    private final Dressings dressings;
    private final Set<FaceNode> broad = new HashSet<>();
    private final Map<FaceNode, List<Border>> borders = new HashMap<>();

    Body(Shell shell) {
        this.shell = shell;
        roles = shell.roles();
        dressings = new Dressings(shell);
    }

    Shell shell() {
        return shell;
    }

    Dressings dressings() {
        return dressings;
    }

    Labels<Role> roles() {
        return roles;
    }

    boolean is(FaceNode face, Role role) {
        return roles.is(face, role);
    }

    boolean isSkin(FaceNode face, Side side) {
        return is(face, Role.SKIN) && shell.sides().is(face, side);
    }

    /** Whether a face has no role yet, and is not a through hole. */
    boolean isOpen(FaceNode face) {
        return !roles.has(face) && !face.isThroughHole();
    }

    /** The faces that are neither dressings nor through holes, and pass a test. */
    List<FaceNode> plain(Predicate<FaceNode> test) {
        return shell.faces(face -> !dressings.contains(face) && !face.isThroughHole() && test.test(face));
    }

    List<Border> borders(FaceNode face) {
        return borders.computeIfAbsent(face, dressings::bordersOf);
    }

    /** The share of a face's borders that passes a test, by length. */
    double share(FaceNode face, Predicate<Border> test) {
        return shareAmong(face, border -> true, test);
    }

    /** Of a face's borders that pass the first test, the share that passes the second. */
    double shareAmong(FaceNode face, Predicate<Border> among, Predicate<Border> test) {
        double whole = length(face, among);
        return whole == 0 ? 0 : length(face, among.and(test)) / whole;
    }

    double length(FaceNode face, Predicate<Border> test) {
        double length = 0;
        for (Border border : borders(face)) {
            length += test.test(border) ? border.length() : 0;
        }
        return length;
    }

    /** The neighbours beyond those borders of a face that pass a test. */
    List<FaceNode> beyond(FaceNode face, Predicate<Border> test) {
        return borders(face).stream()
                .filter(test)
                .map(Border::neighbour)
                .distinct()
                .toList();
    }

    /** Starts to ask a rule about a face, on the evidence of some of its borders. */
    Check check(Rule rule, FaceNode face, Predicate<Border> evidence) {
        return shell.trace().check(rule, face).via(Samples.spread(beyond(face, evidence), WITNESSES));
    }

    /** The share of a face that has the other side squarely behind it, within a distance. */
    double backedByOtherSide(FaceNode face, double depth) {
        return backed(face, depth, other -> isOnOtherSide(other, face));
    }

    /** The share of a face that has the other side behind it within the thickest wall, even at a slant. */
    double overOtherSide(FaceNode face) {
        double depth = reach(face);
        return Samples.share(
                face.behind(),
                seen -> seen.distance() <= depth && seen.skew() <= SLANT && isOnOtherSide(seen.face(), face));
    }

    private boolean isOnOtherSide(FaceNode other, FaceNode face) {
        return shell.sides().has(other) && shell.isInner(other) != shell.isInner(face);
    }

    /** The share of a face that has its own side or a hole squarely behind it, within a distance. */
    double backedByOwnSide(FaceNode face, double depth) {
        return backed(face, depth, other -> !isOnOtherSide(other, face));
    }

    /** The share of a face that has one of some faces squarely behind it, within a distance. */
    double backed(FaceNode face, double depth, Predicate<FaceNode> by) {
        double parallel = shell.get(FaceSettings.PARALLEL_ANGLE).value();
        return Samples.share(
                face.behind(),
                seen -> seen.distance() <= depth + 1e-3 && seen.skew() <= parallel + 0.1 && by.test(seen.face()));
    }

    /** The faces that lie behind a face. */
    List<FaceNode> behind(FaceNode face) {
        return Samples.spread(
                face.behind().stream().map(Sighting::face).distinct().toList(), WITNESSES);
    }

    /** The length that a setting in walls stands for behind a face: by the wall if it is steep, else by the bottom. */
    Limit depth(Threshold multiple, FaceNode face) {
        return shell.get(multiple).ofLength(usualDepth(face));
    }

    double usualDepth(FaceNode face) {
        return Math.max(
                shell.gauge().overall(),
                isSteep(face) ? shell.gauge().wall() : shell.gauge().bottom());
    }

    /** Notes that a face is skin because the other side is behind it, and not as a mere detail. */
    void markBroad(FaceNode face) {
        roles.assign(face, Role.SKIN);
        broad.add(face);
    }

    boolean isBroad(FaceNode face) {
        return broad.contains(face);
    }

    /** How far behind a face the other skin may be: the thickest wall, or as far as the face is wide. */
    double reach(FaceNode face) {
        return Math.max(depth(FaceSettings.MAX_WALL, face).value(), face.width());
    }

    /**
     * Tries a rule on each of some faces, and again on those beside each face that it takes, until it takes no more.
     */
    void spread(Set<FaceNode> open, Predicate<FaceNode> takes) {
        Set<FaceNode> pending = new LinkedHashSet<>(open);
        while (!pending.isEmpty()) {
            FaceNode face = pending.iterator().next();
            pending.remove(face);
            if (open.contains(face) && takes.test(face)) {
                open.remove(face);
                pending.addAll(beyond(face, border -> true));
            }
        }
    }

    double height(FaceNode face) {
        DoubleSummaryStatistics heights = shell.heights(List.of(face));
        return heights.getMax() - heights.getMin();
    }

    boolean looksDown(FaceNode face) {
        return shell.tilt(face) > 90 && !isSteep(face);
    }

    /** How far a face is tilted from level, whether it looks up or down. */
    double slope(FaceNode face) {
        return Math.min(shell.tilt(face), 180 - shell.tilt(face));
    }

    boolean isSteep(FaceNode face) {
        return slope(face) > shell.get(FaceSettings.STEEP_ANGLE).value();
    }

    boolean looksUp(FaceNode face) {
        return shell.tilt(face) < 90 && !isSteep(face);
    }
}
