package org.thinwall.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file of settings: one {@code name = value} on each line, and comments after {@code #}. */
public final class SettingsFile {
    private static final int MOST_BYTES = 1 << 20;

    /** In straight quotes, or in those that a word processor puts in their place. */
    private static final Pattern QUOTED = Pattern.compile("^[\"'\\p{Pi}\\p{Pf}„](.*)[\"'\\p{Pi}\\p{Pf}]$");

    private SettingsFile() {}

    /** Takes UTF-8, or UTF-16 with a byte-order mark. A name or a value may stand in quotes. */
    public static Map<String, String> read(Path file) throws FileException {
        List<String> lines;
        try {
            lines = decode(bytesOf(file)).lines().toList();
        } catch (IOException e) {
            throw FileException.reading(file, e);
        }
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line =
                    lines.get(i).replaceFirst("#.*", "").replace('\u00a0', ' ').strip();
            int equals = line.indexOf('=');
            if (equals > 0) {
                String name = unquoted(line.substring(0, equals));
                settings.keySet().removeIf(name::equalsIgnoreCase);
                settings.put(name, unquoted(line.substring(equals + 1)));
            } else if (!line.isEmpty()) {
                throw FileException.reading(file, "line " + (i + 1) + " is not of the form name = value");
            }
        }
        return settings;
    }

    public static void write(Map<String, String> settings, Path file) throws FileException {
        String text = new TreeMap<>(settings)
                .entrySet().stream()
                        .map(setting -> setting.getKey() + " = " + setting.getValue() + "\n")
                        .collect(Collectors.joining(
                                "", "# Thinwall settings. Those that are not here keep their defaults.\n", ""));
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String unquoted(String word) {
        return QUOTED.matcher(word.strip()).replaceFirst("$1").strip();
    }

    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\ufeff", "");
    }

    private static byte[] bytesOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            if (in.read() >= 0) {
                throw new IOException("it holds more than 1 MiB, and is no settings file");
            }
            return bytes;
        }
    }
}
