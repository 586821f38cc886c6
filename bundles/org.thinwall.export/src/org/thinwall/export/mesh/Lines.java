package org.thinwall.export.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** Writes lines of ASCII, the same in every locale. The first failure is kept until the end. */
final class Lines {
    private final OutputStream out;
    private Optional<IOException> failure = Optional.empty();

    Lines(OutputStream out) {
        this.out = out;
    }

    void line(Object... parts) {
        StringBuilder line = new StringBuilder();
        Stream.of(parts).forEach(line::append);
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

    /** Indices from 0 as numbers from 1. */
    static List<String> numbers(Collection<Integer> indices) {
        return indices.stream().map(index -> String.valueOf(index + 1)).toList();
    }

    /** A point in fields of at most 20 characters, which is all that CalculiX reads. */
    static String point(Vec3 point, String separator) {
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> String.valueOf(
                        Math.abs(value) < 1e-11
                                ? 0
                                : new BigDecimal(value)
                                        .round(new MathContext(13))
                                        .doubleValue()))
                .collect(Collectors.joining(separator));
    }

    /** A name that every format takes for a set. */
    static String name(String text) {
        return text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_");
    }

    static <T> List<List<T>> rows(List<T> items, int width) {
        return IntStream.range(0, (items.size() + width - 1) / width)
                .mapToObj(row -> items.subList(row * width, Math.min(items.size(), (row + 1) * width)))
                .toList();
    }
}
