package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.stage.Budget;
import org.thinwall.stage.Programs;

/** An exported {@code .inp} file, as an analyst uses it: by its sets, in a static step of CalculiX, as steel. */
final class Deck {
    static final double MODULUS = 210_000;

    private final Path file;
    private final Map<Integer, Vec3> nodes = new HashMap<>();

    /** The data lines under each keyword line. */
    private final Map<String, List<String>> blocks = new LinkedHashMap<>();

    /** Fails if a keyword line or the number of a node comes twice. */
    Deck(Path file) throws IOException {
        this.file = file;
        List<String> block = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith("*")) {
                block = new ArrayList<>();
                assertNull(blocks.put(line, block), line);
            } else {
                block.add(line);
            }
        }
        for (String line : lines("*NODE, NSET=NALL")) {
            double[] numbers = numbers(line, ", ");
            assertNull(nodes.put((int) numbers[0], Vec3.at(numbers, 1)), line);
        }
    }

    /** The rest of each keyword line that starts in a way. */
    List<String> after(String start) {
        return blocks.keySet().stream()
                .filter(keyword -> keyword.startsWith(start))
                .map(keyword -> keyword.substring(start.length()))
                .toList();
    }

    List<Vec3> points(String nodeSet) {
        return members("NSET", nodeSet).stream().map(nodes::get).toList();
    }

    List<Integer> members(String kind, String label) {
        return lines("*" + kind + ", " + kind + "=" + label).stream()
                .flatMap(line -> Stream.of(line.split(", ", -1)))
                .map(Integer::valueOf)
                .toList();
    }

    /** Such as S1 and SPOS. */
    Set<String> sideLabels(String surface) {
        return lines("*SURFACE, NAME=" + surface + ", TYPE=ELEMENT").stream()
                .map(line -> line.replaceFirst(".*, ", ""))
                .collect(Collectors.toSet());
    }

    /** Clamps one node set, shares a force along z out among the nodes of another, and returns how far that moves. */
    double deflectionUnderShear(String clamped, String loaded, Map<Integer, Double> shares, double newtons)
            throws IOException {
        assertEquals(shares.keySet(), Set.copyOf(members("NSET", loaded)));
        StringBuilder load = new StringBuilder("*CLOAD");
        shares.forEach(
                (node, share) -> load.append('\n').append(node).append(", 3, ").append((float) (share * newtons)));
        return displacements(clamped, load.toString(), loaded).entrySet().stream()
                .mapToDouble(node -> shares.get(node.getKey()) * node.getValue().z())
                .sum();
    }

    static String pressure(String surface, double megapascals) {
        return "*DSLOAD\n" + surface + ", P, " + megapascals;
    }

    /** Clamps one node set, applies some load cards, and returns the mean displacement of another. */
    Vec3 deflection(String clamped, String load, String watched) throws IOException {
        return Vec3.mean(displacements(clamped, load, watched).values());
    }

    /** As CalculiX integrates it. */
    double volume() throws IOException {
        List<String> table = solve("NALL", "*EL PRINT, ELSET=EALL, TOTALS=ONLY\nEVOL");
        return Double.parseDouble(table.get(table.size() - 1));
    }

    private Map<Integer, Vec3> displacements(String clamped, String load, String watched) throws IOException {
        return solve(clamped, load + "\n*NODE PRINT, NSET=" + watched + "\nU").stream()
                .filter(line -> line.matches("\\d+( +\\S+){3}"))
                .map(line -> numbers(line, " +"))
                .collect(Collectors.toMap(row -> (int) row[0], row -> Vec3.at(row, 1)));
    }

    private List<String> solve(String clamped, String cards) throws IOException {
        boolean isSolid = after("*SHELL SECTION").isEmpty();
        Files.writeString(
                file.resolveSibling("static.inp"),
                String.join(
                        "\n",
                        "*INCLUDE, INPUT=" + file.getFileName(),
                        "*MATERIAL, NAME=MATERIAL\n*ELASTIC\n" + MODULUS + ", 0.3",
                        isSolid ? "*SOLID SECTION, ELSET=EALL, MATERIAL=MATERIAL" : "**",
                        "*BOUNDARY\n" + clamped + ", 1, " + (isSolid || clamped.equals("NALL") ? 3 : 6),
                        "*STEP\n*STATIC",
                        cards,
                        "*END STEP\n"));
        String said = Programs.run(file.getParent(), "static.log", Budget.UNLIMITED, "ccx", "static");
        assertFalse(said.contains("*ERROR"), said);
        return Files.readAllLines(file.resolveSibling("static.dat")).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private List<String> lines(String keyword) {
        assertTrue(blocks.containsKey(keyword), keyword + " is not among " + blocks.keySet());
        return blocks.get(keyword);
    }

    private static double[] numbers(String line, String separator) {
        return Stream.of(line.split(separator, -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
