package org.thinwall.export.mesh;

import java.nio.file.Path;
import java.util.Locale;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.model.Mesh;

/** The file formats of a mesh. */
public enum MeshFormat {
    MSH("Gmsh"),
    INP("Abaqus or CalculiX"),
    BDF("Nastran"),
    VTU("VTK");

    private final String title;

    MeshFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public void write(Mesh local, Path file) throws FileException {
        Mesh mesh = local.inFile();
        AtomicFile.write(file, bytes -> {
            Lines out = new Lines(bytes);
            switch (this) {
                case MSH -> GmshFile.write(mesh, out);
                case INP -> AbaqusFile.write(mesh, out);
                case BDF -> NastranFile.write(mesh, out);
                case VTU -> VtkFile.write(mesh, out);
            }
            out.finish();
        });
    }
}
