package org.thinwall.export.modal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;

/** Reads the tables that CalculiX prints for a frequency step. */
final class DatFile {
    /** A mode with its eigenvalue, which is negative for some rigid-body modes. */
    record Eigenpair(double eigenvalue, Mode mode) {}

    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** Fortran leaves the E out before an exponent of three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[-+]\\d{3}$)");

    private DatFile() {}

    /**
     * The first table has for each mode its number, eigenvalue, angular frequency, frequency and imaginary part. If
     * displacements were asked for, a table for each mode follows, with a node and its displacement in each row.
     */
    static List<Eigenpair> read(Path file, int nodeCount) throws IOException {
        List<String[]> frequencies = new ArrayList<>();
        List<List<Vec3>> shapes = new ArrayList<>();
        boolean inFirstTable = true;
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] words = BLANKS.split(line.strip(), -1);
                boolean isRow = !words[0].isEmpty() && words[0].chars().allMatch(Character::isDigit);
                if (line.contains("P A R T I C I P A T I O N")) {
                    inFirstTable = false;
                } else if (words[0].equals("displacements")) {
                    shapes.add(new ArrayList<>(Collections.nCopies(nodeCount, Vec3.ZERO)));
                } else if (isRow && inFirstTable && words.length == 5) {
                    frequencies.add(words);
                } else if (isRow && !shapes.isEmpty() && words.length == 4) {
                    Vec3 displacement = new Vec3(real(words[1]), real(words[2]), real(words[3]));
                    shapes.get(shapes.size() - 1).set(Integer.parseInt(words[0]) - 1, displacement);
                }
            }
        }
        return IntStream.range(0, frequencies.size())
                .mapToObj(i -> new Eigenpair(
                        real(frequencies.get(i)[1]),
                        new Mode(real(frequencies.get(i)[3]), i < shapes.size() ? shapes.get(i) : List.of())))
                .toList();
    }

    private static double real(String word) {
        return Double.parseDouble(
                word.contains("E") ? word : BARE_EXPONENT.matcher(word).replaceFirst("E"));
    }
}
