package org.thinwall.analysis;

/** The version of Thinwall. */
public final class Version {
    /** Equal to the version in the bundles' manifests. */
    public static final String NUMBER = "0.1.0";

    private Version() {}
}
