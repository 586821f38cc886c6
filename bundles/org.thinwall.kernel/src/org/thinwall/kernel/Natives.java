package org.thinwall.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thinwall.geometry.CuttingFace;
import org.thinwall.geometry.RuledFace;
import org.thinwall.geometry.Ruling;
import org.thinwall.geometry.Slice;
import org.thinwall.geometry.TurnedFace;
import org.thinwall.geometry.Vec3;
import org.thinwall.kernel.occt.Occt;
import org.thinwall.trace.Figure;

/**
 * Copies values between Java and the structs of the native library. A struct within another is filled in where it is,
 * and is valid only until the outermost is closed.
 */
final class Natives {
    private Natives() {}

    static Vec3 vec3(Occt.Vec3 vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }

    static <N, T> List<T> list(N[] elements, Function<N, T> copy) {
        return Stream.of(elements).map(copy).toList();
    }

    /** JavaCPP gives null for an empty vector of numbers. */
    static int[] orEmpty(int @Nullable [] numbers) {
        return numbers == null ? new int[0] : numbers;
    }

    static float[] orEmpty(float @Nullable [] numbers) {
        return numbers == null ? new float[0] : numbers;
    }

    static List<Integer> integers(int @Nullable [] numbers) {
        return IntStream.of(orEmpty(numbers)).boxed().toList();
    }

    static int[] ints(Collection<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    static List<Figure> figures(Occt.PolylineVector lines) {
        List<Figure> figures = new ArrayList<>();
        for (Occt.Polyline line : lines.get()) {
            figures.add(Figure.line(list(line.points().get(), Natives::vec3)));
        }
        return figures;
    }

    /** Gives a native vector, by its methods {@code resize} and {@code get}, an element for each value. */
    static <T, N> void fill(LongConsumer resize, LongFunction<N> get, List<T> values, BiConsumer<N, T> set) {
        resize.accept(values.size());
        for (int i = 0; i < values.size(); i++) {
            set.accept(get.apply(i), values.get(i));
        }
    }

    static Occt.Vec3 set(Occt.Vec3 target, Vec3 vector) {
        return target.x(vector.x()).y(vector.y()).z(vector.z());
    }

    static Occt.Vec3Vector setPoints(Occt.Vec3Vector target, List<Vec3> points) {
        fill(target::resize, target::get, points, Natives::set);
        return target;
    }

    static Occt.CuttingFaceVector setFaces(Occt.CuttingFaceVector target, List<? extends CuttingFace> faces) {
        fill(target::resize, target::get, faces, Natives::setFace);
        return target;
    }

    static void setFace(Occt.CuttingFace target, CuttingFace face) {
        if (face instanceof Slice slice) {
            Occt.Slice own = target.kind(Occt.CuttingFaceKind.SLICE).slice();
            set(own.origin(), slice.plane().origin());
            set(own.normal(), slice.plane().normal());
            fill(
                    own.rings()::resize,
                    own.rings()::get,
                    slice.rings(),
                    (ring, points) -> setPoints(ring.points(), points));
        } else if (face instanceof TurnedFace turned) {
            Occt.TurnedFace own = target.kind(Occt.CuttingFaceKind.TURNED).turned();
            set(own.origin(), turned.axis().origin());
            set(own.axis(), turned.axis().direction());
            set(own.start(), turned.first().start());
            set(own.end(), turned.first().end());
            own.radians(turned.radians());
        } else if (face instanceof RuledFace ruled) {
            Occt.RuledFace own = target.kind(Occt.CuttingFaceKind.RULED).ruled();
            setPoints(own.starts(), ruled.rulings().stream().map(Ruling::start).toList());
            setPoints(own.ends(), ruled.rulings().stream().map(Ruling::end).toList());
        }
    }
}
