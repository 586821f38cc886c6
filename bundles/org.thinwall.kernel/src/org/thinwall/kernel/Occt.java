package org.thinwall.kernel;

import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.Name;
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

    Occt(String path) {
        allocate(path);
    }

    private native void allocate(@StdString String path);

    native int solidCount();

    native @StdString String name(int solid);

    native @StdVector double[] describe(int solid);
}
