package org.small.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** The driver's hands and eyes. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    interface Action {
        void run() throws Exception;
    }

    private Ui() {}

    static <T> T ui(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Display.getDefault().syncExec(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException failure) {
            throw new AssertionError(failure);
        }
    }

    static void onUi(Action action) {
        ui(() -> {
            action.run();
            return null;
        });
    }

    /** Looks, on the UI thread, until it sees something that will do. */
    static <T> T until(String what, Callable<T> look, Predicate<T> willDo) {
        Instant end = Instant.now().plus(PATIENCE);
        T seen = ui(look);
        while (!willDo.test(seen)) {
            assertTrue(Instant.now().isBefore(end), "waited for " + what + ", but saw " + seen);
            LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
            seen = ui(look);
        }
        return seen;
    }

    static <T> void untilEquals(T expected, Callable<T> look) {
        until(expected.toString(), look, expected::equals);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Does not wait, since a command may open a dialog. */
    static void command(String id) {
        Display.getDefault()
                .asyncExec(() -> SafeRunner.run(() -> page().getWorkbenchWindow()
                        .getService(IHandlerService.class)
                        .executeCommand(id, null)));
    }

    /** Presses a key as Eclipse's bindings see it, so that only a binding that is in force does anything. */
    static void press(Control control, int modifiers, int key) {
        Event event = new Event();
        event.stateMask = modifiers;
        event.keyCode = key;
        event.character = key <= Character.MAX_VALUE ? (char) key : 0;
        Display.getDefault().asyncExec(() -> control.notifyListeners(SWT.KeyDown, event));
    }

    static List<Shell> popups() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .toList();
    }

    static Shell dialog(String title) {
        return until(
                        "the dialog " + title,
                        () -> popups().stream()
                                .filter(shell -> shell.getText().equals(title))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    static void confirm(Shell dialog) {
        Display.getDefault().asyncExec(() -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
        untilEquals(true, dialog::isDisposed);
    }

    static <T> List<T> find(Control root, Class<T> type) {
        List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(find(child, type)));
        }
        return found;
    }

    /** All that the pop-ups and dialogs say. */
    static String popupWords() {
        return popups().stream()
                .flatMap(shell -> Stream.of(
                                find(shell, Label.class).stream().map(Label::getText),
                                find(shell, Text.class).stream().map(Text::getText),
                                find(shell, StyledText.class).stream().map(StyledText::getText))
                        .flatMap(Function.identity()))
                .collect(Collectors.joining("\n"));
    }

    /** The rows of the list of proposals that is open. */
    static List<TableItem> proposals() {
        return popups().stream()
                .flatMap(shell -> find(shell, Table.class).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .toList();
    }

    static void choose(String part) {
        until(
                "a proposal with " + part,
                () -> proposals().stream().map(TableItem::getText).toList(),
                rows -> rows.stream().anyMatch(row -> row.contains(part)));
        onUi(() -> takeIfOffered(part));
    }

    static void takeIfOffered(String part) {
        proposals().stream()
                .filter(row -> row.getText().contains(part))
                .findFirst()
                .ifPresent(row -> {
                    row.getParent().setSelection(row);
                    row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
                });
    }

    /** The widget of that type in a view, which is found as the one that takes the view's focus. */
    static <T> T widgetOf(String viewId, Class<T> type) {
        return until(
                        "a " + type.getSimpleName() + " in " + viewId,
                        () -> {
                            page().showView(viewId).setFocus();
                            return Optional.ofNullable(Display.getCurrent().getFocusControl())
                                    .filter(type::isInstance)
                                    .map(type::cast);
                        },
                        Optional::isPresent)
                .orElseThrow();
    }

    static List<TreeItem> rows(TreeItem... items) {
        return Stream.of(items)
                .flatMap(item -> Stream.concat(Stream.of(item), rows(item.getItems()).stream()))
                .toList();
    }

    /** Selects the row with those words, if the tree has one by now. */
    static boolean select(Tree tree, String words) {
        for (TreeItem row : rows(tree.getItems())) {
            Event event = new Event();
            event.item = row;
            if (row.getText().contains(words)) {
                tree.setSelection(row);
                tree.notifyListeners(SWT.Selection, event);
                return true;
            } else if (row.getItemCount() > 0 && !row.getExpanded()) {
                tree.notifyListeners(SWT.Expand, event);
                row.setExpanded(true);
                return false;
            }
        }
        return false;
    }

    /** GTK paints on its own clock. */
    static void awaitPainting() {
        LockSupport.parkNanos(Duration.ofMillis(700).toNanos());
    }

    static void screenshot(String name) {
        awaitPainting();
        onUi(() -> {
            Display display = Display.getCurrent();
            Rectangle window = page().getWorkbenchWindow().getShell().getClientArea();
            Point corner = page().getWorkbenchWindow().getShell().toDisplay(window.width, window.height);
            Image image = new Image(display, corner.x, corner.y);
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            ImageLoader file = new ImageLoader();
            file.data = new ImageData[] {image.getImageData()};
            file.save(Driver.OUTPUT.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
            image.dispose();
        });
    }
}
