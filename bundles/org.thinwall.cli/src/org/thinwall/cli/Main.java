package org.thinwall.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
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
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            OpenCommand.class,
            AnalyzeCommand.class,
            ExplainCommand.class,
            DiffCommand.class,
            ValidateCommand.class,
            MeshCommand.class,
            ModesCommand.class,
            MarkCommand.class,
            ScoreCommand.class,
            ExportCommand.class,
            RulesCommand.class,
            SettingsCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(writer(System.out), writer(System.err), args));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, unused) -> refuse(err, fault.getMessage() + hint(fault)))
                .setExecutionExceptionHandler((fault, command, unused) -> fail(err, fault))
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    /** Prints one line about bad input, and returns the status for it. */
    static int refuse(PrintWriter err, @Nullable String message) {
        err.println("thinwall: " + String.valueOf(message).replaceAll("\\p{Cntrl}+", " "));
        return Exit.BAD_INPUT;
    }

    private static String hint(ParameterException fault) {
        return " (see '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
    }

    private static int fail(PrintWriter err, Exception fault) {
        if (fault instanceof IOException || fault instanceof IllegalArgumentException) {
            return refuse(err, fault.getMessage());
        }
        fault.printStackTrace(err);
        return Exit.STAGE_FAILED;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
