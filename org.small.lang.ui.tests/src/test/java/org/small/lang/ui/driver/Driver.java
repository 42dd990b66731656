package org.small.lang.ui.driver;

import static org.small.lang.ui.driver.Ui.onUi;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Runs the scenarios once the workbench is up, writes down how each went, and closes the workbench. */
public final class Driver implements IStartup {
    static final Path OUTPUT = Path.of(System.getProperty("driver.output"));

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();

    @Override
    public void earlyStartup() {
        new Thread(this::runAll, "Driver").start();
    }

    private void runAll() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                logged.add(status);
            }
        });
        try (Writer out = Files.newBufferedWriter(OUTPUT.resolve("outcomes.properties"))) {
            onUi(() -> {
                Ui.page().getWorkbenchWindow().getShell().setBounds(0, 0, 1440, 960);
                PlatformUI.getWorkbench()
                        .showPerspective(
                                "org.small.lang.ui.perspective", Ui.page().getWorkbenchWindow());
            });
            tidyUp();
            Properties outcomes = new Properties();
            for (Object group : List.of(
                    new InstallationScenarios(),
                    new ProblemScenarios(),
                    new EditingScenarios(),
                    new ViewScenarios(),
                    new GradingScenarios())) {
                scenarios(group).forEach(scenario -> outcomes.setProperty(scenario.getName(), run(group, scenario)));
            }
            outcomes.store(out, null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            Display.getDefault().asyncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static Stream<Method> scenarios(Object group) {
        return Stream.of(group.getClass().getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Scenario.class))
                .filter(method ->
                        method.getAnnotation(Scenario.class).language().equals(Platform.getNL()))
                .sorted(Comparator.comparing(Method::getName));
    }

    /** An error in Eclipse's log fails the scenario too. */
    private String run(Object group, Method scenario) {
        try {
            scenario.invoke(group);
            tidyUp();
            return logged.isEmpty() ? "passed" : "Eclipse logged " + logged;
        } catch (ReflectiveOperationException failure) {
            Ui.screenshot("failed-" + scenario.getName());
            tidyUp();
            StringWriter trace = new StringWriter();
            Objects.requireNonNullElse(failure.getCause(), failure).printStackTrace(new PrintWriter(trace));
            return trace.toString();
        } finally {
            logged.clear();
        }
    }

    private static void tidyUp() {
        onUi(() -> {
            Ui.popups().forEach(shell -> {
                if (!shell.isDisposed()) {
                    shell.close();
                }
            });
            Display.getCurrent().setCursorLocation(0, 0);
            Ui.page().getWorkbenchWindow().getShell().forceActive();
            Ui.page().closeAllEditors(false);
            ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        });
    }
}
