package org.thinwall.analysis;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The version of Thinwall. */
public final class Version {
    /** Equal to the version in the bundles' manifests. */
    public static final String NUMBER = "0.1.0";

    private Version() {}

    /** What a bug report should say of this installation. */
    public static String details() {
        return "Thinwall " + NUMBER + ", Java " + Runtime.version() + ", "
                + Stream.of("os.name", "os.version", "os.arch")
                        .map(System::getProperty)
                        .collect(Collectors.joining(" "));
    }
}
