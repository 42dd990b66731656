package org.small.lang.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.small.lang.ide.Analysis;

/** A file that some editor shows. It is checked again whenever typing pauses, and can be asked from any thread. */
public final class OpenFile implements IDocumentListener {
    private static final int PAUSE_MILLISECONDS = 120;

    private final OpenFiles files;
    private final Path path;
    private final IDocument document;
    private final ProblemMarks marks;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong requests = new AtomicLong();
    private volatile String text;
    private volatile boolean closed;
    private Optional<Checked> latest = Optional.empty();
    /** Only the thread of the checks uses it. */
    private Optional<Checked> published = Optional.empty();

    OpenFile(OpenFiles files, Path path, IDocument document, ProblemMarks marks) {
        this.files = files;
        this.path = path;
        this.document = document;
        this.marks = marks;
        this.text = document.get();
    }

    public Path path() {
        return path;
    }

    public IDocument document() {
        return document;
    }

    public ProblemMarks marks() {
        return marks;
    }

    public boolean holds(String other) {
        return !closed && text.equals(other);
    }

    /** Asks about the text as it is now, in the background. A closed file gives no answer. */
    public <T> Future<Optional<T>> ask(Function<Checked, T> question) {
        return files.questions().submit(() -> check().map(question));
    }

    /** Shows the answer on the UI thread, unless the text has changed by then. */
    public <T> void ask(Function<Checked, T> question, Consumer<T> show) {
        files.questions()
                .execute(Background.logging(() -> check().ifPresent(checked -> {
                    T answer = question.apply(checked);
                    Background.onUiThread(() -> {
                        if (holds(checked.text())) {
                            show.accept(answer);
                        }
                    });
                })));
    }

    /** The listener runs on the UI thread: now, and after each check until it is removed. */
    public void listen(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    public void remove(Runnable listener) {
        listeners.remove(listener);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        text = document.get();
        recheck();
    }

    void recheck() {
        long request = requests.incrementAndGet();
        files.later(PAUSE_MILLISECONDS, () -> {
            if (request == requests.get()) {
                check().ifPresent(this::publish);
            }
        });
    }

    /** The lock keeps an older text from reaching the services after a newer one. */
    private synchronized Optional<Checked> check() {
        if (closed) {
            return Optional.empty();
        }
        String now = text;
        Analysis analysis = files.services().analyse(path, now);
        if (latest.filter(it -> it.analysis().equals(analysis)).isEmpty()) {
            if (latest.filter(it -> it.text().equals(now)).isPresent()) {
                // The services have seen another program change a file, and the markers must follow.
                recheck();
            }
            latest = Optional.of(new Checked(now, analysis));
        }
        return latest;
    }

    private void publish(Checked checked) {
        boolean edited =
                published.filter(it -> it.text().equals(checked.text())).isEmpty();
        published = Optional.of(checked);
        if (holds(checked.text())) {
            marks.show(checked.analysis().source(), checked.analysis().problems());
            Background.onUiThread(() -> listeners.forEach(Runnable::run));
        }
        if (edited) {
            files.recheckUsersOf(path);
        }
    }

    boolean dependsOn(Path other) {
        return published.filter(it -> it.analysis().dependsOn(other)).isPresent();
    }

    void close() {
        closed = true;
        document.removePrenotifiedDocumentListener(this);
        files.later(0, this::forget);
    }

    private synchronized void forget() {
        marks.clear();
        files.services().close(path);
        files.changedOnDisk(path);
    }
}
