package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.thinwall.cli.Main;

/** What a command printed, and its exit status. */
record Console(int status, String out, String err) {
    static Console run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Console(status, out.toString(), err.toString());
    }

    /** Asserts status 2, and one line on standard error that holds some words. */
    void assertRefused(String words) {
        assertEquals(2, status, err);
        assertEquals(1, err.lines().count(), err);
        assertTrue(err.contains(words), err);
        assertEquals("", out);
    }
}
