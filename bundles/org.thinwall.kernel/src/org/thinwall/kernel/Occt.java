package org.thinwall.kernel;

import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdString;
import org.bytedeco.javacpp.annotation.StdVector;

/** The Java side of {@code native/document.h}. JavaCPP generates the glue from it. */
@Platform(
        include = {"document.h", "document.cpp"},
        compiler = "cpp17",
        define = "STRING_BYTES_CHARSET \"UTF-8\"")
@Name("thinwall::Document")
final class Occt extends Pointer {
    static {
        Loader.load();
    }

    Occt(String path, int format, Reading reading) {
        allocate(path, format, List.of(Reading.values()).indexOf(reading));
    }

    private native void allocate(@StdString String path, int format, int reading);

    native int solidCount();

    native @StdString String name(int solid);

    native @StdVector double[] box(int solid);

    native void setOrigin(int solid, double x, double y, double z);

    native @StdVector double[] describe(int solid);

    native @StdString String faceNames(int solid);

    native @StdString String repairs(int solid);

    native @StdString String journal(int solid);

    native @Cast("bool") boolean isOpen(int solid);

    native @StdVector double[] placements(int solid);

    native void annotate(@StdString String names, @StdVector int[] colours, @StdString String path);

    @Namespace("::")
    @Name("thinwall::Cutting")
    static final class Cutting extends Pointer {
        static {
            Loader.load();
        }

        Cutting(Exact solid, double[] slices, double seconds) {
            allocate(solid, slices, seconds);
        }

        private native void allocate(@ByRef Exact solid, @StdVector double[] slices, double seconds);

        Cutting(Cutting before, int[] pieces, double[] slices, double seconds) {
            allocate(before, pieces, slices, seconds);
        }

        private native void allocate(
                @ByRef Cutting before, @StdVector int[] pieces, @StdVector double[] slices, double seconds);

        native @StdVector double[] collapse(double shortest);

        native @StdString String takeJournal();

        native @StdVector double[] cells(@StdVector double[] points);

        native @StdVector double[] outline(int cell, double x, double y, double z);

        native @StdVector double[] join(@StdVector int[] pieceOfCell);

        native @StdVector double[] describe();

        native void write(@StdString String path, @StdString String names);
    }

    @Namespace("::")
    @Name("thinwall::Body")
    static final class Exact extends Pointer {
        static {
            Loader.load();
        }

        Exact(Occt document, int solid) {
            allocate(document, solid);
        }

        Exact(Cutting cutting) {
            allocate(cutting);
        }

        Exact(Trimming trimming) {
            allocate(trimming);
        }

        private native void allocate(@ByRef Trimming trimming);

        private native void allocate(@ByRef Occt document, int solid);

        private native void allocate(@ByRef Cutting cutting);

        native @StdVector double[] topology();

        native void surfaceAt(int face, double u, double v, double[] nine);

        native void project(int face, double x, double y, double z, double[] two);

        native void traceAt(int face, int coedge, double share, double[] two);

        native void curveAt(int edge, double share, double[] three);

        native double nearest(int edge, double x, double y, double z);

        native void writeBrep(@StdString String path);
    }

    @Namespace("::")
    @Name("thinwall::Trimming")
    static final class Trimming extends Pointer {
        static {
            Loader.load();
        }

        Trimming(Exact solid, double[] patches, double wall, double seconds) {
            allocate(solid, patches, wall, seconds);
        }

        Trimming(String path, int format, double wall, double seconds, double x, double y, double z) {
            allocate(path, format, wall, seconds, x, y, z);
        }

        private native void allocate(@ByRef Exact solid, @StdVector double[] patches, double wall, double seconds);

        private native void allocate(
                @StdString String path, int format, double wall, double seconds, double x, double y, double z);

        native @StdVector double[] describe();

        native void keep(@StdVector int[] fragments);

        native void write(@StdString String path);
    }
}
