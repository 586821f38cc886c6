package org.thinwall.stage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The time and the memory that another process may take. */
public record Budget(Duration time, long megabytes) {
    public static final Budget UNLIMITED = new Budget(Duration.ofDays(365), Long.MAX_VALUE);

    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

    /** What a process has overspent since a moment of {@link System#nanoTime}, as a clause; empty if nothing. */
    public Optional<String> overspent(ProcessHandle process, long since) {
        if (System.nanoTime() - since > time.toNanos()) {
            return Optional.of("it took more than " + time.toSeconds() + " s");
        }
        return Stream.concat(Stream.of(process), process.descendants())
                                .mapToLong(Budget::residentMegabytes)
                                .sum()
                        > megabytes
                ? Optional.of("it needed more than " + megabytes + " MB of memory")
                : Optional.empty();
    }

    /** Nothing if it has ended, or if the system does not tell. */
    private static long residentMegabytes(ProcessHandle process) {
        try {
            Matcher line = RESIDENT.matcher(Files.readString(
                    Path.of("/proc", String.valueOf(process.pid()), "status"), StandardCharsets.ISO_8859_1));
            return line.find() ? Long.parseLong(line.group(1)) / 1024 : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
