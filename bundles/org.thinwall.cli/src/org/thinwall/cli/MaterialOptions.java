package org.thinwall.cli;

import java.util.Iterator;
import java.util.Optional;
import org.thinwall.export.modal.Material;
import picocli.CommandLine.Option;

/** The options that give the material: a common one, and any values that differ from its own. */
final class MaterialOptions {
    /** Lets the help list the common materials. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Material.COMMON.keySet().iterator();
        }
    }

    @Option(
            names = "--material",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. The default is steel.")
    String name = "steel";

    @Option(names = "--modulus", paramLabel = "MPA", description = "Young's modulus, in place of the material's.")
    Optional<Double> modulus = Optional.empty();

    @Option(names = "--poisson", paramLabel = "RATIO", description = "Poisson's ratio, likewise.")
    Optional<Double> poisson = Optional.empty();

    @Option(names = "--density", paramLabel = "KG/M3", description = "The density, likewise.")
    Optional<Double> density = Optional.empty();

    Material material() {
        Material common = Material.named(name);
        return new Material(
                modulus.orElse(common.modulus()), poisson.orElse(common.poisson()), density.orElse(common.density()));
    }
}
