package org.thinwall.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The constructed parts in {@code tests/parts}, each with its answers beside it. */
final class TestParts {
    static final Path ROOT = Path.of(System.getProperty("thinwall.root"));
    static final Path SAMPLE = ROOT.resolve("samples/ribbed-cover.step");

    private static final Path FOLDER = ROOT.resolve("tests/parts");

    private TestParts() {}

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .sorted()
                    .toList();
        }
    }

    static Path unpack(String name) throws IOException {
        Path file = scratch().resolve(name + ".step");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve(name + ".step.gz")))) {
            Files.copy(in, file);
        }
        return file;
    }

    static JsonObject answers(String name) throws IOException {
        return JsonParser.parseString(Files.readString(FOLDER.resolve(name + ".json")))
                .getAsJsonObject();
    }

    /** A new folder within the build's output. */
    static Path scratch() throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(ROOT.resolve("tests/org.thinwall.tests/target/scratch")), "part");
    }
}
