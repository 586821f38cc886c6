package org.thinwall.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts in a folder: its CAD files, its studies, and those in the folders that {@code analyze} makes. */
public final class PartFolder {
    /** The name of the study in a folder of results. */
    public static final String STUDY = "study" + StudyFile.EXTENSION;

    /** Those by which CAD files are found in a folder, each also with {@code .gz} after it. */
    public static final List<String> EXTENSIONS = List.of("step", "stp", "stpz", "p21", "iges", "igs", "brep", "brp");

    private static final Pattern CAD_FILE = Pattern.compile("(?is).+\\.(" + String.join("|", EXTENSIONS) + ")(\\.gz)?");

    private PartFolder() {}

    /** The CAD files directly in it, by name. */
    public static List<Path> cadFiles(Path folder) throws FileException {
        return list(folder).stream()
                .filter(file ->
                        CAD_FILE.matcher(String.valueOf(file.getFileName())).matches() && !Files.isDirectory(file))
                .toList();
    }

    public static List<Path> studies(Path folder) throws FileException {
        return list(folder).stream()
                .map(entry -> Files.isDirectory(entry) ? entry.resolve(STUDY) : entry)
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(StudyFile.EXTENSION)
                        && Files.isRegularFile(file))
                .toList();
    }

    /** Each part once: a CAD file stands for the study beside it too, and a study for the files of its results. */
    public static List<Path> parts(Path folder) throws FileException {
        List<Path> files = Files.exists(folder.resolve(STUDY)) ? List.of() : cadFiles(folder);
        Set<Path> covered = files.stream().map(PartFolder::studyFor).collect(Collectors.toSet());
        return Stream.concat(files.stream(), studies(folder).stream().filter(study -> !covered.contains(study)))
                .sorted()
                .toList();
    }

    /** Where the marks on a file are kept: in itself if it is a study, and else in one beside it. */
    public static Path studyFor(Path file) {
        return StudyFile.isStudy(file) ? file : file.resolveSibling(stem(file) + StudyFile.EXTENSION);
    }

    /** What to call a part. A study among results goes by their folder. */
    public static String nameOf(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return file.endsWith(STUDY) && folder != null ? String.valueOf(folder.getFileName()) : stem(file);
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=[^.])\\.[^.]*(\\.gz)?$", "");
    }

    private static List<Path> list(Path folder) throws FileException {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.sorted().toList();
        } catch (IOException e) {
            throw FileException.reading(folder, "the folder cannot be listed");
        }
    }
}
