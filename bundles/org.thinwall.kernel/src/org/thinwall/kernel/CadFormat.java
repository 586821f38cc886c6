package org.thinwall.kernel;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that the kernel reads. */
enum CadFormat {
    STEP("ISO-10303-21"),
    /** The letter of the first section stands in column 73. */
    IGES("\\A(.{72}S[ 0]{6}1|.{72}G[ 0]{6}1)"),
    BREP("(?m)^CASCADE Topology V\\d"),
    BINARY_BREP("(?m)^Open CASCADE Topology V\\d");

    /** Comments may come before the first keyword, so this many bytes are searched for it. */
    private static final int HEAD = 1 << 16;

    /** What people often have instead, by how it begins. */
    private static final Map<String, String> OTHERS = Map.of(
            "PK\3\4", "a ZIP archive; unpack it first",
            "%PDF", "a PDF document",
            "solid ", "an STL mesh, which has no exact faces",
            "glTF", "a glTF mesh, which has no exact faces",
            "**ABCDEFGHIJ", "a Parasolid file; export it as STEP",
            "\320\317\21\340", "a CAD system's own file; export it as STEP",
            "version https://git-lfs", "a Git LFS pointer; fetch the file itself");

    private final Pattern sign;

    CadFormat(String sign) {
        this.sign = Pattern.compile(sign);
    }

    static CadFormat of(byte[] content) throws UnreadableException {
        String head = new String(content, 0, Math.min(HEAD, content.length), StandardCharsets.ISO_8859_1);
        if (head.isBlank()) {
            throw new UnreadableException("it is empty");
        }
        for (Map.Entry<String, String> other : OTHERS.entrySet()) {
            if (head.startsWith(other.getKey())) {
                throw new UnreadableException("it is " + other.getValue());
            }
        }
        return Stream.of(IGES, BREP, BINARY_BREP, STEP)
                .filter(format -> format.sign.matcher(head).find())
                .findFirst()
                .orElseThrow(() -> new UnreadableException("it is not a STEP, IGES or BREP file"));
    }
}
