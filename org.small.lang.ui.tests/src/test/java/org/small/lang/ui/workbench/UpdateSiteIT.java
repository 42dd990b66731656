package org.small.lang.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the wizard shows of the update site, which the director does not look at. */
class UpdateSiteIT {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path ZIP = ROOT.resolve("org.small.lang.ui.site/target/small-eclipse.zip");

    @Test
    void hasACategoryAndALicenceAndNoPathOfTheBuild() throws IOException {
        try (ZipFile site = new ZipFile(ZIP.toFile())) {
            String content = new String(
                    site.getInputStream(site.getEntry("content.xml")).readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(content.contains("name='org.eclipse.equinox.p2.type.category' value='true'"));
            assertTrue(content.contains("Eclipse Public License 2.0"));
            assertFalse(content.contains("file:"));
        }
    }
}
