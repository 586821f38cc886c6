package org.thinwall.tests;

/** Scripts for {@link Draw}: the shapes in tables 2 and 3 of Kulkarni et al., with walls of 2 mm. */
final class Profiles {
    static final String PLATE = "block 0 0 0 60 40 2; start";
    static final String ELL = PLATE + "; block 0 0 0 2 40 30; add; tidy";
    static final String TEE = PLATE + "; block 29 0 0 31 40 30; add; tidy";
    static final String TEE_WITH_HOLE = TEE + "; pin 15 20 -1 3 4; cut";
    static final String CHANNEL = ELL + "; block 58 0 0 60 40 30; add; tidy";

    private Profiles() {}
}
