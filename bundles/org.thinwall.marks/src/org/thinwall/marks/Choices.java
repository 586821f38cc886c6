package org.thinwall.marks;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.ElementShape;
import org.thinwall.geometry.TriangleMesh;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.Texts;
import org.thinwall.model.sets.FaceNames;
import org.thinwall.model.study.MeshChoice;
import org.thinwall.model.study.MeshChoiceKind;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.PartReview;
import org.thinwall.model.study.Patch;
import org.thinwall.model.study.Review;
import org.thinwall.trace.Unit;

/** Questions asked of the analyst's choices for the mesh. {@link Chooser} makes those. */
public final class Choices {
    private Choices() {}

    public static Stream<MeshChoice> all(Review review) {
        return review.getParts().stream().flatMap(part -> part.getChoices().stream());
    }

    /** Those of a kind, without the orphans. */
    public static List<MeshChoice> ofKind(PartReview review, MeshChoiceKind kind) {
        return review.getChoices().stream()
                .filter(choice -> choice.getKind() == kind && !isOrphan(choice))
                .toList();
    }

    /** Whether its face is gone. */
    public static boolean isOrphan(MeshChoice choice) {
        return !isOnPatch(choice) && choice.getFace() == 0;
    }

    public static boolean isOnPatch(MeshChoice choice) {
        return choice.getKind() == MeshChoiceKind.THICKNESS || choice.getKind() == MeshChoiceKind.LEAVE_OUT;
    }

    /** The ids of the faces that have each name, from the CAD file or from the analyst. */
    public static SortedMap<String, SortedSet<Integer>> names(Part part, PartReview review) {
        SortedMap<String, SortedSet<Integer>> sets = new TreeMap<>();
        FaceNames.given(part.getSolid())
                .forEach((face, name) ->
                        sets.computeIfAbsent(name, unused -> new TreeSet<>()).add(face));
        for (MeshChoice choice : ofKind(review, MeshChoiceKind.NAME)) {
            sets.computeIfAbsent(choice.getName(), unused -> new TreeSet<>()).add(choice.getFace());
        }
        return sets;
    }

    /** A point well within a patch of the mid-surface, in the coordinates of its part. */
    public static Vec3 pointOn(Patch patch) {
        TriangleMesh triangles = new TriangleMesh(patch.getPoints(), patch.getTriangles());
        return centreOfWidest(IntStream.range(0, triangles.size()).mapToObj(triangles::corners));
    }

    /** The same for the patch of a shell mesh with an index from 0. */
    public static Vec3 pointOn(Mesh mesh, int group) {
        return centreOfWidest(mesh.elements().stream()
                .filter(element -> element.group() == group)
                .map(mesh::corners));
    }

    /** What it asks for, in a few words. */
    public static String wish(MeshChoice choice) {
        return switch (choice.getKind()) {
            case NAME -> "named '" + choice.getName() + "'";
            case KEEP -> "kept in the mesh";
            case SIZE -> "elements of " + Unit.MILLIMETRES.format(choice.getLength());
            case THICKNESS -> Unit.MILLIMETRES.format(choice.getLength()) + " thick";
            case LEAVE_OUT -> "left out";
        };
    }

    /** Its face or patch, or where its face was. */
    public static String place(MeshChoice choice) {
        if (isOnPatch(choice)) {
            return "patch at " + choice.getPoint();
        }
        return isOrphan(choice) ? "orphan at " + choice.getKey().getCentroid() : "face " + choice.getFace();
    }

    /** It all in one line. */
    public static String describe(MeshChoice choice) {
        return Texts.line(place(choice) + ": " + wish(choice) + "; " + choice.getAuthor() + ", " + choice.getTime());
    }

    /** Of two choices that answer the same question, only the later is kept. */
    static void dropOverruled(PartReview review) {
        List<MeshChoice> latestLast = review.getChoices().stream()
                .filter(choice -> !isOrphan(choice))
                .sorted(Comparator.comparing(choice -> Instant.parse(choice.getTime())))
                .toList();
        Set<List<Object>> answered = new HashSet<>();
        for (int i = latestLast.size() - 1; i >= 0; i--) {
            if (!answered.add(question(latestLast.get(i)))) {
                review.getChoices().remove(latestLast.get(i));
            }
        }
    }

    /** Tells a choice from all others, whatever number its face has. */
    static List<Object> stamp(MeshChoice choice) {
        return List.of(
                choice.getTime(),
                choice.getAuthor(),
                wish(choice),
                isOnPatch(choice)
                        ? choice.getPoint()
                        : List.of(choice.getKey().getCentroid(), choice.getKey().getArea()));
    }

    /** A face may have several names. A patch has a thickness or is left out. */
    private static List<Object> question(MeshChoice choice) {
        return isOnPatch(choice)
                ? List.of(choice.getPoint())
                : List.of(choice.getFace(), choice.getKind(), Objects.toString(choice.getName(), ""));
    }

    /** The area of a polygon over its perimeter is half the radius of the circle within it. */
    private static Vec3 centreOfWidest(Stream<List<Vec3>> polygons) {
        return polygons.max(Comparator.comparingDouble(
                        corners -> ElementShape.area(corners).length() / perimeter(corners)))
                .map(Vec3::mean)
                .orElseThrow(() -> new IllegalArgumentException("that patch has no elements, since it is left out"));
    }

    private static double perimeter(List<Vec3> corners) {
        return IntStream.range(0, corners.size())
                .mapToDouble(i -> corners.get(i).distanceTo(corners.get((i + 1) % corners.size())))
                .sum();
    }
}
