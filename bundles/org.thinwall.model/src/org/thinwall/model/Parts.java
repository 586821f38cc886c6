package org.thinwall.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.brep.Face;
import org.thinwall.model.study.FaceType;
import org.thinwall.model.study.Finding;
import org.thinwall.model.study.Measure;
import org.thinwall.model.study.MidsurfaceResult;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.ShellResult;
import org.thinwall.model.study.StageResult;
import org.thinwall.model.study.Status;
import org.thinwall.model.study.Study;

/** Questions asked of a study's parts and their results. */
public final class Parts {
    /** The kind of the findings that show where a surface is open. */
    public static final String FREE_EDGES = "free-edges";

    private Parts() {}

    /** The part's result of a kind, if a stage has made one. */
    public static <T extends StageResult> Optional<T> result(Part part, Class<T> kind) {
        return part.getResults().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    /** The result of the stage with a name, if that has run. */
    public static Optional<StageResult> result(Part part, String stage) {
        return part.getResults().stream()
                .filter(result -> stage.equals(result.getStage()))
                .findFirst();
    }

    /** What all stages found on a part. */
    public static Stream<Finding> findings(Part part) {
        return part.getResults().stream().flatMap(result -> result.getFindings().stream());
    }

    /** A stage's findings of one class. */
    public static <T extends Finding> List<T> findings(StageResult result, Class<T> kind) {
        return result.getFindings().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** A finding's measure by its name; NaN if it has none. */
    public static double measure(Finding finding, String name) {
        return finding.getMeasures().stream()
                .filter(measure -> name.equals(measure.getName()))
                .mapToDouble(Measure::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether any stage failed on a part. */
    public static boolean hasFailed(Part part) {
        return part.getResults().stream().anyMatch(result -> result.getStatus() == Status.FAILED);
    }

    /** Each stage's name and status, with the reason if there is one. */
    public static String outcomes(Part part) {
        return part.getResults().stream().map(Parts::outcome).collect(Collectors.joining("; "));
    }

    /** A stage's name and status, with the reason if there is one. */
    public static String outcome(StageResult result) {
        return result.getStage() + " " + result.getStatus()
                + (result.getReason() == null ? "" : " (" + result.getReason() + ")");
    }

    /** Whether its mid-surface came from a file of its own. The study does not hold that file. */
    public static boolean hasGivenSurface(Part part) {
        return result(part, MidsurfaceResult.class)
                .filter(surface -> surface.getPieces() > 0 && surface.getStep() == null)
                .isPresent();
    }

    /** The way a part opens, or +Z if that is not known. */
    public static Vec3 up(Part part) {
        return result(part, ShellResult.class)
                .map(ShellResult::getOpeningDirection)
                .orElse(Vec3.Z);
    }

    /** The values of a study's settings by name, in their order. */
    public static Map<String, String> settings(Study study) {
        Map<String, String> values = new LinkedHashMap<>();
        study.getSettings().forEach(setting -> values.put(setting.getName(), setting.getValue()));
        return values;
    }

    /** The settings of a study that differed from their defaults. */
    public static Map<String, String> ownSettings(Study study) {
        Map<String, String> changed = new LinkedHashMap<>();
        study.getSettings().stream()
                .filter(setting -> !setting.getValue().equals(setting.getPreset()))
                .forEach(setting -> changed.put(setting.getName(), setting.getValue()));
        return changed;
    }

    /** A setting that two studies both have, with different values. */
    public record SettingChange(String name, String before, String after) {}

    /** The settings that differ between two studies, in the order of the second. */
    public static List<SettingChange> changedSettings(Study first, Study second) {
        Map<String, String> before = settings(first);
        List<SettingChange> changes = new ArrayList<>();
        settings(second).forEach((name, value) -> {
            String was = before.getOrDefault(name, value);
            if (!was.equals(value)) {
                changes.add(new SettingChange(name, was, value));
            }
        });
        return changes;
    }

    /** Whether each face of one study has, within a per cent, the area of that with its number in another. */
    public static boolean haveSameFaces(Study first, Study second) {
        double[] one = areas(first);
        double[] other = areas(second);
        return first.getParts().size() == second.getParts().size()
                && one.length == other.length
                && IntStream.range(0, one.length).allMatch(i -> Math.abs(one[i] - other[i]) <= 0.01 * one[i] + 1e-3);
    }

    private static double[] areas(Study study) {
        return study.getParts().stream()
                .flatMap(part -> part.getSolid().getFaces().stream())
                .mapToDouble(Face::getArea)
                .toArray();
    }

    /** The type of the face with this id, if the part was classified. */
    public static Optional<FaceType> faceType(Part part, int face) {
        return result(part, ShellResult.class)
                .map(ShellResult::getFaceTypes)
                .filter(types -> face >= 1 && face <= types.size())
                .map(types -> types.get(face - 1));
    }

    /** How likely a face's type is right, from 0 to 1, if a vote gave it that type. */
    public static Optional<Double> confidence(Part part, int face) {
        return result(part, ShellResult.class)
                .map(ShellResult::getConfidences)
                .filter(confidences -> face >= 1 && face <= confidences.size())
                .map(confidences -> confidences.get(face - 1));
    }

    /** Why no stage could run on a part, if it is an open surface. */
    public static Optional<String> refusal(Part part) {
        return part.getResults().stream()
                .filter(unused -> part.isOpen())
                .findFirst()
                .map(StageResult::getReason);
    }
}
