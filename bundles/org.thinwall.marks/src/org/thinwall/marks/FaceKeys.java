package org.thinwall.marks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Places;
import org.thinwall.model.brep.Face;
import org.thinwall.model.brep.Solid;
import org.thinwall.model.study.FaceKey;
import org.thinwall.model.study.StudyFactory;

/** Knows faces by their geometry, in the coordinates of the file. */
final class FaceKeys {
    /** The share of a face's size by which the exact measures of two exports may differ. */
    private static final double EXACT = 2e-3;
    /** The same for what is measured on a tessellation. */
    private static final double COARSE = 0.03;
    /** In millimetres: the rounding in a STEP file. */
    private static final double ROUNDING = 2e-3;
    /** A face that has been trimmed anew keeps at least this share of its area. */
    private static final double KEPT = 0.5;

    private final List<FaceKey> keys;

    FaceKeys(Solid solid) {
        keys = solid.getFaces().stream().map(FaceKeys::of).toList();
    }

    static FaceKey of(Face face) {
        List<Vec3> nodes = Vec3.all(face.getPoints());
        int[] corners = face.getTriangles();
        Vec3 normal = Vec3.ZERO;
        double bulge = 0;
        for (int at = 0; at < corners.length; at += 3) {
            Vec3 first = nodes.get(corners[at]);
            Vec3 area = nodes.get(corners[at + 1])
                    .minus(first)
                    .cross(nodes.get(corners[at + 2]).minus(first))
                    .times(0.5);
            normal = normal.plus(area);
            bulge += area.dot(first.minus(face.getCentroid()));
        }
        Box box = Box.around(nodes.isEmpty() ? List.of(face.getCentroid()) : nodes);
        double area = Math.max(face.getArea(), Double.MIN_NORMAL);
        FaceKey key = StudyFactory.eINSTANCE.createFaceKey();
        key.setCentroid(Places.inFile(face, face.getCentroid()));
        key.setArea(face.getArea());
        key.setLow(Places.inFile(face, box.min()));
        key.setHigh(Places.inFile(face, box.max()));
        key.setNormal(normal.times(1 / area));
        key.setBulge(bulge / area);
        return key;
    }

    /** The id of the face that a key was made of, as it was or with a hole more or less; 0 if it is gone. */
    int find(FaceKey key) {
        List<Integer> candidates = IntStream.rangeClosed(1, keys.size())
                .filter(id -> isInPlaceOf(key, key(id)))
                .boxed()
                .toList();
        Optional<Integer> same = candidates.stream()
                .filter(id -> isSame(key, key(id)))
                .min(Comparator.comparingDouble(id -> key.getCentroid().distanceTo(key(id).getCentroid())
                        + Math.abs(key.getBulge() - key(id).getBulge())));
        List<Integer> trimmed =
                candidates.stream().filter(id -> isTrimmed(key, key(id))).toList();
        return same.orElse(trimmed.size() == 1 ? trimmed.get(0) : 0);
    }

    FaceKey key(int id) {
        return keys.get(id - 1);
    }

    private static boolean isInPlaceOf(FaceKey old, FaceKey now) {
        double slack = COARSE * old.getLow().distanceTo(old.getHigh()) + ROUNDING;
        return old.getLow().distanceTo(now.getLow()) <= slack
                && old.getHigh().distanceTo(now.getHigh()) <= slack
                && old.getNormal().distanceTo(now.getNormal()) <= 5 * COARSE
                && Math.abs(old.getBulge() - now.getBulge()) <= slack;
    }

    private static boolean isSame(FaceKey old, FaceKey now) {
        double size = Math.sqrt(old.getArea());
        return old.getCentroid().distanceTo(now.getCentroid()) <= EXACT / 4 * size + ROUNDING
                && Math.abs(old.getArea() - now.getArea())
                        <= EXACT * old.getArea() + ROUNDING * old.getLow().distanceTo(old.getHigh());
    }

    /** Its outline has not moved. A tessellation follows a curve only roughly, but a plane exactly. */
    private static boolean isTrimmed(FaceKey old, FaceKey now) {
        Vec3 shift = now.getCentroid().minus(old.getCentroid());
        double slack = EXACT * Math.sqrt(old.getArea()) + ROUNDING;
        boolean flat = Math.abs(old.getBulge()) <= ROUNDING;
        return Math.min(old.getArea(), now.getArea()) >= KEPT * Math.max(old.getArea(), now.getArea())
                && old.getLow().distanceTo(now.getLow()) <= slack
                && old.getHigh().distanceTo(now.getHigh()) <= slack
                && (!flat || Math.abs(shift.dot(old.getNormal().unit())) <= ROUNDING);
    }
}
