package org.thinwall.analysis;

/** How far a worker's Java machine compiles its code. */
enum Jit {
    /** Most stages are over before the optimising compiler, which takes a core from them, has paid off. */
    QUICK(1),
    /** Meshing is seconds of arithmetic in a few loops. */
    OPTIMISING(4);

    private final int level;

    Jit(int level) {
        this.level = level;
    }

    /** The stages that mesh have that word in their names. A window knows no more of its worker's stages. */
    static Jit of(Job job) {
        return job.only().stream().anyMatch(stage -> stage.contains("mesh")) ? OPTIMISING : QUICK;
    }

    /** Whether a warm worker of this kind is as good as a new one of another. */
    boolean serves(Jit wanted) {
        return level >= wanted.level;
    }

    String option() {
        return "-XX:TieredStopAtLevel=" + level;
    }
}
