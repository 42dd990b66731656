package org.small.lang.ide.lsp;

import java.time.Duration;
import org.small.lang.ide.Workspace;
import org.small.lang.model.limit.DeepStack;

/**
 * Looks now and then at the few saved files that the open ones use. Many clients send no file events, and none sends
 * them for a file outside its project. The system's own events do not come from a network drive.
 */
final class DiskWatch {

    private static final Duration PAUSE = Duration.ofMillis(500);

    private final Thread thread;

    DiskWatch(Workspace workspace, Runnable onChange) {
        this.thread = DeepStack.newThread(() -> watch(workspace, onChange));
    }

    void start() {
        thread.start();
    }

    void stop() {
        thread.interrupt();
    }

    private static void watch(Workspace workspace, Runnable onChange) {
        long known = 0;
        try {
            while (true) {
                Thread.sleep(PAUSE.toMillis());
                long changes = workspace.changesOnDisk();
                if (changes != known) {
                    known = changes;
                    onChange.run();
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
