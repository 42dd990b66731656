package org.small.lang.ui.files;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.small.lang.ui.Words;

/** The threads that call the editor services, and the ways between them and the UI thread. */
public final class Background {
    private static final int UNNOTICED_MILLISECONDS = 200;

    private Background() {}

    /** The embedded libraries look classes up through the context loader, and must find this plug-in's own. */
    public static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "Small");
        thread.setDaemon(true);
        thread.setContextClassLoader(Background.class.getClassLoader());
        return thread;
    }

    public static void onUiThread(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    /**
     * For the places where Eclipse wants an answer at once. On the UI thread, a wait that would be noticed shows a
     * busy cursor, keeps the window painted, and can be cancelled.
     */
    public static <T> Optional<T> await(Future<Optional<T>> answer) {
        try {
            if (Display.getCurrent() != null && !endsSoon(answer)) {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                    while (!endsSoon(answer)) {
                        if (monitor.isCanceled()) {
                            throw new InterruptedException();
                        }
                    }
                });
            }
            return answer.get();
        } catch (InterruptedException | CancellationException cancelled) {
            return Optional.empty();
        } catch (ExecutionException | InvocationTargetException failure) {
            log(failure.getCause());
            return Optional.empty();
        }
    }

    private static boolean endsSoon(Future<?> answer) throws InterruptedException {
        try {
            answer.get(UNNOTICED_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException noValue) {
            return answer.isDone();
        }
    }

    /** An executor would keep a failure to itself. */
    static Runnable logging(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException | LinkageError failure) {
                log(failure);
            }
        };
    }

    public static void log(Throwable failure) {
        ILog.of(Background.class).error(Words.failed, failure);
    }
}
