package org.thinwall.export.mesh;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.thinwall.exchange.AtomicFile;
import org.thinwall.exchange.FileException;
import org.thinwall.model.Mesh;

/** The file formats of a mesh. */
public enum MeshFormat {
    MSH("Gmsh"),
    INP("Abaqus or CalculiX"),
    BDF("Nastran"),
    VTU("VTK"),
    /** The cards of {@link #BDF} alone, for a deck to include. */
    BLK("Nastran cards to include");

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
                case BLK -> NastranFile.writeCards(mesh, out);
                case VTU -> VtkFile.write(mesh, out);
            }
            out.finish();
        });
    }

    /** What a file of this format cannot hold of a mesh, as a clause. */
    public Optional<String> loss(Mesh mesh) {
        return this == BDF || this == BLK ? NastranFile.rounding(mesh.inFile()) : Optional.empty();
    }
}
