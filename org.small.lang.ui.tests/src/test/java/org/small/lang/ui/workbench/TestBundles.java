package org.small.lang.ui.workbench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.small.lang.ui.site.Archives;
import org.small.lang.ui.site.BundleJar;

/** The bundles of the test's workbench: those on the class path, the plain jars wrapped, and the driver. */
final class TestBundles {
    private static final Pattern FILE_NAME = Pattern.compile("(.*?)-(\\d+\\.\\d+).*\\.jar");
    /** JXPath is a bundle, but one that demands servlets. */
    private static final Pattern TO_WRAP =
            Pattern.compile("(batik-(css|util|constants|i18n)|xml-apis-ext|xmlgraphics|commons-jxpath|antlr|aop).*");

    private static final Pattern JUNIT = Pattern.compile("(junit|opentest4j).*");
    private static final Map<String, String> REQUIRED_AS =
            Map.of("antlr-runtime", "org.antlr.runtime", "batik-css", "org.apache.batik.css");
    private static final String DRIVER = "org/small/lang/ui/driver";

    private TestBundles() {}

    static List<BundleJar> platform(Path scratch) throws IOException {
        List<BundleJar> bundles = new ArrayList<>();
        for (Path jar : BundleJar.jarsOnClassPath()) {
            boolean plain = TO_WRAP.matcher(jar.getFileName().toString()).matches();
            BundleJar.of(plain ? wrap(jar, scratch) : jar)
                    .filter(bundle -> !JUNIT.matcher(bundle.name()).matches())
                    .ifPresent(bundles::add);
        }
        return bundles;
    }

    private static Path wrap(Path jar, Path scratch) throws IOException {
        MatchResult file = FILE_NAME
                .matcher(jar.getFileName().toString())
                .results()
                .findFirst()
                .orElseThrow();
        String name = REQUIRED_AS.getOrDefault(file.group(1), file.group(1));
        Path folder = Files.createDirectories(scratch.resolve(name));
        Files.copy(jar, folder.resolve("library.jar"));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            String exports = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> entry.endsWith(".class"))
                    .map(entry -> entry.replaceFirst("/[^/]*$", "").replace('/', '.') + ";version=" + file.group(2))
                    .distinct()
                    .collect(Collectors.joining(","));
            return pack(
                    folder,
                    Map.of(
                            "Bundle-SymbolicName",
                            name,
                            "Bundle-Version",
                            file.group(2) + ".0",
                            "Bundle-ClassPath",
                            "library.jar",
                            "DynamicImport-Package",
                            "*",
                            "Export-Package",
                            exports));
        }
    }

    /** It sees the platform and the user's Xtext, and nothing of the plug-in. */
    static BundleJar driver(Path testClasses, Path scratch) throws IOException {
        Path folder = scratch.resolve("driver");
        Path classes = Files.createDirectories(folder.resolve(DRIVER));
        try (Stream<Path> files = Files.list(testClasses.resolve(DRIVER))) {
            for (Path file : files.toList()) {
                Files.copy(file, classes.resolve(file.getFileName()));
            }
        }
        Files.move(classes.resolve("plugin.xml"), folder.resolve("plugin.xml"));
        List<String> classPath = new ArrayList<>(List.of("."));
        for (Path jar : BundleJar.jarsOnClassPath()) {
            if (JUNIT.matcher(jar.getFileName().toString()).matches()) {
                Files.copy(jar, folder.resolve(jar.getFileName()));
                classPath.add(jar.getFileName().toString());
            }
        }
        String required = Stream.of(
                        "core.runtime core.resources core.filesystem jface.text xtext",
                        "ui ui.ide ui.editors ui.workbench.texteditor")
                .flatMap(names -> Stream.of(names.split(" ")))
                .map(name -> "org.eclipse." + name)
                .collect(Collectors.joining(","));
        return BundleJar.of(pack(
                        folder,
                        Map.of(
                                "Bundle-SymbolicName",
                                "org.small.lang.ui.driver;singleton:=true",
                                "Bundle-Version",
                                "1.0.0",
                                "Bundle-ClassPath",
                                String.join(",", classPath),
                                "Require-Bundle",
                                required)))
                .orElseThrow();
    }

    private static Path pack(Path folder, Map<String, String> headers) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        headers.forEach(manifest.getMainAttributes()::putValue);
        try (OutputStream out = Files.newOutputStream(
                Files.createDirectories(folder.resolve("META-INF")).resolve("MANIFEST.MF"))) {
            manifest.write(out);
        }
        Path jar = folder.resolveSibling(folder.getFileName() + ".jar");
        Archives.zip(folder, jar);
        return jar;
    }
}
