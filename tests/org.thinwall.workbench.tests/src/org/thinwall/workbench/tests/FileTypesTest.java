package org.thinwall.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thinwall.export.Format;
import org.thinwall.export.mesh.MeshFormat;
import org.thinwall.workbench.widgets.FileTypes;

class FileTypesTest {
    private static final FileTypes<Format> MODELS =
            new FileTypes<>(List.of(Format.values()), Format::title, Format::extension);

    @Test
    void everyChosenTypeReplacesTheProposedExtension() {
        for (Format format : Format.values()) {
            assertEquals(target("a.v2" + format.extension(), format), MODELS.resolve("a.v2.step", format));
        }
        FileTypes<MeshFormat> meshes =
                new FileTypes<>(List.of(MeshFormat.values()), MeshFormat::title, MeshFormat::extension);
        for (MeshFormat format : MeshFormat.values()) {
            assertEquals(target("a" + format.extension(), format), meshes.resolve("a.msh", format));
        }
    }

    @Test
    void aNameWithoutAKnownExtensionGetsThatOfTheChosenType() {
        assertEquals(target("a.glb", Format.GLB), MODELS.resolve("a", Format.GLB));
        assertEquals(target("a.v2.glb", Format.GLB), MODELS.resolve("a.v2", Format.GLB));
    }

    @Test
    void aTypedExtensionWins() {
        assertEquals(target("a.CSV", Format.CSV), MODELS.resolve("a.CSV", Format.STEP));
        assertEquals(target("a.csv", Format.CSV), MODELS.resolve("a.csv", Format.GLB));
    }

    @Test
    void theChosenTypeDecidesBetweenTwoWithOneExtension() {
        FileTypes<String> decks = new FileTypes<>(List.of("deck", "cards"), type -> type, type -> ".bdf");
        assertEquals(target("a.bdf", "cards"), decks.resolve("a.bdf", "cards"));
    }

    private static <T> FileTypes.Target<T> target(String name, T type) {
        return new FileTypes.Target<>(Path.of(name), type);
    }
}
