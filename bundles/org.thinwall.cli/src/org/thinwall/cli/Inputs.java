package org.thinwall.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thinwall.exchange.FileException;
import org.thinwall.exchange.PartFolder;
import org.thinwall.exchange.StudyFile;

/** What the commands were given, and the folder that each file is written to. */
final class Inputs {

    private final Set<String> taken = new HashSet<>();

    /** A file itself, or the CAD files in a folder by name. */
    static List<Path> expand(Path given) throws FileException {
        if (!Files.isDirectory(given)) {
            return List.of(given);
        }
        List<Path> files = PartFolder.cadFiles(given);
        if (files.isEmpty()) {
            throw FileException.reading(given, "the folder holds no STEP, IGES or BREP file");
        }
        return files;
    }

    /** The file's name without its extension, numbered if an earlier input had that name. */
    String folderFor(Path file) {
        String stem = PartFolder.stem(file);
        String folder = stem;
        for (int n = 2; !taken.add(folder); n++) {
            folder = stem + "-" + n;
        }
        return folder;
    }

    /** The name of a file of the solid with this index, from 0. Those of later solids are numbered. */
    static String fileFor(String stem, int index, String extension) {
        return stem + (index == 0 ? "" : "-" + (index + 1)) + extension;
    }

    /** The index of the part with a number that the user gave. */
    static int part(StudyFile study, int number, Path file) {
        requireWithin("part", number, study.study().getParts().size(), file);
        return number - 1;
    }

    static void requireWithin(String kind, int number, int count, Path file) {
        if (number < 1 || number > count) {
            throw new IllegalArgumentException(
                    "there is no " + kind + " " + number + " in " + file + "; they run from 1 to " + count);
        }
    }
}
