package org.small.lang.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.small.lang.ui.site.Archives;
import org.small.lang.ui.site.UpdateSite;

/** Installs the update site's ZIP into a real workbench, where the package `driver` uses the plug-in. */
class WorkbenchIT {

    @TestFactory
    Stream<DynamicTest> thePlugInWorksOnceInstalledFromTheUpdateSite() throws IOException, InterruptedException {
        Optional<String> lack = lack();
        if (System.getenv("CI") != null) {
            assertEquals(Optional.empty(), lack, "CI must run the workbench test, which lacks something");
        }
        lack.ifPresent(what -> System.out.println("SKIPPED: the test in a real Eclipse workbench needs " + what));
        assumeTrue(lack.isEmpty());

        Workbench workbench =
                new Workbench(Archives.emptyFolder(Path.of("target/workbench")), Path.of("target/test-classes"));
        workbench.install(UpdateSite.FEATURE, UpdateSiteIT.ZIP);
        List<DynamicTest> tests = new ArrayList<>();
        for (String language : List.of("en", "it")) {
            // The second start serves for the dark theme too.
            String theme = language.equals("en") ? "e4_default" : "e4_dark";
            Properties outcomes = workbench.drive(language, theme, UpdateSiteIT.ROOT.resolve("exercises"));
            assertFalse(outcomes.isEmpty(), "no scenario ran in " + language);
            for (String scenario : new TreeSet<>(outcomes.stringPropertyNames())) {
                tests.add(DynamicTest.dynamicTest(
                        scenario, () -> assertEquals("passed", outcomes.getProperty(scenario), scenario)));
            }
        }
        return tests.stream();
    }

    private static Optional<String> lack() throws IOException, InterruptedException {
        if (!System.getProperty("os.name").equals("Linux")) {
            return Optional.of("Linux");
        } else if (!succeeds("command -v xvfb-run && command -v Xvfb && command -v xauth")) {
            return Optional.of("Xvfb (the packages xvfb and xauth)");
        }
        return succeeds("PATH=$PATH:/sbin:/usr/sbin; ldconfig -p | grep libgtk-3.so")
                ? Optional.empty()
                : Optional.of("GTK 3 (the package libgtk-3-0)");
    }

    private static boolean succeeds(String script) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", script)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        return shell.start().waitFor() == 0;
    }
}
