package org.thinwall.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.thinwall.analysis.SpareWorker;
import org.thinwall.analysis.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point. */
@Command(
        name = "thinwall",
        description = "Prepares thin-walled CAD parts for simulation, and shows every decision on the way.",
        version = "Thinwall " + Version.NUMBER,
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            OpenCommand.class,
            AnalyzeCommand.class,
            ExplainCommand.class,
            DiffCommand.class,
            ValidateCommand.class,
            MeshCommand.class,
            ModesCommand.class,
            MarkCommand.class,
            ScoreCommand.class,
            TuneCommand.class,
            ExportCommand.class,
            RulesCommand.class,
            SettingsCommand.class);

    private static final List<String> MESHING = List.of("mesh", "modes");

    private Main() {}

    public static void main(String[] args) {
        if (List.of(args).contains("--out") && !List.of(args).contains("--in-process")) {
            if (MESHING.contains(args[0])) {
                SpareWorker.startForMeshing();
            } else {
                SpareWorker.start();
            }
        }
        System.exit(run(writer(System.out), writer(System.err), args));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        commandsFor(args).forEach(line::addSubcommand);
        int status = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, unused) -> Faults.refuse(err, fault.getMessage() + hint(fault)))
                .setExecutionExceptionHandler((fault, command, unused) -> Faults.report(err, fault))
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    /** Only the one that is named, if one is, since each takes time to set up. */
    private static List<Class<?>> commandsFor(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static String hint(ParameterException fault) {
        return " (see '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
