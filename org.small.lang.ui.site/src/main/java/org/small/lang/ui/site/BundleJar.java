package org.small.lang.ui.site;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A jar that is an OSGi bundle. */
public record BundleJar(Path file, String name, String version) {

    /** Empty for a plain jar. */
    public static Optional<BundleJar> of(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .filter(headers -> headers.getValue("Bundle-SymbolicName") != null)
                    .map(headers -> new BundleJar(
                            file,
                            headers.getValue("Bundle-SymbolicName")
                                    .replaceFirst(";.*", "")
                                    .strip(),
                            headers.getValue("Bundle-Version")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Maven fetches Eclipse's bundles as dependencies, so they are found here. */
    public static List<Path> jarsOnClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Copies it under the name that Eclipse gives a bundle's file. */
    public void copyTo(Path folder) throws IOException {
        Files.copy(file, Files.createDirectories(folder).resolve(name + "_" + version + ".jar"));
    }
}
