package org.thinwall.workbench;

/** The two meshes that a part can be given. */
public enum MeshKind {
    SOLID("mesh", "Solid mesh"),
    SHELL("shell-mesh", "Shell mesh");

    private final String stage;
    private final String title;

    MeshKind(String stage, String title) {
        this.stage = stage;
        this.title = title;
    }

    /** The name of the stage that makes it. */
    public String stage() {
        return stage;
    }

    public String title() {
        return title;
    }
}
