package org.thinwall.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds small solids with OpenCascade's DRAW shell, and writes them as STEP. */
final class Draw {
    /** The solid is always {@code s}. Tools are made as {@code t}, and then added to it or cut from it. */
    private static final String PRELUDE = """
            pload MODELING DATAEXCHANGE
            proc add {} { global s t; bfuse s s t }
            proc cut {} { global s t; bcut s s t }
            proc block {x0 y0 z0 x1 y1 z1} { global t; box t $x0 $y0 $z0 [expr $x1-$x0] [expr $y1-$y0] [expr $z1-$z0] }
            proc pin {x y z0 z1 r} { global t; pcylinder t $r [expr $z1-$z0]; ttranslate t $x $y $z0 }
            proc slab {x0 y0 z0 x1 y1 z1 r} {
              global t
              set w [expr $x1-$x0-2*$r]; set d [expr $y1-$y0-2*$r]
              profile p O 0 0 $z0 F [expr $x0+$r] $y0 X $w C $r 90 Y $d C $r 90 X -$w C $r 90 Y -$d C $r 90
              prism t p 0 0 [expr $z1-$z0]
            }
            proc edgesAt {z} {
              global t
              set found {}
              foreach e [uplevel #0 explode t e] {
                set b [uplevel #0 bounding $e -optimal]
                if {abs([lindex $b 2]-$z) < 0.01 && abs([lindex $b 5]-$z) < 0.01} { lappend found $e }
              }
              return $found
            }
            proc round {z r} { set all {}; foreach e [edgesAt $z] { lappend all $r $e }; uplevel #0 blend t t $all
            uplevel #0 {explode t so; copy t_1 t} }
            proc roundCorners {x0 y0 x1 y1 r} {
              set all {}
              foreach e [uplevel #0 explode s e] {
                lassign [uplevel #0 bounding $e -optimal] a b c d f g
                if {$a > $x0 && $d < $x1 && $b > $y0 && $f < $y1 && $g - $c > 1} { lappend all $r $e }
              }
              uplevel #0 blend s s $all
              uplevel #0 {explode s so; copy s_1 s}
            }
            proc start {} { global s t; copy t s }
            proc tidy {} { global s; unifysamedom s s }
            """;

    private Draw() {}

    /** A tray of 80 by 50 by 20 mm with walls of 2 mm, open towards +Z, and then whatever a script does to it. */
    static Path tray(String script) {
        return step("block 0 0 0 80 50 20; start; block 2 2 2 78 48 30; cut\n" + script + "\ntidy");
    }

    static Path step(String script) {
        try {
            Path file = TestParts.scratch().resolve("part.step");
            Path source = Files.writeString(
                    file.resolveSibling("part.tcl"), PRELUDE + script + "\nstepwrite a s {" + file + "}\n");
            Process draw = new ProcessBuilder("occt-draw", "-b", "-f", source.toString())
                    .redirectErrorStream(true)
                    .start();
            draw.getOutputStream().close();
            String said = new String(draw.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(Files.exists(file), said);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
