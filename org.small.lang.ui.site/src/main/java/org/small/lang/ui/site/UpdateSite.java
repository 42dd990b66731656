package org.small.lang.ui.site;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** The step of the build that makes the update site's ZIP of the plug-in's jar. */
public final class UpdateSite {
    public static final String FEATURE = "org.small.lang.feature";

    private UpdateSite() {}

    /** Takes the plug-in, a folder to work in, and the ZIP to write. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        BundleJar plugin = BundleJar.of(Path.of(arguments[0])).orElseThrow();
        Path work = Archives.emptyFolder(Path.of(arguments[1]));
        Path source = work.resolve("source");
        Path site = work.resolve("site");
        plugin.copyTo(source.resolve("plugins"));
        writeFeature(plugin.version(), Files.createDirectories(source.resolve("features/" + FEATURE)));

        List<BundleJar> tools = BundleJar.jarsOnClassPath().stream()
                .flatMap(jar -> BundleJar.of(jar).stream())
                .toList();
        P2 p2 = new P2(tools, work.resolve("p2"));
        p2.publishBundles(source, site, "Small");
        p2.publishCategories(copy("category.xml", plugin.version(), work), site);
        Archives.zip(site, Path.of(arguments[2]));
    }

    private static void writeFeature(String version, Path folder) throws IOException {
        copy("feature.xml", version, folder);
        copy("LICENSE", version, folder);
        for (String name : List.of("feature.properties", "feature_it.properties")) {
            // The wizard shows the whole licence, and p2 reads these files as Latin-1.
            Properties words = new Properties();
            words.load(new StringReader(resource(name)));
            words.setProperty("license", resource("LICENSE"));
            try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
                words.store(out, null);
            }
        }
    }

    private static Path copy(String name, String version, Path folder) throws IOException {
        return Files.writeString(folder.resolve(name), resource(name).replace("@version@", version));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = UpdateSite.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
