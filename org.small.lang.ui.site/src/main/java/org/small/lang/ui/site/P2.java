package org.small.lang.ui.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Eclipse's publishers and its director, run in an Equinox that is put together from the given bundles. */
public final class P2 {
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String LAUNCHER = "org.eclipse.equinox.launcher";
    private static final String PUBLISHER = "org.eclipse.equinox.p2.publisher.";
    private static final Set<String> STARTED =
            Set.of("org.apache.felix.scr", "org.eclipse.equinox.common", "org.eclipse.core.runtime");

    private final Path home;
    private final Launcher launcher;

    public P2(List<BundleJar> bundles, Path home) throws IOException {
        this.home = home;
        Path plugins = home.resolve("plugins");
        for (BundleJar bundle : bundles) {
            bundle.copyTo(plugins);
        }
        Properties configuration = new Properties();
        configuration.setProperty("eclipse.p2.data.area", "@config.dir/../p2");
        configuration.setProperty(
                "osgi.bundles",
                bundles.stream()
                        .map(BundleJar::name)
                        .filter(name -> !name.equals(FRAMEWORK))
                        .map(name -> STARTED.contains(name) ? name + "@2:start" : name)
                        .collect(Collectors.joining(",")));
        Path folder = Files.createDirectories(home.resolve("configuration"));
        try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
            configuration.store(out, null);
        }
        this.launcher = launcherOf(home);
    }

    public static Launcher launcherOf(Path installation) throws IOException {
        try (Stream<Path> plugins = Files.list(installation.resolve("plugins"))) {
            Path jar = plugins.filter(it -> it.getFileName().toString().startsWith(LAUNCHER + "_"))
                    .findFirst()
                    .orElseThrow(() -> new IOException(installation + " lacks " + LAUNCHER));
            return new Launcher(jar, installation, installation.resolve("home"));
        }
    }

    /** Takes a folder with `plugins` and perhaps `features` in it. */
    public void publishBundles(Path source, Path repository, String name) throws IOException, InterruptedException {
        publish(
                "FeaturesAndBundlesPublisher",
                repository,
                List.of(
                        "-source",
                        source.toString(),
                        "-publishArtifacts",
                        "-metadataRepositoryName",
                        name,
                        "-artifactRepositoryName",
                        name));
    }

    public void publishCategories(Path definition, Path repository) throws IOException, InterruptedException {
        publish(
                "CategoryPublisher",
                repository,
                List.of("-categoryDefinition", address(definition), "-categoryQualifier", "org.small.lang"));
    }

    /** Takes a configuration such as `gtk.linux.x86_64`. */
    public void publishProduct(Path product, String configuration, Path repository)
            throws IOException, InterruptedException {
        publish(
                "ProductPublisher",
                repository,
                List.of("-productFile", product.toString(), "-configs", configuration, "-flavor", "tooling"));
    }

    /** Installs from a repository's folder or ZIP, as "Install New Software" does. */
    public void install(String unit, Path repository, Path destination) throws IOException, InterruptedException {
        String source = Files.isDirectory(repository) ? address(repository) : "jar:" + address(repository) + "!/";
        run(
                "org.eclipse.equinox.p2.director",
                List.of(
                        "-repository",
                        source,
                        "-installIU",
                        unit,
                        "-destination",
                        destination.toString(),
                        "-bundlepool",
                        destination.toString(),
                        "-profile",
                        "workbench",
                        "-profileProperties",
                        "org.eclipse.update.install.features=true"));
    }

    private void publish(String publisher, Path repository, List<String> options)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of(
                "-append", "-metadataRepository", address(repository), "-artifactRepository", address(repository)));
        run(PUBLISHER + publisher, arguments);
    }

    private void run(String application, List<String> options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("-data", "@none", "-application", application));
        arguments.addAll(options);
        Launcher.run(new ProcessBuilder(launcher.command(List.of(), arguments)), home.resolve(application + ".log"));
    }

    /** p2 escapes spaces and accents itself. */
    private static String address(Path path) {
        return "file:" + path.toUri().getPath();
    }
}
