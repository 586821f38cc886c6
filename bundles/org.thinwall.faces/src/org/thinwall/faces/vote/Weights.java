package org.thinwall.faces.vote;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** How many points each statement gives to each answer. */
@FunctionalInterface
public interface Weights {
    /** A row for each of a ballot's statements, with a column for each of its answers. */
    double[][] of(Ballot ballot);

    /** Those of the tables {@code side.tsv} and {@code type.tsv} in this package. */
    static Weights fitted() {
        return FittedTables.INSTANCE;
    }

    /** Reads each table once. */
    final class FittedTables implements Weights {
        private static final FittedTables INSTANCE = new FittedTables();

        private final Map<String, double[][]> byQuestion = new ConcurrentHashMap<>();

        private FittedTables() {}

        @Override
        public double[][] of(Ballot ballot) {
            return byQuestion.computeIfAbsent(ballot.question(), question -> {
                Map<String, double[]> rows = read(question + ".tsv");
                return ballot.statements().stream()
                        .map(statement -> Objects.requireNonNull(
                                rows.get(statement), () -> "No weights are fitted for '" + statement + "'"))
                        .toArray(double[][]::new);
            });
        }

        private static Map<String, double[]> read(String name) {
            try (InputStream in = Objects.requireNonNull(Weights.class.getResourceAsStream(name), name)) {
                Map<String, double[]> rows = new HashMap<>();
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .skip(1)
                        .map(line -> line.split("\t", -1))
                        .forEach(cells -> rows.put(
                                cells[0],
                                Arrays.stream(cells, 1, cells.length)
                                        .mapToDouble(Double::parseDouble)
                                        .toArray()));
                return rows;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
