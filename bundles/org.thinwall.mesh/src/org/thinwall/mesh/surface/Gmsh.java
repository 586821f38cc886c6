package org.thinwall.mesh.surface;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.stage.Budget;
import org.thinwall.stage.Programs;
import org.thinwall.stage.WorkFolder;

/** Runs Gmsh on a script. */
public final class Gmsh {
    /** An element: Gmsh's number of its type, the entity that it belongs to, and the tags of its nodes. */
    public record Cell(int type, int entity, List<Integer> nodes) {}

    /** What Gmsh has made; nothing if it crashed. */
    public record Output(Map<Integer, Vec3> nodes, List<Cell> cells, String log) {
        /** Those of some types, by their entities. */
        public Map<Integer, List<Cell>> byEntity(Set<Integer> types) {
            return cells.stream()
                    .filter(cell -> types.contains(cell.type()))
                    .collect(Collectors.groupingBy(Cell::entity));
        }
    }

    /** Writes what a script refers to into its folder. */
    @FunctionalInterface
    public interface Input {
        void writeTo(Path folder) throws IOException;
    }

    private static final String COMMON =
            "Geometry.AutoCoherence = 0; Mesh.Renumber = 0; Mesh.SaveAll = 1; General.NumThreads = 1;\n";

    /** On a boundary that it cannot recover, Gmsh may allocate without end. */
    private static final long MAX_MEGABYTES = 3000;

    private Gmsh() {}

    public static Output run(int dimension, CharSequence script, Input input, Duration limit) throws IOException {
        try (WorkFolder folder = WorkFolder.create()) {
            input.writeTo(folder.path());
            Files.writeString(folder.path().resolve("job.geo"), COMMON + script);
            String log = Programs.run(
                    folder.path(),
                    "log",
                    new Budget(limit, MAX_MEGABYTES),
                    "gmsh",
                    "job.geo",
                    "-" + dimension,
                    "-v",
                    "2",
                    "-format",
                    "msh2",
                    "-o",
                    "out.msh");

            Path result = folder.path().resolve("out.msh");
            return read(
                    Files.exists(result) ? Files.readAllLines(result, StandardCharsets.ISO_8859_1) : List.of(), log);
        }
    }

    private static Output read(List<String> lines, String log) {
        Output output = new Output(new HashMap<>(), new ArrayList<>(), log);
        if (lines.contains("$EndElements")) {
            for (String line : lines.subList(lines.indexOf("$Nodes") + 2, lines.indexOf("$EndNodes"))) {
                String[] words = line.split(" ", -1);
                output.nodes()
                        .put(
                                Integer.valueOf(words[0]),
                                new Vec3(
                                        Double.parseDouble(words[1]),
                                        Double.parseDouble(words[2]),
                                        Double.parseDouble(words[3])));
            }
            for (String line : lines.subList(lines.indexOf("$Elements") + 2, lines.indexOf("$EndElements"))) {
                List<Integer> numbers =
                        Stream.of(line.split(" ")).map(Integer::valueOf).toList();
                output.cells()
                        .add(new Cell(
                                numbers.get(1), numbers.get(4), numbers.subList(3 + numbers.get(2), numbers.size())));
            }
        }
        return output;
    }
}
