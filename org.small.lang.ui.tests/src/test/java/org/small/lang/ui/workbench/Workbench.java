package org.small.lang.ui.workbench;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.small.lang.ui.site.BundleJar;
import org.small.lang.ui.site.Launcher;
import org.small.lang.ui.site.P2;

/** An Eclipse IDE that p2 has installed, with Xtext and the driver in it but at first without Small. */
final class Workbench {
    private static final String PRODUCT = "org.small.lang.ui.workbench";

    private final Path home;
    private final Path installation;
    private final P2 p2;

    Workbench(Path home, Path testClasses) throws IOException, InterruptedException {
        this.home = home;
        this.installation = home.resolve("eclipse");
        List<BundleJar> bundles = new ArrayList<>(TestBundles.platform(home.resolve("wrapped")));
        this.p2 = new P2(bundles, home.resolve("p2"));
        bundles.add(TestBundles.driver(testClasses, home.resolve("wrapped")));
        Path source = home.resolve("source");
        for (BundleJar bundle : bundles) {
            bundle.copyTo(source.resolve("plugins"));
        }
        String plugins = bundles.stream()
                .map(bundle -> "<plugin id='" + bundle.name() + "'/>")
                .collect(Collectors.joining("\n"));
        Path product = Files.writeString(
                home.resolve("workbench.product"),
                Files.readString(testClasses.resolve("org/small/lang/ui/workbench/workbench.product"))
                        .replace("@plugins@", plugins));
        Path repository = home.resolve("platform");
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        p2.publishBundles(source, repository, "Platform");
        p2.publishProduct(product, "gtk.linux." + processor, repository);
        p2.install(PRODUCT, repository, installation);
    }

    void install(String feature, Path updateSite) throws IOException, InterruptedException {
        p2.install(feature + ".feature.group", updateSite, installation);
    }

    /** Starts it under Xvfb, and gives the driver's word on each scenario that was meant for that human language. */
    Properties drive(String language, String theme, Path exercises) throws IOException, InterruptedException {
        Path run = Files.createDirectories(home.resolve(language));
        Path preferences = Files.writeString(run.resolve("preferences.ini"), """
                org.eclipse.urischeme/skipAutoRegistration=true
                org.eclipse.ui.ide/EXIT_PROMPT_ON_CLOSE_LAST_WINDOW=false
                org.eclipse.ui.editors/lineNumberRuler=true
                """);
        List<String> command = new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1440x960x24 -nolisten tcp"));
        command.addAll(P2.launcherOf(installation)
                .command(
                        List.of("-Ddriver.output=" + run, "-Ddriver.exercises=" + exercises),
                        List.of(
                                "-data",
                                run.resolve("workspace").toString(),
                                "-nl",
                                language,
                                "-pluginCustomization",
                                preferences.toString(),
                                "-cssTheme",
                                "org.eclipse.e4.ui.css.theme." + theme)));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(Map.of("GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1", "LC_ALL", "C.UTF-8"));
        builder.environment().put("HOME", run.toString());
        builder.environment().put("DBUS_SESSION_BUS_ADDRESS", "disabled:");
        Launcher.run(builder, run.resolve("console.log"));
        Properties outcomes = new Properties();
        try (Reader reader = Files.newBufferedReader(run.resolve("outcomes.properties"))) {
            outcomes.load(reader);
        }
        return outcomes;
    }
}
