package org.thinwall.export.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.Mesh;
import org.thinwall.model.sets.ElementSide;
import org.thinwall.model.study.NamedSet;
import org.thinwall.model.study.Status;

/** Writes lines of ASCII, the same in every locale. The first failure is kept until the end. */
final class Lines {
    private final OutputStream out;
    private Optional<IOException> failure = Optional.empty();

    Lines(OutputStream out) {
        this.out = out;
    }

    /** Real numbers among the parts go through {@link Reals}. */
    void line(Object... parts) {
        StringBuilder line = new StringBuilder();
        for (Object part : parts) {
            if (part instanceof Double real) {
                line.append(Reals.text(real));
            } else {
                line.append(part);
            }
        }
        try {
            if (failure.isEmpty()) {
                out.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException e) {
            failure = Optional.of(e);
        }
    }

    void finish() throws IOException {
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    /** What each file says in a comment: its unit, and whether the mesh can be relied on. */
    static String heading(Mesh mesh) {
        Status status = mesh.stored().getStatus();
        return "Lengths are in millimetres."
                + (status == Status.OK ? "" : " The status of this mesh is " + status + ".");
    }

    /** Indices from 0 as numbers from 1. */
    static List<String> numbers(Collection<Integer> indices) {
        return indices.stream().map(index -> String.valueOf(index + 1)).toList();
    }

    static String point(Vec3 point, String separator) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> Reals.coordinate(value, Reals.FREE_FIELD))
                .collect(Collectors.joining(separator));
    }

    static List<Integer> nodes(NamedSet set) {
        return IntStream.of(set.getNodes()).boxed().toList();
    }

    /** For each element, a number in which the bit of each of its sides in a set is 1. */
    static int[] sideBits(NamedSet set, Mesh mesh) {
        int[] bits = new int[mesh.elements().size()];
        ElementSide.allOf(set).forEach(side -> bits[side.element()] |= 1 << side.side());
        return bits;
    }

    static <T> List<List<T>> rows(List<T> items, int width) {
        return IntStream.range(0, (items.size() + width - 1) / width)
                .mapToObj(row -> items.subList(row * width, Math.min(items.size(), (row + 1) * width)))
                .toList();
    }
}
