package org.thinwall.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thinwall.exchange.StudyFile;
import org.thinwall.explain.Provenance;
import org.thinwall.model.Mesh;
import org.thinwall.model.Parts;
import org.thinwall.model.study.Part;
import org.thinwall.model.study.Status;
import org.thinwall.render.MeshExhibit;
import org.thinwall.trace.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints why a face has its type or has not another, or the decisions behind any other result. */
@Command(name = "explain", description = "Prints the decisions that gave a face its type, or those behind any finding.")
final class ExplainCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A CAD file or a study.")
    Path file = Path.of("");

    @Option(names = "--face", paramLabel = "N", description = "The face, counted from 1.")
    Optional<Integer> face = Optional.empty();

    @Option(
            names = "--subject",
            paramLabel = "KIND:N",
            description = "A finding or an element in place of a face, such as fault:1 or element:250.")
    Optional<String> subject = Optional.empty();

    @Option(names = "--part", paramLabel = "N", description = "The solid that it belongs to. The default is 1.")
    int part = 1;

    @Option(names = "--why-not", paramLabel = "TYPE", description = "Says why the face did not get this type.")
    Optional<String> whyNot = Optional.empty();

    @Option(names = "--history", description = "Adds every event that touched the subject.")
    boolean history;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        Subject asked = asked();
        StudyFile study = options.open(file);
        Part chosen = study.study().getParts().get(Inputs.part(study, part, file));
        if (asked.kind().equals(Subject.FACE)) {
            Inputs.requireWithin(
                    "face", asked.id(), chosen.getSolid().getFaces().size(), file);
        }
        Provenance provenance = new Provenance(chosen, study.trace(part - 1));
        if (!provenance.knows(asked)) {
            throw new IllegalArgumentException(
                    "there is no " + asked.kind() + " " + asked.id() + " in " + file + "; " + offer(chosen));
        }
        Explanation explanation = new Explanation(chosen, study.trace(part - 1), provenance, asked);
        whyNot.ifPresent(explanation::askWhyNot);
        if (history) {
            explanation.addHistory();
        }
        console.out().print(json ? new ExplanationJson(explanation).text() : new ExplanationText(explanation).text());
        return MeshWarnings.reliedOn(chosen).anyMatch(result -> result.getStatus() == Status.FAILED)
                ? Exit.STAGE_FAILED
                : Exit.DONE;
    }

    private Subject asked() {
        if (face.isPresent() == subject.isPresent()) {
            throw new IllegalArgumentException("give either --face N or --subject KIND:N");
        }
        if (face.isPresent()) {
            return Subject.face(face.get());
        }
        Matcher named = Pattern.compile("([^:\\s]+):(\\d{1,9})").matcher(subject.orElseThrow());
        if (!named.matches()) {
            throw new IllegalArgumentException(
                    "--subject takes a kind and a number, such as fault:1, not '" + subject.orElseThrow() + "'");
        }
        return new Subject(named.group(1).toLowerCase(Locale.ROOT), Integer.parseInt(named.group(2)));
    }

    /** The subjects that the part does have. */
    private static String offer(Part part) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put(Subject.FACE, part.getSolid().getFaces().size());
        Parts.findings(part).forEach(finding -> counts.merge(finding.getKind(), finding.getId(), Math::max));
        Mesh.of(part, "mesh")
                .ifPresent(
                        mesh -> counts.put(MeshExhibit.ELEMENT, mesh.elements().size()));
        Mesh.of(part, "shell-mesh")
                .ifPresent(mesh ->
                        counts.put(MeshExhibit.SHELL_ELEMENT, mesh.elements().size()));
        return counts.entrySet().stream()
                .map(kind -> kind.getKey() + ":1" + (kind.getValue() == 1 ? "" : " to " + kind.getValue()))
                .collect(Collectors.joining(", ", "it has ", ""));
    }
}
