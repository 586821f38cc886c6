package org.thinwall.workbench;

import java.io.File;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.thinwall.analysis.WorkerAnalyzer;

/** The worker's class path. It starts no OSGi framework, so it is given the bundles' files. */
final class WorkerPath {
    private static final String STAGE_LIST = "META-INF/services/org.thinwall.stage.Stage";

    private WorkerPath() {}

    /** The analysis bundle, every bundle that lists a stage, all that those need, and the user's own jars. */
    static String find() {
        Set<Bundle> bundles = new LinkedHashSet<>();
        addWithNeeds(FrameworkUtil.getBundle(WorkerAnalyzer.class), bundles);
        Stream.of(FrameworkUtil.getBundle(WorkerPath.class).getBundleContext().getBundles())
                .filter(bundle -> bundle.getBundleId() != 0 && bundle.getResource(STAGE_LIST) != null)
                .forEach(bundle -> addWithNeeds(bundle, bundles));
        Stream<String> files = bundles.stream()
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
                // A bundle in a workspace keeps its classes in a folder of their own.
                .flatMap(file ->
                        file.isDirectory() ? Stream.of(file, new File(file, "target/classes")) : Stream.of(file))
                .map(File::getPath);
        return Stream.concat(files, Stream.ofNullable(System.getenv("THINWALL_STAGES")))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void addWithNeeds(Bundle bundle, Set<Bundle> bundles) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring != null && bundle.getBundleId() != 0 && bundles.add(bundle)) {
            for (BundleWire wire : wiring.getRequiredWires(null)) {
                addWithNeeds(wire.getProvider().getBundle(), bundles);
            }
        }
    }
}
